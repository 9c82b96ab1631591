"""motif-load reads files as people save them, and agrees with RDKit on what they hold."""

import gzip
from pathlib import Path

import pytest
from rdkit import Chem, RDConfig

import data
from loader import loader_fixture, molfile, sd_record  # noqa: F401

COMPOUNDS = [("Éthanol", "CCO", "007"), ("a, b", "F/C=C\\F", "1.5"), ("", "C[C@H](N)O", "µM")]
CSV = 'Name,SMILES,Dose\nÉthanol,CCO,007\n"a, b",F/C=C\\F,1.5\n,C[C@H](N)O,µM\n'
SMILES = "".join(f"{smiles} {name}\n" for name, smiles, _ in COMPOUNDS)
SDF = "".join(sd_record(smiles, name, Dose=dose) for name, smiles, dose in COMPOUNDS)

SAVED_AS = {
    "clean": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "latin-1": lambda text: text.encode("latin-1"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "gzip": lambda text: gzip.compress(text[:40].encode()) + gzip.compress(text[40:].encode()),
    "padded gzip": lambda text: gzip.compress(text.encode()) + bytes(512),
    "unended": lambda text: text.rstrip("$\n").encode(),
    "padded": lambda text: f"\n\n{text}\n \n\x1a".encode(),
    "titled": lambda text: f"SMILES export, March\n\n{text}".encode(),
}


def expected(db, dose):
    mols = db.each("t::molgraph::text", [smiles for _, smiles, _ in COMPOUNDS])
    return [
        {"name": name or None, "mol": mol, "properties": {}, **dose(value)}
        for (name, _, value), (mol,) in zip(COMPOUNDS, mols)
    ]


@pytest.mark.parametrize("saved", SAVED_AS)
def test_however_a_file_is_saved_it_gives_the_same_rows(db, loader, saved):
    for text, dose in [
        (CSV, lambda value: {"dose": value}),
        (SMILES, lambda value: {}),
        (SDF, lambda value: {"properties": {"Dose": value}}),
    ]:
        db.rows("DROP TABLE IF EXISTS loaded")
        assert "3 read, 3 loaded into loaded, 0 rejected" in loader.run(stdin=SAVED_AS[saved](text))
        assert loader.objects() == expected(db, dose)


@pytest.mark.parametrize("text", [
    CSV.replace('"a, b"', "a| b").replace(",", ";").replace("|", ","),
    CSV.replace('"a, b"', "a| b").replace(",", "\t").replace("|", ","),
    CSV.replace("Name,SMILES,Dose", ' NAME , "Canonical SMILES",dose'),
    CSV.replace("SMILES", "Strukturformel"),
    "sep=,\nList of SMILES,,\n,,\n" + CSV.replace("\n", ",\n") + ",,,\n# the end\n",
    "name,molfile,dose\n"
    + "".join(f'"{name}","{molfile(smiles)}",{dose}\n' for name, smiles, dose in COMPOUNDS),
], ids=["semicolons", "tabs", "header case", "unknown header", "spreadsheet", "molfiles"])
def test_any_layout_of_a_table_gives_the_same_rows(db, loader, text):
    loader.load("a.csv", text)
    assert loader.objects() == expected(db, lambda value: {"dose": value})


@pytest.mark.parametrize("text, words, rows", [
    ("smiles\nCCO ethyl alcohol\nCN\n", [], [("ethyl alcohol", "CCO"), (None, "CN")]),
    ("SMILES ID\nCCO a b\nCN\tc\n", [], [("a b", "CCO"), ("c", "CN")]),
    (" CCO \t a \nCN\tb\n", [], [("a", "CCO"), ("b", "CN")]),
    ("z1 CCO\nz2 CN\n", [], [("z1", "CCO"), ("z2", "CN")]),
    ("N,z1,CCO\nB,z2,CCN\n", ["--name-field=2"], [("z1", "CCO"), ("z2", "CCN")]),
    ("[CH2]C |^1:0| ethyl\n[CH2]C\t|^1:0|\tb\n", [], [("ethyl", "[CH2]C"), ("b", "[CH2]C")]),
    ("smiles,isomeric_smiles\nFC=CF,F/C=C/F\n", [], [(None, "F/C=C/F")]),
    ("smiles,Parent\nCCO,CC\n", ["--structure-field=PARENT"], [(None, "CC")]),
    ("id,smiles\n#1,CCO\n", [], [("#1", "CCO")]),
    ("x\nN:O\nCC:a\n", ["--header=2", "--delimiter=:", "-s1", "-n2"], [("a", "CC")]),
    ('name\tsmiles\n"Magic" acid\tCCO\n', [], [('"Magic" acid', "CCO")]),
    ('name,smiles\n" a ",  " CCO "\n b ,CN\n', [], [(" a ", "CCO"), ("b", "CN")]),
    ('name,smiles\n"a\nb",CCO\n"c, d\ne, f",CN\n', [], [("a\nb", "CCO"), ("c, d\ne, f", "CN")]),
    ('smiles,name\nCCO,"a\nb, c"\nCN,"d\nCC"\n', [], [("a\nb, c", "CCO"), ("d\nCC", "CN")]),
    ("CCO a\nCN\u00a0 b\n\u200bCC\u202fc\u00a0d\u3000\n\u00a0\n", [],
     [("a", "CCO"), ("b", "CN"), ("c\u00a0d", "CC")]),
    ("[CH2]C\u00a0|^1:0|\u00a0a\n", [], [("a", "[CH2]C")]),
    ("smiles\u00a0id\nCCO\u00a0a\n", [], [("a", "CCO")]),
    # Of two columns with the same molecules, the one with stereo.
    ("CID,OPENEYE_CAN_SMILES,OPENEYE_ISO_SMILES\n1,CC(N)O,C[C@H](N)O\n", [],
     [(None, "C[C@H](N)O")]),
    ("canonical_smiles,smiles\nFC=CF,F/C=C/F\n", [], [(None, "F/C=C/F")]),
    ("a,FC=CF,F/C=C/F\n", [], [("a", "F/C=C/F")]),
    ("can_smiles,iso_smiles\n" + "CC,CC\n" * 200 + "FC=CF,F/C=C/F\n", [],
     [(None, "CC")] * 200 + [(None, "F/C=C/F")]),
    ("smiles,product_iso_smiles\nCC,F/C=C/F\n", [], [(None, "CC")]),
    ("smiles,iso_smiles\nFC=CF,F/C=C/F\nCC,\n", [], [(None, "FC=CF"), (None, "CC")]),
    ("smiles,iso_smiles\nFC=CF,F/C=C/F\n", ["-s1"], [(None, "FC=CF")]),
    # A name tells structures apart.
    ("smiles\tzinc_id\ttranche_name\nCO\t1\tAA\nCN\t2\tAA\n", [], [("1", "CO"), ("2", "CN")]),
    ("pref_name,chembl_id,smiles\n,1,CO\n,2,CN\n", [], [("1", "CO"), ("2", "CN")]),
    ("id,drug_name,smiles\n1,a,CO\n2,a,CO\n3,a,CO\n", [], [("a", "CO")] * 3),
    # R's write.table(), with and without row names and quotes.
    ('"smiles" "name"\n"1" "CCCl" "a b"\n"2" "CCBr" "\\"c\\""\n', [],
     [("a b", "CCCl"), ('"c"', "CCBr")]),
    ('"name" "iso_smiles"\n"a b" "F/C=C\\F"\n', [], [("a b", "F/C=C\\F")]),
    ('"name" "Struktur"\n"1" "a" "CCO"\n', [], [("a", "CCO")]),
    ("name smiles\n1 a CCO\n", [], [("a", "CCO")]),
    ("smiles\tname\nz7\tCCO\ta\nz9\tCN\t\n", [], [("a", "CCO"), (None, "CN")]),
    ("name,smiles\na,CCO,\n", [], [("a", "CCO")]),
    (sd_record("CCO", "t", Catalog_ID="z1"), ["--name-field=catalog id"], [("z1", "CCO")]),
    ("CCO Этанол\n".encode("cp1251"), ["--encoding=CP1251"], [("Этанол", "CCO")]),
    ("CCO Größe ".encode() + b"\x96\n", [], [("Größe –", "CCO")]),
])
def test_names_and_structures_are_found(db, loader, text, words, rows):
    assert "0 rejected" in loader.load("input", text, *words)
    assert loader.rows("name, mol") == [
        (name, db.value("SELECT %s::molgraph", smiles)) for name, smiles in rows
    ]


@pytest.mark.parametrize("name, text", [
    ("a.smi", "not_a_smiles\tx\nCCO\ty\n"),
    ("a.smi", "C1CC bad smiles\nCCO y\n"),
    ("a.csv", "C1CC,x\nCCO,y\n"),
])
def test_a_bad_first_record_is_not_taken_for_a_header(loader, name, text):
    assert "2 read, 1 loaded into loaded, 1 rejected" in loader.load(name, text)


@pytest.mark.parametrize("before", [0, 150, 30000])
@pytest.mark.parametrize("delimiter", "\t,")
@pytest.mark.parametrize("between", ["CN;b;plain", "CN;b"])
def test_stray_quotes_swallow_no_rows(loader, before, delimiter, between):
    rows = ["smiles;id;note", *["C;x;ok"] * before, 'CO;a;"fresh', between, 'CS;c;vial 2"', "N;d;"]
    output = loader.load("a.csv", "\n".join(rows).replace(";", delimiter))
    assert f"{before + 4} read" in output
    assert loader.rows("id, note")[-2:] == [("c", 'vial 2"'), ("d", None)]
    if delimiter == "\t":
        assert loader.rows("note")[before] == ('"fresh',)
    else:
        assert [row["record"] for row in loader.rejects()] == ['CO,a,"fresh']


def test_fields_beyond_the_columns_are_kept(loader):
    loader.load("a.csv", "smiles,Cmax,x,X,mol," + ",".join(f"d{i}" for i in range(2000))
                + "\nC,1,2,3,4," + ",".join(map(str, range(2000))))
    loader.load("b.sdf", sd_record("N", "b", x="5", Other="6"))
    first, second = loader.objects()
    assert [first[key] for key in ("cmax_", "x", "x_2", "d0")] == ["1", "2", "3", "0"]
    assert (first["properties"]["mol"], first["properties"]["d1999"]) == ("4", "1999")
    assert (second["x"], second["properties"]) == ("5", {"Other": "6"})


def sd_files():
    return [Path(RDConfig.RDDataDir) / "NCI" / "first_200.props.sdf",
            *sorted((data.DATA / "molfiles").glob("*.sdf.gz"))]


@pytest.mark.parametrize("path", sd_files(), ids=lambda path: path.name)
@pytest.mark.parametrize("table", ["", "(id serial, name text, mol molgraph, properties jsonb)"],
                         ids=["read by the server", "read by the loader"])
def test_sd_files_hold_what_rdkit_and_the_server_read(db, loader, path, table):
    if table:
        db.rows(f"CREATE TABLE loaded {table}")
    loader.run(path)
    with (gzip.open if path.suffix == ".gz" else open)(path, "rb") as file:
        text = file.read().decode()
    supplier = Chem.SDMolSupplier()
    supplier.SetData(text, sanitize=False)
    rows = db.rows("SELECT name, mol, properties FROM molgraph_read_sdf(%s)", text)
    assert [(name, fields) for name, _, fields in rows] == [
        (mol.GetProp("_Name").strip() or None,
         {key: mol.GetProp(key).rstrip() for key in mol.GetPropNames()})
        for mol in supplier
    ]
    assert sorted(loader.rows("name, mol, properties"), key=repr) == sorted(rows, key=repr)


@pytest.mark.parametrize("name, content, words, message", [
    ("a.csv", "", [], "there are no records"),
    ("a.csv", "smiles,name\n", [], "there are no records"),
    ("a.csv", "id,mass\n1,2\n", [], "found no structures in the first 100 rows of a.csv"),
    ("a.csv", CSV, ["-s", "nope"], 'a.csv has no field "nope"'),
    ("a.csv", CSV, ["-E", "ASCII"], "a.csv, line 2: the text is not valid ASCII"),
    ("a.xlsx", b"PK\3\4", [], "a zip archive or a workbook"),
    ("a.smi", "CCO\n", ["missing.smi"], "could not open missing.smi"),
    ("a.smi", "CCO\n", ["--rejects=a.smi"], "the rejects file a.smi is also to be read"),
    ("a.smi", "CCO\nX\n", ["--rejects=/dev/full"], "could not write the rejects file"),
    ("a.smi", "X\nY\n", [], "all 2 records are rejected"),
    ("a.smi", "C\nX\nY\n", ["--max-rejects=1"], "more than 1 records are rejected"),
    ("a.smi", "C\n" + "C" * (17 << 20), [], "line 2: the record is longer than the limit of 16 MB"),
    ("a.sdf", "line\n" * (4 << 20), [], "line 1: the record is longer than the limit of 16 MB"),
    ("a.smi.gz", gzip.compress(b"C\n" * 10**5)[:-20], [], "a.smi.gz is cut short"),
    ("a.smi.gz", gzip.compress(b"C\n")[:-8] + bytes(8), [], "a.smi.gz is damaged"),
    ("a.smi.gz", gzip.compress(b"C\n") + b"N\n", [], "goes on after its gzip data, at byte 23"),
], ids=range(16))
def test_a_file_that_cannot_be_loaded_leaves_nothing(loader, name, content, words, message):
    output = loader.load(name, content, *words, status=1)
    assert message in output and output.endswith("nothing was stored\n")
    assert not loader.table_exists()


NETWORKS = {
    "a.gml": 'graph [ node [ id 1 label "é" ] node [ id 2 label "b" ] edge [ source 1 target 2 ] ]',
    "b.graphml": '<?xml version="1.0" encoding="ISO-8859-1"?><graphml>'
                 '<graph edgedefault="undirected"><node id="é"/><node id="b"/>'
                 '<edge source="é" target="b"/></graph></graphml>',
    "c.net": '*Vertices 2\n1 "é"\n2 "b"\n*Edges\n1 2\n',
    "d.dot": 'graph {\n"é" -- b }',
}


def test_each_network_file_becomes_a_row(db, loader):
    files = [loader.write(name, text.encode("latin-1")) for name, text in NETWORKS.items()]
    files.append(loader.write("e.edges.gz", gzip.compress("é b\r\n".encode("utf-16"))))
    output = loader.run(*files, loader.write("bad.gml", "graph [\n node [\n"), "--index")
    for text in NETWORKS.values():
        loader.run(stdin=text.encode("latin-1"))
    assert "6 read, 5 loaded into loaded, 1 rejected" in output
    assert loader.rows("name, graph = 'é -- b'") == [
        (name, True) for name in [*"abcde", *[None] * 4]
    ]
    assert [row["record"] for row in loader.rejects()] == ["graph [\n node ["]


@pytest.mark.parametrize("name, text, words, network", [
    ("a.txt", "1 2\n2 3\n", [], "1 -- 2 -- 3"),
    ("a.sif", "a pd b c\n", ["--directed"], "a -> b [label=pd]; a -> c [label=pd]"),
    ("a.csv", "x,y,z\nb,a,up\n",
     ["--directed", "--header=1", "--source-field=2", "--target-field=1", "--edge-label=3"],
     "a -> b [label=up]"),
    ("a.gml", 'graph [ node [ id 1 gene "a" kind "k" ] ]',
     ["--node-name=gene", "--node-label=kind"], "a [label=k]"),
])
def test_options_reach_the_network_readers(db, loader, name, text, words, network):
    loader.load(name, text, *words)
    assert loader.rows("graph") == db.rows("SELECT %s::netgraph", network)
