"""Molfiles are read as RDKit reads them, and RDKit reads ours as the molecule that was written."""

import itertools
import math
import random
import re

import psycopg2.errors
import pytest
from rdkit import Chem
from rdkit.Chem import AllChem

from conftest import FULL, listed, thinned
from excuses import Excuse, unexcused
from molecules import has_stereo, is_same_molecule, molfiles_in, sd_files

FULL_RUN_FACTOR = 25  # about how many times more molecules a full run draws
IMINE_OR_PHOSPHINE_HYDROGEN = Chem.MolFromSmarts("[$([NX2;H1]=*),$([PX3;H1])]")


def is_3d(mol):
    return mol.GetConformer().Is3D() and mol.GetConformer().GetPositions()[:, 2].any()


def with_stereo_groups(mol):
    groups = Chem.CXSmilesFields.CX_ENHANCEDSTEREO
    return Chem.MolToCXSmiles(mol, Chem.SmilesWriteParams(), groups)


def as_rdkit_reads(molfile):
    mol = Chem.MolFromMolBlock(molfile)
    if mol and is_3d(mol):
        Chem.AssignStereochemistryFrom3D(mol)
    return mol and Chem.MolFromSmiles(with_stereo_groups(mol))


def without_stereo_at(mol, atoms):
    """Without the stereo of these atoms and their double bonds, and any that this makes void."""
    mol = Chem.Mol(mol)
    for atom in map(mol.GetAtomWithIdx, atoms):
        atom.SetChiralTag(Chem.ChiralType.CHI_UNSPECIFIED)
        for bond in atom.GetBonds():
            bond.SetStereo(Chem.BondStereo.STEREONONE)
    for bond in mol.GetBonds():
        bond.SetBondDir(Chem.BondDir.NONE)
    Chem.SetDoubleBondNeighborDirections(mol)
    return Chem.MolFromSmiles(with_stereo_groups(mol))


def differ_only_at(pattern, a, b):
    a, b = (without_stereo_at(m, [i for i, in m.GetSubstructMatches(pattern)]) for m in (a, b))
    return is_same_molecule(a, b)


def differ_only_at_drawn(molfile, is_listed, a, b):
    """Whether only the stereo differs, and only at those atoms of the drawing that are listed."""
    drawing = Chem.MolFromMolBlock(molfile, sanitize=False, removeHs=False)
    for atom in drawing.GetAtoms():
        atom.SetBoolProp("listed", is_listed(drawing, atom))
    drawing = Chem.RemoveHs(drawing)
    listed_atoms = [atom.GetIdx() for atom in drawing.GetAtoms() if atom.GetBoolProp("listed")]
    a_forms, b_forms = (
        [
            without_stereo_at(mol, [match[i] for i in listed_atoms])
            for match in mol.GetSubstructMatches(drawing, uniquify=False, maxMatches=16)
        ]
        for mol in (a, b)
    )
    return any(is_same_molecule(x, y) for x in a_forms[:1] for y in b_forms)


def is_folded(drawing, atom):
    """RDKit sometimes draws a cage so that two bonds of one atom all but coincide."""
    point = drawing.GetConformer().GetAtomPosition
    ways = [point(other.GetIdx()) - point(atom.GetIdx()) for other in atom.GetNeighbors()]
    return any(a.AngleTo(b) < math.radians(20) for a, b in itertools.combinations(ways, 2))


def has_type_four(drawing, atom):
    return any(bond.GetBondType() == Chem.BondType.AROMATIC for bond in atom.GetBonds())


def excuse(name, applies, at_most):
    """One of the differences that docs/molfiles.md lists.  No excuse covers a refusal."""

    def applies_to_texts(molfile, *smiles):
        return None not in smiles and applies(molfile, *map(Chem.MolFromSmiles, smiles))

    return Excuse(name, applies_to_texts, at_most * FULL_RUN_FACTOR if FULL else at_most)


STEREO_AT_HYDROGEN = excuse(
    "the hydrogen of an imine or a phosphine",
    lambda _, a, b: differ_only_at(IMINE_OR_PHOSPHINE_HYDROGEN, a, b),
    4,
)
FOLD = excuse(
    "two bonds drawn on each other",
    lambda molfile, a, b: differ_only_at_drawn(molfile, is_folded, a, b),
    2,
)
TYPE_FOUR = excuse(
    "bonds of type 4 that are not aromatic",
    lambda molfile, a, b: differ_only_at_drawn(molfile, has_type_four, a, b),
    2,
)


def differences(db, molfiles):
    """(molfile, RDKit's SMILES, ours) wherever RDKit reads a molecule, and we none or another."""
    values = db.each("molgraph_or_null(t)::text", molfiles)
    return [
        (molfile, with_stereo_groups(theirs), ours)
        for molfile, theirs, (ours,) in zip(molfiles, map(as_rdkit_reads, molfiles), values)
        if theirs and (ours is None or not is_same_molecule(theirs, Chem.MolFromSmiles(ours)))
    ]


@pytest.fixture(scope="module")
def smiles(well_known, own_smiles, public_smiles):
    """Drawing takes milliseconds, so these are few, and most have stereo."""
    with_stereo = [text for text in public_smiles if has_stereo(text)]
    ours = [row["smiles"] for row in well_known] + listed("molecules.txt")
    many = thinned(own_smiles, 60) + thinned(with_stereo[::20], 200)
    return [text for text in ours + many if "$" not in text]


@pytest.mark.parametrize("path", sd_files(), ids=lambda path: path.name)
def test_real_files_hold_rdkits_molecules(db, path):
    molfiles = thinned(molfiles_in(path), 400)
    assert molfiles
    assert differences(db, molfiles) == []


def drawn(text, rng):
    mol = Chem.MolFromSmiles(text)
    mol = Chem.RenumberAtoms(mol, rng.sample(range(mol.GetNumAtoms()), mol.GetNumAtoms()))
    mol = Chem.AddHs(mol) if rng.random() < 0.2 else mol
    AllChem.Compute2DCoords(mol)
    return mol


@pytest.mark.parametrize("v3000", [False, True])
def test_rdkits_drawings_are_read_as_it_reads_them(db, smiles, v3000):
    rng = random.Random(int(v3000))
    molfiles = [Chem.MolToMolBlock(drawn(text, rng), forceV3000=v3000) for text in smiles if text]
    assert unexcused(differences(db, molfiles), STEREO_AT_HYDROGEN, FOLD) == []


def test_aromatic_bonds_of_type_four(db, smiles):
    mols = [Chem.MolFromSmiles(text) for text in smiles if "c" in text]
    molfiles = [Chem.MolToMolBlock(mol, kekulize=False) for mol in mols]
    assert sum(map(bool, map(as_rdkit_reads, molfiles))) > 50
    assert unexcused(differences(db, molfiles), STEREO_AT_HYDROGEN, FOLD, TYPE_FOUR) == []


def test_stereo_from_three_dimensions(db, well_known):
    texts = [row["smiles"] for row in well_known if has_stereo(row["smiles"])]
    molfiles = []
    for text in sorted(texts, key=len)[:20]:
        mol = Chem.AddHs(Chem.MolFromSmiles(text))
        assert AllChem.EmbedMolecule(mol, randomSeed=1) == 0
        molfiles.append(Chem.MolToMolBlock(mol, includeStereo=False))
    assert differences(db, molfiles) == []
    assert all(has_stereo(value) for value, in db.each("t::molgraph::text", molfiles))


@pytest.mark.parametrize("v3000", [False, True])
def test_our_molfiles_are_read_back(db, smiles, v3000):
    texts = smiles[v3000::2]
    rows = db.rows(
        """WITH m AS MATERIALIZED (
               SELECT t, molgraph_to_molfile(t::molgraph, %s) AS molfile FROM unnest(%s) t)
           SELECT t, molfile, molfile::molgraph = t::molgraph FROM m""",
        v3000,
        texts,
    )
    assert len(rows) == len(texts)
    assert [text for text, _, same in rows if not same] == []
    assert all(as_rdkit_reads(molfile) for _, molfile, _ in rows)
    assert unexcused(differences(db, [molfile for _, molfile, _ in rows]), STEREO_AT_HYDROGEN) == []


DAPHNANE = (
    r"C=C(C)[C@@]12O[C@@]3(/C=C/C=C/C=C\CCC)O[C@@H]1[C@@H]1[C@@H]4O[C@]4(CO)[C@@H](O)"
    "[C@]4(O)C(=O)C(C)=C[C@H]4[C@@]1(O3)[C@H](C)[C@H]2OC(C)=O"
)
GERMACRANOLIDE = r"C=C(C)C(=O)O[C@H]1CC2=CC(C/C(C)=C\[C@H]3OC(=O)C(=C)C13)OC2=O"
FURANODIENONE = r"C/C1=C/C(=O)c2c(C)coc2C/C(C)=C\CC1"


@pytest.mark.parametrize("text", [DAPHNANE, GERMACRANOLIDE, FURANODIENONE])
def test_crowded_double_bonds_are_drawn_clearly(db, text):
    molfile = db.value("SELECT molgraph_to_molfile(%s)", text)
    assert is_same_molecule(as_rdkit_reads(molfile), Chem.MolFromSmiles(text))


@pytest.mark.parametrize("offset, has_parity", [(-0.0001, False), (0.0001, False), (0.5, True)])
def test_rounding_does_not_choose_an_enantiomer(db, offset, has_parity):
    mol = Chem.MolFromSmiles("[C@](F)(Cl)(Br)I")
    AllChem.Compute2DCoords(mol)
    for i, (x, y) in enumerate([(0, 0), (-1, 1), (-1, -1), (1.5, 0), (1.5, offset)]):
        mol.GetConformer().SetAtomPosition(i, (x, y, 0))
    molfile = Chem.MolToMolBlock(mol)
    assert re.search(r"^  1  2  1  [16]", molfile, re.MULTILINE)
    assert has_stereo(db.value("SELECT %s::molgraph::text", molfile)) == has_parity


def test_a_molecule_too_large_for_v2000_is_written_as_v3000(db):
    peptide = "N[C@@H](C)C(=O)" * 400 + "O"
    molfile = db.value("SELECT molgraph_to_molfile(%s)", peptide)
    assert "V3000" in molfile
    assert db.value("SELECT %s::molgraph = %s::molgraph", molfile, peptide)


def test_a_quadruple_bond_is_refused(db):
    with pytest.raises(psycopg2.errors.FeatureNotSupported, match="quadruple bond"):
        db.value("SELECT molgraph_to_molfile('[Rh]$[Rh]')")
