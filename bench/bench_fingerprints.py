"""Making fingerprints and searching countprints, beside the RDKit cartridge."""

import argparse
import sys

import data
from report import Comparison, print_comparisons
from server import Backend, load_cartridge

GENERATED = 2000
QUERIES = 30
ROUNDS = 3

# Ours, the cartridge's and the target.
GENERATORS = [
    ("fingerprint_maccs", "maccs_fp", 20),
    ("fingerprint_feature_morgan", "featmorganbv_fp", 10),
    ("fingerprint_atom_pair", "atompairbv_fp", 10),
    ("fingerprint_torsion", "torsionbv_fp", 10),
    ("fingerprint_rdkit", "rdkit_fp", 10),
    ("fingerprint_layered", "layered_fp", 10),
    ("countprint_morgan", "morgan_fp", 10),
    ("countprint_feature_morgan", "featmorgan_fp", 10),
    ("countprint_atom_pair", "atompair_fp", 10),
    ("countprint_torsion", "torsion_fp", 10),
]


def load(backend: Backend, table: str, smiles: list[str], count: int) -> None:
    """About that many molecules, spread over the whole set, in both types."""
    backend.run("CREATE TABLE input (id int, smiles text)")
    data.copy_numbered(backend.cursor, "input", smiles[:: max(1, len(smiles) // count)])
    backend.run(
        f"CREATE TABLE {table} AS SELECT id, smiles::molgraph AS ours, smiles::mol AS theirs "
        "FROM input; DROP TABLE input"
    )
    backend.run(f"VACUUM ANALYZE {table}")


def generate(backend: Backend) -> list[Comparison]:
    """Each side's time is its best of a few rounds, from stored molecules."""
    for name in ("featmorgan", "hashed_torsion", "rdkit", "layered"):
        backend.run(f"SET rdkit.{name}_fp_size = 2048")
    results = []
    for ours, theirs, target in GENERATORS:
        if ours == "countprint_torsion":
            backend.run("RESET rdkit.hashed_torsion_fp_size")
        comparison = Comparison(ours, target)
        for times, call in [(comparison.ours, f"{ours}(ours)"),
                            (comparison.theirs, f"{theirs}(theirs)")]:
            runs = [backend.run(f"SELECT count({call}) FROM few") for _ in range(ROUNDS)]
            times.append(min(run.seconds for run in runs))
        results.append(comparison)
    return results


def search(backend: Backend, wrong: list[str]) -> Comparison:
    """The queries are rows of the table, and the first only warms up."""
    backend.run(
        "CREATE TABLE ours AS SELECT id, countprint_morgan(ours) AS fp FROM many; "
        "CREATE TABLE theirs AS SELECT id, morgan_fp(theirs) AS fp FROM many; "
        "CREATE INDEX our_index ON ours USING motif (fp); "
        "CREATE INDEX their_index ON theirs USING gist (fp)"
    )
    backend.run("VACUUM ANALYZE ours, theirs")
    backend.warm("ours", "our_index", "theirs", "their_index")
    backend.run("SET motif.tanimoto_threshold = 0.5; SET rdkit.tanimoto_threshold = 0.5")
    queries = backend.run(
        "SELECT id, ours.fp::text, theirs.fp::text FROM ours JOIN theirs USING (id) "
        "ORDER BY md5(id::text) LIMIT %s", QUERIES + 1,
    )
    comparison = Comparison("countprint_morgan: Tanimoto at 0.5, USING motif", 30)
    for row, our_query, their_query in queries.rows:
        found = backend.run("SELECT count(*), sum(id) FROM ours WHERE fp %% %s", our_query)
        expected = backend.run("SELECT count(*), sum(id) FROM theirs WHERE fp %% %s", their_query)
        comparison.ours.append(found.seconds)
        comparison.theirs.append(expected.seconds)
        if found.rows != expected.rows:
            wrong.append(f"row {row}: {found.rows} and {expected.rows}")
    del comparison.ours[0], comparison.theirs[0]
    return comparison


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=50000, help="how many molecules to search")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    backend = Backend()
    backend.run("CREATE EXTENSION motif; SET max_parallel_workers_per_gather = 0; SET jit = off")
    load_cartridge(backend)
    smiles = data.molecules()
    load(backend, "few", smiles, GENERATED)
    load(backend, "many", smiles, arguments.rows)
    wrong: list[str] = []
    print_comparisons(generate(backend) + [search(backend, wrong)])
    print(f"\nSearches that differ from the cartridge's: {len(wrong)}.", *wrong, sep="\n  ")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
