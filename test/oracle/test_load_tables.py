"""What motif-load does to tables: every record is stored or rejected, and a failure undoes all."""

import os
import pty
import signal
import subprocess
import time

import pytest

import manual
from loader import PROGRAM, Loader, loader_fixture, sd_record  # noqa: F401

MANY = 20000
HOSTILE = "x\"'); DROP TABLE loaded; --\\."


def numbered_smiles(bad=()):
    return "".join(f"{'C1C' if i in bad else 'CO'} {i}\n" for i in range(1, MANY + 1))


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def backends(db, condition="true"):
    return [pid for pid, in db.rows(
        "SELECT pid FROM pg_stat_activity WHERE datname = current_database() "
        f"AND application_name = 'motif-load' AND {condition}"
    )]


@pytest.mark.parametrize("jobs", [1, 3])
def test_each_record_is_stored_or_rejected(loader, jobs):
    bad = {1, 2048, 2049, 9000, MANY}
    output = loader.load("a.smi", numbered_smiles(bad), f"--jobs={jobs}")
    assert f"{MANY} read, {MANY - 5} loaded into loaded, 5 rejected" in output
    stored = sorted(int(name) for name, in loader.rows("name"))
    assert stored == [i for i in range(1, MANY + 1) if i not in bad]
    assert sorted((int(row["line"]), row["record"]) for row in loader.rejects()) == [
        (i, f"C1C {i}") for i in sorted(bad)
    ]


def test_an_sd_record_is_rejected_whole_with_the_line_of_its_fault(loader):
    good = sd_record("CCO", "good", x="1")
    bad = good.replace(" O ", " ? ")
    loader.load("a.sdf", good + bad + "CCO\n$$$$\n" + good)
    first, second = loader.rejects()
    start = good.count("\n") + 1
    assert (first["file"], first["line"], first["record"]) == ("a.sdf", str(start), bad.rstrip())
    assert f"line {start + 6}" in first["reason"].lower()
    assert second["record"] == "CCO\n$$$$"
    assert loader.rows("name") == [("good",)] * 2


@pytest.mark.parametrize("jobs", [1, 2])
def test_rows_are_the_same_whichever_side_reads_a_molfile(db, loader, jobs):
    kinds = ["C[C@H](N)C(=O)O", "F/C=C\\c1ccccc1[N+](=O)[O-]", "[13CH3][O].[Fe+2]"]
    records = [sd_record(smiles) for smiles in kinds]
    bad = {7003, 21015, 21016, 39999}
    text = "".join(
        str(n) + (records[n % 3].replace(" C ", " Zz") if n in bad else records[n % 3])
        for n in range(40000)
    )
    loader.load("a.sdf", text, f"--jobs={jobs}")
    printed = [smiles for smiles, in db.each("t::molgraph", kinds)]
    expected = [(n, printed[n % 3]) for n in range(40000) if n not in bad]
    assert sorted(loader.rows("name::int, mol")) == expected
    assert {int(row["record"].split()[0]) for row in loader.rejects()} == bad


@pytest.mark.parametrize("jobs", [1, 2], ids=["read by the loader", "read by the server"])
def test_an_alias_that_hides_atoms_is_rejected_with_the_readers_hint(loader, jobs):
    good = sd_record("CO", "good")
    aliased = good.replace("M  END", "A    1\nPEG3\nM  END")
    assert 'alias "PEG3"' in loader.load("a.sdf", good + aliased, f"--jobs={jobs}")
    assert loader.rows("name") == [("good",)]
    assert "Expand the abbreviation" in loader.rejects()[0]["reason"]


def test_a_bad_row_costs_no_other(loader):
    bad = ['CCO,"open', "CCO,a,b", ",empty", "I think,words", "CC,a\0b"]
    loader.load("a.csv", "smiles,name\n" + "".join(f'{row}\nN,"good"\n' for row in bad))
    assert loader.rows("name") == [("good",)] * 5
    assert [row["record"] for row in loader.rejects()] == [row.replace("\0", "\\0") for row in bad]


def test_rejected_cells_are_no_formulas_and_replace_no_file(loader):
    records = ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\tX", "'X"]
    loader.load("=a.smi", "C\n" + "\n".join(records))
    loader.load("b.smi", "C\nX\n")
    assert [(row["file"], row["record"]) for row in loader.rejects()] == [
        ("'=a.smi", "'" + record) for record in records
    ]
    assert [row["record"] for row in loader.rejects("loaded.rejects.2.csv")] == ["X"]


def test_an_existing_table_takes_fields_by_name_and_refuses_rows_singly(db, loader):
    db.rows("""CREATE TABLE loaded (id int GENERATED ALWAYS AS IDENTITY, structure molgraph,
               "IC50 (nM)" numeric CHECK ("IC50 (nM)" > 0), vendor text DEFAULT 'own',
               UNIQUE (structure) DEFERRABLE INITIALLY DEFERRED)""")
    output = loader.load("a.sdf", "".join([
        sd_record("C", ic50_nm="1.5"), sd_record("N", ic50_nm="high"), sd_record("C"),
        sd_record("O", Vendor="a\\b\tc", note="x"), sd_record("S", ic50_nm="-1"), sd_record("P"),
    ]), "--jobs=2")
    assert "using one job" in output and 'the field "note" is left out' in output
    assert loader.rows('structure, "IC50 (nM)"::float, vendor') == [
        ("C", 1.5, "own"), ("O", None, "a\\b\tc"), ("P", None, "own")
    ]
    reasons = [row["reason"] for row in loader.rejects()]
    assert len(reasons) == 3
    assert "column IC50 (nM): invalid input syntax" in reasons[0]
    assert "duplicate key" in reasons[1] and "check constraint" in reasons[2]


def test_jobs_share_a_partitioned_table_with_an_identity_key(db, loader):
    db.rows("""CREATE TABLE loaded (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name text,
                                    mol molgraph) PARTITION BY HASH (id);
               CREATE TABLE loaded_0 PARTITION OF loaded FOR VALUES WITH (MODULUS 2, REMAINDER 0);
               CREATE TABLE loaded_1 PARTITION OF loaded
                   FOR VALUES WITH (MODULUS 2, REMAINDER 1)""")
    assert "one job" not in loader.load("a.smi", numbered_smiles({7}), "--jobs=2")
    assert db.rows("SELECT count(DISTINCT name), max(id) FROM loaded") == [(MANY - 1, MANY - 1)]


def test_the_index_is_built_once(db, loader):
    for option in ("--index", "--index", "--index=gist"):
        loader.load("a.smi", "CCO\n", option)
    definitions = db.rows("SELECT indexdef FROM pg_indexes WHERE tablename = 'loaded'")
    assert sorted(text.split(" USING ")[1] for text, in definitions) == [
        "gist (mol)", "motif (mol)"
    ]


def test_hostile_names_stay_text(db, loader):
    loader.load("a.smi", "C\n")
    cell = '"' + HOSTILE.replace('"', '""') + '"'
    loader.load(HOSTILE, f"smiles,name,{cell}\nC,{cell},{cell}\n",
                "--table", HOSTILE, "--column", HOSTILE + "!", "--index")
    loader.load("b.sdf", sd_record("C", HOSTILE, **{HOSTILE: HOSTILE + "\n\\N\t\1"}))
    assert db.rows(f"SELECT * FROM {cell}") == [(HOSTILE, "C", {"x_drop_table_loaded": HOSTILE})]
    assert loader.rows()[1] == (HOSTILE, "C", {HOSTILE: HOSTILE + "\n\\N\t\1"})
    db.rows(f"DROP TABLE {cell}")


def test_a_latin1_database_keeps_what_it_can_spell(latin1, tmp_path):
    loader = Loader(latin1, tmp_path)
    text = sd_record("C", "Méthane", Größe="µ") + sd_record("N", "α")
    output = loader.run(loader.write("a.sdf", text), PGCLIENTENCODING="WIN1251")
    assert "creating the extension" in output
    assert loader.rows("name, properties->>'Größe'") == [("Méthane", "µ")]
    [rejected] = loader.rejects()
    assert rejected["record"].startswith("α\n") and "LATIN1" in rejected["reason"]
    assert latin1.rows(
        "SELECT name, properties->>'Größe' FROM molgraph_read_sdf(%s)", text.replace("α", "")
    ) == [("Méthane", "µ"), (None, None)]


def test_the_extension_may_be_off_a_hostile_search_path(latin1, tmp_path):
    latin1.rows("""CREATE SCHEMA "Chem x"; CREATE EXTENSION motif SCHEMA "Chem x";
                   CREATE DOMAIN public.text AS int; CREATE DOMAIN public.molgraph AS int;
                   CREATE TABLE public.pg_attribute (); CREATE TABLE public.pg_class ()""")
    loader = Loader(latin1, tmp_path)
    path = {"PGOPTIONS": "-c search_path=public,pg_catalog"}
    loader.run("--index", stdin=b"OCC ethanol", **path)
    loader.run('--table="Chem x".Nets', "--directed", stdin=b"a b", **path)
    assert loader.rows("name, mol") == [("ethanol", "CCO")]
    assert latin1.value('SELECT "Chem x".netgraph_edge_count(graph) FROM "Chem x".nets') == 1


def test_flags_and_connection_strings_overrule_the_variables(db, loader):
    info = db.connection.info
    wrong = {"PGDATABASE": "no_such_database", "PGUSER": "no_such_role"}
    assert "no_such_role" in loader.run(stdin=b"C", status=1, **wrong)
    loader.run("-h", info.host, "-p", str(info.port), "-U", info.user, "-d", info.dbname, "-w",
               stdin=b"C", **wrong)
    loader.run("-d", f"dbname={info.dbname} user={info.user}", stdin=b"N", **wrong)
    assert loader.rows("mol") == [("C",), ("N",)]


def test_records_are_never_taken_for_a_password(loader):
    assert "2 read, 2 loaded" in loader.run("--password", stdin=b"C\nN\n")


def start_halfway(db, loader, jobs):
    process = loader.start(f"--jobs={jobs}")
    process.stdin.write(numbered_smiles().encode() * 3)
    process.stdin.flush()
    wait_until(lambda: backends(db, "query ~ 'COPY'"))
    return process


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("existing", [False, True])
@pytest.mark.parametrize("mishap", ["interrupt", "lost connection"])
def test_a_load_that_is_cut_short_leaves_nothing(db, loader, jobs, existing, mishap):
    if existing:
        loader.load("a.smi", "N\n")
    process = start_halfway(db, loader, jobs)
    if mishap == "interrupt":
        process.send_signal(signal.SIGINT)
        process.wait()
    else:
        db.rows("SELECT pg_terminate_backend(%s, 60000)", max(backends(db)))
    assert process.communicate()[0].endswith(b"nothing was stored\n")
    assert process.returncode == (-signal.SIGINT if mishap == "interrupt" else 1)
    assert loader.rows("mol") == [("N",)] if existing else not loader.table_exists()


def test_an_interrupt_stops_the_server_too(db, loader):
    db.rows("CREATE TABLE loaded (mol molgraph, slow text DEFAULT pg_sleep(1000))")
    process = loader.start(loader.write("a.smi", "C\n"))
    wait_until(lambda: backends(db, "wait_event = 'PgSleep'"))
    process.terminate()
    assert process.communicate()[0].endswith(b"nothing was stored\n")
    wait_until(lambda: not backends(db))


def test_a_failed_index_leaves_the_rows_and_says_so(db, loader):
    db.rows("CREATE TABLE loaded (smiles text)")
    output = loader.load("a.smi", "C\nX\n", "--column=smiles", "--index", status=1)
    assert "all 1 loaded rows are stored, but the work on the index is not finished" in output
    assert loader.rows() == [("C",)]


def test_progress_is_shown_on_a_terminal_only(loader):
    assert "records read" not in loader.load("a.smi", "C\n")
    screen, terminal = pty.openpty()
    subprocess.run([PROGRAM, "--table=loaded", "a.smi"], cwd=loader.directory, check=True,
                   env=loader.environment, stdout=subprocess.DEVNULL, stderr=terminal)
    os.close(terminal)
    assert b"1 records read" in os.read(screen, 1000)
    os.close(screen)


def test_memory_does_not_grow_with_the_file(db, loader):
    db.rows("CREATE TABLE loaded (mol molgraph)")
    megabyte = sd_record("C", note="x" * 10**4).encode() * 100
    process = loader.start()
    for _ in range(100):
        process.stdin.write(megabyte)
    with open(f"/proc/{process.pid}/status") as status:
        peak_kilobytes = next(int(line.split()[1]) for line in status if "VmHWM" in line)
    assert b"10000 read, 10000 loaded" in process.communicate()[0]
    assert peak_kilobytes < 40000


def test_the_manual_names_every_option_and_its_examples_run(db, loader):
    page = manual.section("loading.md")
    options = {word.strip(",") for word in loader.run("--help").replace("[", " ").split()}
    assert not [word for word in options if word[:2] == "--" and word.split("=")[0] not in page]

    loader.write("vendor.sdf", sd_record("c1ccncc1", "pyridine", Price="12") + "bad\n$$$$\n")
    loader.write("assay.csv", "SMILES;Name;IC50 (nM)\nCCO;ethanol;1.5\n")
    loader.write("regulation.txt", "2 1\n")
    loader.write("karate.gml", "graph [ node [ id 1 ] ]")
    path = f"{PROGRAM.parent}:{os.environ['PATH']}"
    script = "gzip -k vendor.sdf\n" + "".join(manual.examples("loading.md", language="sh"))
    db.rows("DROP TABLE IF EXISTS compounds, assays, networks")
    subprocess.run(["bash", "-e"], input=script, text=True, cwd=loader.directory, check=True,
                   env={**loader.environment, "PATH": path})
    printed = [
        manual.paste(db, example, loader.directory) for example in manual.examples("loading.md")
    ]
    assert printed[0] == ["pyridine|12"]
    assert [line.split("|")[:2] for line in printed[1]] == [["1", "pyridine"], ["2", "bad"]]
    assert db.rows("SELECT name, ic50_nm::float FROM assays") == [("ethanol", 1.5)]
    assert db.value("SELECT graph = '1 -> 2' FROM networks WHERE name = 'regulation'")
    assert (loader.directory / "to-mend.sdf").read_text() == "bad\n$$$$\n"
    db.rows("DROP TABLE compounds, assays, networks")
