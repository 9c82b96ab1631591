"""Scaffolds are RDKit's, and scaffold trees follow the rules of their paper."""

import pytest
from rdkit import Chem
from rdkit.Chem.Scaffolds import MurckoScaffold

import manual
from conftest import thinned
from excuses import Excuse, unexcused
from molecules import has_stereo, is_same_molecule, without_bond_stereo


@pytest.fixture(scope="module")
def smiles(own_smiles, public_smiles):
    return thinned(own_smiles, 2500) + thinned(public_smiles, 4000)


def rdkits_scaffold(text):
    scaffold = MurckoScaffold.GetScaffoldForMol(Chem.MolFromSmiles(text))
    return Chem.MolFromSmiles(Chem.MolToSmiles(scaffold))


def cut_as_documented(text):
    """The atoms of RDKit's scaffold, with hydrogens and no stereo where a neighbour is lost.
    Also tells whether a charged atom loses one."""
    mol = Chem.RWMol(Chem.MolFromSmiles(text))
    for atom in mol.GetAtoms():
        atom.SetIntProp("number", atom.GetIdx())
    kept = {atom.GetIntProp("number") for atom in MurckoScaffold.GetScaffoldForMol(mol).GetAtoms()}
    Chem.Kekulize(mol, clearAromaticFlags=True)
    charges = []
    for atom in map(mol.GetAtomWithIdx, kept):
        lost = [bond for bond in atom.GetBonds() if bond.GetOtherAtomIdx(atom.GetIdx()) not in kept]
        if lost:
            charges.append(atom.GetFormalCharge())
            cap(atom, round(sum(bond.GetValenceContrib(atom) for bond in lost)))
    for number in sorted(set(range(mol.GetNumAtoms())) - kept, reverse=True):
        mol.RemoveAtom(number)
    Chem.SanitizeMol(mol)
    for bond in mol.GetBonds():
        bond.SetBondDir(Chem.BondDir.NONE)
    Chem.SetDoubleBondNeighborDirections(mol)
    return Chem.MolFromSmiles(Chem.MolToSmiles(mol)), any(charges)


def cap(atom, hydrogens):
    atom.SetNumExplicitHs(atom.GetTotalNumHs() + hydrogens)
    atom.SetNoImplicit(True)
    atom.SetChiralTag(Chem.ChiralType.CHI_UNSPECIFIED)
    for bond in atom.GetBonds():
        bond.SetStereo(Chem.BondStereo.STEREONONE)


def drops_stereo_of_a_cut_double_bond(text, value):
    ours, theirs = Chem.MolFromSmiles(value), rdkits_scaffold(text)
    return (
        theirs is not None
        and is_same_molecule(without_bond_stereo(ours), without_bond_stereo(theirs))
        and is_same_molecule(ours, cut_as_documented(text)[0])
    )


def gives_a_cut_charged_atom_hydrogen(text, value):
    expected, cuts_a_charged_atom = cut_as_documented(text)
    return cuts_a_charged_atom and is_same_molecule(Chem.MolFromSmiles(value), expected)


def test_scaffolds_are_rdkits(db, smiles):
    scaffolds = db.each("coalesce(molgraph_scaffold(t::molgraph)::text, '')", smiles)
    differing = [
        (text, value)
        for text, (value,) in zip(smiles, scaffolds)
        if (theirs := rdkits_scaffold(text)) is None
        or not is_same_molecule(Chem.MolFromSmiles(value), theirs)
    ]
    assert unexcused(
        differing,
        Excuse("a cut double bond", drops_stereo_of_a_cut_double_bond, len(smiles) // 300),
        Excuse("a cut charged atom", gives_a_cut_charged_atom_hydrogen, len(smiles) // 300),
    ) == []


def test_a_double_bond_that_loses_nothing_keeps_its_stereo(db):
    assert db.value("SELECT molgraph_scaffold('Cc1ccccc1/C=C/C1CC1') = 'c1ccccc1/C=C/C1CC1'")


def test_strip_stereo_is_rdkits(db, smiles):
    texts = [text for text in smiles if has_stereo(text)]
    for text, (ours,) in zip(texts, db.each("molgraph_strip_stereo(t::molgraph)::text", texts)):
        mol = Chem.MolFromSmiles(text)
        Chem.RemoveStereochemistry(mol)
        theirs = Chem.MolToSmiles(Chem.RemoveHs(mol))
        assert db.value("SELECT %s::molgraph = %s::molgraph", ours, theirs), text
    assert len(texts) > 20


def test_the_largest_fragment_has_the_most_heavy_atoms(db, own_smiles, public_smiles):
    texts = thinned([text for text in own_smiles + public_smiles if "." in text], 1000)
    for text, (ours,) in zip(texts, db.each("molgraph_largest_fragment(t::molgraph)::text", texts)):
        parts = list(map(Chem.MolFromSmiles, Chem.CanonSmiles(text).split(".")))
        most = max(part.GetNumHeavyAtoms() for part in parts)
        largest = [part for part in parts if part.GetNumHeavyAtoms() == most]
        assert any(is_same_molecule(part, Chem.MolFromSmiles(ours)) for part in largest), text
    assert len(texts) > 20


RULES = {
    "1: an epoxide becomes a double bond": ("C1CCC2OC2C1", "C1CCC=CC1"),
    "2: a macrocycle stays": ("c1ccncc1C1CCCCCCCCCCC1", "C1CCCCCCCCCCC1"),
    "3: the longest linker goes": ("c1ccccc1-c1ccccc1CCc1ccncc1", "c1ccccc1-c1ccccc1"),
    "4: a bridge stays": ("c1ccc2c(c1)C1CCC2C1", "C1=CC2CCC1C2"),
    "4: a spiro atom stays": ("C1CCC2(C1)CCC1CCCCC12", "C1CCC2(C1)CCCC2"),
    "5: a bridge stays before a spiro atom": ("C1CCC2(C1)CC1CCC2C1", "C1CC2CCC1C2"),
    "6: rings of 3, 5 and 6 go, as in penicillins": ("O=C1CC2SCCN12", "O=C1CCN1"),
    "6: and in diazepam": ("O=C1CN=Cc2ccccc2N1", "O=C1CN=CC=CN1"),
    "7: aromaticity stays, as in zaleplon": ("c1cnc2ccnn2c1", "c1cn[nH]c1"),
    "8: the fewest hetero atoms go": ("c1ccc2[nH]ccc2c1", "c1cc[nH]c1"),
    "9: nitrogen stays before sulfur, as in ticlopidine": ("c1cc2c(s1)CCNC2", "C1=CCNCC1"),
    "9: nitrogen stays before oxygen": ("C1CCOC(C1)C1CCCCN1", "C1CCNCC1"),
    "9: oxygen stays before sulfur": ("C1CCOC(C1)C1CCCCS1", "C1CCOCC1"),
    "10: the smaller ring goes": ("C1CCC(C1)C1CCCCC1", "C1CCCCC1"),
    "11: the aromatic ring goes, as in sertraline": ("c1ccc2c(c1)CCCC2", "C1=CCCCC1"),
    "12: a ring linked at a hetero atom goes": (
        "C1CCN(CC1)Cc1ccc(cc1)CC1CCNCC1",
        "c1ccccc1CC1CCNCC1",
    ),
}


@pytest.mark.parametrize("rule", RULES)
def test_each_rule_of_the_tree(db, rule):
    scaffold, parent = RULES[rule]
    ours = db.value("SELECT parent::text FROM molgraph_scaffold_tree(%s) LIMIT 1", scaffold)
    assert ours == db.value("SELECT %s::molgraph::text", parent)


def circuit_rank(mol):
    return mol.GetNumBonds() - mol.GetNumAtoms() + 1


def skeleton(mol):
    """With plain atoms as the query, RDKit compares ring counts and misses some cages."""
    options = Chem.AdjustQueryParameters.NoAdjustments()
    options.makeBondsGeneric = True
    bare = Chem.RWMol(mol)
    for atom in mol.GetAtoms():
        charge = f"{atom.GetFormalCharge():+}" if atom.GetFormalCharge() else ""
        query = f"[{atom.GetIsotope() or ''}#{atom.GetAtomicNum()}{charge}]"
        bare.ReplaceAtom(atom.GetIdx(), Chem.AtomFromSmarts(query))
    return Chem.AdjustQueryProperties(bare, options)


def test_each_parent_is_a_connected_scaffold_inside_its_child(db, smiles):
    db.load("library", thinned(smiles, 1500))
    rows = db.rows(
        """SELECT DISTINCT level, scaffold::text, parent::text, molgraph_ring_count(scaffold),
                  molgraph_scaffold(scaffold) = scaffold
           FROM library, molgraph_scaffold_tree(mol)"""
    )
    assert len(rows) == len({row[1] for row in rows}) > 500, "a scaffold has one parent"
    roots = [level for level, _, parent, _, _ in rows if parent is None]
    assert roots.count(1) > 0.9 * len(roots)
    for level, scaffold, parent, rings, is_own_scaffold in rows:
        assert level == rings and is_own_scaffold and "." not in scaffold, scaffold
        if parent is not None:
            child, smaller = Chem.MolFromSmiles(scaffold), Chem.MolFromSmiles(parent)
            assert circuit_rank(smaller) < circuit_rank(child), scaffold
            assert child.HasSubstructMatch(skeleton(smaller)), scaffold


def test_the_manuals_tree_has_virtual_scaffolds_and_mean_activities(db):
    db.rows(
        """DROP TABLE IF EXISTS assay; CREATE TABLE assay (mol molgraph, activity float8);
           INSERT INTO assay VALUES
               ('Cc1c[nH]c2ccccc12', 4), ('Oc1ccc2[nH]ccc2c1', 6), ('c1cc[nH]c1C1CC1', 8),
               ('CC', 1)"""
    )
    (query,) = manual.examples("scaffolds.md", "A library's tree")
    assert db.rows(query) == [
        (1, "c1cc[nH]c1", None, 3, 6, True),
        (2, "c1ccc2[nH]ccc2c1", "c1cc[nH]c1", 2, 5, False),
        (2, "C1CC1c1ccc[nH]1", "c1cc[nH]c1", 1, 8, False),
    ]
