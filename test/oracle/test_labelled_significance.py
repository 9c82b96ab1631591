"""Random networks keep each node's degree towards each label, and no argument is ignored unsaid."""

import itertools
import random
import statistics
from collections import Counter

import networkx
import pytest

import networks


def drugs_and_targets(seed, directed=False):
    """Nothing is planted in it.  A few drugs are hubs."""
    chance = random.Random(seed)
    graph = networkx.DiGraph() if directed else networkx.Graph()
    graph.add_nodes_from((f"d{n}" for n in range(60)), label="drug")
    graph.add_nodes_from((f"t{n}" for n in range(90)), label="target")
    graph.add_edges_from(
        (f"d{drug}", f"t{target}") for drug in range(60) for target in range(90)
        if chance.random() < (0.3 if drug < 3 else 0.04)
    )
    return graph


def shuffled(db, graph, seed):
    text = db.value("SELECT netgraph_shuffle(%s, %s, true)", networks.to_dot(graph), seed)
    return networks.from_dot(db.cursor, text)


def degrees_by_label(graph):
    labels = dict(graph.nodes(data="label"))
    ends = Counter()
    for source, target, label in graph.edges(data="label"):
        ends[source, graph.is_directed(), label, labels[target]] += 1
        ends[target, False, label, labels[source]] += 1
    return ends


def test_two_drugs_are_never_joined(db):
    rows = db.rows(
        """SELECT DISTINCT string_agg(source || target, ' ' ORDER BY source)
           FROM generate_series(1, 40) AS seed, netgraph_edges(netgraph_shuffle(
               'a--x; b--y; a[label=drug]; b[label=drug]; x[label=target]; y[label=target]',
               seed, true))
           GROUP BY seed ORDER BY 1"""
    )
    assert rows == [("ax by",), ("ay bx",)]


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("edge_labels", [[None], ["+", "-", None]])
def test_each_node_keeps_its_degree_towards_each_label(db, directed, edge_labels):
    graph = networks.seeded(3, 80, 0.12, directed, ["a", "b", None], edge_labels)
    other = shuffled(db, graph, 1)
    assert degrees_by_label(other) == degrees_by_label(graph)
    assert sum(other.has_edge(*edge) for edge in graph.edges) < 0.5 * len(graph.edges)


def test_every_labelled_network_is_equally_likely(db):
    graph = networkx.Graph(["ax", "ay", "by", "cz", "ab", "xz"])
    graph.add_nodes_from("abc", label="drug")
    graph.add_nodes_from("xyz", label="target")
    possible = 0
    for edges in itertools.combinations(itertools.combinations(graph, 2), len(graph.edges)):
        other = networkx.create_empty_copy(graph)
        other.add_edges_from(edges)
        possible += degrees_by_label(other) == degrees_by_label(graph)
    counts = db.rows(
        """SELECT count(*) FROM generate_series(1, %s) AS seed
           GROUP BY netgraph_shuffle(%s, seed, true)""",
        500 * possible, networks.to_dot(graph),
    )
    assert len(counts) == possible > 1
    assert all(400 < count < 600 for [count] in counts)


@pytest.mark.parametrize("size", [3, 4])
def test_a_random_drug_target_network_has_no_motif(db, size):
    rows = db.rows(
        "SELECT count, z_score FROM motif_significance(%s, %s, 200, labelled => true)",
        networks.to_dot(drugs_and_targets(1)), size,
    )
    assert rows and all(count > 0 and abs(z_score or 0) < 3 for count, z_score in rows)


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("interactions", [0, 150])
@pytest.mark.parametrize("size", [2, 3, 4, 5])
def test_the_direct_method_keeps_the_same_degrees(db, directed, interactions, size):
    graph = drugs_and_targets(2, directed)
    pairs = list(itertools.combinations([f"t{n}" for n in range(90)], 2))
    graph.add_edges_from(random.Random(2).sample(pairs, interactions))
    errors = db.rows(
        """SELECT abs(d.random_concentration / s.random_concentration - 1)
           FROM CAST(%s AS netgraph) AS g,
                motif_significance(g, %s, 20, labelled => true) AS s
           JOIN motif_significance(g, %s, method => 'direct', labelled => true) AS d
           USING (motif) WHERE s.random_mean >= 100""",
        networks.to_dot(graph), size, size,
    )
    errors = [error for [error] in errors]
    assert statistics.median(errors) < 0.08 and max(errors) < 0.35


@pytest.mark.parametrize(
    "call, ignored",
    [
        ("motif_significance(g, 3, 5, switches => 2)", []),
        ("motif_significance(g, 3, 5, samples => 100000)", []),
        ("motif_significance(g, 3, 5, samples => 10)", ["samples"]),
        ("motif_significance(g, 3, 1000, 'direct', samples => 10)", []),
        ("motif_significance(g, 3, 5, 'direct', switches => 2)", ["random_networks", "switches"]),
        ("netgraph_edit(g, 'cluster', 'grow-reduce', 2, 'random', seed => 1)", []),
        ("netgraph_edit(g, 'cluster', time_limit => 1)", ["time_limit"]),
        (
            "netgraph_edit(g, 'cluster', '2k', 2, 'random', 1, 1)",
            ["time_limit", "node_order", "iterations", "seed"],
        ),
    ],
)
def test_an_ignored_argument_gets_one_notice(session, call, ignored):
    session.rows(
        f"SELECT count(r) FROM unnest('{{a--b--c, a--b--c--d}}'::netgraph[]) AS g, {call} AS r"
    )
    notices = session.connection.notices
    assert [notice.split(" ignores ")[1].strip() for notice in notices] == ignored
