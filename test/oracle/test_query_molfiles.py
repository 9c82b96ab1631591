"""A drawn query finds what RDKit finds with the same drawing, or with SMARTS for it."""

import re

import psycopg2.errors
import pytest
from rdkit import Chem
from rdkit.Chem import AllChem

import data
from conftest import listed, thinned
from excuses import Excuse, unexcused
from molfile_text import v2000, v3000
from rdkit_terms import forgiving_query

KEKULE = "122 231 342 451 562 611"
DRAWINGS = {
    "list": (v2000("C L", "121", "ALS   2  2 F Cl  Br  "), "[#6]-[Cl,Br]"),
    "NOT list": (v2000("S L", "121", "ALS   2  2 T C   O   "), "[#16]-[!#6;!#8]"),
    "A": (v2000("S A", "122"), "[#16]=[!#1]"),
    "Q": (v2000("N Q", "121"), "[#7]-[!#6;!#1]"),
    "star": (v2000("P *", "121"), "[#15]-*"),
    "X": (v2000("C X", "121"), "[#6]-[F,Cl,Br,I,At]"),
    "any bond": (v2000("N N", "128"), "[#7]~[#7]"),
    "single or double": (v2000("N N", "125"), "[#7]-,=[#7]"),
    "single or aromatic": (v2000("N N", "126"), "[#7]-,:[#7]"),
    "double or aromatic": (v2000("N N", "127"), "[#7]=,:[#7]"),
    "aromatic": (v2000("C S", "124"), "[#6]:[#16]"),
    "ring bond": (v2000("C S", "121r"), "[#6]-;@[#16]"),
    "chain bond": (v2000("C S", "128c"), "[#6]~;!@[#16]"),
    "charge": (v2000("N O", "121", "CHG  1   2  -1"), "[#7]-[#8-]"),
    "drawn hydrogen": (v2000("C O H", "122 131"), "[#6;!H0]=[#8]"),
    "substituents": (v2000("C N", "121", "SUB  1   2   3"), "[#6]-[#7;D3]"),
    "substituents as drawn": (v2000("C N", "121", "SUB  1   2  -2"), "[#6]-[#7;D1]"),
    "ring bond count": (v2000("C N", "128", "RBC  1   2   3"), "[#6]~[#7;x3]"),
    "no ring bonds": (v2000("C S", "121", "RBC  1   2  -1"), "[#6]-[#16;x0]"),
    "unsaturated": (v2000("C Cl", "121", "UNS  1   1   1"), "[#6;$(*=,#,:*)]-Cl"),
    "two components": (v2000("Cl Br", ""), "Cl.Br"),
    "Kekule ring": (v2000("C C C C C N", KEKULE), "c1ccccn1"),
    "Kekule ring with a list": (
        v2000("N C C C C L", KEKULE, "ALS   6  2 F C   N   "),
        "[#7]1=,:[#6]-,:[#6]=,:[#6]-,:[#6]=,:[#6,#7]-,:1",
    ),
    "Kekule ring with Q": (
        v2000("Q C C C C", "121 232 341 452 511"),
        "[!#6;!#1]1-,:[#6]=,:[#6]-,:[#6]=,:[#6]-,:1",
    ),
    "Kekule ring with a list outside": (
        v2000("C C C C C C L", KEKULE + " 171", "ALS   7  2 F F   I   "),
        "c1ccccc1-[F,I]",
    ),
    "saturated ring with A": (
        v2000("A C C N C C", "121 231 341 451 561 611"),
        "[!#1]1-[#6]-[#6]-[#7]-[#6]-[#6]-1",
    ),
    "V3000 list": (v3000(["C", "[Cl,Br]"], ["1 1 2 TOPO=2"]), "[#6]-[Cl,Br]"),
    "V3000 NOT list": (v3000(["S", '"NOT [C,O]"'], ["1 1 2"]), "[#16]-[!#6;!#8]"),
    "V3000 hydrogens": (v3000(["C", "N;HCOUNT=2"], ["1 1 2"]), "[#6]-[#7;H2,H3,H4]"),
    "V3000 no hydrogens": (v3000(["C", "N;HCOUNT=-1"], ["8 1 2 TOPO=1"]), "[#6]~;@[#7;H0]"),
}


@pytest.fixture(scope="module")
def mols(db, own_smiles):
    db.load("library", own_smiles)
    db.rows("CREATE INDEX ON library USING motif (mol)")
    return [Chem.MolFromSmiles(text) for text in own_smiles]


def rdkit_hits(mols, query):
    return {i for i, mol in enumerate(mols) if mol.HasSubstructMatch(query, useChirality=True)}


@pytest.mark.parametrize("name", DRAWINGS)
def test_a_drawing_finds_what_its_smarts_finds(db, mols, name):
    molfile, smarts = DRAWINGS[name]
    expected = rdkit_hits(mols, Chem.MolFromSmarts(smarts))
    assert db.hits("library", "mol @> %s::molpattern", molfile) == expected
    assert expected
    assert db.value("SELECT p = p::text::molpattern FROM CAST(%s AS molpattern) p", molfile)


def has_stated_valence(molfile):
    return bool(re.search(r"VAL=|^.{30} [A-Z].{16} +[1-9]", molfile, re.MULTILINE))


STATED_VALENCE = Excuse(
    "RDKit states the valence of a metal, which a query then asks for",
    lambda text, molfile, drawn, plain: has_stated_valence(molfile) and drawn < plain,
    at_most=2,
)
QUADRUPLE_BOND = Excuse(
    "a molfile has no quadruple bond",
    lambda text, molfile, drawn, plain: "$" in text and not drawn,
    at_most=1,
)


def test_plain_drawings_find_what_their_molecules_find(db, mols):
    public = thinned(data.queries("pieces"), 150) if data.is_present() else []
    texts = listed("pieces.txt") + public
    differences = []
    for text in texts:
        query = forgiving_query(text)
        for atom in query.GetAtoms():
            atom.SetNoImplicit(False)  # or RDKit states its valence
        query.UpdatePropertyCache()
        AllChem.Compute2DCoords(query)
        molfile = Chem.MolToMolBlock(query)
        drawn = db.hits("library", "mol @> molpattern_or_null(%s)", molfile)
        plain = db.hits("library", "mol @> %s::molgraph", text)
        if drawn != plain:
            differences.append((text, molfile, drawn, plain))
    assert unexcused(differences, QUADRUPLE_BOND, STATED_VALENCE) == []


def test_a_wedge_asks_for_that_enantiomer(db):
    molfile = Chem.MolToMolBlock(Chem.MolFromSmiles("C[C@H](N)C=O"))
    texts = ["CC[C@H](N)C(=O)O", "CC[C@@H](N)C(=O)O", "CCC(N)C(=O)O"]
    db.load("acids", texts)
    assert db.hits("acids", "mol @> %s::molpattern", molfile) == {0}


def test_a_lone_racemic_centre_may_be_either_way_and_several_are_refused(db):
    lone = Chem.MolToV3KMolBlock(Chem.MolFromSmiles("C[C@H](N)C=O |&1:1|"))
    assert "@" not in db.value("SELECT %s::molpattern::text", lone)
    assert "@" not in db.value("SELECT molpattern_from_smiles('C[C@H](N)C=O |&1:1|')::text")
    with pytest.raises(psycopg2.errors.FeatureNotSupported, match="relative stereo"):
        db.value("SELECT molpattern_from_smiles('C[C@H](N)[C@H](C)O |&1:1,3|')")


def test_a_query_is_not_taken_for_a_molecule(db):
    for name in ("list", "Q", "any bond", "ring bond", "substituents"):
        assert "line" in db.value("SELECT molgraph_error(%s)", DRAWINGS[name][0]), name


def test_an_atoms_own_smarts_narrows_it(db):
    drawing = v2000("C O", "121", "MRV SMA   1 [X4]  ")
    sql = "SELECT 'CCO'::molgraph @> p, 'C=CO'::molgraph @> p FROM CAST(%s AS molpattern) AS p"
    assert db.rows(sql, drawing) == [(True, False)]


@pytest.mark.parametrize("smarts", ["[#6)X4]", "C)]N[$(C", "C name", "C1C", ""])
def test_an_atoms_bad_smarts_is_reported_by_its_line(db, smarts):
    drawing = v2000("C O", "121", f"MRV SMA   2 {smarts}")
    error = db.value("SELECT molpattern_error(%s)", drawing)
    assert "In the SMARTS of the atom at line 6: " in error
