"""molreaction_template gives the product back, and one text for one kind of reaction."""

import csv
import gzip
import itertools
from collections import defaultdict

import networkx
import pytest
from rdkit.Chem import rdChemReactions

from conftest import thinned
from test_transforms import REACTIONS, needs_data, outcomes, rdkit_outcomes

OWN = [
    "[CH3:1][C:2](=[O:3])OCC.[NH2:4][CH3:5]>ClCCl>[CH3:1][C:2](=[O:3])[NH:4][CH3:5]",
    "[CH3:1][C:2](=[O:3])[O:4][CH3:5].[OH2:6]>>[CH3:1][C:2](=[O:3])[OH:6].[OH:4][CH3:5]",
    "[NH2:1][CH2:2][CH2:3][CH2:4][CH2:5][CH2:6][C:7](=[O:8])O"
    ">>[NH:1]1[CH2:2][CH2:3][CH2:4][CH2:5][CH2:6][C:7]1=[O:8]",
    "[CH3:1][N+:2](=O)[O-]>>[CH3:1][NH2:2]",
    "[cH:1]1[cH:2][cH:3][cH:4][nH:5]1>>[cH:1]1[cH:2][cH:3][cH:4][n:5]1C(=O)[C@H](C)N",
    "[CH2:1]1[CH2:2][CH2:3][CH2:4][NH:5]1>>[cH:1]1[cH:2][cH:3][cH:4][nH:5]1",
    "[CH3:1][CH:2]=[O:3]>>[CH3:1][CH:2]([2H])[OH:3]",
    "[CH3:1][C@H:2](O)[CH2:3][CH3:4]>>[CH3:1][C@@H:2](Cl)[CH2:3][CH3:4]",
    "[CH3:1][C@H:2](O)[CH2:3][CH3:4]>>[CH3:1][C@H:2](Cl)[CH2:3][CH3:4]",
    "[CH3:1][C@H:2](O)[CH2:3][CH3:4]>>[CH3:1][CH:2](Cl)[CH2:3][CH3:4]",
    "[CH3:1][C@H:2]([NH2:3])[OH:4]>>[CH3:1][C@:2](F)([NH2:3])[OH:4]",
    "[CH3:1][C@H:2]([NH2:3])[OH:4]>>[CH3:1][C@@:2](F)([NH2:3])[OH:4]",
    "[CH3:1][C@:2](F)([NH2:3])[OH:4]>>[CH3:1][C@H:2]([NH2:3])[OH:4]",
    "[CH3:1][C@:2](F)([NH2:3])[OH:4]>>[CH3:1][C@@H:2]([NH2:3])[OH:4]",
    "[CH3:1][C@:2](F)(Cl)[OH:3]>>[CH3:1][C@:2](Br)(I)[OH:3]",
    "[CH3:1][C:2](=[O:3])[CH2:4][CH3:5]>>[CH3:1][C@H:2]([OH:3])[CH2:4][CH3:5]",
    "[CH3:1][C:2]#[C:3][CH3:4]>>[CH3:1]/[CH:2]=[CH:3]\\[CH3:4]",
    "[CH3:1]/[CH:2]=[CH:3]/[CH3:4]>>[CH3:1]/[CH:2]=[CH:3]\\[CH3:4]",
    "[CH3:1]/[CH:2]=[CH:3]/[CH3:4]>>[CH3:1][CH:2]=[CH:3][CH3:4]",
    "[CH3:1]/[CH:2]=[CH:3]/Br.[CH3:4]B(O)O>>[CH3:1]/[CH:2]=[CH:3]/[CH3:4]",
    "[CH3:1][CH2:2][C:3](=O)[CH3:4].[NH2:5][OH:6]>>[CH3:1][CH2:2]/[C:3]([CH3:4])=[N:5]/[OH:6]",
]


def template(db, reaction, radius=1):
    return db.value("SELECT molreaction_template(%s, %s)::text", reaction, radius)


def gives_products_back(db, reaction, radius, apply):
    by_role = "SELECT role, array_agg(mol::text) FROM molreaction_molecules(%s) GROUP BY 1"
    sides = dict(db.rows(by_role, reaction))
    transform = template(db, reaction, radius)
    count = rdChemReactions.ReactionFromSmarts(transform).GetNumReactantTemplates()
    return any(
        sorted(products) == sorted(sides["product"])
        for reactants in itertools.permutations(sides["reactant"], count)
        for products in apply(db, transform, reactants)
    )


@pytest.fixture(scope="module")
def patents():
    with gzip.open(REACTIONS / "uspto-schneider.tsv.gz", "rt") as lines:
        return [row["reaction"] for row in csv.DictReader(lines, delimiter="\t")]


@pytest.mark.parametrize("radius", [0, 1, 3])
@pytest.mark.parametrize("reaction", OWN)
def test_a_template_gives_its_products_back(db, reaction, radius):
    assert gives_products_back(db, reaction, radius, outcomes)
    assert db.value(
        "SELECT %s::molreaction @> %s::moltransform", reaction, template(db, reaction, radius)
    )


def test_a_template_that_inverts_gives_one_form_of_each_enantiomer(db):
    inversion = OWN[7]
    mirrored = inversion.replace("@@", "#").replace("@", "@@").replace("#", "@")
    assert template(db, inversion) == template(db, mirrored) != template(db, OWN[8])
    for before, after in ("@", "@@"), ("@@", "@"):
        product = db.value("SELECT %s::molgraph::text", f"CCC[C{after}H](Cl)CC")
        assert outcomes(db, template(db, inversion), [f"CCC[C{before}H](O)CC"]) == {(product,)}


@needs_data
def test_the_templates_of_patents_give_their_products_back(db, patents):
    assert [r for r in thinned(patents, 500) if not gives_products_back(db, r, 1, outcomes)] == []


@needs_data
def test_rdkit_can_apply_them(db, patents):
    def run_reactants(db, transform, reactants):
        return rdkit_outcomes(db, rdChemReactions.ReactionFromSmarts(transform), reactants)

    flat = [r for r in thinned(patents, 200) if not set(r) & set("@/")]
    assert flat and [r for r in flat if not gives_products_back(db, r, 1, run_reactants)] == []


def shape(transform):
    """A hash of the template as a graph, whatever its order and its map numbers."""
    reaction = rdChemReactions.ReactionFromSmarts(transform)
    graph = networkx.Graph()
    for side, molecules in enumerate([reaction.GetReactants(), reaction.GetProducts()]):
        for number, molecule in enumerate(molecules):
            for atom in molecule.GetAtoms():
                node = (side, number, atom.GetIdx())
                graph.add_node(node, label=f"{side}{atom.DescribeQuery()}")
                graph.add_edge(node, (side, number), label="in")
                if atom.GetAtomMapNum():
                    graph.add_edge(node, atom.GetAtomMapNum(), label="map")
            for bond in molecule.GetBonds():
                ends = [(side, number, i) for i in (bond.GetBeginAtomIdx(), bond.GetEndAtomIdx())]
                graph.add_edge(*ends, label=str(bond.GetBondType()))
    for node in graph.nodes.values():
        node.setdefault("label", "")
    return networkx.weisfeiler_lehman_graph_hash(graph, "label", "label", iterations=6)


@needs_data
def test_equal_centres_have_one_text(db, patents):
    texts = defaultdict(set)
    for transform in {row[0] for row in db.each("molreaction_template(t::molreaction)", patents)}:
        if not set(transform) & set("@/\\"):
            texts[shape(transform)].add(transform)
    assert len(texts) > 500
    assert [same for same in texts.values() if len(same) > 1] == []
