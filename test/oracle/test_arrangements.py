"""Stereo beyond centres and double bonds: metal centres, allenes and atropisomers.

The oracle is geometry. Each isomer is built as coordinates, and two are the same molecule if some
symmetry of the graph carries one onto the other by a rotation.
"""

import itertools
import random

import numpy as np
import pytest
from rdkit import Chem

import manual
from drawings import molfile, shuffled_molfile

S = 3**0.5 / 2
SHAPES = {
    "SP": [(1, 0, 0), (0, 1, 0), (-1, 0, 0), (0, -1, 0)],
    "TB": [(0, 0, 1), (1, 0, 0), (-0.5, S, 0), (-0.5, -S, 0), (0, 0, -1)],
    "OH": [(0, 0, 1), (1, 0, 0), (0, 1, 0), (-1, 0, 0), (0, -1, 0), (0, 0, -1)],
}
MARK_COUNTS = {"SP": 3, "TB": 20, "OH": 30}
TILT = np.linalg.qr(np.array([[1.0, 2, 3], [-2, 1, 0.5], [0.3, -1, 2]]))[0]
TILT *= np.linalg.det(TILT)


def complex_in_space(shape, ligands, chelates, places):
    """Ligand i stands at places[i]. A chelate is any two ligands that a carbon joins."""
    corners = [2 * np.array(SHAPES[shape][place]) for place in places]
    atoms = [("Co", np.zeros(3))] + list(zip(ligands, corners))
    bonds = [(0, i + 1, 1) for i in range(len(ligands))]
    for a, b in chelates:
        bonds += [(a + 1, len(atoms), 1), (b + 1, len(atoms), 1)]
        atoms.append(("C", corners[a] + corners[b] + 0.3))
    return [(symbol, point @ TILT) for symbol, point in atoms], bonds


def rotations(shape):
    corners = np.array(SHAPES[shape], float)
    for order in itertools.permutations(range(len(corners))):
        moved = corners[list(order)]
        keeps_hand = np.linalg.det(moved.T @ corners) > -1e-6
        if np.allclose(moved @ moved.T, corners @ corners.T) and keeps_hand:
            yield order


def isomer_key(turns, ligands, chelates, places):
    return min(
        (
            sorted((turn[place], symbol) for place, symbol in zip(places, ligands)),
            sorted(sorted((turn[places[a]], turn[places[b]])) for a, b in chelates),
        )
        for turn in turns
    ).__repr__()


COMPLEXES = [
    ("SP", "N N Cl Cl", [], 2),
    ("SP", "N O Cl Br", [], 3),
    ("SP", "N Cl Cl Cl", [], 1),
    ("SP", "N O N O", [(0, 1), (2, 3)], 3),
    ("TB", "N O F Cl Br", [], 20),
    ("TB", "F F F Cl Cl", [], 3),
    ("TB", "F F F F F", [], 1),
    ("OH", "N O S F Cl Br", [], 30),
    ("OH", "N N N Cl Cl Cl", [], 2),
    ("OH", "N N Br Br Cl Cl", [], 6),
    ("OH", "N F F F F F", [], 1),
    ("OH", "N N N N N N", [(0, 1), (2, 3), (4, 5)], 4),
    ("OH", "N N N N Cl Cl", [(0, 1), (2, 3)], 5),
    ("OH", "N O N O N O", [(0, 1), (2, 3), (4, 5)], 8),
]


@pytest.mark.parametrize("shape, ligands, chelates, isomer_count", COMPLEXES)
def test_complexes_are_equal_if_they_can_be_rotated(db, shape, ligands, chelates, isomer_count):
    rng = random.Random(1)
    ligands = ligands.split()
    turns = list(rotations(shape))
    placings = list(itertools.permutations(range(len(ligands))))
    keys = [isomer_key(turns, ligands, chelates, places) for places in placings]
    texts = [
        shuffled_molfile(*complex_in_space(shape, ligands, chelates, places), rng)
        for places in placings
    ]
    values = [row[0] for row in db.each("t::molgraph::text", texts)]
    assert len(set(keys)) == len(set(values)) == len(set(zip(keys, values))) == isomer_count
    assert ("@" in values[0]) == (isomer_count > 1)

    isomers = sorted(set(values))
    columns = "t::molgraph::text, molgraph_to_molfile(t::molgraph)::molgraph::text"
    assert db.each(columns, isomers) == [(isomer, isomer) for isomer in isomers]
    found = db.rows(
        "SELECT a, b FROM unnest(%s) a, unnest(%s) b"
        " WHERE a::molgraph @> molpattern_from_smiles(b)",
        isomers,
        isomers,
    )
    assert sorted(found) == [(isomer, isomer) for isomer in isomers]


@pytest.mark.parametrize("shape", SHAPES)
def test_each_mark_means_what_rdkit_reads_from_the_coordinates(db, shape):
    ligands = "N O S F Cl Br".split()[: len(SHAPES[shape])]
    placings = list(itertools.permutations(range(len(ligands))))[::3]
    texts = [molfile(*complex_in_space(shape, ligands, [], places)) for places in placings]
    smiles = [Chem.MolToSmiles(Chem.MolFromMolBlock(text)) for text in texts]
    assert len(set(smiles)) > MARK_COUNTS[shape] / 2
    assert db.each("t::molgraph::text", texts) == db.each("t::molgraph::text", smiles)


BIARYL = "Cc1cccc(Cl)c1-c1c(C)cccc1F"

# Each line has spellings of one molecule, and no two lines are the same molecule.
MOLECULES = [
    ["[NH3][Pt@SP1]([NH3])(Cl)Cl", "Cl[Pt@SP2](<-N)(Cl)<-N", "[Pt@SP3](<-N)(<-N)(Cl)Cl"],
    ["[NH3][Pt@SP2]([NH3])(Cl)Cl", "Cl[Pt@SP1]([NH3])(Cl)[NH3]"],
    ["[NH3][Pt]([NH3])(Cl)Cl", "[NH3][Pt@SP]([NH3])(Cl)Cl"],
    ["F[Pt@SP1H](Cl)Br", "F[Pt@SP1]([H])(Cl)Br", "[Pt@SP2H](Br)(F)Cl"],
    ["F[Pt@SP1](Cl)Br", "[Pt@SP1](F)(Br)Cl"],
    ["Oc1ccc([S@OH1](F)(F)(F)(F)F)cc1", "Oc1ccc(S(F)(F)(F)(F)F)cc1"],
    ["S[As@TB1](F)(Cl)(Br)N", "S[As@](F)(Cl)(Br)N", "F[As@TB15](Cl)(S)(Br)N"],
    ["C[Co@OH1](F)(Cl)(Br)(I)S", "F[Co@@](S)(I)(C)(Cl)Br", "Br[Co@OH9](C)(S)(Cl)(F)I"],
    ["NC(Br)=[C@]=C(O)C", "NC(Br)=[C@AL1]=C(O)C", "BrC(N)=[C@@]=C(O)C", "C(=[C@]=C(O)C)(N)Br"],
    ["NC(Br)=[C@@]=C(O)C", "NC(Br)=[C@AL2]=C(O)C"],
    ["CC=[C@]=CC", "CC([H])=[C@]=C([H])C", "C(C)=[C@@]=CC"],
    ["CC=[C@@]=CC"],
    ["CC=[C@]=CC |&1:2|", "CC=[C@@]=CC |&2:1|", "CC=[C@@]=CC |r|"],
    ["CC=[C@]=C(C)C", "CC=C=C(C)C"],
    ["CC=C=[C@]=C=CC"],
    ["C[C@H](O)C=[C@]=CC |&1:1,4|", "C[C@@H](O)C=[C@@]=CC |&1:1,4|"],
    ["C[C@H](O)C=[C@@]=CC |&1:1,4|"],
    ["CC=[C@]=C[C@H](O)C=[C@]=CC", "CC=[C@]=CC(O)C=[C@]=CC"],
    ["CC=[C@]=C[C@H](O)C=[C@@]=CC"],
    ["CC=[C@]=C[C@@H](O)C=[C@@]=CC"],
    [BIARYL + " |wU:7.6|", "Cc1cccc(F)c1-c1c(C)cccc1Cl |wD:8.15|"],
    [BIARYL + " |wD:7.6|"],
    [BIARYL + " |wU:7.6,&1:7|", BIARYL + " |wD:7.6,&1:8|"],
    [BIARYL, BIARYL + " |wU:7.6,7.7,8.9|"],
    # RDKit 2026.09 wrote both for one isomer.
    ["c12c(cccc1OCCCCOc1cccc(c1-2)Cl)F |wU:0.0|", "Fc1cccc2c1-c1c(Cl)cccc1OCCCCO2 |wU:6.6|"],
    ["Cc1cccc(Cl)c1-c1ccccc1 |wU:7.6|", "Cc1cccc(Cl)c1-c1ccccc1"],
    ["Cc1ccccc1-c1c(C)c(C)c(c(C)c1C)-c1ccccc1C |wU:6.5,wU:17.19|"],
    ["Cc1ccccc1-c1c(C)c(C)c(c(C)c1C)-c1ccccc1C |wU:6.5,wD:17.19|"],
]


def test_spellings_of_one_molecule_are_equal_and_read_back(db):
    values = []
    for spellings in MOLECULES:
        rows = db.each(
            "t::molgraph::text, t::molgraph::text::molgraph::text,"
            " molgraph_to_molfile(t::molgraph)::molgraph::text",
            spellings,
        )
        assert len({text for row in rows for text in row}) == 1, rows
        values.append(rows[0][0])
    assert len(set(values)) == len(values)


def twisted(atoms, bonds, far_atoms, degrees):
    """Turns the far half of a flat molecule about the x axis."""
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return [
        (symbol, (x, y * c, y * s) if i in far_atoms else (x, y, 0))
        for i, (symbol, (x, y)) in enumerate(atoms)
    ], bonds


ALLENE = (
    [("N", (-2, 1)), ("C", (-1.3, 0)), ("Br", (-2, -1)), ("C", (0, 0))]
    + [("C", (1.3, 0)), ("O", (2, 1)), ("C", (2, -1))],
    [(1, 0, 1), (1, 2, 1), (1, 3, 2), (3, 4, 2), (4, 5, 1), (4, 6, 1)],
    {5, 6},
)
DIENE = (
    [("N", (-1.5, 1)), ("C", (-0.7, 0)), ("C", (-1.5, -1))]
    + [("C", (0.7, 0)), ("Cl", (1.5, 1)), ("C", (1.5, -1))],
    [(1, 0, 1), (1, 2, 2), (1, 3, 1), (3, 4, 1), (3, 5, 2)],
    {4, 5},
)


@pytest.mark.parametrize("molecule", [ALLENE, DIENE])
def test_an_axis_is_the_same_from_wedges_and_from_space_in_any_order(db, molecule):
    atoms, bonds, far = molecule
    rng = random.Random(2)

    def values(degrees, mark):
        marked = [bonds[0] + (mark,)] + bonds[1:]
        texts = [shuffled_molfile(*twisted(atoms, marked, far, degrees), rng) for _ in range(20)]
        return {row[0] for row in db.each("t::molgraph::text", texts)}

    # Raising the near substituent is the same as lowering the far one that faces it.
    assert values(0, 1) == values(-90, 1) and values(0, 6) == values(90, 1)
    assert len(values(0, 1) | values(0, 6) | values(0, 0)) == 3
    if molecule is ALLENE:
        # Seen from N, Br, O and C run anticlockwise when the far half is turned by +90 degrees.
        assert values(90, 0) == {db.value("SELECT 'NC(Br)=[C@]=C(O)C'::molgraph::text")}
    else:
        assert values(90, 0) == values(0, 0)


@pytest.mark.parametrize(
    "degrees, inchi",
    [
        (90, "InChI=1S/C4H6BrNO/c1-3(7)2-4(5)6/h7H,6H2,1H3/t2-/m1/s1"),
        (-90, "InChI=1S/C4H6BrNO/c1-3(7)2-4(5)6/h7H,6H2,1H3/t2-/m0/s1"),
    ],
)
def test_an_allene_has_the_inchi_that_the_library_reads_from_its_coordinates(db, degrees, inchi):
    text = molfile(*twisted(*ALLENE, degrees))
    assert db.each(
        "molgraph_inchi(t::molgraph),"
        " molgraph_from_inchi(molgraph_inchi(t::molgraph)) = t::molgraph",
        [text],
    ) == [(inchi, True)]
    racemate, flat = db.each("molgraph_inchi(t::molgraph)", ["CC=[C@]=CC |&1:2|", "CC=C=CC"])
    assert racemate == flat


@pytest.mark.parametrize(
    "molecule, pattern, found",
    [
        ("[NH3][Pt@SP1]([NH3])(Cl)Cl", "N->[Pt@SP1](<-N)(Cl)Cl", True),
        ("[NH3][Pt@SP2]([NH3])(Cl)Cl", "N->[Pt@SP1](<-N)(Cl)Cl", False),
        ("[NH3][Pt]([NH3])(Cl)Cl", "N->[Pt@SP1](<-N)(Cl)Cl", False),
        ("[NH3][Pt@SP2]([NH3])(Cl)Cl", "Cl[Pt]Cl", True),
        ("[NH3][Pt@SP2]([NH3])(Cl)Cl", "[$(Cl[Pt@SP1](~*)(Cl)~*)]", True),
        ("[NH3][Pt@SP1]([NH3])(Cl)Cl", "[$(Cl[Pt@SP1](~*)(Cl)~*)]", False),
        ("CCC=[C@]=CC", "CC=[C@]=CC", True),
        ("CCC=[C@@]=CC", "CC=[C@]=CC", False),
        ("CCC=[C@@]=CC |&1:3|", "CC=[C@]=CC", True),
        ("C[C@H](O)C=[C@]=CC |&1:1,4|", "C[C@@H](O)C=[C@@]=CC", True),
        ("C[C@H](O)C=[C@]=CC |&1:1,4|", "C[C@H](O)C=[C@@]=CC", False),
        (BIARYL + " |wU:7.6|", BIARYL + " |wU:7.6|", True),
        (BIARYL + " |wD:7.6|", BIARYL + " |wU:7.6|", False),
        (BIARYL + " |wD:7.6|", BIARYL + " |wU:7.6,&1:7|", True),
    ],
)
def test_a_pattern_asks_for_its_stereo(db, molecule, pattern, found):
    assert db.value("SELECT %s::molgraph @> %s::molpattern", molecule, pattern) == found


@pytest.mark.parametrize("smiles", [BIARYL + " |wU:7.6|", "CC=[C@]=CC", "C[Co@OH1](F)(Cl)(Br)(I)S"])
def test_a_drawn_query_asks_for_its_stereo(db, smiles):
    mirror = smiles.replace("wU", "wD").replace("@]", "@@]").replace("OH1", "OH2")
    for query in ["molgraph_to_molfile(%s::molgraph)::molpattern", "molpattern_from_smiles(%s)"]:
        sql = f"SELECT %s::molgraph @> q, %s::molgraph @> q FROM (SELECT {query}) v (q)"
        assert db.rows(sql, smiles, mirror, smiles) == [(True, False)]


def test_pieces_keep_the_stereo_that_they_hold_whole(db):
    assert db.rows(
        "SELECT molgraph_largest_fragment('CC=[C@]=CC.O') = 'CC=[C@]=CC',"
        " molgraph_strip_stereo('CC=[C@]=CC') = 'CC=C=CC',"
        " molgraph_scaffold(%s) = 'c1ccccc1-c1ccccc1'",
        BIARYL + " |wU:7.6|",
    ) == [(True, True, True)]


@pytest.mark.parametrize(
    "before, transform, after",
    [
        ("BrC=[C@]=CC", "[C:1]Br>>[C:1]O", "OC=[C@]=CC"),
        ("BrC(N)=[C@@]=CC", "[C:1]Br>>[C:1]O", "OC(N)=[C@@]=CC"),
        ("BrC(O)=[C@]=CC", "[C:1]Br>>[C:1]O", "OC(O)=C=CC"),
        ("N[Pt@SP1](F)(Br)Cl", "[Pt:1]Br>>[Pt:1]I", "N[Pt@SP1](F)(I)Cl"),
        (BIARYL + " |wU:7.6|", "[c:1]Cl>>[c:1]N", BIARYL.replace("Cl", "N") + " |wU:7.6|"),
        ("*CC(Br)* |Sg:n:1,2,3::ht|", "[C:1]Br>>[C:1]OC", "*CC(OC)* |Sg:n:1,2,3,4::ht|"),
        ("BrCCOC |Sg:n:2,3::ht|", "[C:1]Br>>[C:1]N", "NCCOC |Sg:n:2,3::ht|"),
    ],
)
def test_stereo_and_brackets_follow_an_edit(db, before, transform, after):
    sql = "SELECT product::text FROM moltransform_apply(%s, %s::molgraph)"
    products = db.rows(sql, transform, before)
    assert products == db.rows("SELECT %s::molgraph::text", after)


@pytest.mark.parametrize("example", manual.examples("complexes.md"))
def test_the_manual(db, example):
    manual.check_results(db, example)
