"""The ways from the real cartridge to motif_rdkit that docs/migrating.md gives."""

import csv
import re
import subprocess

import psycopg2
import pytest

import data
import manual
from cartridge import WORKER, Warehouse, with_motif_rdkit, with_real_cartridge
from conftest import Database

PAGE = "migrating.md"
SURFACE = data.DATA.parent / "cartridge-surface.tsv"
IMPOSSIBLE = "CN(C)(C)(C)C"

TABLES = """
    CREATE SCHEMA lab;
    CREATE TABLE lab."Com pounds" (id int PRIMARY KEY, m mol, fp bfp, counts sfp, parts mol[]);
    INSERT INTO lab."Com pounds" SELECT id, t::mol, morganbv_fp(t), morgan_fp(t), ARRAY[t::mol]
    FROM unnest(ARRAY['CCO', 'C[C@H](N)C(=O)O', 'c1ccccc1O', 'CCCO', NULL])
        WITH ORDINALITY u (t, id);
    CREATE INDEX by_structure ON lab."Com pounds" USING gist (m);
    CREATE INDEX by_order ON lab."Com pounds" (m) WHERE mol_amw(m) > 50;
    CREATE INDEX by_bits ON lab."Com pounds" USING gin (fp);
    CREATE INDEX by_counts ON lab."Com pounds" USING gist (counts gist_sfp_low_ops);
    CREATE INDEX by_keys ON lab."Com pounds" USING gist (maccs_fp(m));
    COMMENT ON INDEX lab.by_keys IS 'MACCS';
    CREATE VIEW lab.hits WITH (security_barrier) AS
        SELECT id, m FROM lab."Com pounds" WHERE m @> 'CCO' AND fp % fp;
    CREATE VIEW lab.counted AS SELECT count(*) FROM lab.hits WHERE mol_numatoms(m) > 9;
    ALTER VIEW lab.counted OWNER TO pg_monitor;
    GRANT SELECT ON lab.hits TO PUBLIC, pg_monitor;
    COMMENT ON VIEW lab.hits IS 'alcohols';
    CREATE TABLE lab.alerts AS SELECT '[OH]c'::qmol AS q;
    CREATE TABLE lab.steps (id int, r reaction) PARTITION BY RANGE (id);
    CREATE TABLE lab.early PARTITION OF lab.steps DEFAULT;
    CREATE INDEX by_reaction ON lab.steps USING gist (r);
    INSERT INTO lab.steps VALUES (1, 'CCO>>CC=O'), (2, 'CCl>O>CN')"""

QUESTIONS = """
    SELECT id, mol_formula(m)::text, fp::text, counts::text,
           fp = morganbv_fp(m), counts = morgan_fp(m),
           m @> q, parts[1] = m, maccs_fp(m) % maccs_fp('CCO'),
           (SELECT array_agg(id) FROM lab.steps WHERE r @> 'CO>>C=O')
    FROM lab."Com pounds", lab.alerts ORDER BY id"""

INDEXES = """SELECT indexdef, obj_description(format('lab.%I', indexname)::regclass)
             FROM pg_indexes WHERE schemaname = 'lab' ORDER BY 1"""

VIEWS = """SELECT relname, relowner, reloptions, obj_description(oid), (TABLE lab.counted),
                  ARRAY(SELECT unnest(coalesce(relacl, acldefault('r', relowner)))::text ORDER BY 1)
           FROM pg_class WHERE relnamespace = 'lab'::regnamespace AND relkind = 'v' ORDER BY 1"""


@pytest.fixture
def warehouse(db):
    store = with_real_cartridge(db, "motif_rdkit_move")
    store.rows(TABLES)
    yield store
    store.connection.close()


def test_the_first_example(db):
    [example, *_] = manual.examples(PAGE)
    manual.check_results(db, example)


def test_the_check_lists_what_would_be_lost_and_the_move_then_changes_nothing(warehouse):
    warehouse.rows(f"""INSERT INTO lab."Com pounds" VALUES (6, '{IMPOSSIBLE}'), (7, 'CCCCI')""")
    [check] = manual.examples(PAGE, "Checking before a move")
    problems = {value: problem for *_, value, problem in warehouse.rows(check)}
    assert problems.keys() == {IMPOSSIBLE, "CCCCI"}
    assert "valence" in problems[IMPOSSIBLE] and "atompair_fp" in problems["CCCCI"]
    assert "morgan" not in problems["CCCCI"]

    before = warehouse.rows(INDEXES)
    with pytest.raises(psycopg2.DataError):
        warehouse.rows(manual.examples(PAGE, "Moving in place")[0])
    assert warehouse.rows(INDEXES) == before


def test_the_check_lists_what_a_molecules_text_leaves_out(warehouse):
    warehouse.rows(
        """CREATE TABLE rich AS SELECT mol_from_ctab(mol_to_ctab('CN'::mol), true) AS m
           UNION ALL SELECT mol_adjust_query_properties('C1CC1'::mol)
           UNION ALL SELECT 'C/C=C/[C@H](N)[13CH2][O-].[Na+]'"""
    )
    [check] = manual.examples(PAGE, "Checking before a move")
    drawn, adjusted = (problem for *_, problem in warehouse.rows(check))
    assert "coordinates" in drawn and "query features" in adjusted


def test_moving_in_place(warehouse):
    before = [warehouse.rows(sql) for sql in (QUESTIONS, INDEXES, VIEWS)]
    warehouse.rows("ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO PUBLIC")
    assert warehouse.rows(manual.examples(PAGE, "Checking before a move")[0]) == []
    move, swap = manual.examples(PAGE, "Moving in place")
    warehouse.rows("RESET client_min_messages")
    assert warehouse.value(move) == 6
    assert "building index 6 of 6" in "".join(warehouse.connection.notices)

    # The tests' cartridge is no extension, and goes with its types.
    cartridge = "mol, qmol, bfp, sfp, reaction"
    others = warehouse.column(
        "SELECT oid::regprocedure::text FROM pg_proc WHERE probin = '$libdir/rdkit'"
        " OR proname ~ '^fmcs_' AND pronamespace = 'public'::regnamespace"
    )
    drop = f"DROP FUNCTION {', '.join(others)} CASCADE; DROP TYPE IF EXISTS {cartridge} CASCADE"
    families = warehouse.rows(
        """SELECT opfname, amname FROM pg_opfamily JOIN pg_am a ON a.oid = opfmethod
           WHERE opfnamespace = 'public'::regnamespace AND opfname ~ '^(btree|hash|gist|gin)_'"""
    )
    drop += "".join(f"; DROP OPERATOR FAMILY {name} USING {method}" for name, method in families)
    warehouse.rows(swap.replace("DROP EXTENSION rdkit", drop))
    fresh = Database(warehouse.name)
    assert [fresh.rows(sql) for sql in (QUESTIONS, INDEXES, VIEWS)] == before
    assert fresh.rows("SELECT indexrelid FROM pg_index WHERE NOT indisvalid") == []


@pytest.mark.parametrize("first, second", [("public", "incoming"), ("incoming", "public")])
def test_both_share_a_backend_and_its_settings(warehouse, first, second):
    warehouse.rows(manual.examples(PAGE, "Checking before a move")[0])
    search = "SELECT {0}.substruct('C[C@H](F)Cl'::{0}.mol, 'C[C@@H](F)Cl'::{0}.mol);"
    both = search.format(first) + search.format(second)
    assert manual.paste(warehouse, f"{both} SET rdkit.do_chiral_sss = on; {both}") == list("ttff")


@pytest.mark.parametrize("form", ["plain", "custom"])
def test_a_dump_restores(db, warehouse, form):
    dump = subprocess.check_output(["pg_dump", "-n", "lab", "-F", form, warehouse.name])
    restored = with_motif_rdkit(db, "motif_rdkit_restored")
    restore = ["psql", "-Xq", "-v", "ON_ERROR_STOP=1"] if form == "plain" else ["pg_restore", "-e"]
    subprocess.check_output([*restore, "-d", restored.name], input=dump)
    for sql in (QUESTIONS, INDEXES, VIEWS):
        assert restored.rows(sql) == warehouse.rows(sql)


def test_the_alias_never_overwrites_the_cartridge(tmp_path):
    command = ["make", "-s", "-C", data.ROOT, "-o", "install", "install-as-rdkit"]
    command.append(f"DESTDIR={tmp_path}")
    for _ in range(2):
        subprocess.run(command, check=True)
    [control] = tmp_path.rglob("rdkit.control")
    assert "requires = 'motif_rdkit'" in control.read_text()
    control.write_text("comment = 'the real one'\n")
    assert b"will not be overwritten" in subprocess.run(command, capture_output=True).stderr
    assert "the real one" in control.read_text()


def is_there(store, kind, name, arguments, result):
    words = [re.split("(?i) default ", argument)[0].split() for argument in arguments.split(",")]
    types = ", ".join(word[-1] for word in words if word)
    lookups = {
        "type": ("SELECT %s::regtype IS NOT NULL", name),
        "cast": ("SELECT count(*) = 1 FROM pg_cast"
                 " WHERE (castsource, casttarget) = (%s::regtype, %s::regtype)", *name.split("->")),
        "operator": ("SELECT %s::regoperator IS NOT NULL", f"{name}({types})"),
        "opclass": ("SELECT count(*) = 1 FROM pg_opclass WHERE opcname = %s", name),
        "setting": ("SELECT boot_val = %s FROM pg_settings WHERE name = %s",
                    {"default true": "on", "default false": "off"}.get(result, result[8:]), name),
    }  # fmt: skip
    function = (
        "SELECT (prorettype, pronargdefaults) = (%s::regtype, %s) FROM pg_proc"
        " WHERE oid = %s::regprocedure",
        result.removeprefix("SETOF "),
        arguments.lower().count(" default "),
        f"{name}({types})",
    )
    return store.answers(*lookups.get(kind, function)) == [(True,)]


def test_every_name_of_the_cartridge_is_there_or_listed_as_missing(db):
    if not SURFACE.exists():
        pytest.skip("the list of the cartridge's names is not at hand")
    store = with_motif_rdkit(db, "motif_rdkit_names")
    with SURFACE.open() as lines:
        rows = list(csv.reader(lines, delimiter="\t"))[1:]
    listed = set(re.findall("`(.+?)`", manual.section(PAGE, "Missing names")))
    missing = [row for row in rows if not is_there(store, *row[:4])]
    names = {"xqmol" if "xqmol" in listed and "xqmol" in row[2] else row[1] for row in missing}
    assert names == listed


def test_it_works_in_any_schema_and_every_function_has_a_comment(db):
    store = Warehouse(db, "motif_rdkit_schemas" + WORKER)
    store.rows(
        """CREATE SCHEMA a; CREATE SCHEMA "B b"; CREATE EXTENSION motif SCHEMA a;
           CREATE EXTENSION motif_rdkit; ALTER EXTENSION motif_rdkit SET SCHEMA "B b";
           CREATE TABLE steps AS SELECT 'CO>>C=O'::"B b".reaction AS r"""
    )
    found = store.column("""SELECT "B b".has_reaction_substructmatch('O>>O', 'steps', 'r')""")
    assert found == ["CO>>C=O"]
    assert store.column(
        """SELECT proname FROM pg_proc WHERE pronamespace = '"B b"'::regnamespace
           AND obj_description(oid, 'pg_proc') IS NULL"""
    ) == []
