"""Molecules are read as RDKit reads them, and equal molecules are equal values."""

import random
from collections import defaultdict

import pytest
from rdkit import Chem
from rdkit.Chem import Descriptors, rdMolDescriptors
from rdkit.Chem.EnumerateStereoisomers import EnumerateStereoisomers, StereoEnumerationOptions

import data
from conftest import FULL, thinned
from excuses import Excuse, unexcused
from molecules import is_same_molecule, match_each_other
from rdkit_terms import relevant_cycles


@pytest.fixture(scope="module")
def smiles(own_smiles, public_smiles):
    return own_smiles + thinned(public_smiles, 15000)


def test_well_known_molecules_have_their_formulas(db, well_known):
    formulas = db.each("molgraph_formula(t::molgraph)", [row["smiles"] for row in well_known])
    assert [formula for formula, in formulas] == [row["formula"] for row in well_known]
    assert len(formulas) >= 100


def test_every_molecule_loads_and_reloads(db, own_smiles, public_smiles):
    texts = own_smiles + public_smiles
    answers = db.each("t::molgraph = t::molgraph::text::molgraph", texts)
    assert [text for text, (same,) in zip(texts, answers) if not same] == []


def test_rdkit_reads_our_output_as_it_reads_the_input(db, smiles):
    outputs = db.each("t::molgraph::text", smiles)
    assert [
        (text, output)
        for text, (output,) in zip(smiles, outputs)
        if not is_same_molecule(Chem.MolFromSmiles(text), Chem.MolFromSmiles(output))
    ] == []


# RDKit 2022.09 takes the wrong isotope of these for the commonest.  The values are 2026.09's.
CORRECTED_MASSES = {"V": 50.9439595, "Rn": 222.0175706, "Ra": 226.0254026}


def exact_mass(mol):
    symbols = [atom.GetSymbol() for atom in mol.GetAtoms() if atom.GetIsotope() == 0]
    return Descriptors.ExactMolWt(mol) + sum(
        CORRECTED_MASSES[symbol] - Chem.GetPeriodicTable().GetMostCommonIsotopeMass(symbol)
        for symbol in symbols
        if symbol in CORRECTED_MASSES
    )


def counts_relevant_cycles(text, rings):
    return rings == len(relevant_cycles(Chem.MolFromSmiles(text)))


def test_counts_formula_and_masses_are_rdkits(db, smiles):
    names = ["atom_count", "bond_count", "ring_count", "formula", "weight", "exact_mass"]
    rows = db.each(", ".join(f"molgraph_{name}(t::molgraph)" for name in names), smiles)
    other_ring_counts = []
    for text, (atoms, bonds, rings, formula, weight, mass) in zip(smiles, rows):
        mol = Chem.MolFromSmiles(text)
        heavy = {atom.GetIdx() for atom in mol.GetAtoms() if atom.GetAtomicNum() != 1}
        assert atoms == len(heavy), text
        assert bonds == Chem.GetAdjacencyMatrix(mol)[list(heavy)][:, list(heavy)].sum() // 2, text
        if rings != mol.GetRingInfo().NumRings():
            other_ring_counts.append((text, rings))
        assert formula == rdMolDescriptors.CalcMolFormula(mol), text
        assert abs(weight - Descriptors.MolWt(mol)) < 1e-6, text
        assert abs(mass - exact_mass(mol)) < 1e-6, text
    missed = Excuse("RDKit misses a ring", counts_relevant_cycles, at_most=len(smiles) // 1000)
    assert unexcused(other_ring_counts, missed) == []


def shuffled(text, rng):
    mol = Chem.MolFromSmiles(text)
    mol = Chem.RenumberAtoms(mol, rng.sample(range(mol.GetNumAtoms()), mol.GetNumAtoms()))
    if rng.random() < 0.5:
        Chem.Kekulize(mol, clearAromaticFlags=True)
    return Chem.MolToSmiles(mol, canonical=False, allBondsExplicit=rng.random() < 0.2)


def differ_in_stereo_alone(*texts):
    a, b = map(Chem.MolFromSmiles, texts)
    is_same = match_each_other(a, b)
    Chem.RemoveStereochemistry(a)
    Chem.RemoveStereochemistry(b)
    return not is_same and match_each_other(a, b)


def test_shuffled_and_kekule_spellings_are_equal(db, smiles):
    rng = random.Random(1)
    others = [shuffled(text, rng) for text in smiles]
    values = zip(db.each("t::molgraph::text", smiles), db.each("t::molgraph::text", others))
    unequal = [(text, other) for text, other, (a, b) in zip(smiles, others, values) if a != b]
    rewritten = Excuse(
        "RDKit's writer changes the stereo", differ_in_stereo_alone, 1 + len(smiles) // 10000
    )
    assert unexcused(unequal, rewritten) == []


def test_stereoisomers_differ(db, smiles):
    options = StereoEnumerationOptions(onlyUnassigned=False, maxIsomers=8, rand=random.Random(2))
    compared = 0
    for text in [text for text in smiles if "@" in text or "/" in text][:600]:
        isomers = EnumerateStereoisomers(Chem.MolFromSmiles(text), options)
        texts = sorted({Chem.MolToSmiles(isomer) for isomer in isomers})
        first_with = {}
        for isomer, (value,) in zip(texts, db.each("t::molgraph::text", texts)):
            first = first_with.setdefault(value, isomer)
            assert is_same_molecule(Chem.MolFromSmiles(first), Chem.MolFromSmiles(isomer)), text
        compared += len(first_with) > 1
    assert compared > 40


@pytest.mark.parametrize(
    "skeleton, count",
    [("OC1C(O)C(O)C(O)C(O)C1O", 9), ("OC(=O)C(O)C(O)C(O)C(=O)O", 4), ("CC1C(C)C(C)C1C", 4)],
)
def test_all_ways_to_mark_centres_give_the_known_number_of_isomers(db, skeleton, count):
    mol = Chem.MolFromSmiles(skeleton)
    centres = [atom for atom in mol.GetAtoms() if atom.GetTotalNumHs() == 1 < atom.GetDegree()]
    tags = [Chem.ChiralType.CHI_TETRAHEDRAL_CW, Chem.ChiralType.CHI_TETRAHEDRAL_CCW]
    texts = []
    for choice in range(2 ** len(centres)):
        for i, atom in enumerate(centres):
            atom.SetChiralTag(tags[choice >> i & 1])
        texts.append(Chem.MolToSmiles(mol, canonical=False))
    assert len(set(db.each("t::molgraph::text", texts))) == count


def spellings(pattern):
    if not (data.DATA / "spellings").is_dir():
        pytest.skip("the public data is not at hand")
    return sorted((data.DATA / "spellings").glob(pattern))


def test_every_spelling_of_a_stereoisomer_is_equal(db):
    for path in spellings("*.smi"):
        texts, ids = zip(*(line.split() for line in path.read_text().splitlines()))
        values = db.each("t::molgraph::text", list(texts))
        assert len(set(zip(ids, values))) == len(set(ids)) == len(set(values)), path.name


def without_bond_orders(mol):
    bare = Chem.Mol(mol)
    for atom in bare.GetAtoms():
        atom.SetNumExplicitHs(atom.GetTotalNumHs())
        atom.SetNoImplicit(True)
        atom.SetIsAromatic(False)
    for bond in bare.GetBonds():
        if bond.IsInRing():
            bond.SetBondType(Chem.BondType.SINGLE)
            bond.SetIsAromatic(False)
    bare.UpdatePropertyCache(strict=False)
    return bare


def is_another_kekule_form(text, value):
    """Of a ring that is written aromatic and is not, in a cage or a phosphazene: see the docs."""
    written = Chem.MolFromSmiles(text, sanitize=False)
    theirs, ours = Chem.MolFromSmiles(text), Chem.MolFromSmiles(value)
    systems = map(Chem.MolFromSmarts, ("[R3]~[R3]~[R3]", "P1N=PN=PN=1"))
    return (
        any(map(theirs.HasSubstructMatch, systems))
        and len(written.GetAromaticAtoms()) > 0
        and match_each_other(without_bond_orders(theirs), without_bond_orders(ours))
    )


def test_toolkits_spellings_are_equal_where_rdkit_reads_them_so(db):
    texts = sorted({text for path in spellings("*.gz") for text in data.first_words(path)})
    ours = [value for value, in db.each("molgraph_or_null(t)::text", texts)]
    groups = defaultdict(list)
    for text, value in zip(texts, ours):
        groups[value].append(text)
    assert not any(Chem.MolFromSmiles(text) for text in groups.pop(None, []))

    differing = [
        (text, value)
        for value in thinned(sorted(groups), 3000)
        for text in groups[value]
        if (mol := Chem.MolFromSmiles(text))
        and not is_same_molecule(mol, Chem.MolFromSmiles(value))
    ]
    kekule = Excuse("another Kekulé form", is_another_kekule_form, at_most=20 if FULL else 5)
    assert unexcused(differing, kekule) == []
