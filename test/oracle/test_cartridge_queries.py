"""Adjusted queries, MolHash and xqmol give the real cartridge's hits and classes."""

import json
from collections import defaultdict

import psycopg2
import pytest
from rdkit import Chem
from rdkit.Chem import rdMolEnumerator, rdTautomerQuery

import data
from cartridge import with_motif_rdkit, with_real_cartridge

SAMPLE_STEP = 800
QUERIES = [
    "*c1cccc(*)n1", "*c1ccccc1", "C1CC1O*", "C1CC1CC", "*C(=O)N*", "Cc1ccccc1", "c1ccsc1", "C1CC1",
    "c1ccccc1-c1ccccc1", "C1CC11CC1", "C%10CCNCC%10", "C1=CCC=C1", "O=C1CCCN1", "[CH3:7]Oc1ccccc1",
    "c1ccc2ccccc2c1", "C/C=C/C", "N[C@@H](C)C=O", "C[N+](C)(C)C", "[2H]C", "C1CC1.Cl", "Clc1ccccc1",
]  # fmt: skip
SMARTS = [
    "[C,N]1CCCCC1", "[#6;R]O", "[c;$(c[F,Cl])]1ccccc1", "[!#6]1cccc1", "C-1CC-1", "[2H]C",
    "a1aaaa1", "[N;H1:3]1CCCC1", "C(-,=O)!@[#7]", "C(CC1)1",
]  # fmt: skip
MOLECULES = [
    "CC1CC1OC", "C1CC1OC", "C1C([2H])C1CCCC", "C1CC1CCCC", "Cc1cccc(C)n1", "c1ccc2ccccc2c1", "*C",
    "c1ccc2c(c1)Cc1ccccc12", "C/C=C/C", "C/C=C\\C", "N[C@@H](C)C(=O)O", "N[C@H](C)C(=O)O", "Cl",
    "O=c1cccc[nH]1", "Oc1ccccn1", "Oc1cccnc1", "C[n+]1ccccc1", "CC(=O)[O-]", "CC(=O)O", "*[Zr]",
    "Cc1n[nH]c(F)c1", "Cc1[nH]nc(F)c1", "CC(=O)Nc1ccccc1", "C1CC11CC1", "[Na+].[Cl-].O", "N",
    "Cc1ccccc1O", "Cc1ccc(O)cc1",
]  # fmt: skip
OPTIONS = [
    {},
    {"adjustDegree": False, "adjustRingCount": True},
    {"adjustDegreeFlags": "IGNORENONE", "makeDummiesQueries": False},
    {"adjustDegreeFlags": "ignoreRings|IGNOREDUMMIES"},
    {"adjustDegreeFlags": "IGNORENONDUMMIES"},
    {"adjustDegreeFlags": "IGNOREALL", "adjustRingChain": "true"},
    {"adjustRingCount": 1, "adjustRingCountFlags": "IGNORENONE", "aromatizeIfPossible": False},
    {"makeAtomsGeneric": True, "makeAtomsGenericFlags": "IGNORECHAINS"},
    {"makeBondsGeneric": True},
    {"makeBondsGeneric": True, "makeBondsGenericFlags": "IGNORERINGS"},
]
MOL_OPTIONS = [
    {"adjustDegree": False, "adjustHeavyDegree": True},
    {"adjustDegree": False, "adjustConjugatedFiveRings": True},
    {"adjustDegree": False, "adjustSingleBondsToDegreeOneNeighbors": True},
    {"adjustDegree": False, "adjustSingleBondsBetweenAromaticAtoms": True},
]
COUNTING_HASHES = """ArthorSubstructureOrder AtomBondCounts DegreeVector MolFormula NetCharge
    SmallWorldIndexBR SmallWorldIndexBRL""".split()
GRAPH_HASHES = """AnonymousGraph CanonicalSmiles ElementGraph ExtendedMurcko HetAtomProtomer
    HetAtomTautomer Mesomer MurckoScaffold RedoxPair Regioisomer""".split()


def filled(store):
    shared = data.molecules()[::SAMPLE_STEP] if data.is_present() else []
    readable = [smiles for smiles in shared if Chem.MolFromSmiles(smiles)]
    store.rows(
        "CREATE TABLE mols AS SELECT s, s::mol AS m FROM unnest(%s) s",
        sorted(set(MOLECULES + QUERIES + readable)),
    )
    return store


@pytest.fixture(scope="module")
def ours(db):
    return filled(with_motif_rdkit(db, "queries_ours"))


@pytest.fixture(scope="module")
def theirs(db):
    return filled(with_real_cartridge(db, "queries_theirs"))


def hits(store, query, *values):
    return set(store.column(f"SELECT s FROM mols WHERE m @> {query}", *values))


def check_adjusted(ours, theirs, kind, queries, options):
    adjusted = f"mol_adjust_query_properties(%s::{kind}, %s)"
    found = 0
    for query in queries:
        expected = hits(theirs, adjusted, query, json.dumps(options))
        assert hits(ours, adjusted, query, json.dumps(options)) == expected, query
        found += len(expected)
    assert found > 0


@pytest.mark.parametrize("options", OPTIONS + MOL_OPTIONS, ids=json.dumps)
def test_an_adjusted_mol_finds_the_same(ours, theirs, options):
    check_adjusted(ours, theirs, "mol", QUERIES, options)


@pytest.mark.parametrize("options", OPTIONS, ids=json.dumps)
def test_an_adjusted_qmol_finds_the_same(ours, theirs, options):
    check_adjusted(ours, theirs, "qmol", QUERIES + SMARTS, options)


def test_an_adjusted_query_keeps_its_stereo(ours):
    ours.rows("SET rdkit.do_chiral_sss = on")
    adjusted = """mol_adjust_query_properties(%s::mol, '{"adjustDegreeFlags": "IGNORENONE"}')"""
    found = [hits(ours, adjusted, query) for query in ("C/C=C/C", "N[C@@H](C)C(=O)O")]
    ours.rows("RESET rdkit.do_chiral_sss")
    assert found == [{"C/C=C/C"}, {"N[C@@H](C)C(=O)O"}]


@pytest.mark.parametrize(
    "call, named",
    [
        ("""mol_adjust_query_properties('C'::mol, '{"adjustDegreeFlags": "bogus"}')""", "bogus"),
        ("""mol_adjust_query_properties('C'::mol, '{"adjustDegree": []}')""", "adjustDegree"),
        ("mol_adjust_query_properties('C'::mol, '[1]')", "JSON object"),
        ("mol_adjust_query_properties('C'::mol, '{')", "json"),
        (
            """mol_adjust_query_properties('C'::mol, '{"setGenericQueryFromProperties": true}')""",
            "setGenericQueryFromProperties",
        ),
        (
            """mol_adjust_query_properties('C'::qmol, '{"adjustConjugatedFiveRings": true}')""",
            "adjustConjugatedFiveRings",
        ),
        ("mol_nm_hash('C'::mol, 'HetAtomTautomerv2')", "HetAtomTautomerv2"),
        ("mol_to_xqmol(mol_adjust_query_properties('CC=O'::mol))", "query already"),
        ("mol_to_xqmol('*CC* |Sg:n:1,2::ht|'::mol)", "repeat units"),
        ("mol_adjust_query_properties('CN(C)[O]'::mol)", "radicals"),
        ("mol_to_xqmol('C[CH2]'::mol)", "radicals"),
        ("mol_to_xqmol('*C.c1ccncc1 |m:0:4.5|'::mol)", "variable position"),
        ("'{}'::xqmol", "mol_to_xqmol"),
    ],
)
def test_what_is_not_applied_is_refused_by_name(ours, call, named):
    with pytest.raises(psycopg2.Error, match=named):
        ours.rows(f"SELECT {call}")


@pytest.mark.parametrize("kind", COUNTING_HASHES)
def test_a_counting_hash_is_the_same(ours, theirs, kind):
    sql = "SELECT s, mol_nm_hash(m, %s)::text FROM mols"
    assert dict(ours.rows(sql, kind)) == dict(theirs.rows(sql, kind))


def respelled(value):
    """RDKit's own spelling of a pyridone's scaffold depends on where the oxygen was."""
    smiles, *counts = value.split("_")
    mol = Chem.MolFromSmiles(smiles, sanitize=False)
    mol.UpdatePropertyCache(strict=False)
    return Chem.MolToSmiles(mol), *counts


def classes(store, kind, spelling):
    """Debian's RDKit keeps isotopes on a "*", and some stereo marks by the order of its input."""
    sql = r"SELECT s, mol_nm_hash(m, %s)::text FROM mols WHERE s !~ '[@/\\]|\[\d'"
    members = defaultdict(set)
    for smiles, value in store.rows(sql, kind):
        members[spelling(value)].add(smiles)
    return set(map(frozenset, members.values()))


@pytest.mark.parametrize("kind", [*GRAPH_HASHES, "unknown"])
def test_a_graph_hash_makes_the_same_classes(ours, theirs, kind):
    spelling = respelled if kind == "MurckoScaffold" else str
    assert classes(ours, kind, str) == classes(theirs, kind, spelling)


def test_a_hash_keeps_the_stereo_that_is_left(ours):
    sql = "SELECT mol_nm_hash(%s::mol, 'MurckoScaffold')::text = %s::mol::text"
    assert ours.column(sql, "C[C@]1(C2CC2)CCO1", "[H][C@]1(C2CC2)CCO1") == [True]
    assert ours.column(sql, "C1CC1/C(C)=C/C1CCC1", "C1CC1/C=C/C1CCC1") == [True]
    assert ours.column(sql, "C/C(C1CC1)=C/C1CCC1", "C1CC1/C=C\\C1CCC1") == [True]


def test_an_anonymous_graph_keeps_only_centres_with_four_neighbours(ours):
    sql = "SELECT count(DISTINCT mol_nm_hash(s::mol)::text) FROM unnest(%s) s"
    assert ours.column(sql, ["C[C@](CC)(CCC)C(C)C", "C[C@@](CC)(CCC)C(C)C"]) == [2]
    assert ours.column(sql, ["C[C@H](CC)CCC", "C[C@@H](CC)CCC"]) == [1]
    assert ours.column(sql, ["C[C@](F)(CC)CCC", "C[C@@](F)(CC)CCC"]) == [1]


@pytest.mark.parametrize("query", ["Cc1n[nH]c(F)c1", "Oc1ccccn1", "CCCC", "c1ccc2[nH]cnc2c1"])
def test_an_xqmol_finds_what_a_tautomer_query_does(ours, query):
    oracle = rdTautomerQuery.TautomerQuery(Chem.MolFromSmiles(query))
    everything = ours.column("SELECT s FROM mols")
    expected = {s for s in everything if oracle.IsSubstructOf(Chem.MolFromSmiles(s))}
    assert hits(ours, "mol_to_xqmol(%s::mol)", query) == expected
    assert hits(ours, "mol_to_xqmol(%s::mol)::text::xqmol", query) == expected
    assert hits(ours, "mol_to_xqmol(%s::mol, true, false)", query) == hits(ours, "%s::mol", query)


@pytest.mark.parametrize(
    "query", ["*C.c1ccncc1 |m:0:2.3.4|", "*O.*C.c1ccccc1 |m:0:4.5,m:2:4.5.6|", "*N.CC=O |m:0:2.3|"]
)
def test_an_xqmol_tries_each_position_of_a_bond(ours, query):
    isomers = list(rdMolEnumerator.Enumerate(Chem.MolFromSmiles(query)))
    everything = {s: Chem.MolFromSmiles(s) for s in ours.column("SELECT s FROM mols")}
    expected = {s for s, mol in everything.items() if any(map(mol.HasSubstructMatch, isomers))}
    assert hits(ours, "mol_to_xqmol(%s::mol, true, false)", query) == expected != set()
    assert hits(ours, "mol_to_xqmol(%s::mol)", query) >= expected


def test_an_xqmol_keeps_the_adjustments_of_its_mol(ours):
    adjusted = "mol_adjust_query_properties('*C1CC1'::mol)"
    assert hits(ours, f"mol_to_xqmol({adjusted})") == hits(ours, adjusted) != set()


def test_an_xqmol_adjusts_each_tautomer(ours):
    assert hits(ours, "mol_to_xqmol('Oc1ccccn1', true, true, true)") >= {
        "Oc1ccccn1",
        "O=c1cccc[nH]1",
    }
    sql = "SELECT 'O=c1ccc(C)c[nH]1'::mol @> mol_to_xqmol('Oc1ccccn1', true, true, %s)"
    assert ours.column(sql, False) + ours.column(sql, True) == [True, False]


@pytest.mark.parametrize("method", ["gist", "motif"])
def test_every_operator_reaches_an_index_and_keeps_its_answer(ours, method):
    queries = [
        "mol_adjust_query_properties('*c1ccccc1'::mol)",
        """mol_adjust_query_properties('C1CC1'::mol, '{"makeAtomsGeneric": true}')""",
        "'[OH]c'::qmol",
        "mol_to_xqmol('Oc1ccccn1')",
    ]
    expected = {query: hits(ours, query) for query in queries}
    ours.rows(f"BEGIN; CREATE INDEX ON mols USING {method} (m); SET LOCAL enable_seqscan = off")
    try:
        for query in queries:
            for condition in (f"m @> {query}", f"{query} <@ m", f"m @>> {query}", f"{query} <<@ m"):
                sql = f"SELECT s FROM mols WHERE {condition}"
                assert "Index Cond" in str(ours.rows(f"EXPLAIN {sql}")), condition
                assert set(ours.column(sql)) == expected[query] != set(), condition
    finally:
        ours.rows("ROLLBACK")
