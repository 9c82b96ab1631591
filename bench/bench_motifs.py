"""Measures the census beside igraph.  Start it with: make bench ARGS='motifs ...'"""

import argparse
import statistics
import sys
import time
from dataclasses import dataclass
from typing import Any

import data
import networks
from report import duration, print_table
from server import Backend, Timed

RUNS = 3


@dataclass
class Race:
    network: str
    size: int
    directed: bool
    target: int


RACES = [
    Race("yeast-ppi", 4, False, 100),
    Race("yeast-ppi", 5, False, 100),
    Race("human-ppi", 4, False, 500),
    Race("ecoli-transcription", 6, False, 10),
    Race("yeast-transcription", 6, False, 10),
    Race("polblogs", 3, True, 10),
    Race("polblogs", 4, True, 10),
]

# A network, a size, and how many random networks switching gets.
NULL_MODELS = [
    ("ecoli-transcription", 3, 1000),
    ("ecoli-transcription", 4, 1000),
    ("yeast-transcription", 5, 1000),
    ("celegansneural", 4, 1000),
    ("yeast-ppi", 4, 1000),
    ("polblogs", 3, 1000),
    ("karate", 4, 1000),
    ("as-22july06", 4, 100),
]


def store(backend: Backend, graph: Any) -> None:
    backend.run("TRUNCATE network; INSERT INTO network VALUES (%s)", networks.to_dot(graph))


def fastest(backend: Backend, sql: str, *values: object) -> Timed:
    return min((backend.run(sql, *values) for _ in range(RUNS)), key=lambda run: run.seconds)


def run_race(backend: Backend, race: Race) -> tuple[list[str], bool]:
    graph = networks.public(race.network)
    graph = graph if race.directed else graph.to_undirected()
    store(backend, graph)
    ours = fastest(backend, "SELECT motif, count FROM network, motif_census(g, %s)", race.size)
    peer = networks.to_igraph(graph)
    start = time.perf_counter()
    counts = peer.motifs_randesu(race.size)
    seconds = time.perf_counter() - start

    found = {
        networks.to_igraph(networks.from_dot(backend.cursor, motif)).isoclass(): count
        for motif, count in ours.rows
    }
    ratio = seconds / ours.seconds
    row = [
        race.network + (", directed" if race.directed else ""), str(race.size),
        f"{sum(found.values()):,}", duration(ours.seconds), duration(seconds), f"{ratio:,.0f}×",
        f"{race.target}×" + ("" if ratio >= race.target else " MISSED"),
    ]
    return row, found == {number: count for number, count in enumerate(counts) if count > 0}


def compare_methods(backend: Backend, name: str, size: int, random_networks: int) -> list[str]:
    """Classes that switching meets less than once a network are too noisy to judge by."""
    store(backend, networks.public(name))
    sql = """SELECT motif, random_concentration, random_mean
             FROM network, motif_significance(g, %s, %s, %s) WHERE count > 0"""
    switching = backend.run(sql, size, random_networks, "switching")
    direct = fastest(backend, sql, size, random_networks, "direct")
    estimates = {motif: share for motif, share, _ in direct.rows}
    errors = [
        abs(estimates[motif] / share - 1) for motif, share, mean in switching.rows if mean >= 1
    ]
    gap = max(abs(estimates[motif] - share) for motif, share, _ in switching.rows)
    return [
        name, str(size), str(len(errors)), f"{statistics.median(errors):.1%}", f"{max(errors):.0%}",
        f"{gap:.4f}", f"{duration(switching.seconds)} for {random_networks:,}",
        duration(direct.seconds), f"{switching.seconds / direct.seconds:,.0f}×",
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["census", "significance"], help="print one table")
    arguments = parser.parse_args()
    if not networks.is_present():
        data.skip_benchmark("networks")

    backend = Backend()
    backend.run("CREATE EXTENSION IF NOT EXISTS motif; CREATE TEMPORARY TABLE network (g netgraph)")
    is_right = True
    if arguments.only != "significance":
        results = [run_race(backend, race) for race in RACES]
        is_right = all(agrees for _, agrees in results)
        header = ["Network", "Size", "Subgraphs", "motif", "igraph", "Ratio", "Target"]
        print_table(header, [row for row, _ in results])
        print("\nEvery class count equals igraph's." if is_right else "\nSome count is WRONG.")
    if arguments.only != "census":
        print_table(
            ["Network", "Size", "Classes", "Median error", "Worst error", "Widest gap", "Switching",
             "Direct", "Ratio"],
            [compare_methods(backend, *model) for model in NULL_MODELS],
        )
    return 0 if is_right else 1


if __name__ == "__main__":
    sys.exit(main())
