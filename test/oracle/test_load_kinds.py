"""motif-load on files of reactions, patterns and transforms."""

import csv
import gzip

import pytest
from rdkit import Chem
from rdkit.Chem import AllChem

import data
from loader import loader_fixture, molfile, sd_record  # noqa: F401

REDUCTION = "[CH3:1][CH:2]=[O:3]>>[CH3:1][CH2:2][OH:3]"
ESTER = "CC(=O)O.OCC>>CC(=O)OCC"


def rxn_file(smiles, title="", **options):
    reaction = AllChem.ReactionFromSmarts(smiles, useSmiles=True)
    for molecule in [*reaction.GetReactants(), *reaction.GetAgents(), *reaction.GetProducts()]:
        Chem.SanitizeMol(molecule)
    lines = AllChem.ReactionToRxnBlock(reaction, **options).split("\n")
    return "\n".join([lines[0], title, *lines[2:]])


RD_FILE = (
    f"$RDFILE 1\n$DATM 10/17/91 10:41\n$RFMT $RIREG 7\n{rxn_file(REDUCTION, 'reduction')}"
    f"$DTYPE RXN:VARIATION(1):YIELD\n$DATUM 85\n$DTYPE note\n$DATUM {'x' * 73}+\nyz\nsecond line\n"
    f"$DTYPE catalyst\n$DATUM $MFMT\n{molfile('[Pd]')}$DTYPE note\n$DATUM again\n"
    f"$RFMT\n{rxn_file(ESTER, forceV3000=True)}"
)


def stored(loader, column, kind):
    assert loader.rows(f"pg_typeof({column})::text")[0] == (kind,)
    return [text for text, in loader.rows(f"{column}::text")]


def canonical(db, kind, texts):
    return [text for text, in db.each(f"t::{kind}::text", texts)]


@pytest.mark.parametrize(
    "name, content",
    [
        ("a.rsmi", f"{REDUCTION} first\n{ESTER} second\n"),
        ("a.smi", f"{REDUCTION}\n{ESTER}\n"),
        ("a.txt", f"ReactionSmiles\tPatentNumber\r\n{REDUCTION}\tUS1\r\n{ESTER}\tUS2\r\n"),
        ("a.csv", f"id;class;reactants>reagents>production\nB;1;{REDUCTION}\nN;2;{ESTER}\n"),
        ("a.csv", f"smiles,id\n{REDUCTION},1\n{ESTER},2\n"),
        ("a.csv", f'id,rxn\n1,"{rxn_file(REDUCTION)}"\n2,"{rxn_file(ESTER)}"\n'),
        ("a.rxn", rxn_file(REDUCTION) + rxn_file(ESTER, forceV3000=True)),
        ("a.rdf", RD_FILE),
        ("a.rdf", RD_FILE.replace("\n", " \n")),
        ("export", RD_FILE.replace("\n", "\r\n").encode("utf-16")),
    ],
    ids=range(10),
)
def test_reactions_are_recognised(db, loader, name, content):
    assert "2 read, 2 loaded" in loader.load(name, content)
    expected = canonical(db, "molreaction", [REDUCTION, ESTER])
    assert stored(loader, "reaction", "molreaction") == expected


def test_an_rd_file_keeps_its_fields_and_drawings(loader):
    loader.load("a.rdf", RD_FILE, "--molfile-column=drawing")
    name, drawing, properties = loader.rows("name, drawing, properties")[0]
    assert (name, drawing) == ("reduction", rxn_file(REDUCTION, "reduction"))
    assert properties == {
        "RIREG": "7",
        "RXN:VARIATION(1):YIELD": "85",
        "note": "x" * 73 + "yz\nsecond line\nagain",
        "catalyst": molfile("[Pd]").rstrip(),
    }


def test_a_bad_record_of_an_rd_file_costs_no_other(loader):
    broken = rxn_file(REDUCTION).replace(" O  ", " Qq ")
    content = f"$RDFILE 1\n$RFMT\n{broken}$RIREG 9\n$MFMT\n{molfile('C')}$RFMT\n{rxn_file(ESTER)}"
    assert "4 read, 1 loaded" in loader.load("a.rdf", content)
    bad_atom, bare, molecule = [row["reason"] for row in loader.rejects()]
    line = content[:content.index(" Qq ")].count("\n") + 1
    assert "reactant 1" in bad_atom and f"Line {line} " in bad_atom
    assert "no structure" in bare and "no reaction" in molecule


@pytest.mark.parametrize(
    "name, content, words",
    [
        ("a.sma", "[N,O;!R] hetero\nc1ccccc1 benzene\n", []),
        ("a.csv", 'name,SMARTS\nhetero,"[N,O;!R]"\nbenzene,c1ccccc1\n', []),
        ("a.txt", "[N,O;!R]\thetero\nc1ccccc1\tbenzene\n", ["--type=molpattern"]),
    ],
)
def test_patterns_are_stored_as_they_are_written(loader, name, content, words):
    loader.load(name, content, *words)
    assert stored(loader, "pattern", "molpattern") == ["[N,O;!R]", "c1ccccc1"]
    assert loader.rows("name") == [("hetero",), ("benzene",)]


def test_an_existing_table_decides_the_type(db, loader):
    db.rows("CREATE TABLE loaded (name text, alert molpattern)")
    query = Chem.MolToMolBlock(Chem.MolFromSmarts("C[F,Cl]"))
    loader.load("a.sdf", f"{query}$$$$\n")
    assert "2 read, 1 loaded" in loader.load("a.smi", "[OH]\talcohol\n[O\tbroken\n")
    assert loader.rows("'CCCl'::molgraph @> alert, 'CO'::molgraph @> alert") == [
        (True, False), (False, True)
    ]


def test_bad_smiles_do_not_make_a_file_one_of_patterns(loader):
    assert "3 read, 1 loaded" in loader.load("a.txt", "CCO\nC(C)(C)(C)(C)C\nc1cccc1\n")
    assert stored(loader, "mol", "molgraph") == ["CCO"]


def test_headed_molecules_stay_the_structures_beside_reactions(loader):
    loader.load("a.csv", f"smiles,reaction\nCCO,{REDUCTION}\n")
    assert loader.rows("mol::text, reaction") == [("CCO", REDUCTION)]


def test_kinds_are_not_mixed(loader):
    files = loader.write("a.sdf", sd_record("C")), loader.write("a.rdf", RD_FILE)
    assert "molecules and reactions cannot go into one table" in loader.run(*files, status=1)
    assert "a.sdf holds molfiles, not reactions" in loader.run(*files[::-1], status=1)
    assert not loader.table_exists()


@pytest.mark.parametrize(
    "file, column, kind",
    [
        ("queries/alerts.csv", "pattern", "molpattern"),
        ("reactions/hartenfeller-button.tsv", "transform", "moltransform"),
        ("reactions/uspto-schneider.tsv.gz", "reaction", "molreaction"),
    ],
)
def test_public_files_load_whole(loader, file, column, kind):
    path = data.DATA / file
    if not path.exists():
        pytest.skip("the public data is not at hand")
    with (gzip.open if file.endswith(".gz") else open)(path, "rt") as lines:
        count = len(list(csv.DictReader(lines, delimiter="," if ".csv" in file else "\t")))
    loader.run(path)
    assert len(stored(loader, column, kind)) == count
