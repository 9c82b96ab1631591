"""The comparisons that the other tests lean on can fail."""

import pytest
from rdkit import Chem

from excuses import Excuse, unexcused
from molecules import is_same_molecule, match_each_other
from rdkit_terms import misses_a_ring, with_all_rings

DIFFERENT = {
    "aromatic tautomers": ("Cc1cnc[nH]1", "Cc1c[nH]cn1"),
    "fused aromatic tautomers": ("c1ccc2[nH]ncc2c1", "c1ccc2n[nH]cc2c1"),
    "a lost atom map": ("[CH3:1]O", "CO"),
    "swapped atom maps": ("[CH3:1][OH:2]", "[CH3:2][OH:1]"),
    "enantiomers": ("C[C@H](N)O", "C[C@@H](N)O"),
    "an unmarked centre": ("C[C@H](N)O", "CC(N)O"),
    "a racemate and an enantiomer": ("C[C@H](N)O |&1:1|", "C[C@H](N)O"),
    "a racemate and an unknown enantiomer": ("C[C@H](N)O |&1:1|", "C[C@H](N)O |o1:1|"),
    "an unknown and a known enantiomer": ("C[C@H](N)O |o1:1|", "C[C@H](N)O"),
    "one group and two": ("C[C@H](N)[C@H](O)F |&1:1,3|", "C[C@H](N)[C@H](O)F |&1:1,&2:3|"),
    "racemic diastereomers": ("C[C@H](N)[C@H](O)F |&1:1,3|", "C[C@H](N)[C@@H](O)F |&1:1,3|"),
    "cis and trans": ("C/C=C/C", "C/C=C\\C"),
    "an unmarked double bond": ("C/C=C/C", "CC=CC"),
    "cis and trans across a ring": ("C[C@H]1CC[C@H](O)CC1", "C[C@H]1CC[C@@H](O)CC1"),
    "a moved isotope": ("[13CH3]CO", "C[13CH2]O"),
    "a moved radical": ("[CH2]CO", "C[CH]O"),
    "a moved charge": ("[NH3+]CCCNC", "NCCC[NH2+]C"),
    "a further fragment": ("CO", "CO.O"),
}
SAME = {
    "another order": ("Cc1cnc[nH]1", "[nH]1cncc1C"),
    "a Kekulé form": ("Cc1cnc[nH]1", "CC1=CN=CN1"),
    "atom maps": ("[CH3:1][OH:2]", "[OH:2][CH3:1]"),
    "a centre": ("C[C@H](N)O", "C[C@@H](O)N"),
    "a racemate by either enantiomer": ("C[C@H](N)O |&1:1|", "C[C@@H](N)O |&2:1|"),
    "a centre that is called absolute": ("C[C@H](N)O |a:1|", "C[C@H](N)O"),
}


@pytest.mark.parametrize("kind", [*DIFFERENT, *SAME])
def test_molecules_are_told_apart(kind):
    a, b = map(Chem.MolFromSmiles, {**DIFFERENT, **SAME}[kind])
    answers = {is_same_molecule(a, b), is_same_molecule(b, a), match_each_other(a, b)}
    assert answers == {kind in SAME}


def test_an_excuse_covers_only_its_own_kind_and_only_so_often():
    rounding = Excuse("rounding", lambda ours, theirs: abs(ours - theirs) == 1, at_most=1)
    assert unexcused([(1, 2), (1, 5)], rounding) == [(1, 5)]
    with pytest.raises(AssertionError, match='"rounding" excuses 2, and may excuse 1'):
        unexcused([(1, 2), (4, 3)], rounding)


def test_rdkit_can_be_given_the_rings_that_it_misses():
    """Two bridges cross a cyclobutane, and each closes a six-ring along either side of it."""
    tricycle = Chem.MolFromSmiles("CC12CC(Br)(Br)C(=O)C3C1CCCC32")
    in_four_rings = Chem.MolFromSmarts("[R4]")
    assert misses_a_ring(tricycle) and not tricycle.HasSubstructMatch(in_four_rings)
    assert len(with_all_rings(tricycle).GetSubstructMatches(in_four_rings)) == 4
