"""Measures standardising and parents beside RDKit's.  Start it with: make bench ARGS=cleaning"""

import argparse
import sys
import time
from collections.abc import Callable

from rdkit import Chem, RDLogger
from rdkit.Chem.MolStandardize import rdMolStandardize

import data
from report import Comparison, print_comparisons
from server import Backend

UNCHARGER = rdMolStandardize.Uncharger()
SALT_REMOVER = rdMolStandardize.FragmentRemover()


def rdkit_parent(mol: Chem.Mol) -> Chem.Mol:
    return UNCHARGER.uncharge(SALT_REMOVER.remove(rdMolStandardize.Cleanup(mol)))


def rdkit_seconds(function: Callable[[Chem.Mol], Chem.Mol], mols: list[Chem.Mol]) -> float:
    start = time.perf_counter()
    for mol in mols:
        try:
            function(mol)
        except (Chem.MolSanitizeException, RuntimeError):
            pass  # RDKit gives up on a few metal complexes.
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--thin", type=int, default=40, metavar="N", help="use every Nth molecule")
    parser.add_argument("--runs", type=int, default=3, help="take motif's best of this many")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    RDLogger.DisableLog("rdApp.*")
    smiles = data.molecules()[:: arguments.thin]
    mols = [Chem.MolFromSmiles(text) for text in smiles]
    backend = Backend()
    backend.run("CREATE EXTENSION motif; CREATE TABLE ours (id int, m molgraph)")
    backend.run("SET max_parallel_workers_per_gather = 0")
    data.copy_numbered(backend.cursor, "ours", smiles)
    backend.run("VACUUM ANALYZE")

    comparisons = []
    for name, ours, theirs in [
        ("Standardising", "molgraph_standardize", rdMolStandardize.Cleanup),
        ("Parent", "molgraph_parent", rdkit_parent),
    ]:
        query = f"SELECT count({ours}(m)) FROM ours"
        best = min(backend.run(query).seconds for _ in range(arguments.runs))
        work = f"{name}, {len(smiles):,} molecules"
        comparisons.append(Comparison(work, 20, [best], [rdkit_seconds(theirs, mols)]))
    print_comparisons(comparisons, peer="Python RDKit")
    return 0


if __name__ == "__main__":
    sys.exit(main())
