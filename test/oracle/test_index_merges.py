"""Inserts into a motif index while it merges, and after a merge was cancelled."""

import struct
import time
from concurrent.futures import ThreadPoolExecutor

import psycopg2

from conftest import Database

PENDING_ROWS = 189  # of 16,384 bits
SMALL_SEGMENTS = 24  # start a merge

# Meta in src/pg/index/slices/format.h.
SEGMENT_COUNT_AT = 64 + 48
MERGE_BACKOFF_AT = 64 + 56 + 4144


def insert(session, table, count):
    session.rows(
        f"""INSERT INTO {table}
            SELECT fingerprint_from_bytes(decode(repeat(md5(random()::text), 128), 'hex'))
            FROM generate_series(1, {count})"""
    )


def create(db, table):
    db.rows(
        f"""CREATE TABLE {table} (fp fingerprint) WITH (autovacuum_enabled = off);
            CREATE INDEX {table}_fp ON {table} USING motif (fp)"""
    )


def meta_field(db, table, offset):
    page = db.value(f"SELECT get_raw_page('{table}_fp', 0)")
    return struct.unpack_from("i", page, offset)[0]


def test_inserts_meet_no_lock_timeout_while_others_merge(db):
    """Vacuum has many segments to merge, and the inserts fill the pending list meanwhile."""
    create(db, "crowded")
    insert(db, "crowded", PENDING_ROWS * SMALL_SEGMENTS)

    def load():
        session = Database(db.connection.info.dbname)
        session.rows("SET lock_timeout = 10")
        insert(session, "crowded", 20 * PENDING_ROWS)
        session.connection.close()

    with ThreadPoolExecutor(1) as pool:
        loading = pool.submit(load)
        while not loading.done():
            db.rows("VACUUM (INDEX_CLEANUP on, TRUNCATE off) crowded")
            time.sleep(0.01)
    loading.result()
    assert db.value("SELECT count(*) FROM crowded") == (20 + SMALL_SEGMENTS) * PENDING_ROWS
    db.rows("DELETE FROM crowded WHERE random() < 0.5")
    db.rows("VACUUM crowded")
    indexed = db.value("SELECT reltuples FROM pg_class WHERE relname = 'crowded_fp'")
    assert indexed == db.value("SELECT count(*) FROM crowded")
    db.rows("SELECT motif_index_check('crowded_fp')")


def test_a_cancelled_merge_is_not_tried_again_at_the_next_flush(db):
    db.rows("CREATE EXTENSION pageinspect")
    create(db, "hasty")
    insert(db, "hasty", PENDING_ROWS * SMALL_SEGMENTS)
    assert meta_field(db, "hasty", SEGMENT_COUNT_AT) == SMALL_SEGMENTS - 1

    # The next row starts a merge, which is cancelled as soon as the metapage tells of it.
    session = Database(db.connection.info.dbname)
    with ThreadPoolExecutor(1) as pool:
        merging = pool.submit(insert, session, "hasty", 1)
        db.rows(
            f"""DO $$ BEGIN
                WHILE substr(get_raw_page('hasty_fp', 0), {MERGE_BACKOFF_AT + 1}, 4) = int4send(0)
                    AND clock_timestamp() < now() + '20 s' LOOP END LOOP;
                PERFORM pg_cancel_backend({session.connection.get_backend_pid()}); END $$"""
        )
    assert isinstance(merging.exception(), psycopg2.errors.QueryCanceled)
    session.connection.close()

    insert(db, "hasty", 2 * PENDING_ROWS + 1)
    assert meta_field(db, "hasty", SEGMENT_COUNT_AT) == SMALL_SEGMENTS + 2
    db.rows("VACUUM hasty")
    assert meta_field(db, "hasty", SEGMENT_COUNT_AT) < 3
    assert meta_field(db, "hasty", MERGE_BACKOFF_AT) == 0
    db.rows("SELECT motif_index_check('hasty_fp')")
