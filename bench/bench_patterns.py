"""Measures pattern search beside igraph.  Start it with: make bench ARGS='patterns ...'"""

import argparse
import multiprocessing
import sys
import time
from collections.abc import Callable
from typing import Any

import networkx

import data
import networks
from report import duration, print_table
from server import Backend

Outcome = tuple[float, int | None]

RUNS = 5
PIECES = ["c1ccncc1", "C(=O)NS", "C1CC1C#N", "Ic1ccccc1", "O=C1CCC(=O)N1", "c1ccc2sccc2c1"]


def fastest(backend: Backend, sql: str, *values: object) -> tuple[float, Any]:
    runs = [backend.run(sql, *values) for _ in range(RUNS)]
    return min(run.seconds for run in runs), runs[0].rows[0][0]


def within(patience: float | None, work: Callable[[], int]) -> Outcome:
    """The time and the result, which is None if the work was cut short."""
    ours, theirs = multiprocessing.Pipe()

    def report() -> None:
        start = time.perf_counter()
        result = work()
        theirs.send((time.perf_counter() - start, result))

    process = multiprocessing.get_context("fork").Process(target=report)
    process.start()
    outcome: Outcome = ours.recv() if ours.poll(patience) else (patience or 0, None)
    process.kill()
    process.join()
    return outcome


def race_row(name: str, target: int, ours: tuple[float, int], theirs: Outcome) -> list[str]:
    ratio = theirs[0] / ours[0]
    bound = "over " if theirs[1] is None else ""
    return [
        name, f"{ours[1]:,}", duration(ours[0]), bound + duration(theirs[0]),
        f"{bound}{ratio:,.0f}×", f"{target}×" + ("" if ratio >= target else " MISSED"),
    ]


def yeast_patterns(peer: Any) -> dict[str, tuple[Any, int]]:
    """Each with its count, found in a way that does not wait for VF2."""
    graph = networkx.Graph(peer.get_edgelist())
    around = {node: set(graph[node]) for node in graph}

    def pairs_among_common(a: int, b: int) -> int:
        common = len(around[a] & around[b])
        return common * (common - 1) // 2

    diagonals = {(a, b) for ends in around.values() for a in ends for b in ends if a < b}
    return {
        "4-cycle": (networkx.cycle_graph(4), sum(pairs_among_common(*d) for d in diagonals) // 2),
        "Diamond": (networkx.diamond_graph(), sum(pairs_among_common(*e) for e in graph.edges)),
        "5-clique": (networkx.complete_graph(5), len(peer.cliques(5, 5))),
    }


def store(backend: Backend, table: str, graph: Any) -> Any:
    backend.run(f"CREATE TABLE {table} AS SELECT %s::netgraph AS g", networks.to_dot(graph))
    return networks.to_igraph(graph)


def race_igraph(backend: Backend, patience: float | None) -> bool:
    rows = []
    is_right = True
    ppi = store(backend, "ppi", networks.public("yeast-ppi"))
    for name, (pattern, expected) in yeast_patterns(ppi).items():
        shape = networks.to_igraph(pattern)
        ours = fastest(backend, "SELECT motif_count(g, %s) FROM ppi", networks.to_dot(pattern))
        theirs = within(patience, lambda: int(ppi.count_subisomorphisms_vf2(shape)))
        mappings = expected * shape.count_automorphisms_vf2()
        is_right &= ours[1] == expected and theirs[1] in (mappings, None)
        rows.append(race_row(f"{name} in yeast-ppi", 20, ours, theirs))

    # igraph has no directed census of this size.
    plain = store(backend, "yeast", networks.public("yeast-transcription")).as_undirected()
    ours = fastest(backend, "SELECT sum(count)::bigint FROM yeast, motif_hamiltonian(g, 6)")
    theirs = within(patience, lambda: len(plain.motifs_randesu(6)))
    rows.append(race_row("Hamiltonian size 6 in yeast transcription", 50, ours, theirs))
    print_table(["Work", "Count", "motif", "igraph", "Ratio", "Target"], rows)
    return is_right and ours[1] == 4320


def search_table(backend: Backend, rows: int) -> bool:
    molecules = data.molecules()
    rows = min(rows, len(molecules))
    backend.run("CREATE TABLE input (id int, smiles text)")
    data.copy_numbered(backend.cursor, "input", molecules[:: len(molecules) // rows][:rows])
    backend.run("CREATE TABLE small AS SELECT smiles::molgraph::netgraph AS g FROM input")
    backend.run("VACUUM ANALYZE small")
    queries = [backend.value("SELECT %s::molgraph::netgraph", piece) for piece in PIECES]
    table, answers = [], set()
    for method in (None, "gist", "motif"):
        build = method and backend.run(f"CREATE INDEX screen ON small USING {method} (g)")
        runs = [fastest(backend, "SELECT count(*) FROM small WHERE g @> %s", q) for q in queries]
        answers.add(tuple(hits for _, hits in runs))
        table.append([method or "None", duration(sum(seconds for seconds, _ in runs) / len(runs))])
        if not build:
            table[-1] += ["", ""]
            continue
        explain = "SELECT candidates FROM motif_explain('screen', %s)"
        candidates = sum(backend.value(explain, query) for query in queries)
        found = sum(hits for _, hits in runs)
        table[-1] += [f"{candidates / found:.2f}" if found else "No hits", duration(build.seconds)]
        backend.run("DROP INDEX screen")
    print_table([f"Index on {rows:,} networks", "Mean search", "Candidates a hit", "Build"], table)
    return len(answers) == 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--finish", action="store_true", help="let igraph run past 30 seconds")
    arguments = parser.parse_args()
    if not data.is_present():
        data.skip_benchmark("molecules")

    backend = Backend()
    backend.run("CREATE EXTENSION motif")
    is_right = True
    if networks.is_present():
        is_right = race_igraph(backend, None if arguments.finish else 30)
    else:
        print("The race with igraph is skipped, as it needs the public networks.")
    is_right &= search_table(backend, 100_000)
    print("\nAll counts are right." if is_right else "\nSome count is WRONG.")
    return 0 if is_right else 1


if __name__ == "__main__":
    sys.exit(main())
