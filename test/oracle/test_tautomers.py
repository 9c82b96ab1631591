"""Tautomers: their classes, RDKit's view of them, their stereo, their search and their limits."""

import csv
import re
import threading
from collections import Counter

import psycopg2.errors
import pytest
from rdkit import Chem
from rdkit.Chem.MolStandardize import rdMolStandardize

import data
import manual
from conftest import thinned

FLAT = "molgraph_strip_stereo(molgraph_canonical_tautomer({}))"

# The first of each is the canonical one.
CLASSES = {
    "acetylacetone": "CC(=O)CC(C)=O CC(O)=CC(C)=O C=C(O)C=C(C)O",
    "enone": "O=C1C=CCCC1 O=C1CC=CCC1 OC1=CC=CCC1",
    "edaravone": "Cc1cc(=O)n([nH]1)-c1ccccc1 CC1=NN(C(=O)C1)c1ccccc1 Cc1cc(O)n(n1)-c1ccccc1",
    "nitrosophenol": "O=Nc1ccc(O)cc1 ON=C1C=CC(=O)C=C1",
    "nitrosonaphthol": "O=Nc1c(O)ccc2ccccc12 ON=C1C(=O)C=Cc2ccccc12",
    "anthrone": "Oc1c2ccccc2cc2ccccc12 O=C1c2ccccc2Cc2ccccc12",
    "aniline": "Nc1ccccc1 N=C1CC=CC=C1",
    "anilide": "O=C1Nc2ccccc2CO1 O=C1N=C2C=CCC=C2CO1",
    "indole": "c1ccc2[nH]ccc2c1 C1C=Nc2ccccc12",
    "barbituric acid": "O=c1cc(O)[nH]c(=O)[nH]1 O=C1CC(=O)NC(=O)N1 Oc1cc(O)nc(O)n1",
    "hydantoin": "CC1NC(=O)N(C)C1=O Cc1[nH]c(=O)n(C)c1O",
    "azophenol": "Oc1ccc(cc1)N=Nc1ccccc1 O=C1C=CC(C=C1)=NNc1ccccc1",
    "imine with stereo": "CC(=O)N [H]/N=C(/C)O",
    "hydrogen cyanide": "C#N [C-]#[NH+]",
    "polymer": "*NC(=O)CC* |Sg:n:1,2,3,4,5::ht| *N=C(O)CC* |Sg:n:1,2,3,4,5::ht|",
    "salt": "O=c1cccc[nH]1.CC(C)=O.[Cl-] Oc1ccccn1.C=C(C)O.[Cl-]",
}

ISOMERS = [
    "C=CCC CC=CC",
    "C=CCO CCC=O",
    "CC(C)=O CCC=O",
    "C=CCC(=O)O CC=CC(=O)O",
    "C=CCCC(C)=O CCC=CC(C)=O",
    "CC(=O)CCC(C)=O CC(=O)C=CC(C)O",
    "Cc1ccccc1 C=C1CC=CC=C1",
    "C=CCc1ccc(O)cc1 CC=Cc1ccc(O)cc1",
    "O=CCCCCO OC1CCCCO1",
    "Oc1ccccc1.O=C1C=CC(=O)C=C1C O=C1C=CC(=O)C=C1.Oc1ccccc1C",
    "[2H]Oc1ccccn1 O=c1ccccn1[2H]",
    "C[C@H](N)C(=O)O C[C@@H](N)C(=O)O",
    "OC(=O)/C=C/C(=O)O OC(=O)/C=C\\C(=O)O",
]

PEPTIDE = "N" + "[C@@H](Cc1ccccc1)C(=O)N[C@@H](CO)C(=O)N[C@@H](Cc1ccc(O)cc1)C(=O)N" * 2 + "CC(=O)O"

# Each has a region with too many tautomers to try, or Kekulé forms that are different molecules.
HARD = [
    PEPTIDE,
    "Oc1cc(ccc1NC(=O)C1CC1)Cc1ccc(c(c1)O)NC(=O)C1CC1",
    "N" + "C(O)=N" * 30,
    "O" + "c1cc(O)c(nc1)" * 12 + "N",
    "OC1=C(C)C=CC=CC=C1",
    "Oc1ccc2c(c1)c1ccc(N)cc21",
    "OC1=CC2=CC=C(N)C2=C1",
    "c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3",
    "c1nc2cc3nc[nH]c3cc2[nH]1",
    "Cc1nc(c([nH]1)C)C1(c2nc(C)c[nH]2)CC1",
]


def forms_of(name):
    return re.split(r" (?!\|)", CLASSES[name])


def flat_smiles(text):
    return Chem.MolToSmiles(Chem.MolFromSmiles(text), isomericSmiles=False)


def tautomers(db, smiles, most=1000):
    return [row[0] for row in db.rows("SELECT molgraph_tautomers(%s, %s)::text", smiles, most)]


def canonical(db, smiles):
    return db.value("SELECT molgraph_canonical_tautomer(%s)::text", smiles)


def count_classes(db, smiles):
    return len(set(db.each(FLAT.format("t::molgraph") + "::text", smiles)))


def is_same(db, a, b):
    return db.value("SELECT %s::molgraph = %s::molgraph", a, b)


@pytest.mark.parametrize("name", CLASSES)
def test_tautomers_share_the_usual_form(db, name):
    forms = forms_of(name)
    assert [form for form in forms if not is_same(db, canonical(db, form), forms[0])] == []


@pytest.mark.parametrize("pair", ISOMERS)
def test_other_isomers_stay_apart(db, pair):
    assert not is_same(db, *(canonical(db, smiles) for smiles in pair.split()))


def test_each_kind_in_the_manual_is_listed_both_ways(db):
    for _, example in manual.table("tautomers.md", "What counts as a tautomer"):
        a, b = re.findall("`(.+?)`", example)
        assert flat_smiles(a) in map(flat_smiles, tautomers(db, b))
        assert flat_smiles(b) in map(flat_smiles, tautomers(db, a))


def test_the_manual_shows_true_results(db):
    for example in manual.examples("tautomers.md"):
        manual.check_results(db, example)


def test_all_of_a_list_have_one_canonical_tautomer(db, own_smiles, public_smiles):
    db.load("sample", thinned(own_smiles, 400) + thinned(public_smiles, 400) + HARD)
    faults = db.rows(
        f"""SELECT mol::text, other::text
        FROM (SELECT mol, {FLAT.format("mol")} AS wanted FROM sample OFFSET 0) AS given,
            molgraph_tautomers(mol, 25) WITH ORDINALITY AS list(other, n)
        WHERE n % 6 = 2 AND ({FLAT.format("other")} <> wanted
            OR molgraph_formula(other) <> molgraph_formula(mol))
            OR n = 1 AND (other <> mol OR {FLAT.format("wanted")} <> wanted
            OR molgraph_formula(wanted) <> molgraph_formula(mol))"""
    )
    assert faults == []


def test_a_whole_list_holds_the_canonical_tautomer_and_no_repeat(db, own_smiles):
    db.load("sample", thinned(own_smiles, 600))
    faults = db.rows(
        f"""SELECT mol::text FROM sample, molgraph_tautomers(mol, 50) AS other GROUP BY id, mol
        HAVING count(DISTINCT molgraph_strip_stereo(other)) < count(*) OR count(*) < 50
            AND {FLAT.format("mol")} <> ALL (array_agg(molgraph_strip_stereo(other)))"""
    )
    assert faults == []


def rdkit_tautomers(smiles, most=1000):
    enumerator = rdMolStandardize.TautomerEnumerator()
    enumerator.SetMaxTautomers(most)
    return [Chem.MolToSmiles(mol) for mol in enumerator.Enumerate(Chem.MolFromSmiles(smiles))]


def test_all_that_rdkit_reaches_is_united(db, well_known):
    for row in thinned(well_known, 120):
        smiles = flat_smiles(row["smiles"])
        assert count_classes(db, [smiles, *rdkit_tautomers(smiles, 12)]) == 1, row


def test_the_manual_counts_the_differences_from_rdkit(db):
    path = data.DATA / "tautomers" / "molvs-sets.tsv"
    if not path.exists():
        pytest.skip("needs the shared data")
    enumerator = rdMolStandardize.TautomerEnumerator()
    counts = Counter()
    for row in csv.DictReader(path.read_text().splitlines(), delimiter="\t"):
        smiles = row["smiles"]
        theirs = set(map(flat_smiles, rdkit_tautomers(smiles)))
        ours = set(map(flat_smiles, tautomers(db, smiles)))
        assert count_classes(db, [*theirs, *ours]) == 1
        their_choice = enumerator.Canonicalize(Chem.MolFromSmiles(smiles))
        our_choice = Chem.MolFromSmiles(canonical(db, smiles))
        is_tie = enumerator.ScoreTautomer(our_choice) == enumerator.ScoreTautomer(their_choice)
        differs = len({Chem.MolToSmiles(mol, False) for mol in (our_choice, their_choice)}) > 1
        counts.update(missing=bool(theirs - ours), extra=bool(ours - theirs))
        counts.update(tie=differs and is_tie, score=not is_tie)
    stated = [int(row[1]) for row in manual.table("tautomers.md", "Differences from RDKit")]
    assert [counts[kind] for kind in ("missing", "extra", "tie", "score")] == stated


@pytest.mark.parametrize(
    "given, wanted",
    [
        ("C[C@H](N)C(O)=N", "C[C@H](N)C(N)=O"),
        ("C[C@@H](CC)c1cccc(O)n1", "C[C@@H](CC)c1cccc(=O)[nH]1"),
        ("C/C=C/C(O)=N", "C/C=C/C(N)=O"),
        ("C/C=C(/C)O", "CCC(C)=O"),
        ("C[C@H]1C=CC=CC1=O", "Cc1ccccc1O"),
        ("C[C@H]1N=C(O)NC1=O", "C[C@H]1NC(=O)NC1=O"),
        ("C[P@](=S)(O)OC", "C[P@](S)(=O)OC"),
        ("C[C@H](N)[C@@H](C)C(O)=N |&1:1,3|", "C[C@H](N)[C@@H](C)C(N)=O |&1:1,3|"),
        ("CC=[C@]=CCC(O)=N", "CC=[C@]=CCC(N)=O"),
        # The other way round scores the same, and would lose the centre.
        ("O[C@H](c1ccccc1)C(=O)c1ccccc1", "O[C@H](c1ccccc1)C(=O)c1ccccc1"),
        ("O[C@@H](CC(O)=N)C(=O)CC(N)=O", "O[C@@H](CC(N)=O)C(=O)CC(N)=O"),
        (PEPTIDE.replace("CC(=O)O", "C=C(O)O"), PEPTIDE),
    ],
)
def test_stereo_stays_where_it_can(db, given, wanted):
    assert is_same(db, canonical(db, given), wanted)


@pytest.mark.parametrize("method", ["motif", "gist"])
def test_the_pattern_finds_what_the_tautomers_find(db, own_smiles, method):
    queries = [form for name in CLASSES for form in forms_of(name)[:2]]
    queries += ["*C(=O)N", "[13CH3]C=O", "CC[N+](=O)[O-]", "[2H]CC=O", "NC(C)=O->[Zn]", "CCC"]
    queries += ["CC(=O)CO[Zn] |Z:4|"]
    if data.is_present():
        queries += thinned(data.queries("fragments"), 40)
    rows = [other for query in queries for other in tautomers(db, query, 8)]
    db.load("library", thinned(own_smiles, 1500) + rows + ["C=C=O", "CC(O)C", "OC=C=C"])
    db.rows(f"CREATE INDEX ON library USING {method} (mol)")
    search = "mol @> molpattern_tautomers(%s)"
    for query in queries:
        db.rows("SET enable_seqscan = on; SET enable_bitmapscan = off; SET enable_indexscan = off")
        wanted = db.hits("library", "mol @> ANY (ARRAY(SELECT molgraph_tautomers(%s)))", query)
        assert wanted and db.hits("library", search, query) == wanted, query
        db.rows("RESET ALL; SET enable_seqscan = off")
        assert db.hits("library", search, query) == wanted, query
    plan = db.rows(f"EXPLAIN SELECT * FROM library WHERE {search}", "CC=O")
    assert "library_mol_idx" in str(plan)
    db.rows("RESET ALL")


def test_a_long_pattern_reads_back_and_finds_each_tautomer(db):
    query = "CC(=O)NCCC(=O)CCCC(=O)NCCC(=O)CCCC(=O)CCCC(N)=O"
    count, found = db.rows(
        """SELECT count(*),
            count(*) FILTER (WHERE mol @> molpattern_tautomers(%s)::text::molpattern)
        FROM molgraph_tautomers(%s, 5000) AS mol""",
        query,
        query,
    )[0]
    assert found == count > 500


def test_limits(db):
    assert len(tautomers(db, PEPTIDE, 7)) == 7
    assert tautomers(db, "") == [""] and canonical(db, "") == ""
    with pytest.raises(psycopg2.errors.InvalidParameterValue, match="at least 1, not 0"):
        tautomers(db, "CC=O", 0)
    with pytest.raises(psycopg2.errors.ProgramLimitExceeded, match="limit of 50000 atoms"):
        db.rows("SELECT molpattern_tautomers(%s)", PEPTIDE)


def test_a_huge_conjugated_system_has_one_canonical_tautomer(db):
    assert count_classes(db, ["N" + "C(O)=N" * 2000, "N" + "C(=O)N" * 2000]) == 1
    assert count_classes(db, ["O=C" + "C(O)" * 1000 + "C", "OCC(=O)" + "C(O)" * 999 + "C"]) == 1


def test_an_endless_list_hears_a_cancel(db):
    threading.Timer(0.2, db.connection.cancel).start()
    with pytest.raises(psycopg2.errors.QueryCanceled, match="user request"):
        tautomers(db, "N" + "C(O)=N" * 2000, 2**31 - 1)
