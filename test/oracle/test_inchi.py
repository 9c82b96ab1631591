"""InChIKeys are Open Babel's, and the published ones."""

import itertools
import re
import subprocess
from collections import Counter

import psycopg2.errors
import pytest
from rdkit import Chem

from conftest import listed, thinned
from molecules import has_stereo

HALIDE_ON_METAL = Chem.MolFromSmarts("[Cl,Br,I;-;D1]")
IODINE_WITH_TWO_BONDS = Chem.MolFromSmarts("[I;D2;H1;+0]")
LONE_PAIR_IN_RING = Chem.MolFromSmarts("[N,P,S,Se;X3;R]")
DOUBLE_BOND_OF_AROMATIC_ATOMS = Chem.MolFromSmarts("a=a")
HALOGEN_OXIDE = Chem.MolFromSmarts("[Cl,Br,I;+{1-};!$(*~[!#8])]-[O-]")
CYCLOPHANE = "C1=CC2=CC=C(C=C2)C2=CC=CC=C2C2=CC=C1C=C2"

# The greatest share of the molecules that each listed difference may excuse.
MOST_EXCUSED = {"halogen's hydrogens": 0.001, "aromatic double bond": 0.001, "lone pair": 0.003}

# Groups that are stored with separated charges, as they are usually drawn.
HYPERVALENT = """
    OCl(=O)(=O)=O [Na+].[O-]Cl(=O)(=O)=O COCl(=O)(=O)=O O=Cl(=O)(=O)OCl(=O)(=O)=O OCl(=O)=O
    [O-]Cl(=O)=O OCl=O [O-]Cl=O OBr(=O)(=O)=O OBr(=O)=O [K+].[O-]Br(=O)=O OBr=O OI(=O)(=O)=O
    [O-]I(=O)(=O)=O OI(=O)=O OI=O OI(O)(O)(O)(O)=O O=I(=O)OI(=O)=O [18OH]Cl(=O)(=O)=O
    [18O]=Cl(=O)(=O)[O-] [18O-]Cl(=O)(=O)=O O=Cl(=O)(=O)O[Ag] O=[IH] O=Cl(=O)(=O)[OH2+]
    CN(=O)=O ON(=O)=O [O-]N(=O)=O CNN(=O)=O CN(C)(C)=O O=N1=CC=CC=C1 C/C=N(/C)=O CN=N(C)=O CC#N=O
    CN=N#N [N-]=N#N CC(=O)C=N#N O=N#N C=N([O-])=O CC=P(C)=O CN=P(O)=O C/C=P(/C)=O O=P1=CC=CC=C1
""".split()


def open_babel_keys(smiles):
    lines = "".join(f"{text} {i}\n" for i, text in enumerate(smiles))
    command = ["obabel", "-ismi", "-oinchikey", "-xt", "-xw", "-e"]
    output = subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout
    keys = dict(reversed(line.split()) for line in output.splitlines() if " " in line)
    return [keys.get(str(i)) for i in range(len(smiles))]


def open_babel_key_of_drawing(smiles):
    molfile = Chem.MolToMolBlock(Chem.MolFromSmiles(smiles))
    command = ["obabel", "-imol", "-oinchikey"]
    return subprocess.run(command, input=molfile, capture_output=True, text=True).stdout.strip()


def with_halogen_oxides_joined(smiles):
    """As the InChI of such a group is defined, and as Open Babel has to be given it."""
    mol = Chem.MolFromSmiles(smiles)
    if mol is None or not mol.HasSubstructMatch(HALOGEN_OXIDE):
        return smiles
    while match := mol.GetSubstructMatch(HALOGEN_OXIDE):
        halogen, oxygen = map(mol.GetAtomWithIdx, match)
        halogen.SetFormalCharge(halogen.GetFormalCharge() - 1)
        oxygen.SetFormalCharge(0)
        mol.GetBondBetweenAtoms(*match).SetBondType(Chem.BondType.DOUBLE)
    return Chem.MolToSmiles(mol)


def heavy_atoms_and_bonds(inchi):
    formula, *layers = inchi.split("/")[1:]
    return re.sub(r"H(?![a-z])\d*", "", formula), [text for text in layers if text[0] == "c"]


def listed_difference(db, smiles, key):
    """Which of the kinds in docs/molfiles.md explains the whole difference, if any."""
    mol = Chem.MolFromSmiles(smiles)
    if mol.HasSubstructMatch(HALIDE_ON_METAL) or mol.HasSubstructMatch(IODINE_WITH_TWO_BONDS):
        command = ["obabel", f"-:{smiles}", "-oinchi"]
        theirs = subprocess.run(command, capture_output=True, text=True).stdout.strip()
        ours = db.value("SELECT molgraph_inchi(%s)", smiles)
        if heavy_atoms_and_bonds(ours) == heavy_atoms_and_bonds(theirs):
            return "halogen's hydrogens"
    if mol.HasSubstructMatch(DOUBLE_BOND_OF_AROMATIC_ATOMS):
        if [key] == open_babel_keys([Chem.MolToSmiles(mol, kekuleSmiles=True)]):
            return "aromatic double bond"
    if mol.HasSubstructMatch(LONE_PAIR_IN_RING) and key == open_babel_key_of_drawing(smiles):
        return "lone pair"
    return None


def test_keys_are_open_babels(db, own_smiles, public_smiles):
    with_stereo = [text for text in public_smiles if has_stereo(text)]
    texts = [CYCLOPHANE] + listed("molecules.txt") + thinned(own_smiles, 1500)
    texts += thinned(public_smiles, 1000) + thinned(with_stereo, 1000)
    rows = db.each("t::molgraph::text, molgraph_inchikey(t::molgraph)", texts)
    keys = open_babel_keys([with_halogen_oxides_joined(text) for text, _ in rows])
    compared = [(text, ours, theirs) for (text, ours), theirs in zip(rows, keys) if theirs]
    kinds = {
        text: listed_difference(db, text, ours) for text, ours, theirs in compared if ours != theirs
    }
    print(len(texts), "molecules,", len(compared), "compared; these differ:", kinds)
    assert len(compared) > 0.99 * len(texts)
    assert [text for text, kind in kinds.items() if kind is None] == []
    for kind, count in Counter(kinds.values()).items():
        assert count <= MOST_EXCUSED[kind] * len(compared), kind


def keys_of(db, smiles):
    return [key for [key] in db.each("molgraph_inchikey(t::molgraph)", smiles)]


def test_separating_charges_does_not_change_a_key(db):
    assert keys_of(db, HYPERVALENT) == open_babel_keys(HYPERVALENT)
    assert keys_of(db, ["OCl(=O)(=O)=O"]) == ["VLTRZXGMWDSKGL-UHFFFAOYSA-N"]


def test_published_identifiers(db):
    assert db.rows(
        "SELECT molgraph_inchi('C[C@H](N)C(=O)O'), molgraph_inchikey('CC(=O)Oc1ccccc1C(=O)O')"
    ) == [
        ("InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1",
         "BSYNRYMUTXBXSQ-UHFFFAOYSA-N")
    ]


def test_a_racemate_with_one_centre_is_not_given_the_key_of_one_enantiomer(db):
    assert db.value("SELECT molgraph_inchi('C[C@H](N)O |&1:1|') = molgraph_inchi('CC(N)O')")


def isomers(template, groups):
    """The template has {0}, {1} and so on for its centres, and each group lists some of them."""
    for inverted in itertools.product([False, True], repeat=len(groups)):
        flipped = {centre for group, flip in zip(groups, inverted) if flip for centre in group}
        yield template.format(*("@@" if centre in flipped else "@" for centre in range(4)))


@pytest.mark.parametrize(
    "template, groups, suffix",
    [
        ("C[C{0}H]1CCC[C{1}H](N)C1", [(0, 1)], "|&1:1,5|"),
        ("C[C{0}H]1CCC[C{1}H](C1)N", [(0, 1)], "|&1:1,5|"),
        ("C[C{0}H]1CCC[C{1}H](N)C1", [(0, 1)], "|o1:1,5|"),
        ("C[C{0}H](N)[C{1}H](O)/C=C/[C{2}H](F)Cl", [(0, 1, 2)], "|r|"),
        ("C[C{0}H](N)[C{1}H](O)[C{2}H](F)Cl", [(0, 1)], "|&1:1,3|"),
        ("C[C{0}H](N)[C{1}H](O)[C{2}H](F)[C{3}H](S)Cl", [(0, 2), (1, 3)], "|&1:1,5,o1:3,7|"),
    ],
)
def test_a_racemate_has_the_least_key_of_its_isomers(db, template, groups, suffix):
    spellings = list(isomers(template, groups))
    least_key, least = min(zip(open_babel_keys(spellings), spellings))
    expected = (least_key, db.value("SELECT molgraph_inchi(%s)", least))
    columns = "molgraph_inchikey(t::molgraph), molgraph_inchi(t::molgraph)"
    assert set(db.each(columns, [f"{text} {suffix}" for text in spellings])) == {expected}


def test_a_centre_alone_in_its_group_is_undefined_beside_other_centres(db):
    grouped = keys_of(db, ["C[C@H](N)[C@H](O)[C@H](F)Cl |&1:1|"])
    assert grouped == open_babel_keys(["CC(N)[C@H](O)[C@H](F)Cl"])


def test_many_groups_give_one_key_whichever_images_are_written(db):
    groups = ",".join(f"&{i + 1}:{4 * i + 1},{4 * i + 3}" for i in range(12))
    pair, image, other = "[C@H](N)[C@H](O)", "[C@@H](N)[C@@H](O)", "[C@H](N)[C@@H](O)"
    chains = [pair * 12, image * 12, (pair + image) * 6, pair * 11 + other]
    keys = keys_of(db, [f"C{chain}F |{groups}|" for chain in chains])
    assert keys[0] == keys[1] == keys[2] != keys[3]


def test_a_wildcard_has_no_inchi(db):
    assert db.each("molgraph_inchi(t::molgraph)", ["*C", ""]) == [(None,), (None,)]


def test_the_limit_is_named(db):
    assert db.value("SELECT molgraph_inchi(%s)", "NC(C)C(=O)" * 100).startswith("InChI=1S/C300")
    with pytest.raises(psycopg2.errors.ProgramLimitExceeded, match="limit of 1023"):
        db.value("SELECT molgraph_inchi(%s)", "C" * 1024)
