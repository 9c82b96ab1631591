"""Namesakes on the search_path change neither what is installed nor what it does."""

import re
from dataclasses import replace

import pytest

import data
from conftest import HERE
from extension import OWN, Scratch, callable_functions, make_sample_table

SCRIPT = "".join(part.read_text() for part in sorted((data.ROOT / "sql" / "parts").glob("*.sql")))


@pytest.fixture(scope="module")
def clean(db):
    store = Scratch(db, "motif_clean_path")
    store.rows("CREATE EXTENSION motif")
    yield store
    store.connection.close()


@pytest.fixture(scope="module")
def beset(db, clean):
    """motif, installed into a schema full of namesakes with another one first in the path."""
    store = Scratch(db, "motif_beset_path")
    store.rows(
        """CREATE SCHEMA decoys;
           CREATE TEMP TABLE words AS SELECT DISTINCT unnest(%s::text[]) AS word;
           CREATE TEMP TABLE own_functions AS SELECT unnest(%s::text[]) AS name""",
        re.findall(r"\w+", SCRIPT.lower()),
        clean.column(f"SELECT proname FROM pg_proc WHERE oid {OWN}"),
    )
    store.rows((HERE / "decoys.sql").read_text())
    store.last_decoy = store.value("SELECT lo_create(0)")
    store.rows(
        """SET search_path = decoys, public, pg_catalog;
           CREATE EXTENSION motif SCHEMA public; RESET search_path"""
    )
    yield store
    store.connection.close()


def test_the_script_takes_over_no_object_and_runs_no_text():
    assert not re.search(r"(?im)OR\s+REPLACE|IF\s+NOT\s+EXISTS|^\s*DO\b|search_path", SCRIPT)


def test_nothing_installed_depends_on_a_namesake(beset):
    """Decoys have the OIDs between those of the server's own objects and those of motif's."""
    assert beset.rows(
        """SELECT pg_describe_object(classid, objid, 0), pg_describe_object(refclassid, refobjid, 0)
           FROM pg_depend WHERE objid > %s AND refobjid BETWEEN 16384 AND %s""",
        beset.last_decoy,
        beset.last_decoy,
    ) == []


def test_every_body_in_sql_is_bound_when_it_is_installed(beset):
    assert beset.column(
        f"""SELECT proname FROM pg_proc p JOIN pg_language l ON l.oid = prolang
            WHERE p.oid {OWN} AND lanname NOT IN ('c', 'internal') AND prosqlbody IS NULL"""
    ) == []


def test_every_function_answers_alike_with_only_namesakes_in_the_path(clean, beset):
    functions = callable_functions(clean)
    make_sample_table(beset)
    names = dict(
        clean.rows(
            """SELECT oid::regtype::text, typnamespace::regnamespace || '.' || quote_ident(typname)
               FROM pg_type"""
        )
    )
    beset.rows("SET search_path = decoys, pg_catalog")
    try:
        for function in functions:
            qualified = replace(
                function, name=f"public.{function.name}", types=[names[t] for t in function.types]
            )
            arguments = [text.replace("sample_", "public.sample_") for text in function.example]
            assert qualified.call(beset, arguments) == function.call(clean, function.example)
    finally:
        beset.rows("RESET search_path")


def test_the_planner_finds_its_own_helper_outside_the_path(beset):
    beset.rows(
        """BEGIN; CREATE TABLE prints AS SELECT fingerprint_morgan('CCO'::molgraph) AS fp;
           CREATE INDEX ON prints USING motif (fp);
           CREATE FUNCTION decoys.fingerprint_ball(fingerprint, float8) RETURNS bytea
               IMMUTABLE RETURN NULL::bytea;
           SET LOCAL enable_seqscan = off; SET LOCAL search_path = decoys"""
    )
    query = """SELECT count(*) FROM public.prints
               WHERE public.fingerprint_within(fp, (TABLE public.prints), 0.5::float8)"""
    plan, rows = beset.rows(f"EXPLAIN {query}"), beset.rows(query)
    beset.rows("ROLLBACK")
    assert "prints_fp_idx" in str(plan) and rows == [(1,)]
