"""Indexes on fingerprints whose kind has changed, and on keys that nearly fill a page."""

import psycopg2
import pytest

from conftest import Database
from extension import Scratch

METHODS = ["motif (fp)", "gist (fp)", "gist (fp) WITH (buffering = on)"]
SEARCHES = [
    "SELECT id FROM prints WHERE fp % {0} ORDER BY id",
    "SELECT id FROM prints WHERE fp @> {0} ORDER BY id",
    "SELECT id FROM prints WHERE fp <@ {0} ORDER BY id",
    "SELECT fp <%> {0} FROM prints ORDER BY 1 LIMIT 20",
]


def fingerprint(number, length):
    return f"fingerprint_from_bytes(decode(repeat(md5(({number})::text), {length}), 'hex'))"


def answers(session, length, scans):
    session.rows(f"SET enable_seqscan = {scans}; SET enable_indexscan = {not scans}")
    session.rows(f"SET enable_bitmapscan = {not scans}")
    return [session.rows(search.format(fingerprint(7, length))) for search in SEARCHES]


def assert_as_a_scan(session, length):
    found = answers(session, length, False)
    assert all(found) and found == answers(session, length, True)


@pytest.fixture
def earlier(db):
    """A transaction that keeps seeing the table as it is now."""
    db.rows(
        f"""DROP TABLE IF EXISTS prints;
            CREATE TABLE prints AS SELECT id, {fingerprint("id", 4)} AS fp
            FROM generate_series(1, 900) AS id"""
    )
    session = Database(db.connection.info.dbname)
    session.rows("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
    yield session
    session.connection.close()


@pytest.mark.parametrize("method", METHODS)
def test_a_build_passes_over_dead_rows_of_an_older_kind(db, earlier, method):
    db.rows(f"UPDATE prints SET fp = {fingerprint('id', 2)}")
    db.rows(f"CREATE INDEX prints_fp ON prints USING {method}")
    db.rows("REINDEX INDEX prints_fp")
    db.rows("VACUUM FULL prints")
    assert_as_a_scan(earlier, 4)
    earlier.rows("COMMIT")
    assert_as_a_scan(db, 2)
    with pytest.raises(psycopg2.DataError, match="cannot compare"):
        answers(db, 4, False)

    # Without the vacuum, a transaction in any other database would keep the dead rows in the build.
    db.rows("VACUUM prints")
    db.rows("REINDEX INDEX prints_fp")
    with pytest.raises(psycopg2.DataError, match="cannot compare"):
        db.rows(f"INSERT INTO prints VALUES (0, {fingerprint(0, 4)})")


def test_dead_rows_of_the_same_kind_stay_in_the_index(db, earlier):
    db.rows("DELETE FROM prints WHERE id < 500")
    db.rows("CREATE INDEX prints_fp ON prints USING motif (fp)")
    assert_as_a_scan(earlier, 4)
    assert earlier.value("SELECT pg_stat_get_xact_numscans('prints_fp'::regclass)") == 4


def test_an_emptied_table_takes_a_new_kind_after_reindex(db, earlier):
    db.rows("CREATE INDEX prints_fp ON prints USING motif (fp)")
    db.rows("DELETE FROM prints; REINDEX INDEX prints_fp")
    db.rows(f"INSERT INTO prints VALUES (7, {fingerprint(7, 2)})")
    assert_as_a_scan(earlier, 4)
    earlier.rows("COMMIT")
    assert_as_a_scan(db, 2)
    db.rows("SELECT motif_index_check('prints_fp')")


@pytest.mark.parametrize("buffering", ["auto", "on"])
@pytest.mark.parametrize("columns, words", [(2, 128), (3, 128), (5, 64)])
def test_gist_takes_several_long_columns(db, buffering, columns, words):
    """The bits are random, so the keys do not compress."""
    bits = f"SELECT string_agg(md5(id || ' ' || w), '') FROM generate_series(1, {words}) AS w"
    fill = f"""SELECT id, fingerprint_from_bytes(decode(({bits}), 'hex')) AS fp
               FROM generate_series(1, 60) AS id"""
    db.rows(
        f"""SET statement_timeout = '60s'; DROP TABLE IF EXISTS wide; CREATE TABLE wide AS {fill};
            CREATE INDEX wide_fp ON wide USING gist ({", ".join(["fp"] * columns)})
                WITH (buffering = {buffering});
            INSERT INTO wide {fill};
            SET enable_seqscan = off; SET enable_indexscan = on"""
    )
    query = "(SELECT fp FROM wide WHERE id = 7 LIMIT 1)"
    for ending in [f"WHERE fp @> {query}", f"ORDER BY fp <%> {query} LIMIT 2"]:
        assert "wide_fp" in str(db.rows(f"EXPLAIN SELECT id FROM wide {ending}"))
        assert db.rows(f"SELECT id FROM wide {ending}") == [(7,), (7,)]


def test_equality_before_and_after_the_update(db):
    store = Scratch(db, "motif_equality")
    store.rows(
        """CREATE EXTENSION motif VERSION '0.1.0';
           CREATE TABLE kinds AS SELECT unnest('{tree:8:01, path:8:01}'::fingerprint[]) AS fp;
           CREATE VIEW pairs AS SELECT FROM kinds a JOIN kinds b ON a.fp = b.fp; ANALYZE kinds"""
    )
    operator = "SELECT '=(fingerprint, fingerprint)'::regoperator::oid, count(*) FROM pairs"
    before = store.rows(operator)
    store.rows("ALTER EXTENSION motif UPDATE; SET enable_nestloop = off")
    assert store.rows(operator) == before and before[0][1] == 2
    assert "Hash Join" in str(store.rows("SET enable_mergejoin = off; EXPLAIN TABLE pairs"))
    store.connection.close()
