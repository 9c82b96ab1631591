"""motif-dump writes what RDKit reads, and what motif-load reads back equal."""

import csv
import gzip
import io
import json
import os
import signal
import subprocess
import time

import pytest
from rdkit import Chem
from rdkit.Chem import AllChem

import manual
from conftest import listed
from loader import PROGRAM, loader_fixture, sd_record  # noqa: F401
from molecules import is_same_molecule

DUMP = PROGRAM.with_name("motif-dump")
TEXTS = ['say "when"', "a,b;c|d", "two\nlines\n\nand more", "Kekulé → μM", "#1", ">10", "007",
         "back\\slash {x}", "NULL", " indented", "x" * 73 + "+"]
STRUCTURES = {
    "molgraph": ["C[C@H](N)C(=O)O", "F/C=C\\F", "[Na+].[Cl-]", "C[C@H](O)[C@H](C)N |&1:1,3|"],
    "molreaction": ["[CH3:1][CH:2]=[O:3]>[Pd]>[CH3:1][CH2:2][OH:3]", "C[C@H](N)O.[Na+].[Cl-]>>CC"],
    "molpattern": ["[N,O;!R]", "[$(C=O)]~[#7]", "CCO"],
    "moltransform": ["[C:1](=[O:2])[OH].[N;!H0:3]>>[C:1](=[O:2])[N:3]", "[C:1]=[O:2]>>[C:1][O:2]"],
}


def dump(loader, *words, status=0):
    """Returns what it prints on standard output and on standard error."""
    done = subprocess.run(
        [DUMP, *words], cwd=loader.directory, env=loader.environment, capture_output=True, text=True
    )
    assert done.returncode == status, done.stderr
    return done.stdout, done.stderr


def fill(db, kind):
    db.rows(
        f"""DROP TABLE IF EXISTS source;
            CREATE TABLE source (name text, structure {kind}, "IC50 (nM)" numeric, made date,
                note text, canonical_smiles text, properties jsonb)"""
    )
    for i, text in enumerate(TEXTS):
        db.rows(
            "INSERT INTO source VALUES (%s, %s, %s, '2024-02-01', %s, 'CCCCCCCCCC', %s)",
            f"compound {i}", STRUCTURES[kind][i % len(STRUCTURES[kind])], i / 8 or None, text,
            json.dumps({"Price": text, 'a "b", c': "1"} if i else {}),
        )


@pytest.mark.parametrize(
    "kind, file",
    [(kind, file) for kind in STRUCTURES for file in ["out.csv", "out.tsv.gz", "out.smi"]]
    + [("molgraph", "out.sdf"), ("molgraph", "out.rdf"), ("molreaction", "out.rdf.gz")],
)
def test_a_table_comes_back_equal(db, loader, kind, file):
    fill(db, kind)
    db.rows("CREATE TABLE loaded (LIKE source)")
    assert f"{len(TEXTS)} records written" in dump(loader, "--table=source", file)[1]
    loader.run(file)
    assert loader.rows() == db.rows("TABLE source")


@pytest.mark.parametrize("kind", STRUCTURES)
def test_a_new_table_gets_the_type_that_was_dumped(db, loader, kind):
    fill(db, kind)
    dump(loader, "-t", "source", "--no-fields", "-o", "out.csv")
    loader.run("out.csv")
    assert [row[:2] for row in loader.rows()] == db.rows("SELECT name, structure FROM source")
    assert db.value(
        "SELECT atttypid::regtype::text FROM pg_attribute"
        " WHERE attrelid = 'loaded'::regclass AND attnum = 2"
    ) == kind


def test_rdkit_reads_the_sd_file(db, loader, well_known):
    smiles = [row["smiles"] for row in well_known]
    db.load("source", smiles)
    query = "SELECT mol, id, 'm' || id AS name FROM source ORDER BY id DESC;"
    dump(loader, "-Q", query, "o.sdf.gz")
    records = list(Chem.ForwardSDMolSupplier(gzip.open(loader.directory / "o.sdf.gz")))[::-1]
    ids = [id for id, in db.rows("SELECT id FROM source ORDER BY id")]
    found = [(record.GetProp("_Name"), record.GetIntProp("id")) for record in records]
    assert found == [(f"m{id}", id) for id in ids]
    for text, record in zip(smiles, records):
        assert is_same_molecule(Chem.MolFromSmiles(text), record), text


def test_rdkit_reads_the_rxn_file_and_python_the_csv(db, loader):
    fill(db, "molreaction")
    block = dump(loader, "-f", "rxn", "-Q", "SELECT * FROM source LIMIT 1")[0]
    reaction = AllChem.ReactionFromRxnBlock(block)
    assert (reaction.GetNumReactantTemplates(), reaction.GetNumAgentTemplates()) == (1, 1)
    rows = csv.DictReader(io.StringIO(dump(loader, "-t", "source", "-f", "csv")[0]))
    assert [row["note"] for row in rows] == TEXTS
    assert "holds one reaction" in dump(loader, "-t", "source", "-f", "rxn", status=1)[1]


def test_a_smiles_file_without_fields_is_plain(db, loader):
    lines = "".join(f"{smiles}\tm {i}\n" for i, smiles in enumerate(listed("pieces.txt")))
    loader.load("in.smi", lines)
    expected = "".join(f"{mol}\t{name}\n" for mol, name in loader.rows("mol, name"))
    assert dump(loader, "-t", "loaded")[0] == expected


def test_a_kept_drawing_is_written_while_it_is_true(db, loader):
    drawn = sd_record("OCC", "ethanol").replace("    0.0000    0.0000", "   77.0000    0.0000")
    assert "77.0000" in drawn
    loader.load("in.sdf", drawn * 2, "--molfile-column=molfile")
    assert loader.rows("molfile") == [(drawn.removesuffix("$$$$\n"),)] * 2
    db.rows("UPDATE loaded SET mol = 'CCN' WHERE ctid = '(0,2)'")
    kept, redrawn, _ = dump(loader, "-t", "loaded", "-f", "sdf")[0].split("$$$$\n")
    assert kept + "$$$$\n" == drawn
    assert Chem.MolToSmiles(Chem.MolFromMolBlock(redrawn)) == "CCN"


@pytest.mark.parametrize(
    "file, columns, cause",
    [
        ("out.sdf", "E'a\\n$$$$' AS note", 'row 1 cannot be written.  The value of the field'),
        ("out.rdf", "E'a\\n$RFMT' AS note", "The value of the field note has a line"),
        ("out.smi", "E'a\\tb' AS name", "The name has a tab"),
        ("out.csv", "1 / (random() > 2)::int", "division by zero"),
        ("out.csv", "'C'::molgraph", "choose one with --column"),
    ],
)
def test_a_failed_dump_leaves_the_earlier_file(loader, file, columns, cause):
    loader.write(file, "earlier")
    assert cause in dump(loader, "-Q", f"SELECT 'C'::molgraph, {columns}", file, status=1)[1]
    assert [(f.name, f.read_text()) for f in loader.directory.iterdir()] == [(file, "earlier")]


def test_a_full_disk_is_an_error(loader):
    assert "No space left" in dump(loader, "-Q", "SELECT 'C'::molgraph", "/dev/full", status=1)[1]


def test_a_signal_cancels_the_query_and_leaves_no_file(db, loader):
    process = subprocess.Popen(
        [DUMP, "-Q", "SELECT 'C'::molgraph FROM pg_sleep(600)", "out.smi"],
        cwd=loader.directory, env=loader.environment,
    )
    asleep = """SELECT count(*) FROM pg_stat_activity
                WHERE wait_event = 'PgSleep' AND datname = current_database()"""
    for count in (1, 0):
        deadline = time.monotonic() + 60
        while db.value(asleep) != count:
            assert time.monotonic() < deadline
            time.sleep(0.02)
        process.send_signal(signal.SIGTERM)
    assert process.wait() == -signal.SIGTERM and os.listdir(loader.directory) == []


def test_names_are_text_and_the_search_path_is_not_trusted(db, loader):
    db.rows(
        """CREATE SCHEMA mine;
           CREATE TABLE mine."a-b; c" AS
               SELECT 'CCO'::molgraph AS "x""; --", '{"k": "v"}'::jsonb properties;
           CREATE FUNCTION mine.molgraph_to_molfile(molgraph, boolean) RETURNS text RETURN 'decoy';
           CREATE FUNCTION mine.unnest(text[]) RETURNS text RETURN 'decoy'"""
    )
    loader.environment["PGOPTIONS"] = "-c search_path=mine"
    text = dump(loader, "-t", "a-b; c", "-f", "sdf")[0]
    assert "decoy" not in text and text.endswith("M  END\n>  <k>\nv\n\n$$$$\n")


def test_the_manual(db, loader):
    db.rows("DROP TABLE IF EXISTS compounds")
    loader.write("in.sdf", sd_record("c1ccncc1", "pyridine", Price="12") + sd_record("CCO"))
    loader.run("in.sdf", "--table=compounds")
    environment = {**loader.environment, "PATH": f"{DUMP.parent}:{os.environ['PATH']}"}
    printed = subprocess.check_output(
        "".join(manual.examples("dumping.md", language="sh")),
        shell=True, cwd=loader.directory, env=environment, text=True,
    )
    assert [printed] == manual.examples("dumping.md", language="text")
    assert gzip.open(loader.directory / "compounds.sdf.gz").read().count(b"$$$$") == 2
