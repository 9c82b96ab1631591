"""moltransform and moltransform_apply, against RDKit's RunReactants."""

import csv
import functools
import random

import psycopg2
import pytest
from rdkit import Chem, rdBase
from rdkit.Chem import rdChemReactions

import data
import manual
from conftest import FULL, listed, thinned

REACTIONS = data.DATA / "reactions"
needs_data = pytest.mark.skipif(not REACTIONS.is_dir(), reason="the public data is not at hand")
compiled = functools.cache(rdChemReactions.ReactionFromSmarts)


def outcomes(db, transform, reactants):
    rows = db.rows(
        """SELECT array_agg(product::text ORDER BY position)
           FROM moltransform_apply(%s, VARIADIC %s::molgraph[]) GROUP BY outcome""",
        transform,
        list(reactants),
    )
    distinct = {tuple(products) for (products,) in rows}
    assert len(distinct) == len(rows), "an outcome is repeated"
    return distinct


def canonical(db, smiles):
    return tuple(text for (text,) in db.each("t::molgraph::text", list(smiles)))


def rdkit_outcomes(db, reaction, reactants):
    with rdBase.BlockLogs():
        valid = {
            tuple(map(Chem.MolToSmiles, products))
            for products in reaction.RunReactants(list(map(Chem.MolFromSmiles, reactants)), 0)
            if not any(Chem.SanitizeMol(product, catchErrors=True) for product in products)
        }
    return {canonical(db, products) for products in valid}


@pytest.mark.parametrize("line", listed("transforms.txt"))
def test_outcomes_are_rdkits(db, line):
    transform, *cases = line.split()
    for reactants in (case.split(",") for case in cases):
        expected = rdkit_outcomes(db, compiled(transform), reactants)
        assert outcomes(db, transform, reactants) == expected, reactants


@needs_data
def test_the_public_transforms_give_rdkits_outcomes(db, public_smiles):
    db.load("blocks", [s for s in thinned(public_smiles, 20000) if len(s) < 80 and "[Co" not in s])
    chooser = random.Random(1)
    fruitful = 0
    with (REACTIONS / "hartenfeller-button.tsv").open() as lines:
        transforms = [row["smarts"] for row in csv.DictReader(lines, delimiter="\t")]
    for transform in transforms:
        fitting = "SELECT array_agg(mol::text) FROM blocks WHERE mol @> %s::molpattern"
        pools = [db.value(fitting, part) for part in transform.split(">")[0].split(".")]
        found = set()
        for _ in range((100 if FULL else 8) * all(pools)):
            reactants = [chooser.choice(pool) for pool in pools]
            ours = outcomes(db, transform, reactants)
            assert ours == rdkit_outcomes(db, compiled(transform), reactants), transform
            found |= ours
        fruitful += bool(found)
    assert fruitful >= 70


@pytest.mark.parametrize(
    "transform, reactant, product",
    [
        # RDKit 2022.09 inverts a centre that starts a SMARTS; later releases agree with these.
        ("[C@H:1]([C:2])([N:3])Br>>[C:2][C@H:1]([N:3])O", "C[C@H](N)Br", "C[C@@H](N)O"),
        ("[CH3:1][C:2](=[O:3])[c:4]>>[C@@H:2]([C:1])([O:3])[c:4]", "CC(=O)c1ccccc1",
         "C[C@H](O)c1ccccc1"),
        # The reactant is the left side itself, so the product must be the right side.
        ("[C:2][C@H:1]([N:3])[O:4]>>[C:2][C@:1]([N:3])(F)[O:4]", "C[C@H](N)O", "C[C@](N)(F)O"),
        ("[C:2][C@H:1]([N:3])[O:4]>>[C:2][C@:1](F)([N:3])[O:4]", "C[C@H](N)O", "C[C@](F)(N)O"),
        # Hydrogens that are written as atoms, or left open.
        ("[n:1][H]>>[n:1]C", "c1cc[nH]c1", "Cn1cccc1"),
        ("[n:1]C>>[n:1][H]", "Cn1cccc1", "c1cc[nH]c1"),
        ("[C:1]=[C:2][O:3][H:4]>>[H:4][C:1][C:2]=[O:3]", "C=CO", "CC=O"),
        ("[O-:1]>>[O+0;H{0-}:1]", "CC(=O)[O-]", "CC(=O)O"),
        ("[C:1][OH:2]>>[C;H{0-}:1]=[O:2]", "C[C@H](O)CC", "CCC(C)=O"),
        # Stereo groups follow their centres, but one that is made is in none.
        ("[OH:1]>>[O:1]C", "C[C@H](O)[C@H](C)N |&1:1,3|", "C[C@H](OC)[C@H](C)N |&1:1,4|"),
        ("[CH3:1][C:2]([N:3])[OH:4]>>[C:1][C@H:2]([N:3])[O:4]", "C[C@H](N)O |&1:1|", "C[C@H](N)O"),
    ],
)  # fmt: skip
def test_what_rdkit_2022_does_otherwise(db, transform, reactant, product):
    assert outcomes(db, transform, [reactant]) == {canonical(db, [product])}


def rxn_file(smiles, v3000):
    """As an editor writes it, with no valence fixed."""
    reaction = rdChemReactions.ReactionFromSmarts(smiles, useSmiles=True)
    for molecule in [*reaction.GetReactants(), *reaction.GetProducts()]:
        for atom in molecule.GetAtoms():
            atom.SetNoImplicit(False)
        molecule.UpdatePropertyCache()
    return rdChemReactions.ReactionToRxnBlock(reaction, forceV3000=v3000)


@pytest.mark.parametrize("v3000", [False, True])
@pytest.mark.parametrize(
    "drawn, reactants, product",
    [
        ("[C:1](=[O:2])O.[N:3]>>[C:1](=[O:2])[N:3]", ["CC(=O)O", "NC"], "CNC(C)=O"),
        ("[O-:1]>>[O:1]", ["C[O-]"], "CO"),
        ("[C:1][O:2]>>[C:1]=[O:2]", ["C[C@H](O)CC"], "CCC(C)=O"),
        ("Br[c:1]1[c:2][c:3][c:4][c:5][c:6]1>>N#C[c:1]1[c:2][c:3][c:4][c:5][c:6]1",
         ["Cc1ccccc1Br"], "Cc1ccccc1C#N"),
    ],
)  # fmt: skip
def test_a_drawn_product_is_made_as_drawn(db, v3000, drawn, reactants, product):
    assert outcomes(db, rxn_file(drawn, v3000), reactants) == {canonical(db, [product])}


@pytest.mark.parametrize(
    "v3000, plain, flagged",
    [(False, "  1  0  0\n", "  1  1  0\n"), (True, " 1\n", " 1 INVRET=1\n")],
)
def test_the_inversion_flag_of_an_rxn_file(db, v3000, plain, flagged):
    lines = rxn_file("[C:1]Br>>[C:1]O", v3000).splitlines(keepends=True)
    carbon = max(i for i, line in enumerate(lines) if " C " in line)
    lines[carbon] = lines[carbon].replace(plain, flagged)
    assert outcomes(db, "".join(lines), ["C[C@H](Br)CC"]) == {canonical(db, ["C[C@@H](O)CC"])}


@needs_data
@pytest.mark.parametrize(
    "name, reactants",
    [
        ("AmideBond", ["CC(=O)O", "CN"]),
        ("v3k.AmideBond", ["CC(=O)O", "CN"]),
        ("cyclization1", ["OC(=O)CN", "C[C@H](N)C(=O)O"]),
        ("cyclization2", ["C=CCl", "C=CC=CBr"]),
        ("atomflags", ["c1ccccc1B(O)O", "CN"]),
    ],
)
def test_public_rxn_files_give_rdkits_outcomes(db, name, reactants):
    text = (REACTIONS / "rxn" / f"{name}.rxn").read_text()
    expected = rdkit_outcomes(db, rdChemReactions.ReactionFromRxnBlock(text), reactants)
    assert expected and outcomes(db, text, reactants) == expected


def test_an_error_in_an_rxn_file_names_its_line(db):
    lines = rxn_file("[C:1]Br.O>>[C:1]N", False).splitlines()
    at = next(i for i, line in enumerate(lines) if " N " in line)
    lines[at] = lines[at].replace("0.0000", "0.x000", 1)
    error = db.value("SELECT moltransform_error(%s)", "\n".join(lines))
    assert error.startswith("In product 1: ") and f"ine {at + 1}" in error, error


def test_a_table_of_transforms_is_applied_row_by_row(db):
    rows = db.rows(
        """SELECT count(*) FROM generate_series(1, 3) round, generate_series(1, 300) n,
           moltransform_apply(format('[OH:1]>>[O:1][%sCH3]', n + 0 * round)::moltransform, 'CO')
           WHERE product = format('CO[%sCH3]', n)::molgraph"""
    )
    assert rows == [(900,)]


def test_endless_combinations_can_be_cancelled(session):
    session.rows("SET statement_timeout = 100")
    with pytest.raises(psycopg2.errors.QueryCanceled):
        outcomes(session, "[C:1].[C:2].[C:3].[C:4]>>[C:1]", ["C" * 500] * 4)


def test_endless_matches_are_refused(session):
    with pytest.raises(psycopg2.errors.ProgramLimitExceeded, match="too many outcomes"):
        chain = "O" + "N" * 2000
        outcomes(session, f"({chain}.[C:1].[C:2].[C:3])>>[C:1]", [chain + "C" * 60])


def test_the_manual(db):
    manual.check_results(db, "".join(manual.examples("transforms.md")))
