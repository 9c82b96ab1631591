"""Measures reactions beside the RDKit cartridge.  Start it with: make bench ARGS=reactions"""

import argparse
import csv
import gzip
import sys

import data
from report import Comparison, print_comparisons
from server import Backend, load_cartridge

FILE = data.DATA / "reactions" / "uspto-mit.tsv.gz"
TEMPLATE_COUNT = 20

# As a chemist would draw them.
DRAWN = [
    "[C:1]=[O:2]>>[C:1][OH:2]",
    "[C:1][OH:2]>>[C:1]=[O:2]",
    "[C:1](=[O:2])O.[N:3]>>[C:1](=[O:2])[N:3]",
    "[C:1](=[O:2])Cl.[O:3]>>[C:1](=[O:2])[O:3]",
    "[N+:1](=O)[O-]>>[N:1]",
    "[C:1]#[N:2]>>[C:1][N:2]",
    "[C:1]Br.[O:2]>>[C:1][O:2]",
    "[S:1](=O)(=O)Cl.[N:2]>>[S:1][N:2]",
    "[C:1]=O.[N:2]>>[C:1][N:2]",
    "[C:1]=[C:2]>>[C:1]1O[C:2]1",
    "C#C.N=[N+]=[N-]>>c1cn(C)nn1",
    "OB(O)c1ccccc1.Brc1ccccc1>>c1ccccc1-c1ccccc1",
    ">>c1ccc2[nH]ncc2c1",
    ">>C1CC1N",
    "N=C=O.N>>NC(=O)N",
]


def reactions() -> list[str]:
    with gzip.open(FILE, "rt") as lines:
        return [row["reaction"] for row in csv.DictReader(lines, delimiter="\t")]


def load(ours: Backend, theirs: Backend) -> list[Comparison]:
    loading = Comparison("Loading", 10)
    building = Comparison("Building the index", 10)
    for backend, times, table, value, method in [
        (ours, "ours", "by_motif", "text::molreaction", "motif"),
        (theirs, "theirs", "by_rdkit", "reaction_from_smiles(text::cstring)", "gist"),
    ]:
        backend.run("SET max_parallel_workers_per_gather = 0; SET jit = off")
        made = backend.run(f"CREATE TABLE {table} AS SELECT id, {value} AS r FROM input")
        built = backend.run(f"CREATE INDEX {table}_r ON {table} USING {method} (r)")
        getattr(loading, times).append(made.seconds)
        getattr(building, times).append(built.seconds)
        backend.run(f"VACUUM ANALYZE {table}")
        backend.warm(table, f"{table}_r")
    both = Comparison("Both together", 10, [sum(loading.ours + building.ours)])
    both.theirs.append(sum(loading.theirs + building.theirs))
    return [loading, building, both]


def templates(ours: Backend) -> list[str]:
    """Those of evenly spaced rows, so that common kinds of reaction come up more often."""
    found = ours.run(
        """SELECT molreaction_template(r)::text FROM by_motif
           WHERE id %% (SELECT count(*) / %s FROM by_motif) = 0 ORDER BY id""",
        TEMPLATE_COUNT,
    )
    return [text for [text] in found.rows if text]


def search(ours: Backend, theirs: Backend) -> tuple[list[Comparison], int]:
    """Also counts the searches in which our index and our scan disagree."""
    sets = [
        ("templates", "moltransform", "reaction_from_smarts", templates(ours)),
        ("drawn queries", "molreaction", "reaction_from_smiles", DRAWN),
    ]
    results = [Comparison(f"Search: {name}", 50) for name, *_ in sets]
    wrong = 0
    theirs.run("SET enable_seqscan = off")
    for result, (_, kind, reader, queries) in zip(results, sets):
        count = f"SELECT count(*) FROM by_motif WHERE r @> %s::{kind}"
        ours.run(count, queries[0])
        found = [ours.run(count, query) for query in queries]
        result.ours = [timed.seconds for timed in found]
        result.theirs = [
            theirs.run(f"SELECT count(*) FROM by_rdkit WHERE r @> {reader}(%s)", query).seconds
            for query in queries
        ]
        ours.use_indexes(False)
        wrong += sum(ours.run(count, q).rows != timed.rows for q, timed in zip(queries, found))
        ours.use_indexes(True)
    mix = Comparison("Search: the mix", 50)
    for result in results:
        mix.ours += result.ours
        mix.theirs += result.theirs
    return [*results, mix], wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--copies", type=int, default=1, metavar="N", help="load each row N times")
    parser.add_argument("--thin", type=int, default=1, metavar="N", help="use every Nth row")
    arguments = parser.parse_args()
    if not FILE.exists():
        data.skip_benchmark("reactions")

    ours, theirs = Backend(), Backend()
    load_cartridge(theirs)
    ours.run("CREATE EXTENSION motif; CREATE TABLE input (id int, text text)")
    ours.run("ALTER TABLE input ALTER text SET STORAGE external")
    texts = reactions()[:: arguments.thin] * arguments.copies
    data.copy_numbered(ours.cursor, "input", texts)
    ours.run("VACUUM ANALYZE input")
    results = load(ours, theirs)
    searches, wrong = search(ours, theirs)
    print_comparisons(results + searches)
    print(
        f"\n{len(texts):,} reactions take {ours.megabytes('by_motif'):.0f} MB and their index "
        f"{ours.megabytes('by_motif_r'):.0f} MB; the cartridge's take "
        f"{ours.megabytes('by_rdkit'):.0f} and {ours.megabytes('by_rdkit_r'):.0f} MB. "
        f"Searches in which index and scan differ: {wrong}."
    )
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
