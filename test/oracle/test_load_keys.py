"""motif-load and tables with keys, policies and few rights: the right rows, each written once."""

import random

import pytest

from loader import Loader, loader_fixture  # noqa: F401

COUNT = 5000
PLAIN = "CREATE TABLE loaded (name text, mol molgraph {})"
TRIGGER = """; CREATE OR REPLACE FUNCTION act() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN {} END';
             CREATE TRIGGER act {} INSERT ON loaded FOR EACH ROW EXECUTE FUNCTION act()"""

KEYED_TABLES = {
    "unique": PLAIN.format("UNIQUE"),
    "exclusion": PLAIN.format(", EXCLUDE USING hash (mol WITH =)"),
    "expression": PLAIN.format("") + "; CREATE UNIQUE INDEX ON loaded ((mol::text))",
    "identity": PLAIN.format("UNIQUE, id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY"),
    "generated": PLAIN.format(", key text GENERATED ALWAYS AS (mol::text) STORED UNIQUE"),
    "partitioned": PLAIN.format("UNIQUE") + " PARTITION BY HASH (mol)" + "".join(
        f"; CREATE TABLE loaded_{i} PARTITION OF loaded FOR VALUES WITH (MODULUS 2, REMAINDER {i})"
        for i in range(2)),
    "key of a partition": PLAIN.format("") + """ PARTITION BY LIST (name);
        CREATE TABLE loaded_0 PARTITION OF loaded (UNIQUE (mol)) DEFAULT""",
    "after trigger": PLAIN.format("UNIQUE") + TRIGGER.format("RETURN NULL;", "AFTER"),
}

# The server tells of these tables' bad rows only by an error.
REFUSING_TABLES = {
    "deferrable": PLAIN.format("UNIQUE DEFERRABLE INITIALLY DEFERRED"),
    "before trigger": PLAIN.format("UNIQUE") + TRIGGER.format("RETURN NEW;", "BEFORE"),
    "check": PLAIN.format("CHECK (name !~ 'again')"),
    "rule": PLAIN.format("UNIQUE") + "; CREATE RULE r AS ON INSERT TO loaded DO INSTEAD NOTHING",
}


def with_duplicates(share=0.05):
    """A SMILES file, the names that come first with their structure, and the others' lines."""
    chance = random.Random(1)
    lines, firsts, repeats = [], [], []
    for n in range(1, COUNT + 1):
        if firsts and chance.random() < share:
            repeats.append(n)
            twin = int(chance.choice(firsts))
            lines.append(f"[{twin % 100 + 1}OH][{twin // 100 + 1}CH3] again\n")
        else:
            firsts.append(str(n))
            lines.append(f"[{n // 100 + 1}CH3][{n % 100 + 1}OH] {n}\n")
    return "".join(lines), firsts, repeats


def rows_written(db):
    """Dead ones too, by the highest place on each page that has a live one."""
    return db.value("""SELECT sum(last) FROM (SELECT max((ctid::text::point)[1]) AS last
                       FROM loaded GROUP BY tableoid, (ctid::text::point)[0]) AS pages""")


def transactions_used(db):
    """By the rows that are stored, whatever else the server is doing."""
    return db.value("SELECT count(DISTINCT xmin::text) FROM loaded")


def stored_names(loader):
    return sorted((name for name, in loader.rows("name")), key=int)


@pytest.mark.parametrize("table", KEYED_TABLES)
def test_duplicates_are_rejected_and_each_row_is_written_once(db, loader, table):
    text, firsts, repeats = with_duplicates()
    db.rows(KEYED_TABLES[table])
    output = loader.load("a.smi", text, "--jobs=2")
    assert f"{len(firsts)} loaded into loaded, {len(repeats)} rejected" in output
    assert stored_names(loader) == firsts
    assert [int(row["line"]) for row in loader.rejects()] == repeats
    [reason] = {row["reason"] for row in loader.rejects()}
    assert reason.startswith("duplicate key value violates") and reason.count('"loaded_') == 1
    assert rows_written(db) < 1.03 * len(firsts) and transactions_used(db) < 10


@pytest.mark.parametrize("table", REFUSING_TABLES)
def test_a_refused_row_costs_few_others_a_second_write(db, loader, table):
    text, firsts, repeats = with_duplicates()
    db.rows(REFUSING_TABLES[table])
    loader.load("a.smi", text)
    assert stored_names(loader) == firsts
    assert [int(row["line"]) for row in loader.rejects()] == repeats
    assert rows_written(db) < 1.3 * COUNT


@pytest.mark.parametrize("table", ["new", "identity", "partitioned", "deferrable",
                                   "before trigger"])
def test_a_load_that_skips_duplicates_can_be_run_again(db, loader, table):
    text, firsts, repeats = with_duplicates()
    if table != "new":
        db.rows({**KEYED_TABLES, **REFUSING_TABLES}[table])
    output = loader.load("a.smi", text, "--skip-duplicates", "--max-rejects=0")
    assert f"{len(firsts)} loaded into loaded, 0 rejected, {len(repeats)} skipped" in output
    assert "warning" not in output
    output = loader.load("a.smi", text + "X 0\nN 9999\n", "--skip-duplicates")
    assert f"1 loaded into loaded, 1 rejected (see loaded.rejects.csv), {COUNT} skipped" in output
    assert stored_names(loader) == firsts + ["9999"]


def test_a_new_table_skips_structures_and_networks_of_any_size(loader):
    edges = "".join(f"{n} {n * n}\n" for n in range(2, 3000))
    peptide = "NC(C)C(=O)" * 400 + "O\n"
    for name, text in [("a.edges", edges), ("a.smi", peptide)]:
        loader.db.rows("DROP TABLE IF EXISTS loaded")
        assert "2 read, 1 loaded into loaded, 0 rejected, 1 skipped" in loader.load(
            name, text, name, "--skip-duplicates")


@pytest.mark.parametrize("table, status, message", [
    (PLAIN.format(""), 1, "--skip-duplicates needs a unique key"),
    (PLAIN.format(", id serial PRIMARY KEY"), 0, "may find nothing to skip"),
    (PLAIN.format("UNIQUE, id serial PRIMARY KEY") + "; INSERT INTO loaded VALUES ('', 'N', 1)",
     0, "numbers that its sequence is yet to give"),
])
def test_a_key_that_cannot_tell_duplicates_is_pointed_out(db, loader, table, status, message):
    db.rows(table)
    assert message in loader.load("a.smi", "C\n", "--skip-duplicates", status=status)


def test_a_row_that_a_trigger_drops_is_no_duplicate(db, loader):
    db.rows(PLAIN.format("UNIQUE") + TRIGGER.format(
        "RETURN CASE WHEN NEW.name IS NOT NULL THEN NEW END;", "BEFORE"))
    output = loader.load("a.smi", "C a\nC b\nN\nO c\n")
    assert "dropped or moved 1 of" in output
    assert [row["record"] for row in loader.rejects()] == ["C b"]


@pytest.fixture
def clerk(db, loader):
    """A loader whose role has no right to the table, and none to make temporary ones."""
    role = db.connection.info.dbname + "_clerk"
    db.rows(f"CREATE ROLE {role} LOGIN; REVOKE TEMP ON DATABASE {db.connection.info.dbname} "
            "FROM PUBLIC")
    clerk = Loader(db, loader.directory)
    clerk.environment["PGUSER"] = role
    yield clerk
    db.rows(f"DROP ROLE {role}")


@pytest.mark.parametrize("key, jobs", [("", 1), ("", 3), ("UNIQUE", 1)])
def test_a_policy_refuses_rows_singly(db, clerk, key, jobs):
    text, firsts, repeats = with_duplicates(0.05 if key else 0)
    db.rows(PLAIN.format(key) + """; ALTER TABLE loaded ENABLE ROW LEVEL SECURITY;
            CREATE POLICY p ON loaded FOR INSERT WITH CHECK (name <> 'secret');
            GRANT INSERT ON loaded TO PUBLIC""")
    clerk.load("a.smi", "N secret\n" + text + "X bad\nP secret\n", f"--jobs={jobs}")
    assert stored_names(clerk) == firsts
    reasons = {int(row["line"]): row["reason"] for row in clerk.rejects()}
    assert sorted(reasons) == [1, *(n + 1 for n in repeats), COUNT + 2, COUNT + 3]
    assert "row-level security" in reasons[1] and "row-level security" in reasons[COUNT + 3]


@pytest.mark.parametrize("kind", ["numeric", "text"], ids=["as text", "in binary"])
def test_values_reach_an_insert_as_they_reach_a_copy(db, clerk, kind):
    db.rows(f"""CREATE TABLE loaded (name text, mol molgraph, dose {kind}, properties jsonb,
                                     owner text DEFAULT current_user);
                ALTER TABLE loaded ENABLE ROW LEVEL SECURITY; GRANT INSERT ON loaded TO PUBLIC;
                CREATE POLICY p ON loaded USING (owner = current_user)""")
    clerk.load("a.csv", 'smiles,name,dose,x\nF/C=C\\F,"a\t\\t\nb",1.5,"""é"\nC,\\N,,\nN,c,high,\n')
    assert clerk.rows("name, mol, dose::text, properties")[:2] == [
        ("a\t\\t\nb", "F/C=C\\F", "1.5", {"x": '"é'}), ("\\N", "C", None, {})]
    if kind == "numeric":
        assert clerk.rejects()[0]["reason"].startswith("column dose: invalid input syntax")


def test_a_role_needs_only_the_right_to_insert_into_some_columns(db, clerk):
    db.rows(PLAIN.format(", price numeric") + "; ALTER TABLE loaded ENABLE ROW LEVEL SECURITY;"
            "CREATE POLICY p ON loaded USING (true)")
    assert "permission denied" in clerk.load("a.smi", "C a\n", status=1)
    db.rows("GRANT INSERT (name, mol) ON loaded TO PUBLIC")
    clerk.load("a.smi", "C a\n", "--jobs=2")
    db.rows("ALTER TABLE loaded ADD UNIQUE (mol), DISABLE ROW LEVEL SECURITY")
    assert "1 skipped" in clerk.load("a.smi", "C b\nN c\n", "--skip-duplicates")
    assert clerk.rows() == [("a", "C", None), ("c", "N", None)]
