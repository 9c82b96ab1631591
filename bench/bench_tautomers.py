"""Measures tautomers beside RDKit, and their search beside the plain one.

Start it with: make bench ARGS=tautomers
"""

import argparse
import sys
import time

from rdkit import Chem, RDLogger
from rdkit.Chem.MolStandardize import rdMolStandardize

import data
from report import Comparison, duration, print_comparisons, print_table
from server import Backend

MOST_SLOWDOWN = 3


def canonical_tautomers(backend: Backend, smiles: list[str]) -> Comparison:
    """Both sides start from molecules that they have already read."""
    backend.run("CREATE TABLE sample AS SELECT unnest(%s::molgraph[]) AS mol", smiles)
    statement = "SELECT count(molgraph_canonical_tautomer(mol)) FROM sample"
    ours = min(backend.run(statement).seconds for _ in range(3))
    molecules = [mol for mol in map(Chem.MolFromSmiles, smiles) if mol is not None]
    enumerator = rdMolStandardize.TautomerEnumerator()
    start = time.perf_counter()
    for mol in molecules:
        enumerator.Canonicalize(mol)
    theirs = time.perf_counter() - start
    return Comparison(f"Canonical tautomer of {len(smiles):,} molecules", 50, [ours], [theirs])


def search(backend: Backend, method: str, queries: list[str]) -> list[str]:
    """The time of a tautomer search includes that of making its pattern."""
    backend.run(f"CREATE INDEX mol_index ON mols USING {method} (mol)")
    backend.warm("mols", "mol_index")
    seconds, hits = [0.0, 0.0], [0, 0]
    for text in queries:
        for side, query in enumerate(["%s::molgraph", "molpattern_tautomers(%s)"]):
            statement = f"SELECT count(*), sum(id) FROM mols WHERE mol @> {query}"
            runs = [backend.run(statement, text) for _ in range(2)]
            seconds[side] += min(run.seconds for run in runs)
            hits[side] += runs[0].rows[0][0]
    backend.run("DROP INDEX mol_index")
    return [
        f"USING {method}",
        *(f"{duration(time)}, {count:,} hits" for time, count in zip(seconds, hits)),
        f"{seconds[1] / seconds[0]:.1f}×",
        f"at most {MOST_SLOWDOWN}×",
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--thin", type=int, default=1, metavar="N", help="use every Nth molecule")
    parser.add_argument("--sample", type=int, default=1000, help="molecules to give to RDKit")
    parser.add_argument("--methods", nargs="+", default=["motif", "gist"], help="of indexing")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")
    RDLogger.DisableLog("rdApp.*")

    smiles = data.molecules()
    backend = Backend()
    backend.run("CREATE EXTENSION motif; CREATE TABLE input (id int, smiles text)")
    sample = smiles[:: max(len(smiles) // arguments.sample, 1)]
    print_comparisons([canonical_tautomers(backend, sample)], "RDKit")

    data.copy_numbered(backend.cursor, "input", smiles[:: arguments.thin])
    backend.run("CREATE TABLE mols AS SELECT id, smiles::molgraph AS mol FROM input")
    backend.run("VACUUM ANALYZE mols")
    print_table(
        ["Search of fragments", "Plain", "Tautomers", "Slower by", "Target"],
        [search(backend, method, data.queries("fragments")) for method in arguments.methods],
    )
    return 0


if __name__ == "__main__":
    sys.exit(main())
