"""Measures motif beside the RDKit cartridge.  Start it with: make bench ARGS='search ...'"""

import argparse
import sys
from pathlib import Path

import data
import growth
import similarity
import substructure
from report import print_comparisons, write_chart
from server import Backend, load_cartridge


def compare(ours: Backend, thinning: int, chart: Path | None) -> bool:
    theirs = Backend()
    load_cartridge(theirs)
    race = substructure.Race(ours, theirs)
    print("Loading and indexing; the cartridge takes some minutes.", file=sys.stderr)
    results = substructure.load(ours, theirs)
    print("Searching.", file=sys.stderr)
    results += substructure.search(race, thinning)
    similarity.load(ours, theirs)
    results += similarity.search(ours, theirs, race.wrong, thinning)

    results.sort(key=lambda item: item.name.split(":")[0] if ":" in item.name else "")
    print_comparisons(results)
    print(
        f"\nOf {race.compared} substructure searches, {race.explained} differ from the "
        "cartridge's only on molecules where RDKit misses a ring. "
        f"Other differences, similarity included: {len(race.wrong)}."
    )
    print("".join(f"  {line}\n" for line in race.wrong[:20]), end="")
    substructure.print_screening(ours, thinning)
    if chart:
        write_chart([item for item in results if not item.name.startswith("GiST")], chart)
    return not race.wrong


def compare_similarity(ours: Backend, thinning: int) -> bool:
    theirs = Backend()
    load_cartridge(theirs)
    ours.run("CREATE TABLE by_motif AS SELECT id, smiles::molgraph AS mol FROM input")
    similarity.load(ours, theirs)
    wrong: list[str] = []
    print_comparisons(similarity.search(ours, theirs, wrong, thinning))
    print(f"\nDifferences from the cartridge: {len(wrong)}.")
    return not wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--growth", action="store_true", help="measure ten times the rows instead")
    parser.add_argument("--similarity", action="store_true", help="compare similarity alone")
    parser.add_argument("--thin", type=int, default=1, metavar="N", help="use every Nth query")
    parser.add_argument("--chart", type=Path, metavar="FILE", help="write the ratios as SVG")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    ours = Backend()
    ours.run("CREATE EXTENSION motif; CREATE TABLE input (id int, smiles text)")
    data.copy_numbered(ours.cursor, "input", data.molecules())
    ours.run("VACUUM ANALYZE input")
    if arguments.growth:
        growth.run(ours)
        return 0
    if arguments.similarity:
        return 0 if compare_similarity(ours, arguments.thin) else 1
    return 0 if compare(ours, arguments.thin, arguments.chart) else 1


if __name__ == "__main__":
    sys.exit(main())
