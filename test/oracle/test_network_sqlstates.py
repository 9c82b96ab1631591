"""Past a limit of docs/limits.md comes the SQLSTATE that it gives; without memory, 53200."""

import psycopg2
import pytest

from test_library_memory import KILOBYTE, attempt, data_size, limit_data


def star(leaves):
    return f"(SELECT netgraph_agg(0::bigint, n, false) FROM generate_series(1::bigint, {leaves}) n)"


def path(nodes):
    return f"(SELECT netgraph_agg(n - 1, n, false) FROM generate_series(2::bigint, {nodes}) n)"


@pytest.mark.parametrize(
    "call, sqlstate",
    [
        (f"motif_count({star(67)}, {star(33)})", "54000"),
        (f"motif_count({star(66)}, {star(33)})", None),
        (f"motif_census({star(130000)}, 5)", "54000"),
        (f"motif_count({path(1002)}, {path(1001)})", "54000"),
        (f"netgraph_to_svg({path(101)})", "54000"),
        (f"netgraph_is_free('a', ARRAY[{path(13)}])", "54000"),
        ("netgraph_is_free('a', array_fill('a -- b'::netgraph, '{257}'))", "54000"),
        (f"netgraph_edit({path(2001)}, ARRAY['a; b; c']::netgraph[])", "54000"),
        (f"netgraph_edit({path(5001)}, 'cluster', 'exact')", "54000"),
        ("motif_census('a', 9)", "22023"),
        ("motif_node_counts('a', 1)", "22023"),
        ("motif_hamiltonian('a', 8)", "22023"),
        ("motif_sample('a', 3, samples => 1000000000000001)", "22023"),
        ("motif_sample_edges('a', 21, 1)", "22023"),
    ],
)
def test_limits(session, call, sqlstate):
    try:
        session.rows(f"SELECT * FROM {call}")
    except psycopg2.errors.FeatureNotSupported:
        pytest.skip("built without GLPK")
    except psycopg2.Error as error:
        assert error.pgcode == sqlstate
    else:
        assert sqlstate is None


@pytest.mark.parametrize("time_limit", ["NULL", "600"])
def test_glpk_without_memory(session, time_limit):
    query = f"""SELECT edits FROM netgraph_edit(
        (SELECT netgraph_agg(a, b, false) FROM generate_series(1::bigint, 15) a,
             generate_series(a + 1, 15) b WHERE md5(a || ' ' || b) < '5'),
        'threshold', 'exact', time_limit => {time_limit}) WHERE optimal"""
    try:
        session.rows("SELECT netgraph_edit('a', 'cluster', 'exact')")
    except psycopg2.errors.FeatureNotSupported:
        pytest.skip("built without GLPK")
    session.rows(query.replace("'exact'", "'auto'"))
    backend = session.connection.get_backend_pid()
    ceiling = data_size(backend)
    results = [attempt(session, backend, 0, query)]
    while isinstance(results[-1], str):
        ceiling += 64 * KILOBYTE
        results.append(attempt(session, backend, ceiling - data_size(backend), query))
    assert any("GLPK" in detail for detail in results[:-1])
    limit_data(backend, "unlimited")
    assert session.value(query) == results[-1] > 0
