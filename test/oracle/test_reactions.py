"""molreaction: reading, writing and equality, against RDKit and graph isomorphism."""

import itertools
import random
from collections import Counter

import networkx as nx
import pytest
from rdkit import Chem
from rdkit.Chem import rdChemReactions, rdDepictor

from conftest import thinned
from reactions import FOLDER, joined, respelled, shared_reactions, shared_rows, sides, without_maps

SETS = ["mit", "schneider", "roles"]


def rdkit_reads(reaction):
    return all(Chem.MolFromSmiles(smiles) for side in sides(reaction) for smiles in side)


def canonical(db, texts):
    return [text for [text] in db.each("t::molreaction::text", texts)]


@pytest.mark.parametrize("name", SETS)
def test_shared_reactions_reload_equal_in_any_spelling(db, name):
    texts = [text for text in thinned(shared_reactions(name), 300) if rdkit_reads(text)]
    others = [respelled(text, seed) for seed, text in enumerate(texts)]
    wrong = db.rows(
        """SELECT a, b FROM unnest(%s::text[], %s::text[]) u(a, b),
               LATERAL (SELECT a::molreaction r, b::molreaction s OFFSET 0) v
           WHERE r <> s OR r <> r::text::molreaction
               OR molreaction_hash(r) <> molreaction_hash(s)""",
        texts,
        others,
    )
    assert len(texts) > 250 and wrong == []


@pytest.mark.parametrize("name", SETS)
def test_the_molecules_are_those_of_the_text(db, name):
    texts = [text for text in thinned(shared_reactions(name), 100) if rdkit_reads(text)]
    for text in texts:
        written = [
            (role, db.value("SELECT %s::molgraph", without_maps(smiles)))
            for role, side in zip(["reactant", "agent", "product"], sides(text))
            for smiles in side
        ]
        stored = db.rows("SELECT role, mol FROM molreaction_molecules(%s)", text)
        assert Counter(stored) == Counter(written)


def mapped_graph(reaction):
    """Isomorphic just for equal reactions without stereo.  A map number is a node."""
    graph = nx.Graph()
    for role, side in enumerate(sides(reaction)):
        for i, mol in enumerate(map(Chem.MolFromSmiles, side)):
            for atom in mol.GetAtoms():
                node = (role, i, atom.GetIdx())
                graph.add_node(node, label=f"{role} {atom.GetSymbol()} {atom.GetTotalNumHs()}")
                if atom.GetAtomMapNum():
                    graph.add_node(atom.GetAtomMapNum(), label="map")
                    graph.add_edge(node, atom.GetAtomMapNum(), label="map")
            for bond in mol.GetBonds():
                ends = [(role, i, end) for end in (bond.GetBeginAtomIdx(), bond.GetEndAtomIdx())]
                graph.add_edge(*ends, label=str(bond.GetBondType()))
    return graph


def are_isomorphic(a, b):
    def same(x, y):
        return x["label"] == y["label"]

    return nx.is_isomorphic(mapped_graph(a), mapped_graph(b), same, same)


def with_maps(smiles, numbers):
    mol = Chem.MolFromSmiles(smiles)
    for atom in mol.GetAtoms():
        atom.SetAtomMapNum(next(numbers))
    return Chem.MolToSmiles(mol, canonical=False)


def random_mapping(reaction, rng):
    """Some numbers stand once on each side, and others are missing, repeated or one-sided."""
    parts = []
    pool = rng.choice([[0, 0, 1], [0, 1, 2], [0] * 9 + [1, 2], list(range(1, 14))])
    for side in sides(reaction):
        numbers = itertools.cycle(rng.sample(pool, len(pool)))
        parts.append([with_maps(smiles, numbers) for smiles in side])
    return joined(parts)


SYMMETRIC = [
    "CC.CC>>CCCC",
    "C1CC1>O>CCC",
    "O.O.OCCO>>C1COCCO1",
    "c1ccccc1>>C1CCCCC1",
    "C=C.C=C>>C1CCC1",
    "CC(C)C>CC(C)C>CC(C)C",
    "C12C3C1C23>>C1=CC=C1",
]


@pytest.mark.parametrize("reaction", SYMMETRIC)
def test_equal_means_isomorphic(db, reaction):
    rng = random.Random(reaction)
    texts = [random_mapping(reaction, rng) for _ in range(60)]
    written = canonical(db, texts)
    assert written == canonical(db, [respelled(text, 1) for text in texts])
    assert all(are_isomorphic(text, ours) for text, ours in zip(texts, written))
    by_hash = {}
    for text, ours in zip(texts, written):
        key = nx.weisfeiler_lehman_graph_hash(mapped_graph(text), "label", "label")
        first, first_written = by_hash.setdefault(key, (text, ours))
        assert (ours == first_written) == are_isomorphic(text, first)


CHIRAL = [
    "C[C@H](O)[C@H](C)O>>C[C@H](O)[C@@H](C)O",
    "C[C@H]1CC[C@H](C)CC1>>C[C@H]1CC[C@@H](C)CC1",
    "C/C=C/C=C/C>>C/C=C\\C=C/C",
    "O[C@H]1[C@H](O)[C@@H](O)[C@H]1O>>C[C@H](N)O.C[C@H](N)O",
]


@pytest.mark.parametrize("reaction", CHIRAL)
def test_stereo_survives_and_spelling_does_not_count(db, reaction):
    rng = random.Random(reaction)
    texts = [random_mapping(reaction, rng) for _ in range(60)]
    written = canonical(db, texts)
    assert written == canonical(db, [respelled(text, 2) for text in texts])
    assert written == canonical(db, written)
    assert set(canonical(db, [without_maps(text) for text in written])) == {
        *canonical(db, [reaction])
    }


def rdkit_sides(reaction):
    templates = reaction.GetReactants(), reaction.GetAgents(), reaction.GetProducts()
    return [[Chem.MolToSmiles(mol) for mol in side] for side in templates]


@pytest.mark.parametrize("v3000", [False, True])
def test_rxn_files_go_both_ways_with_rdkit(db, v3000):
    texts = [row["reaction"] for row in shared_rows("uspto-schneider.tsv.gz")[::200]]
    for text in texts + ["[CH3:1][OH:2]>[Na+].O>[CH2:1]=[O:2]"]:
        ours = db.value("SELECT molreaction_to_rxn(%s, %s)", text, v3000)
        assert db.value("SELECT %s::molreaction = %s", ours, text)
        theirs = rdChemReactions.ReactionFromRxnBlock(ours)
        assert [len(side) for side in rdkit_sides(theirs)] == [len(side) for side in sides(text)]
        drawn = rdChemReactions.ReactionFromSmarts(text, useSmiles=True)
        for mol in [*drawn.GetReactants(), *drawn.GetAgents(), *drawn.GetProducts()]:
            Chem.SanitizeMol(mol)
            Chem.AssignStereochemistry(mol, cleanIt=True, force=True)
            rdDepictor.Compute2DCoords(mol)
            Chem.Kekulize(mol, clearAromaticFlags=True)
        block = rdChemReactions.ReactionToRxnBlock(drawn, separateAgents=True, forceV3000=v3000)
        if ">>" in text or not v3000:  # Debian's RDKit writes no agents in V3000
            assert db.value("SELECT %s::molreaction = %s", block, text)


def test_shared_rxn_files_load_or_are_called_queries(db):
    shared_rows("hartenfeller-button.tsv")
    loaded = 0
    for path in sorted((FOLDER / "rxn").iterdir()):
        text = path.read_text()
        error = db.value("SELECT molreaction_error(%s)", text)
        assert error is None or ("is a query" in error and " line " in error), path
        if error is None:
            loaded += 1
            ours = db.value("SELECT %s::molreaction", text).split()[0]
            theirs = rdkit_sides(rdChemReactions.ReactionFromRxnBlock(text))
            assert [len(side) for side in sides(ours)] == [len(side) for side in theirs], path
            assert db.value("SELECT %s::molreaction = %s", text.replace("\n", "\r\n"), text)
    assert loaded >= 8


def test_reactants_without_an_atom_in_a_product_become_agents(db):
    for row in thinned(shared_rows("uspto-roles.tsv.gz"), 100):
        if not rdkit_reads(row["reaction"]):
            continue
        reactants, _, products = sides(row["reaction"])
        numbers = {
            atom.GetAtomMapNum()
            for atom in Chem.MolFromSmiles(".".join(products)).GetAtoms()
            if atom.GetAtomMapNum()
        }
        parts = [[], [], products]
        for smiles in reactants:
            atoms = Chem.MolFromSmiles(smiles).GetAtoms()
            parts[not any(atom.GetAtomMapNum() in numbers for atom in atoms)].append(smiles)
        assert db.value("SELECT molreaction_assign_roles(%s) = %s", row["reaction"], joined(parts))
