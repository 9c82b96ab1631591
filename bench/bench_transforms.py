"""Enumerates amides beside RDKit's RunReactants.  Start it with: make bench ARGS=transforms"""

import argparse
import csv
import gzip
import itertools
import sys
import time

from rdkit import Chem
from rdkit.Chem import rdChemReactions

import data
from report import duration, print_table
from server import Backend

BUILDING_BLOCKS = data.DATA / "reactions" / "building-blocks.tsv.gz"
AMIDE = "[C:1](=[O:2])[OH].[N;X3;!H0;!$(N[C,S]=[O,N,S]):3]>>[C:1](=[O:2])[N:3]"
LIBRARY = f"""SELECT count(product) FROM acids a, amines b,
              moltransform_apply('{AMIDE}', a.mol, b.mol)"""
TARGET = 10


def spread_over(kind: str, count: int) -> list[str]:
    with gzip.open(BUILDING_BLOCKS, "rt") as lines:
        rows = csv.DictReader(lines, delimiter="\t")
        smiles = [row["smiles"] for row in rows if row["kind"] == kind]
    return smiles[:: max(1, len(smiles) // count)][:count]


def run_reactants(acids: list[str], amines: list[str], step: int) -> tuple[float, int]:
    """The seconds for every step-th pair, and how many pairs those are."""
    reaction = rdChemReactions.ReactionFromSmarts(AMIDE)
    sides = [[Chem.MolFromSmiles(smiles) for smiles in side] for side in (acids, amines)]
    pairs = list(itertools.islice(itertools.product(*sides), 0, None, step))
    start = time.perf_counter()
    for pair in pairs:
        for (product,) in reaction.RunReactants(pair):
            Chem.SanitizeMol(product, catchErrors=True)
            Chem.MolToSmiles(product)
    return time.perf_counter() - start, len(pairs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--blocks", type=int, default=1000, help="of each kind")
    parser.add_argument("--thin", type=int, default=23, metavar="N", help="RDKit's every Nth pair")
    arguments = parser.parse_args()
    if not BUILDING_BLOCKS.exists():
        data.skip_benchmark("reactions")

    acids, amines = (spread_over(kind, arguments.blocks) for kind in ("acid", "amine"))
    backend = Backend()
    backend.run("CREATE EXTENSION motif; SET max_parallel_workers_per_gather = 0; SET jit = off")
    for table, smiles in ("acids", acids), ("amines", amines):
        backend.run(f"CREATE TABLE {table} (id int, mol molgraph)")
        data.copy_numbered(backend.cursor, table, smiles)
    backend.run("VACUUM ANALYZE")

    ours = backend.run(LIBRARY)
    pairs = len(acids) * len(amines)
    seconds, tried = run_reactants(acids, amines, arguments.thin)
    theirs = seconds * pairs / tried
    print_table(
        ["Work", "Pairs", "Amides", "motif", f"RDKit, scaled from {tried:,}", "Ratio", "Target"],
        [
            [
                "Amide library",
                f"{pairs:,}",
                f"{ours.rows[0][0]:,}",
                duration(ours.seconds),
                duration(theirs),
                f"{theirs / ours.seconds:.1f}×",
                f"{TARGET}×",
            ]
        ],
    )
    return 0


if __name__ == "__main__":
    sys.exit(main())
