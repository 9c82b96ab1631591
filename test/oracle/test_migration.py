"""The recipes and tables of docs/migrating.md, against the real cartridge."""

import os
import re
import subprocess
import sys

import psycopg2
import pytest

import manual
from cartridge import Warehouse
from conftest import listed, thinned
from extension import ASPIRIN
from server import load_cartridge

PAGE = "migrating.md"
DATABASE = "motif_migration"
IMPOSSIBLE = "CN(C)(C)(C)C"
UNUSUAL = [
    "C[C@H](N)[C@H](C)O |&1:1,3|",
    "C[C@H](N)[C@H](C)O |o1:1,3|",
    "C[C@H](N)O |(0,0,;1.3,0.75,;2.6,0,;1.3,2.25,),atomProp:0.note.methyl|",
    "[CH2]C",
    "[13CH3][CH2:7]O",
    "[H]/N=C(/C)N",
    "F/C=C\\Cl",
    "CN(C)(C)->[Fe]",
    "CCO",
]


@pytest.fixture(scope="module")
def warehouse(db, own_smiles):
    """The cartridge's tables, converted by the recipes, with copies of what they were."""
    store = Warehouse(db, DATABASE)
    odd = set(listed("molecules.txt"))
    ordinary = [smiles for smiles in own_smiles if smiles not in odd]
    load_cartridge(store)
    store.rows(
        """CREATE TABLE compounds AS SELECT id, t, t::mol AS m, morganbv_fp(t::mol) AS fp
           FROM unnest(%s::text[]) WITH ORDINALITY AS u(t, id);
           CREATE INDEX ON compounds USING gist (m); CREATE INDEX ON compounds USING gist (fp);
           CREATE TABLE alerts AS SELECT t, t::qmol AS q FROM unnest(%s::text[]) t;
           CREATE TABLE old_alerts AS TABLE alerts""",
        [ASPIRIN, *thinned(ordinary, 400), *UNUSUAL, None],
        ["[OH]C=O", "[N;!$(NC=O)]-,:c", "[F,Cl,Br]", "[r5;!#6]"],
    )
    store.rows("INSERT INTO compounds (id, m) VALUES (0, %s)", IMPOSSIBLE)
    find_bad, convert, convert_queries = manual.examples(PAGE, "Converting columns in place")
    store.refused = store.rows(find_bad)
    with pytest.raises(psycopg2.DataError):
        store.rows(convert)
    store.rows("ROLLBACK")
    store.rows("DELETE FROM compounds WHERE id = %s", store.refused[0][0])
    store.rows("CREATE TABLE old_compounds AS TABLE compounds")
    store.rows(convert)
    store.rows(convert_queries)
    yield store
    store.connection.close()


def test_what_cannot_be_converted_is_listed_with_its_reason(warehouse):
    [(_, reason)] = warehouse.refused
    assert "valence" in reason


def test_converted_values_are_those_of_the_original_text(warehouse):
    assert warehouse.value("SELECT count(m) FROM compounds") > 100
    assert warehouse.rows(
        """SELECT t FROM compounds WHERE (m, fp)
           IS DISTINCT FROM (t::molgraph, fingerprint_morgan(t::molgraph, bits => 512))"""
    ) == []


def test_converted_queries_find_the_same_rows_by_index(warehouse):
    search = "SELECT a.t, id FROM {0}alerts a JOIN {0}compounds ON m @> q ORDER BY 1, 2"
    warehouse.rows("SET enable_seqscan = off")
    assert "compounds_m_idx" in str(warehouse.rows("EXPLAIN " + search.format("")))
    hits = warehouse.rows(search.format(""))
    warehouse.rows("RESET enable_seqscan")
    assert len(hits) > 50 and hits == warehouse.rows(search.format("old_"))


@pytest.mark.parametrize("theirs, ours", manual.table(PAGE, "Same answer"))
def test_same_answer(warehouse, theirs, ours):
    def answers(expression, table):
        rows = warehouse.rows(
            f"""SELECT {expression.strip("`").replace("%", "%%")} FROM (
                SELECT a.id, a.m, a.fp, b.fp AS other, a.t || repeat('(', a.id::int %% 2) AS t
                FROM {table} a JOIN {table} b ON b.id = 1
                WHERE a.t IS NULL OR a.t <> ALL (%s)) u ORDER BY id""",
            UNUSUAL,
        )
        return [bytes(value) if isinstance(value, memoryview) else value for [value] in rows]

    expected = answers(theirs, "old_compounds")
    assert len(set(expected)) > 1
    assert answers(ours, "compounds") == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    "example, theirs, ours", [row[:3] for row in manual.table(PAGE, "Different answers")]
)
def test_different_answer(warehouse, example, theirs, ours):
    def answer(expression):
        try:
            return warehouse.value(f"SELECT ({expression.strip('`')})::text")
        except psycopg2.DatabaseError:
            return "error"

    translated = example.replace("::mol", "::molgraph").replace("::qmol", "::molpattern")
    assert (answer(example), answer(translated)) == (theirs, ours)


def test_the_recipe_for_smarts_gives_a_query_that_the_cartridge_reads(warehouse):
    [recipe] = [ours for theirs, ours in manual.table(PAGE, "Same job") if "to_smarts" in theirs]
    smarts = recipe.split("`")[1]
    found = warehouse.column(
        f"""SELECT t::mol @> ({smarts})::qmol FROM compounds
            WHERE t <> ALL (%s) AND t NOT LIKE '%%.%%'""",
        UNUSUAL,
    )
    assert len(found) > 100 and all(found)

    # A molecule's own text would not do: read as SMARTS, the [nH] of pyrrole misses this one.
    query = f"SELECT 'Cn1cccc1'::mol @> ({smarts})::qmol FROM (VALUES (%s::molgraph)) AS v (m)"
    assert warehouse.value(query, "c1cc[nH]c1")


def test_every_function_that_the_page_names_exists(warehouse):
    prefixes = "molgraph|molpattern|fingerprint|mol|qmol|bfp|is_valid|substruct"
    text = manual.section(PAGE).split("## Converting")[1]
    named = set(re.findall(rf"\b(?:{prefixes})_\w+", text))
    assert named - {name for [name] in warehouse.rows("SELECT proname FROM pg_proc")} == set()


def test_the_cartridge_still_works_on_converted_values(warehouse):
    query = "SELECT mol_logp(m::text::mol) FROM {} ORDER BY id"
    expected = [value for [value] in warehouse.rows(query.format("old_compounds"))]
    assert [value for [value] in warehouse.rows(query.format("compounds"))] == pytest.approx(
        expected
    )


def test_a_generated_column_follows_dirty_text(warehouse):
    warehouse.rows(
        """CREATE TABLE vendor (id int, structure text);
           INSERT INTO vendor VALUES (1, 'OCC'), (2, 'C1CC'), (3, NULL), (4, 'n/a'),
               (5, mol_to_ctab('CCCO'::mol)::text)"""
    )
    [recipe] = manual.examples(PAGE, "A column beside dirty text")
    assert [number for number, reason in warehouse.rows(recipe) if reason] == [2, 4]
    warehouse.rows("INSERT INTO vendor VALUES (6, 'CO'), (7, 'C(')")
    warehouse.rows("UPDATE vendor SET structure = 'C1CC1O' WHERE id = 2")
    assert warehouse.hits("vendor", "mol @> 'CO'") == {1, 2, 5, 6}


def test_the_python_example(warehouse):
    [program] = manual.examples(PAGE, "From Python", "python")
    lines = subprocess.check_output(
        [sys.executable, "-c", program], env={**os.environ, "PGDATABASE": DATABASE}, text=True
    ).splitlines()
    nearest = warehouse.rows(
        """SELECT id FROM old_compounds WHERE m @> '[CX3](=O)[OH]'::qmol
           ORDER BY tanimoto_sml(fp, morganbv_fp('CC(=O)Oc1ccccc1C(=O)O')) DESC LIMIT 5"""
    )
    assert [(int(line.split()[0]),) for line in lines] == nearest
