"""Runs one SQL on motif_rdkit and on the cartridge.  Start it with: make bench ARGS=cartridge"""

import argparse
import sys

import data
from report import duration, print_table
from server import Backend, load_cartridge

SCHEMAS = ("ours", "theirs")
FUNCTIONS = """mol_from_smiles(smiles) mol_to_smiles(m) mol_to_smarts(m) mol_amw(m) mol_logp(m)
    mol_tpsa(m) mol_chi4v(m) mol_formula(m) mol_murckoscaffold(m) morganbv_fp(m) rdkit_fp(m)
    maccs_fp(m) morgan_fp(m) atompair_fp(m) tanimoto_sml(fp,fp) tanimoto_sml(counts,counts)
    substruct_count(m,'CO'::mol) mol_eq(m,'CCO')""".split()

# The column, its condition, and the methods that we have for it.  The cartridge's is the last.
SEARCHES = [
    ("m", "m @> q.m", ("motif", "gist")),
    ("m", "m = q.m", ("btree",)),
    ("fp", "fp % q.fp", ("motif", "gist")),
    ("fp", "fp % q.fp", ("gin",)),
    ("counts", "counts % q.counts", ("motif", "gist")),
]


def best_time(backend: Backend, schema: str, sql: str) -> float:
    backend.run(f"SET search_path = {schema}, public")
    return min(backend.run(sql).seconds for _ in range(2))


def search_time(backend: Backend, schema: str, column: str, condition: str, method: str) -> float:
    backend.run(f"CREATE INDEX tried ON {schema}.mols USING {method} ({column})")
    sql = f"SELECT (SELECT count(*) FROM mols WHERE {condition}) FROM queries q"
    seconds = best_time(backend, schema, sql)
    backend.run(f"DROP INDEX {schema}.tried")
    return seconds


def row(work: str, ours: float, theirs: float) -> list[str]:
    return [work, duration(ours), duration(theirs), f"{theirs / ours:.1f}×"]


def load(backend: Backend, smiles: list[str]) -> None:
    backend.run("CREATE EXTENSION motif; CREATE TABLE input (id int, smiles text)")
    data.copy_numbered(backend.cursor, "input", smiles)
    backend.run("CREATE SCHEMA ours; CREATE SCHEMA theirs; SET search_path = theirs")
    load_cartridge(backend)
    backend.run("CREATE EXTENSION motif_rdkit SCHEMA ours; SET client_min_messages = error")
    for schema in SCHEMAS:
        backend.run(
            f"""SET search_path = {schema}, public;
                CREATE TABLE mols AS SELECT id, smiles, m, morganbv_fp(m) AS fp,
                    morgan_fp(m) AS counts FROM input, mol_from_smiles(smiles) m;
                CREATE TABLE queries AS SELECT * FROM mols WHERE id % {len(smiles) // 50} = 0"""
        )
    backend.run("VACUUM ANALYZE")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--thin", type=int, default=60, metavar="N", help="use every Nth molecule")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    backend = Backend()
    load(backend, data.molecules()[:: arguments.thin])
    backend.run("SET jit = off; SET max_parallel_workers_per_gather = 0")
    rows = []
    for call in FUNCTIONS:
        sql = f"SELECT count({call}) FROM mols WHERE id % 4 = 0"
        rows.append(row(call, *(best_time(backend, schema, sql) for schema in SCHEMAS)))
    backend.run("SET enable_seqscan = off; SET rdkit.tanimoto_threshold = 0.7")
    for column, condition, methods in SEARCHES:
        theirs = search_time(backend, "theirs", column, condition, methods[-1])
        for method in methods:
            ours = search_time(backend, "ours", column, condition, method)
            rows.append(row(f"{condition}, {method}", ours, theirs))
    print_table(["Work", "motif_rdkit", "Cartridge", "Ratio"], rows)
    return 0


if __name__ == "__main__":
    sys.exit(main())
