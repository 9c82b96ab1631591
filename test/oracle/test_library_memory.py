"""When a library cannot get memory, the call fails with SQLSTATE 53200 and the session goes on."""

import psycopg2.errors
import pytest

from conftest import Database
from helper import as_owner_of, helpers_of

KILOBYTE = 1024

TORUS = """CREATE TABLE torus AS
    SELECT netgraph_agg(a, b, false) AS g
    FROM generate_series(0, 199) x, generate_series(0, 149) y, CAST(150 * x + y AS bigint) a,
        unnest(ARRAY[150 * ((x + 1) % 200) + y, 150 * x + (y + 1) % 150]::bigint[]) b"""
RING = " -- ".join(map(str, [*range(20), 0]))


def data_size(pid):
    with open(f"/proc/{pid}/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmData")) * KILOBYTE


def limit_data(pid, size):
    as_owner_of(pid, ["prlimit", f"--pid={pid}", f"--data={size}:"])


def attempt(session, pid, room, query):
    """The query's value, or the detail of its error, when the process may grow by that much."""
    limit_data(pid, data_size(pid) + room)
    try:
        return session.value(query)
    except psycopg2.errors.OutOfMemory as error:
        return error.diag.message_detail


def test_nauty(db):
    """Each backend is new, since a library's first call allocates more than later ones."""
    db.rows(TORUS)
    query = "SELECT count(DISTINCT orbit) FROM torus, netgraph_orbits(g)"
    outcomes = []
    while 1 not in outcomes:
        session = Database(db.connection.info.dbname)
        session.rows("SET jit = off; SELECT netgraph_orbits('a -- b')")
        backend = session.connection.get_backend_pid()
        outcomes.append(attempt(session, backend, len(outcomes) * 350 * KILOBYTE, query))
        limit_data(backend, "unlimited")
        assert session.value("SELECT count(DISTINCT orbit) FROM netgraph_orbits(%s)", RING) == 1
        session.connection.close()
    assert any("symmetries" in detail for detail in outcomes[:-1])


@pytest.mark.parametrize(
    "query",
    [
        "SELECT molgraph_inchikey(repeat('N[C@@H](C)C(=O)', 150)::molgraph)",
        "SELECT md5(molgraph_to_molfile(repeat('C(C)', 700)::molgraph))",
    ],
    ids=["inchi", "coordgen"],
)
def test_the_helpers_libraries(db, session, query):
    right = db.value(query)
    outcomes = []
    while right not in outcomes:
        session.rows("SELECT molgraph_inchi('C')")
        [helper] = helpers_of(session.connection.get_backend_pid())
        outcomes.append(attempt(session, helper, len(outcomes) * 64 * KILOBYTE, query))
        assert outcomes[-1] in (right, "There is not enough for motif-helper.")
    assert len(outcomes) > 3
