"""Each backend has one helper program, which shares nothing with it and ends with it."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psycopg2.errors
import pytest

from helper import SLOW_PICTURE, as_owner_of, eventually, helpers_of, state_of

ETHANOL = "LFQSCWFLJHTTHZ-UHFFFAOYSA-N"


def use_helper(session):
    """Returns its process id."""
    key = session.value("SELECT molgraph_inchikey(molgraph_to_molfile('CCO')::molgraph)")
    assert key == ETHANOL
    [helper] = helpers_of(session.connection.get_backend_pid())
    return helper


def interrupt_picture(session, interrupt):
    """Calls interrupt(helper) when that has worked on a picture for a while.  Returns the error."""
    helper = use_helper(session)
    times = Path(f"/proc/{helper}/stat")
    with ThreadPoolExecutor() as pool:
        picture = pool.submit(session.rows, SLOW_PICTURE)
        assert eventually(lambda: int(times.read_text().split()[13]) > 5)
        interrupt(helper)
        error = picture.exception(timeout=5)
    assert eventually(lambda: state_of(helper) is None)
    return error


def test_one_helper_serves_every_call_and_only_when_needed(session):
    session.rows("SELECT molgraph_formula('CCO')")
    assert helpers_of(session.connection.get_backend_pid()) == []
    helper = use_helper(session)
    session.rows("SELECT molgraph_to_svg(repeat('C', n)::molgraph) FROM generate_series(1, 20) n")
    with pytest.raises(psycopg2.errors.DivisionByZero):
        session.rows("SELECT 1 / 0")
    session.connection.cancel()
    assert use_helper(session) == helper


def test_it_shares_no_memory_and_no_file(session):
    session.rows("CREATE TEMP TABLE open_file AS SELECT 1")
    helper = use_helper(session)
    directory = session.value("SELECT setting FROM pg_config WHERE name = 'PKGLIBDIR'")
    descriptors = as_owner_of(helper, ["ls", f"/proc/{helper}/fd"]).split()
    names = ["exe", "cwd", *(f"fd/{number}" for number in descriptors)]
    links = as_owner_of(helper, ["readlink", *(f"/proc/{helper}/{name}" for name in names)]).split()
    assert links.pop(2).startswith("socket:")
    assert links == [f"{directory}/motif-helper", "/", "/dev/null", "/dev/null"]
    maps = as_owner_of(helper, ["cat", f"/proc/{helper}/maps"])
    assert {line.split()[1][-1] for line in maps.splitlines()} == {"p"}


def test_it_ends_with_its_backend(session):
    helper = use_helper(session)
    session.connection.close()
    assert eventually(lambda: state_of(helper) is None)


def test_it_ends_at_work_with_a_backend_that_is_terminated(db, session):
    terminate = f"SELECT pg_terminate_backend({session.connection.get_backend_pid()})"
    error = interrupt_picture(session, lambda _: db.rows(terminate))
    assert isinstance(error, psycopg2.OperationalError)
    use_helper(db)


def test_a_cancel_kills_it(session):
    assert interrupt_picture(session, lambda _: session.connection.cancel()).pgcode == "57014"
    use_helper(session)


@pytest.mark.parametrize("number", [signal.SIGSEGV, signal.SIGKILL])
def test_its_crash_is_an_error_of_one_call(session, number):
    error = interrupt_picture(session, lambda helper: os.kill(helper, number))
    assert error.pgcode == "38000" and f"signal {number:d}" in str(error)
    use_helper(session)


def test_its_death_between_calls_goes_unnoticed(session):
    for _ in range(20):
        helper = use_helper(session)
        os.kill(helper, signal.SIGKILL)
        assert use_helper(session) != helper


def test_a_drawing_does_not_depend_on_what_was_drawn_before(db, session, well_known):
    smiles = [row["smiles"] for row in well_known][:150]
    forwards = db.each("molgraph_to_molfile(t::molgraph)", smiles)
    assert session.each("molgraph_to_molfile(t::molgraph)", smiles[::-1]) == forwards[::-1]


def test_parallel_workers_have_their_own(session):
    session.rows(
        """CREATE TABLE chains AS SELECT repeat('C', n % 9 + 1)::molgraph AS mol
               FROM generate_series(1, 900) n;
           SET parallel_setup_cost = 0; SET min_parallel_table_scan_size = 0;
           SET parallel_leader_participation = off"""
    )
    assert session.value("SELECT count(*) FROM chains WHERE molgraph_inchi(mol) ~ 'C2H6'") == 100
    assert helpers_of(session.connection.get_backend_pid()) == []
