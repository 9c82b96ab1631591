"""Pictures for a search page: frames, legends, alignment, molfiles, patterns and reactions."""

import math
import xml.etree.ElementTree as ElementTree

import networkx
import psycopg2.errors
import pytest
from rdkit import Chem
from rdkit.Chem import rdDepictor

import data
import manual

SVG = "{http://www.w3.org/2000/svg}"
ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O"
AMIDE = "[CH3:1][C:2](=[O:3])Cl.[NH2:4][CH3:5]>ClCCl>[CH3:1][C:2](=[O:3])[NH:4][CH3:5]"


def draw(db, function, *arguments, **options):
    holes = ["%s"] * len(arguments) + [f"{name} => %s" for name in options]
    text = db.value(f"SELECT {function}({', '.join(holes)})", *arguments, *options.values())
    assert text.isascii()
    return ElementTree.fromstring(text)


def parts(root, group, tag):
    return root.findall(f".//{SVG}g[@class='{group}']//{SVG}{tag}")


def texts(root, group):
    return sorted(text.text for text in parts(root, group, "text"))


def caption(root, kind="legend"):
    return [line.text for line in root.findall(f"{SVG}text[@class='{kind}']")]


def marked(root):
    """The places of the highlighted atoms, in bond lengths, with y upwards."""
    circles = parts(root, "highlight", "circle")
    return [complex(float(circle.get("cx")), -float(circle.get("cy"))) / 32 for circle in circles]


def highlighted(root):
    return len(marked(root)), len(parts(root, "highlight", "path"))


def centred(points):
    return [point - sum(points) / len(points) for point in points]


def lie_alike(first, second):
    return all(min(abs(a - b) for b in centred(second)) < 0.1 for a in centred(first))


def wedges(root):
    return [path for path in parts(root, "bonds", "path") if path.get("d").endswith("Z")]


def molfile(smiles, turn=1):
    mol = Chem.MolFromSmiles(smiles)
    rdDepictor.Compute2DCoords(mol)
    for i, (x, y, _) in enumerate(mol.GetConformer().GetPositions()):
        place = complex(x, y) * turn
        mol.GetConformer().SetAtomPosition(i, (place.real, place.imag, 0))
    return Chem.MolToMolBlock(mol)


@pytest.mark.parametrize("width, height", [(300, 200), (60, 400), (150, None), (None, 90), (1, 1)])
def test_everything_lies_within_the_size_asked_for(db, well_known, width, height):
    for row in well_known[::12]:
        root = draw(db, "molgraph_draw", row["smiles"], "*", False, width, height, row["name"])
        size = [int(root.get("width")), int(root.get("height"))]
        assert size == [width or size[0], height or size[1]]
        _, _, right, bottom = map(float, root.get("viewBox").split())
        assert math.isclose(right / bottom, size[0] / size[1], rel_tol=1e-4)
        labels = [(float(text.get("x")), float(text.get("y"))) for text in root.iter(f"{SVG}text")]
        for x, y in labels + [(32 * at.real, -32 * at.imag) for at in marked(root)]:
            assert 0 < x < right and 0 < y < bottom, row["name"]


def test_a_legend_stays_text(db):
    legend = "</text><script>α & \"β\" '😀'"
    root = draw(db, "molgraph_draw", "CO", legend=legend + "\nbell\a")
    assert caption(root) == [legend, "bell\ufffd"]
    long = "a rather long name " * 6 + "x" * 80
    lines = caption(draw(db, "molgraph_draw", "CO", width=200, legend=long))
    assert "".join(lines) == long and len(lines) > 5


def test_the_background_is_transparent_unless_given(db):
    assert draw(db, "molgraph_draw", ASPIRIN).find(f"{SVG}rect") is None
    assert draw(db, "molgraph_draw", ASPIRIN, background="transparent").find(f"{SVG}rect") is None
    colours = {"background": "Navy", "foreground": "#fff", "highlight_colour": "rgb(0, 128, 0)"}
    root = draw(db, "molgraph_draw", ASPIRIN, "C=O", **colours)
    assert {part.get("fill") for part in root.iter()} == {None, *colours.values()}


@pytest.mark.parametrize(
    "options, message",
    [
        ({"background": 'red" onload="x'}, "background is not a colour"),
        ({"foreground": "url(#a)"}, "foreground is not a colour"),
        ({"highlight_colour": "yelow"}, "highlight_colour is not a colour"),
        ({"width": 0}, "width must be from 1"),
        ({"legend": "x" * 10001}, "limit of 10000"),
        ({"highlight_atoms": [3]}, "no atom 3"),
    ],
    ids=range(6),
)
def test_a_bad_option_is_named(db, options, message):
    with pytest.raises(psycopg2.Error, match=message):
        draw(db, "molgraph_draw", "CO", **options)


def test_pictures_share_no_names_or_styles(db):
    for root in draw(db, "molgraph_draw", ASPIRIN, "O"), draw(db, "molreaction_draw", AMIDE):
        assert not any(part.get("id") or part.tag == f"{SVG}style" for part in root.iter())


def test_atoms_are_marked_and_numbered_as_matches_count_them(db):
    atoms = db.value("SELECT molgraph_matches(%s, '[OH]C=O'::molpattern)", ASPIRIN)
    listed = draw(db, "molgraph_draw", ASPIRIN, highlight_atoms=atoms)
    assert highlighted(listed) == (3, 2)
    assert marked(listed) == marked(draw(db, "molgraph_draw", ASPIRIN, "[OH]C=O"))
    assert texts(draw(db, "molgraph_draw", "CCO", atom_numbers=True), "notes") == ["1", "2", "3"]


@pytest.mark.parametrize(
    "function, spell", [("molgraph_draw", str), ("molgraph_draw_molfile", molfile)]
)
def test_an_aligned_match_lies_the_same_way_in_each_picture(db, function, spell):
    hits = ["c1ccc2[nH]ccc2c1", "NCCc1c[nH]c2ccc(O)cc12", "Cn1c(-c2ccccc2)cc2ccccc21"]
    hits += ["Cl.Brc1cccc2cc[nH]c12", "COc1ccc2c(c1)c(CC(=O)O)c(C)n2C(=O)c1ccc(Cl)cc1"]

    def shapes(align):
        return [marked(draw(db, function, spell(hit), "c1ccc2nccc2c1", align)) for hit in hits]

    first, *others = shapes(True)
    assert all(lie_alike(first, other) for other in others)
    first, *others = shapes(False)
    assert not all(lie_alike(first, other) for other in others)


def test_an_aligned_chain_bends_as_the_pattern_does(db):
    hits = ["c1ccccc1OCCCN", "Cc1cccc(C)c1OCCCN(C)C", "O=C(NCCCOc1ccc(F)cc1Cl)C1CC1"]
    first, *others = (marked(draw(db, "molgraph_draw", hit, "c1ccccc1OCCCN", True)) for hit in hits)
    assert all(lie_alike(first, other) for other in others)


def test_a_molfile_keeps_its_coordinates_at_any_scale(db):
    text = molfile("OCc1ccncc1Cl", turn=7 * complex(0.6, 0.8))
    mol = Chem.MolFromMolBlock(text)
    places = [complex(x, y) / 10.5 for x, y, _ in mol.GetConformer().GetPositions()]
    drawn = marked(draw(db, "molgraph_draw_molfile", text, "*"))
    assert all(abs(a - b) < 0.01 for a, b in zip(centred(places), centred(drawn), strict=True))
    (nitrogen,) = marked(draw(db, "molgraph_draw_molfile", text, "n"))
    assert nitrogen == drawn[5]


def test_a_molfile_keeps_its_hydrogens_and_its_nitro_group(db):
    mol = Chem.MolFromSmiles("[H]OCC([H])N(=O)=O", sanitize=False)
    mol.UpdatePropertyCache(strict=False)
    rdDepictor.Compute2DCoords(mol)
    root = draw(db, "molgraph_draw_molfile", Chem.MolToMolBlock(mol, kekulize=False), "[N+][O-]")
    assert texts(root, "atoms") == ["H", "H", "N", "O", "O", "O"]
    assert highlighted(root) == (2, 1)


def test_a_molfile_that_is_turned_over_stays_the_same_enantiomer(db):
    text = molfile("N[C@@H](C)c1ccccc1O")
    mol = Chem.MolFromMolBlock(text)
    for i, (x, y, _) in enumerate(mol.GetConformer().GetPositions()):
        mol.GetConformer().SetAtomPosition(i, (-x, y, 0))
    both = [text, Chem.MolToMolBlock(mol)]

    def solid_wedges(align):
        roots = [draw(db, "molgraph_draw_molfile", one, "Cc1ccccc1O", align) for one in both]
        return {len(wedges(root)) for root in roots}

    assert solid_wedges(False) == {0, 1}
    assert len(solid_wedges(True)) == 1


def test_a_molfile_without_a_drawing_gets_one(db):
    flat = draw(db, "molgraph_draw_molfile", molfile(ASPIRIN, turn=0), "*")
    assert marked(flat) == marked(draw(db, "molgraph_draw", ASPIRIN, "*"))


@pytest.mark.parametrize(
    "smarts, symbols, notes",
    [
        ("[F,Cl]c1ccccc1", ["F,Cl"], []),
        ("[NH2+;!R]=[CX3]", ["+", "2", "H", "N"], ["!R", "X3"]),
        ("[!#6&!#1]~[!N;!O]", ["Q", "not N,O"], ["any"]),
        ("C-,=;@C-!@c", [], ["S/D ring", "a", "chain"]),
        ("[H]N[CH2,CH3]", ["N"], ["CH2,CH3", "H≥1"]),
        ("[$(C=O)]O", ["*", "O"], ["$(C=O)"]),
        ("[$(C=O)]O |u:1|", ["*", "O"], ["$(...)", "$(C=O)"]),
    ],
)
def test_a_pattern_shows_what_it_asks(db, smarts, symbols, notes):
    root = draw(db, "molpattern_draw", smarts)
    assert (texts(root, "atoms"), texts(root, "notes")) == (symbols, notes)


@pytest.mark.parametrize("symbol", ["AH", "XH", "QH"])
def test_a_drawn_atom_that_may_be_a_hydrogen_is_shown(db, symbol):
    query = molfile("FC1CCNCC1").replace(" F  ", f" {symbol} ")
    assert texts(draw(db, "molpattern_draw", query), "atoms") == sorted([symbol, "N"])
    assert highlighted(draw(db, "molgraph_draw", "C1CCNCC1", query, True)) == (6, 6)


def test_long_conditions_become_footnotes(db):
    root = draw(db, "molpattern_draw", "[N;!$(N[$(C=O),$(S=O)])]C[N;!$(N[$(C=O),$(S=O)])]")
    assert texts(root, "notes") == ["(1)", "(1)"]
    assert caption(root, "footnote") == ["(1) !$(N[$(C=O),$(S=O)])"]


def test_a_pattern_shows_its_stereo_as_a_molecule_does(db):
    def shape(smarts):
        root = draw(db, "molpattern_draw", smarts)
        return [path.get("d") for path in parts(root, "bonds", "path")]

    assert shape("F/C=C/Cl") == shape("F\\C=C\\Cl") != shape("F/C=C\\Cl")
    pair = [draw(db, "molpattern_draw", f"F[C{mark}H](Cl)Br") for mark in ("@", "@@")]
    assert sorted(len(wedges(root)) for root in pair) == [0, 1]


def test_every_public_alert_is_drawn(db):
    if not data.is_present():
        pytest.skip("the public data is missing")
    for (text,) in db.each("molpattern_draw(t::molpattern)", data.queries("alerts")):
        root = ElementTree.fromstring(text)
        assert parts(root, "bonds", "path") or texts(root, "atoms")


def test_a_reaction_marks_its_centre_and_has_its_agents_over_the_arrow(db):
    root = draw(db, "molreaction_draw", AMIDE)
    assert highlighted(root) == (5, 2)  # C-Cl and N, then C-N
    assert len(root.findall(f"{SVG}g[@class='plus']")) == 1
    line = parts(root, "arrow", "path")[0].get("d")
    left, level, right, _ = map(float, line[1:].replace("L", " ").split())
    (agent,) = root.findall(f"{SVG}g[@transform='scale(0.75)']")
    assert texts(agent, "atoms") == ["Cl", "Cl"]
    for label in agent.iter(f"{SVG}text"):
        assert left < 0.75 * float(label.get("x")) < right and 0.75 * float(label.get("y")) < level
    assert texts(root, "notes") == []
    other = draw(db, "molreaction_draw", AMIDE, centre=False, maps=True)
    assert highlighted(other) == (0, 0) and len(texts(other, "notes")) == 10


@pytest.mark.parametrize(
    "reaction, atoms_and_bonds",
    [
        ("CCO>>CC=O", (0, 0)),
        (">>", (0, 0)),
        ("[CH3:1][CH:2]=[O:3]>>[CH3:1][CH2:2][OH:3]", (4, 2)),
        ("[CH3:1][O-:2]>>[CH3:1][OH:2]", (2, 0)),
        ("[CH3:1][C@H:2]([F:3])[OH:4]>>[CH3:1][C@@H:2]([F:3])[OH:4]", (2, 0)),
        ("[CH3:1][C@H:2]([F:3])[OH:4]>>[OH:4][C@@H:2]([F:3])[CH3:1]", (0, 0)),
    ],
)
def test_the_centre_is_what_changes(db, reaction, atoms_and_bonds):
    assert highlighted(draw(db, "molreaction_draw", reaction)) == atoms_and_bonds


def test_a_transform_shows_its_maps_and_conditions(db):
    root = draw(db, "moltransform_draw", "[C;$(C=O):1]Cl.[N;$(NC):2]>>[C:1][N:2]")
    assert texts(root, "notes") == ["$(C=O) :1", "$(NC) :2", ":1", ":2"]
    assert highlighted(root) == (5, 2)


def test_a_polymer_has_brackets_and_a_level_backbone(db):
    root = draw(db, "molgraph_draw", "*CC(*)c1ccccc1 |Sg:n:1,2,4,5,6,7,8,9:20-30:hh|", "[#0]")
    assert texts(root, "bracket") == ["20-30", "hh"]
    assert len(parts(root, "bracket", "path")) == 2 * 3
    left, right = marked(root)
    assert abs((right - left).real) > 4 * abs((right - left).imag)


def test_a_drawn_hydrogen_stays_inside_its_bracket(db):
    polymer = "*C[C@@]12CCC[C@@H]1CC(*)C2 |Sg:n:1,2,3,4,5,6,7,8,10::ht|"
    written = db.value("SELECT molgraph_to_molfile(%s)", polymer)
    for root in draw(db, "molgraph_draw", polymer), draw(db, "molgraph_draw_molfile", written):
        assert "H" in texts(root, "atoms") and len(parts(root, "bracket", "path")) == 2 * 3


@pytest.mark.parametrize(
    "ferrocene",
    [
        "*[Fe]*.[cH-]1cccc1.[cH-]1cccc1 |m:0:3.4.5.6.7,2:8.9.10.11.12|",
        "[Fe]12345678(C9C1C2C3C49)C1C5C6C7C81",
    ],
)
def test_ferrocene_is_a_sandwich(db, ferrocene):
    (iron,) = marked(draw(db, "molgraph_draw", ferrocene, "[Fe]"))
    carbons = [at - iron for at in marked(draw(db, "molgraph_draw", ferrocene, "[#6]"))]
    axis = max(carbons, key=abs)
    heights = sorted((at / axis).real for at in carbons)
    assert heights[4] < -0.3 and heights[5] > 0.3 and abs(sum(carbons)) < 0.5


@pytest.mark.parametrize("mark, opposite", [("SP1", False), ("SP2", True)])
def test_cisplatin_does_not_look_like_transplatin(db, mark, opposite):
    smiles = f"[NH3][Pt@{mark}]([NH3])(Cl)Cl"
    (metal,) = marked(draw(db, "molgraph_draw", smiles, "[Pt]"))
    first, second = marked(draw(db, "molgraph_draw", smiles, "Cl"))
    assert (abs(first + second - 2 * metal) < 0.1) == opposite


def honeycomb(rings):
    graph = networkx.convert_node_labels_to_integers(networkx.hexagonal_lattice_graph(rings, rings))
    mol = Chem.RWMol(Chem.MolFromSmiles(".".join("C" * len(graph))))
    for ends in graph.edges:
        mol.AddBond(*ends, Chem.BondType.SINGLE)
    return Chem.MolToSmiles(mol)


@pytest.mark.parametrize(
    "smiles",
    [
        "c1ccc(cc1)" * 45 + "C",
        "O" + "[C@H]1[C@H](O)[C@@H](O)[C@H](O[C@@H]1CO)O" * 20,
        "C(/C=C/c1ccc(cc1)" + "/C=C/c1ccc(cc1)" * 20 + "C)O",
        honeycomb(7),
    ],
    ids=["polyphenyl", "cellulose", "stilbenes", "honeycomb"],
)
def test_a_molecule_with_dozens_of_rings_is_laid_out(db, smiles):
    text = db.value("SELECT molgraph_to_molfile(%s)", smiles)
    assert db.value("SELECT %s::molgraph = %s", text, smiles)
    mol = Chem.MolFromMolBlock(text)
    distances = Chem.Get3DDistanceMatrix(mol)
    assert min(sorted(row)[1] for row in distances) > 0.5
    assert max(distances[b.GetBeginAtomIdx()][b.GetEndAtomIdx()] for b in mol.GetBonds()) < 2.5


def test_the_manuals_examples(db, tmp_path):
    manual.check_results(db, "".join(manual.examples("pictures.md")), tmp_path)
    assert highlighted(ElementTree.parse(tmp_path / "aspirin.svg").getroot()) == (3, 2)
