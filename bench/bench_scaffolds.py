"""Measures scaffolds beside the RDKit cartridge's.  Start it with: make bench ARGS=scaffolds"""

import argparse
import sys

import data
from report import duration, print_table
from server import Backend, load_cartridge


def best_time(backend: Backend, sql: str, runs: int) -> float:
    return min(backend.run(sql).seconds for _ in range(runs))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--thin", type=int, default=4, metavar="N", help="use every Nth molecule")
    parser.add_argument("--runs", type=int, default=2, help="take the best of this many")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    smiles = data.molecules()[:: arguments.thin]
    backend = Backend()
    backend.run("CREATE EXTENSION motif; CREATE TABLE input (id int, smiles text)")
    load_cartridge(backend)
    data.copy_numbered(backend.cursor, "input", smiles)
    backend.run("CREATE TABLE ours AS SELECT smiles::molgraph AS m FROM input")
    backend.run("CREATE TABLE theirs AS SELECT mol_from_smiles(smiles::cstring) AS m FROM input")
    backend.run("VACUUM ANALYZE")

    ours = best_time(backend, "SELECT count(molgraph_scaffold(m)) FROM ours", arguments.runs)
    theirs = best_time(backend, "SELECT count(mol_murckoscaffold(m)) FROM theirs", arguments.runs)
    tree = best_time(backend, "SELECT count(*) FROM ours, molgraph_scaffold_tree(m)", 1)
    count = f"{len(smiles):,}"
    print_table(
        ["Work", "Molecules", "motif", "Cartridge", "Ratio"],
        [
            ["Scaffold", count, duration(ours), duration(theirs), f"{theirs / ours:.1f}×"],
            ["Scaffold tree", count, duration(tree), "", ""],
        ],
    )
    return 0


if __name__ == "__main__":
    sys.exit(main())
