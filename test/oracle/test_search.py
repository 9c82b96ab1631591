"""Hits are RDKit's."""

import random

import pytest
from rdkit import Chem

from conftest import FULL, listed, thinned
from excuses import Excuse, unexcused
from rdkit_terms import forgiving_query, misses_a_ring, strict_query, with_all_rings


@pytest.fixture(scope="module")
def targets(db, own_smiles, public_smiles):
    smiles = own_smiles + public_smiles[:: 21 if FULL else 200]
    db.load("targets", smiles)
    return [Chem.MolFromSmiles(text) for text in smiles]


def ask_rdkit(kind, text):
    strict = kind == "molpattern"
    return strict_query(text) if strict else forgiving_query(text), strict


def is_hit(mol, kind, text):
    query, strict = ask_rdkit(kind, text)
    return mol.HasSubstructMatch(query, useChirality=strict)


def matched_atoms(mol, query, strict):
    matches = mol.GetSubstructMatches(query, useChirality=strict, maxMatches=10**6)
    return sorted(map(sorted, matches))


def test_hits_are_rdkits(db, targets, query_set):
    def is_ours_with_all_rings(kind, text, smiles, target, ours):
        return misses_a_ring(target) and is_hit(with_all_rings(target), kind, text) == ours

    wrong = []
    for kind, text in thinned(query_set, 250):
        query, strict = ask_rdkit(kind, text)
        expected = {
            i for i, mol in enumerate(targets) if mol.HasSubstructMatch(query, useChirality=strict)
        }
        found = db.hits("targets", f"mol @> %s::{kind}", text)
        wrong += [
            (kind, text, Chem.MolToSmiles(targets[i]), targets[i], i in found)
            for i in found ^ expected
        ]
    rings = Excuse("RDKit misses a ring", is_ours_with_all_rings, at_most=len(targets) // 500)
    assert unexcused(wrong, rings) == []


def test_matched_atoms_and_counts_are_rdkits(db, own_smiles):
    """Atoms are numbered as in our output, so RDKit is given that."""
    texts = [text for text, in db.each("t::molgraph::text", own_smiles[:300])]
    mols = [Chem.MolFromSmiles(text) for text in texts]
    queries = [("molpattern", text) for text in listed("patterns.txt")]
    wrong = []
    for kind, text in queries + [("molgraph", text) for text in listed("pieces.txt")]:
        query, strict = ask_rdkit(kind, text)
        literal = db.cursor.mogrify(f"%s::{kind}", [text]).decode().replace("%", "%%")
        rows = db.each(
            f"molgraph_match_count(t::molgraph, {literal}), "
            f"ARRAY(SELECT m::text FROM molgraph_matches(t::molgraph, {literal}, 100000) m)",
            texts,
        )
        for smiles, mol, (count, matches) in zip(texts, mols, rows):
            found = sorted(sorted(int(n) - 1 for n in match[1:-1].split(",")) for match in matches)
            assert count == len(found), (text, smiles)
            if found != matched_atoms(mol, query, strict):
                wrong.append((kind, text, smiles, found))

    def are_ours_with_all_rings(kind, text, smiles, ours):
        mol = with_all_rings(Chem.MolFromSmiles(smiles))
        return matched_atoms(mol, *ask_rdkit(kind, text)) == ours

    assert unexcused(wrong, Excuse("RDKit misses a ring", are_ours_with_all_rings, at_most=5)) == []


def test_a_pattern_from_smiles_tells_stereoisomers_apart(db, own_smiles, public_smiles):
    rng = random.Random(3)
    marked = [text for text in own_smiles + public_smiles[::100] if "@" in text or "/" in text]
    told_apart = 0
    for text in marked:
        at = rng.choice([i for i, char in enumerate(text) if char in "@/"])
        flipped = text[:at] + ("\\" if text[at] == "/" else "@@") + text[at + 1:]
        flipped = flipped.replace("@@@", "@")
        expected = Chem.MolFromSmiles(flipped).HasSubstructMatch(
            Chem.MolFromSmiles(text), useChirality=True
        )
        found = db.each(
            db.cursor.mogrify("t::molgraph @> molpattern_from_smiles(%s)", [text])
            .decode().replace("%", "%%"),
            [text, flipped],
        )
        assert found == [(True,), (expected,)], (text, flipped)
        told_apart += not expected
    assert told_apart > 30
