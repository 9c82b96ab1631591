"""The fingerprints and countprints that RDKit also makes are RDKit's."""

import time

import psycopg2
import pytest
from rdkit import Chem
from rdkit.Chem.rdMolDescriptors import GetMorganFingerprintAsBitVect

from conftest import thinned
from rdkit_prints import FUNCTIONS, IODINE, expected

ODD = [
    "C", "[Na+].[Cl-]", "[2H]C([2H])([2H])N", "[2H]O[2H]", "[H][H]", "*C(=O)C*", "[Rf]", "CI",
    "c1ccccc1[I+]c1ccccc1", "[H]/N=C(/C)CCO", "N->[Pt](<-N)(Cl)Cl", "CC1OC1", "C1C2CC12", "C1NC1=O",
    "C12C3C4C1C5C2C3C45", "C1C2CC3CC1CC(C2)C3", "c1ccc2cccc2cc1", "CS(F)(F)(F)(F)F", "CC=C=CC#N",
    "F[U](F)(F)(F)(F)(F)(F)OCC", "[Mo]$[Mo]C", "C" * 70, "C1" + "C" * 13 + "1",
    "C1" + "C" * 14 + "1", "N" + "[C@@H](Cc1ccccc1)C(=O)N" * 8,
]


def differences(db, function, smiles, *arguments):
    """RDKit's torsions depend on the order of the atoms, so it gets the SMILES that motif prints.
    Those of iodine cannot be had from 2022.09, and are pinned below.
    """
    call = f"{function}({', '.join(['t::molgraph', *map(str, arguments)])})"
    rows = db.each(f"t::molgraph::text, split_part({call}::text, ':', 3)", smiles)
    return [
        text
        for text, (canonical, found) in zip(smiles, rows)
        for mol in [Chem.MolFromSmiles(canonical if "torsion" in function else text)]
        if found != expected(function, mol, *arguments)
        and not ("torsion" in function and mol.HasSubstructMatch(IODINE))
    ]


@pytest.fixture(scope="module")
def sample(own_smiles, public_smiles):
    readable = [text for text in thinned(own_smiles, 300) if Chem.MolFromSmiles(text)]
    return ODD + readable + thinned(public_smiles, 300)


@pytest.mark.parametrize("function", FUNCTIONS)
def test_a_generator_gives_what_rdkit_does(db, sample, function):
    assert differences(db, function, sample) == []


@pytest.mark.parametrize("function, arguments", [
    ("fingerprint_feature_morgan", (3, 500)), ("fingerprint_feature_morgan", (0, 64)),
    ("fingerprint_atom_pair", (1002,)), ("fingerprint_atom_pair", (4,)),
    ("fingerprint_torsion", (1024,)), ("fingerprint_rdkit", (1000,)),
    ("fingerprint_layered", (777,)), ("countprint_morgan", (5,)),
    ("countprint_feature_morgan", (1,)), ("countprint_atom_pair", (1000,)),
    ("countprint_torsion", (65536,)),
])
def test_so_it_does_with_other_arguments(db, function, arguments):
    assert differences(db, function, ODD, *arguments) == []


@pytest.mark.parametrize("function", ["fingerprint_maccs", "countprint_atom_pair"])
def test_so_it_does_for_every_element(db, function):
    symbols = [Chem.GetPeriodicTable().GetElementSymbol(number) for number in range(1, 113)]
    assert differences(db, function, [f"[{symbol}]" for symbol in symbols]) == []
    bonded = [text for symbol in symbols if Chem.MolFromSmiles(text := f"C[{symbol}]")]
    assert differences(db, function, bonded) == []


def test_iodine_has_the_type_that_current_rdkit_gives_it(db):
    assert db.rows("SELECT countprint_atom_pair('CI')::text, countprint_torsion('CCCI')::text") == [
        ("atom_pair:2048:1214=1", "torsion:1024:623=1")
    ]
    assert db.value("SELECT countprint_torsion('c1ccccc1[I+]c1ccccc1')::text") == (
        "torsion:1024:95=4,515=4,524=4,669=4,743=4"
    )


def test_torsions_do_not_depend_on_the_order_of_atoms(db):
    spellings = ["C1CN1", "N1CC1", "C1NC1"]
    assert len({expected("countprint_torsion", Chem.MolFromSmiles(text)) for text in spellings}) > 1
    assert len(set(db.each("countprint_torsion(t::molgraph)::text", spellings))) == 1


@pytest.mark.parametrize("radius", [2, 4])
def test_morgan_bits_come_from_the_environments_that_rdkit_names(db, sample, radius):
    for text in ODD + sample[len(ODD)::10]:
        canonical = db.value("SELECT %s::molgraph::text", text)
        rows = db.rows(
            'SELECT "bit", atom - 1, radius, environment::text, m @> environment '
            "FROM (SELECT %s::molgraph) AS s(m), molgraph_morgan_bits(m, %s, 1000)", text, radius,
        )
        mol, sources = Chem.MolFromSmiles(canonical), {}
        GetMorganFingerprintAsBitVect(mol, radius, 1000, bitInfo=sources)
        assert sorted(row[:3] for row in rows) == sorted(
            (bit, *source) for bit in sources for source in sources[bit]
        ), text
        for _, atom, reach, smarts, is_found in rows:
            query = Chem.MolFromSmarts(smarts)
            bonds = Chem.FindAtomEnvironmentOfRadiusN(mol, reach, atom, useHs=True)
            centres = {match[0] for match in mol.GetSubstructMatches(query, uniquify=False)}
            assert is_found and atom in centres, (text, smarts)
            assert query.GetNumBonds() == len(bonds), (text, smarts)


STAR = "[U]" + "(C)" * 100
DENDRIMER = "[U]" + ("([U]" + "([U](C)(C)C)" * 100 + ")") * 100


@pytest.mark.parametrize("call, smiles", [
    ("fingerprint_rdkit(mol)", STAR), ("fingerprint_layered(mol)", STAR),
    ("fingerprint_atom_pair(mol)", DENDRIMER), ("countprint_atom_pair(mol)", DENDRIMER),
    ("molgraph_morgan_bits(mol, 4)", DENDRIMER),
], ids=lambda value: value[:24])
def test_long_work_can_be_cancelled(session, call, smiles):
    session.rows("CREATE TEMP TABLE large AS SELECT %s::molgraph AS mol", smiles)
    session.rows("SET statement_timeout = 50")
    start = time.monotonic()
    with pytest.raises(psycopg2.errors.QueryCanceled):
        session.rows(f"SELECT count(result) FROM large, {call} AS result")
    assert time.monotonic() - start < 3


@pytest.mark.parametrize("function", FUNCTIONS)
def test_a_long_polymer_has_the_features_of_a_shorter_one(db, function):
    """RDKit finds the roles of only the first 1,000 atoms that have them."""
    def features(text):
        return [entry.split("=")[0] for entry in text.split(",")]

    found = db.value(f"SELECT split_part({function}(repeat('CCO', 5000)::molgraph)::text, ':', 3)")
    assert features(found) == features(expected(function, Chem.MolFromSmiles("CCO" * 40)))
