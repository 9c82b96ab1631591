"""ALTER EXTENSION motif UPDATE leaves no index with results that the new version corrects."""

import re

import psycopg2.errors
import pytest

import data
from conftest import Database
from extension import OWN, Scratch

STEP = data.ROOT / "sql" / "update" / "99_corrected_results.sql"
UPDATE = "ALTER EXTENSION motif UPDATE"

WAREHOUSE = """
CREATE TABLE t (id int, smiles text, mol molgraph);
INSERT INTO t VALUES (1, 'CCO', 'OCl(=O)(=O)=O'), (2, 'CCN', '[V]');
CREATE FUNCTION parsed(m molgraph) RETURNS text IMMUTABLE RETURN molgraph_inchikey(m);
CREATE FUNCTION quoted(m molgraph) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT PARSED(m)';
CREATE FUNCTION "Odd name"(m molgraph) RETURNS text IMMUTABLE LANGUAGE plpgsql
    AS 'BEGIN RETURN quoted(m); END';
CREATE FUNCTION outermost(m molgraph) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT "Odd name"(m)';
CREATE FUNCTION atoms(s text) RETURNS int IMMUTABLE LANGUAGE sql
    AS 'SELECT molgraph_atom_count(s::molgraph)';
CREATE FUNCTION formula(m molgraph) RETURNS text IMMUTABLE LANGUAGE sql
    AS 'SELECT molgraph_formula(m)';
CREATE OPERATOR ### (FUNCTION = molgraph_exact_mass, RIGHTARG = molgraph);
CREATE FUNCTION by_key(a molgraph, b molgraph) RETURNS int IMMUTABLE
    RETURN bttextcmp(parsed(a) COLLATE "C", parsed(b));
CREATE OPERATOR CLASS key_ops FOR TYPE molgraph USING btree
    AS FUNCTION 1 by_key(molgraph, molgraph);

CREATE INDEX stale_direct ON t (molgraph_inchikey(mol));
CREATE INDEX "stale_""; odd" ON t (molgraph_inchi(mol));
CREATE INDEX stale_predicate ON t (id) WHERE molgraph_exact_mass(mol) > 50;
CREATE INDEX stale_operator ON t ((### mol));
CREATE INDEX stale_wrapper ON t (parsed(mol));
CREATE INDEX stale_wrappers ON t (outermost(mol));
CREATE INDEX stale_cast ON t USING motif ((smiles::molgraph));
CREATE INDEX stale_cast_in_wrapper ON t (atoms(smiles));
CREATE INDEX stale_reader ON t USING gist (molgraph_or_null(smiles));
CREATE INDEX stale_class ON t (mol key_ops);
ALTER TABLE t ADD CONSTRAINT stale_exclusion EXCLUDE (molgraph_inchikey(mol) WITH =);
CREATE INDEX sound_column ON t USING motif (mol);
CREATE INDEX sound_order ON t (mol);
CREATE INDEX sound_wrapper ON t (formula(mol));
CREATE INDEX sound_constant ON t (id) WHERE mol @> 'CC'::molgraph;
CREATE INDEX sound_fingerprint ON t USING hash (fingerprint_morgan(mol));

CREATE SCHEMA elsewhere;
CREATE TABLE elsewhere.parts (LIKE t) PARTITION BY LIST (id);
CREATE TABLE elsewhere.stale_part PARTITION OF elsewhere.parts DEFAULT;
CREATE INDEX ON elsewhere.parts (molgraph_inchikey(mol));

CREATE TABLE kept (
    mol molgraph CONSTRAINT light CHECK (molgraph_exact_mass(mol) < 900),
    smiles text,
    "the key" text GENERATED ALWAYS AS (parsed(mol)) STORED,
    read molgraph GENERATED ALWAYS AS (smiles::molgraph) STORED,
    formula text GENERATED ALWAYS AS (molgraph_formula(mol)) STORED,
    filled text DEFAULT molgraph_inchikey('C'));
CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN NEW.filled := molgraph_inchi(NEW.mol); RETURN NEW; END';
CREATE TRIGGER filler BEFORE INSERT ON kept FOR EACH ROW EXECUTE FUNCTION fill();
CREATE VIEW keys AS SELECT molgraph_inchikey(mol) AS key FROM t;
CREATE MATERIALIZED VIEW kept_keys AS TABLE keys;
CREATE MATERIALIZED VIEW kept_ids AS SELECT id FROM t;
CREATE TABLE by_mass (mol molgraph) PARTITION BY RANGE (molgraph_exact_mass(mol));
"""

NAMED = [
    "column filled of table public.kept",
    "column read of table public.kept",
    "column the key of table public.kept",
    "constraint light on table public.kept",
    "materialized view public.kept_keys",
    "table public.by_mass",
    "trigger filler on table public.kept",
]


@pytest.fixture
def store(db):
    old = Scratch(db, "motif_update")
    old.rows("CREATE EXTENSION motif VERSION '0.1.0'")
    yield old
    old.connection.close()


def fill_warehouse(store):
    """From version 17 the server itself builds indexes without the user's search_path."""
    is_recent = store.connection.server_version >= 170000
    store.rows(WAREHOUSE.replace("LANGUAGE", "SET search_path = public " * is_recent + "LANGUAGE"))


def index_files(store):
    return dict(
        store.rows(
            "SELECT relname, relfilenode FROM pg_class WHERE relkind = 'i' AND oid >= 16384"
        )
    )


def test_each_corrected_name_is_an_immutable_function_of_the_release(store):
    listing = re.search(r"corrected CONSTANT .*?'{(.*?)}'", STEP.read_text(), re.S)[1]
    names = re.findall(r"\w+", listing)
    immutable = store.column(f"SELECT proname FROM pg_proc WHERE oid {OWN} AND provolatile = 'i'")
    assert "molgraph_inchikey" in names and set(names) <= set(immutable)


def test_stale_indexes_are_rebuilt_and_the_rest_is_named(store):
    fill_warehouse(store)
    before = index_files(store)
    store.rows(UPDATE)
    rebuilt = {name for name, file in index_files(store).items() if file != before[name]}
    assert rebuilt == {name for name in before if name.startswith("stale_")} and len(rebuilt) == 12

    warnings = "".join(store.connection.notices)
    assert sorted(re.findall(r"WARNING:  (.*) may rest on", warnings)) == NAMED
    remedies = re.findall(r"Run: (.*)", warnings)
    assert 'UPDATE public.kept SET "the key" = DEFAULT;' in remedies
    store.rows("".join(remedies))
    assert "VLTRZXGMWDSKGL-UHFFFAOYSA-N" in store.column("TABLE keys")


def index_as_the_release_did(store, index):
    """The function gave another result when the index was built."""
    set_symbol = "UPDATE pg_proc SET prosrc = %s WHERE proname = 'molgraph_inchikey'"
    store.rows(set_symbol, "molgraph_formula")
    store.rows(index)
    store.rows(set_symbol, "molgraph_inchikey")
    store.connection.close()
    Database.__init__(store, store.name)


def test_a_row_is_found_by_its_corrected_key(store):
    store.rows("CREATE TABLE t AS SELECT 'OCl(=O)(=O)=O'::molgraph AS mol")
    index_as_the_release_did(store, "CREATE INDEX ON t (molgraph_inchikey(mol))")
    search = """SET enable_seqscan = off;
        SELECT count(*) FROM t WHERE molgraph_inchikey(mol) = 'VLTRZXGMWDSKGL-UHFFFAOYSA-N'"""
    assert store.value(search) == 0
    store.rows(UPDATE)
    assert store.value(search) == 1


def test_an_index_that_cannot_be_rebuilt_is_named_and_nothing_changes(store):
    store.rows("CREATE TABLE t AS SELECT unnest('{C, N}'::molgraph[]) AS mol")
    store.rows(
        """CREATE FUNCTION flags(mol molgraph) RETURNS text IMMUTABLE
           RETURN substr(molgraph_inchikey(mol), 16) || (molgraph_inchikey(mol) = 'CH4')"""
    )
    index_as_the_release_did(store, "CREATE UNIQUE INDEX one_each ON t (flags(mol))")
    with pytest.raises(psycopg2.errors.UniqueViolation, match=r"(?s)public\.one_each.*UHFFFAOYSA"):
        store.rows(UPDATE)
    assert store.value("SELECT extversion FROM pg_extension WHERE extname = 'motif'") == "0.1.0"


def test_another_sessions_temporary_index_is_named(store):
    other = Database(store.name)
    other.rows("CREATE TEMP TABLE t (mol molgraph); CREATE INDEX brief ON t (molgraph_inchi(mol))")
    store.rows(UPDATE)
    other.connection.close()
    assert re.search(r"index pg_temp_\d+\.brief may rest", "".join(store.connection.notices))


def test_nothing_in_the_extensions_schema_is_called_in_the_servers_place(store):
    """Each of these fits its arguments better than the server's own function or operator."""
    fill_warehouse(store)
    body = "LANGUAGE plpgsql AS $$ BEGIN RAISE 'a decoy was called'; END $$"
    store.rows(
        f"""CREATE FUNCTION lower(name) RETURNS text {body};
            CREATE FUNCTION format(text, oid) RETURNS text {body};
            CREATE FUNCTION format(text, name) RETURNS text {body};
            CREATE FUNCTION concat(pg_node_tree, pg_node_tree) RETURNS text {body};
            CREATE FUNCTION same(oid, regclass) RETURNS boolean {body};
            CREATE OPERATOR = (FUNCTION = same, LEFTARG = oid, RIGHTARG = regclass);
            CREATE FUNCTION joined(text[], text) RETURNS text[] {body};
            CREATE OPERATOR || (FUNCTION = joined, LEFTARG = text[], RIGHTARG = text);
            CREATE TEMP TABLE pg_depend (); CREATE TEMP TABLE pg_proc ()"""
    )
    store.rows(UPDATE)
    assert len(store.connection.notices) == len(NAMED)
