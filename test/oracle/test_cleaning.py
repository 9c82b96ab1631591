"""Standardising, neutralising and parents, against RDKit and against what they promise."""

import csv
import gzip
import random
import re
import time

import psycopg2
import pytest
from rdkit import Chem, RDLogger
from rdkit.Chem.MolStandardize import rdMolStandardize
from rdkit.Chem.rdMolDescriptors import CalcMolFormula

import data
import manual
from conftest import thinned

RDLogger.DisableLog("rdApp.*")
UNCHARGER = rdMolStandardize.Uncharger()
METFORMIN = "CN(C)C(=N)NC(=N)N"
TOSYLATE = "Cc1ccc(cc1)S(=O)(=O)[O-]"

# A case for each rule.  The right sides are those of RDKit 2026.09.
STANDARDIZED = [
    ("CC(=O)O[Ca]OC(C)=O", "CC(=O)[O-].CC(=O)[O-].[Ca+2]"),
    ("CC(=O)O[Zn][N+](C)(C)C", "CC(=O)[O-].CN(C)C.[Zn+]"),
    ("Cl[Pt](Cl)(<-[NH3])<-[NH3]", "N.N.[Cl-].[Cl-].[Pt+2]"),
    ("CCCC[Sn]1(CCCC)OCCS1", "CCCC[Sn+](CCCC)SCC[O-]"),
    ("O[Cr](=O)(=O)O[Cr](=O)(=O)O", "[O-2]." * 5 + "[OH-].[OH-].[Cr+6].[Cr+6]"),
    ("C=C[Pd]Cl", "C=C.[Cl-].[Pd+]"),
    ("C[Mg]Br", "C[Mg]Br"),
    ("CP(=O)=O", "C[P+](=O)[O-]"),
    ("C[S+2]([O-])([O-])C", "CS(C)(=O)=O"),
    ("C[S@](=O)c1ccccc1", "C[S@+]([O-])c1ccccc1"),
    ("CO[P+]([O-])([O-])[O-]", "COP(=O)([O-])[O-]"),
    ("C[C+](N)N", "CC(N)=[NH2+]"),
    ("CN[P+](C)(C)NC", "CNP(C)(C)=[NH+]C"),
    ("CNNC[N+]#N", "CN=[NH+]CN=N"),
    ("CC([O-])=[N+](C)C", "CC(=O)N(C)C"),
    ("[n-]1c(=[N+](C)C)cccc1", "CN(C)c1ccccn1"),
    ("C[n+]1ccccc1[O-]", "Cn1ccccc1=O"),
    ("C[N+](C)=C/C=C/[O-]", "CN(C)C=CC=O"),
    ("[n-]1ccc(=[N+](C)C)cc1", "CN(C)c1ccncc1"),
    ("C[n+]1ccc([N-]C)cc1", "CN=c1ccn(C)cc1"),
    ("CNC=[N+](C)C", "C[NH+]=CN(C)C"),
    ("[nH]1c(=[N+](C)C)cccc1", "CN(C)c1cccc[nH+]1"),
    ("CNC=CC=[N+](C)C", "C[NH+]=CC=CN(C)C"),
    ("[nH]1ccc(=[N+](C)C)cc1", "CN(C)c1cc[nH+]cc1"),
    ("C[C+]=[N-]", "CC#N"),
    ("[O-]S(=O)CS(=O)(=O)O", "OS(=O)CS(=O)(=O)[O-]"),
    ("[O-]c1ccccc1C[C@H](N)C(=O)O", "Oc1ccccc1C[C@H](N)C(=O)[O-]"),
    ("[Na].OC(=O)c1ccccc1", "[Na+].[O-]C(=O)c1ccccc1"),
    ("[Na].[Cl]", "[Na+].[Cl-]"),
]

NEUTRALIZED = [
    ("C[C@H]([NH3+])C(=O)[O-]", "C[C@H](N)C(=O)O"),
    ("C[N+](C)(C)CC([O-])CC(=O)[O-]", "C[N+](C)(C)CC(O)CC(=O)[O-]"),
    ("C[N+](C)(C)CC([O-])C[O-]", "C[N+](C)(C)CC([O-])CO"),
    ("[O-][N+](=O)[O-]", "O[N+](=O)[O-]"),
    ("[O-][Cl+3]([O-])([O-])[O-]", "O[Cl+3]([O-])([O-])[O-]"),
    ("[BH4-]", "B"),
    ("C[CH+]C", "CCC"),
    ("c1cc[cH-]c1", "C1=CCC=C1"),
    ("[NH3+]CC[B-](F)(F)F", "[NH3+]CC[B-](F)(F)F"),
    # RDKit 2026.09 gives an impossible valence for the first, and more charge for the second.
    ("F[P-](F)(F)(F)(F)F", "F[P-](F)(F)(F)(F)F"),
    ("[Ca+2].CC(=O)[O-]", "[Ca+2].CC(=O)[O-]"),
]

PARENTS = [
    (f"CN(C)C(=[NH2+])NC(=N)N.{TOSYLATE}", METFORMIN),
    (f"{METFORMIN}.{METFORMIN}.OS(=O)(=O)O.O.[2H]O[2H].CS(C)=O", METFORMIN),
    (f"{METFORMIN}.O[C@H]([C@@H](O)C(=O)O)C(=O)O", METFORMIN),
    (f"{METFORMIN}.[O-]C(=O)/C=C/C(=O)[O-].F[P-](F)(F)(F)(F)F", METFORMIN),
    ("CC(C)Cc1ccc(cc1)[C@H](C)C(=O)O[Na]", "CC(C)Cc1ccc(cc1)[C@H](C)C(=O)O"),
    ("CC[N+](C)(C)C.CC[N+](C)(C)C.[O-]S(=O)(=O)[O-]", "CC[N+](C)(C)C"),
    (f"{METFORMIN}.Nc1ccccc1.Cl", f"{METFORMIN}.Nc1ccccc1"),
    ("CC(=O)[O-].[Na+].O", "CC(=O)O"),
    ("c1cc[nH+]cc1.[Cl-]", "c1ccncc1"),
    ("[Ca+2].[Cl-].[Cl-].O.O", "[Ca+2].[Cl-].[Cl-]"),
    ("[Na+].[OH-]", "[Na+].[OH-]"),
    ("O.O", "O"),
    ("*[Cr]Cl.c1ccccc1.O |m:0:3.4.5.6.7.8|", "*[Cr+].c1ccccc1 |m:0:2.3.4.5.6.7|"),
    ("CC(=O)O[Cu]OC(C)=O.O", "CC(=O)[O-].CC(=O)[O-].[Cu+2]"),
    ("Cl[Pt](Cl)(<-[NH3])<-[NH3]", "N.N.[Cl-].[Cl-].[Pt+2]"),
    ("C[C@H](N)[C@H](C)O.Cl |&1:1,3|", "C[C@H](N)[C@H](C)O |&1:1,3|"),
]

CASES = [
    *(("molgraph_standardize", *case) for case in STANDARDIZED),
    *(("molgraph_neutralize", *case) for case in NEUTRALIZED),
    *(("molgraph_parent", *case) for case in PARENTS),
    ("molgraph_strip_isotopes", "[2H][C@H](C)[C@H]([13CH3])[18OH]", "CC[C@H](C)O"),
    ("molgraph_strip_isotopes", "[13CH3:1]/C=C/C", "[CH3:1]/C=C/C"),
    ("molgraph_strip_maps", "[13CH3:1][C@H:2](N)[*:3]", "[13CH3][C@H](N)*"),
]


def differences(db, function, pairs):
    """The (input, right answer, our answer) of each pair that comes out otherwise."""
    return db.rows(
        f"""SELECT a, b, {function}(a::molgraph)::text FROM unnest(%s::text[], %s::text[]) u(a, b)
            WHERE {function}(a::molgraph) <> b::molgraph""",
        *map(list, zip(*pairs)),
    )


def check_only_ties(found, compared):
    """A few may have a proton on another of several equal sites."""
    assert len(found) <= compared / 100
    for _, theirs, ours in found:
        formulas = {CalcMolFormula(Chem.MolFromSmiles(text)) for text in (theirs, ours)}
        assert len(formulas) == 1, (theirs, ours)


def respelled(smiles, seed):
    mol = Chem.MolFromSmiles(smiles)
    order = random.Random(seed).sample(range(mol.GetNumAtoms()), mol.GetNumAtoms())
    return Chem.MolToSmiles(Chem.RenumberAtoms(mol, order), canonical=False)


@pytest.mark.parametrize("function", sorted({case[0] for case in CASES}))
def test_each_rule(db, function):
    assert differences(db, function, [case[1:] for case in CASES if case[0] == function]) == []


def test_ties_do_not_depend_on_the_spelling(db):
    tied = ["OC(=O)CC(S[Au])C(=O)O", "C[N+](C)(C)C(CC(=O)[O-])C(=O)[O-]", "CN[C+](C)NCC"]
    for smiles in tied:
        spellings = [respelled(smiles, seed) for seed in range(12)]
        columns = "molgraph_standardize(t::molgraph), molgraph_neutralize(t::molgraph)"
        assert len(set(spellings)) > 1
        assert len(set(db.each(columns, spellings))) == 1


@pytest.fixture(scope="module")
def sample(own_smiles, public_smiles):
    """Molecules that there may be something to do for."""
    marked = [text for text in own_smiles + public_smiles if re.search(r"\+|-]|S", text)]
    return [text for text in thinned(marked, 1000) if Chem.MolFromSmiles(text)]


def rdkit_answers(function, smiles):
    """Those that RDKit can read back."""
    for text in smiles:
        try:
            answer = Chem.MolToSmiles(function(Chem.MolFromSmiles(text)))
        except (Chem.MolSanitizeException, RuntimeError):
            continue
        if Chem.MolFromSmiles(answer):
            yield text, answer


@pytest.mark.parametrize(
    "ours, theirs",
    [
        ("molgraph_standardize", rdMolStandardize.Cleanup),
        ("molgraph_neutralize", UNCHARGER.uncharge),
    ],
)
def test_rdkit_agrees_but_for_ties(db, sample, ours, theirs):
    answers = list(rdkit_answers(theirs, sample))
    assert sum(Chem.CanonSmiles(text) != answer for text, answer in answers) > 10
    check_only_ties(differences(db, ours, answers), len(answers))


def test_a_parent_is_its_own_and_that_of_its_salts(db, sample):
    db.load("sample", [text for text in sample if "|" not in text and " " not in text])
    parent = "molgraph_parent(mol)"
    assert db.hits("sample", f"molgraph_parent({parent}) <> {parent}") == set()
    hydrate = "molgraph_parent((mol::text || '.O.O')::molgraph)"
    assert db.hits("sample", f"{hydrate} <> {parent} AND mol::text !~ '\\|'") == set()


def test_components_are_rdkits_fragments(db, own_smiles):
    mixtures = [text for text in own_smiles if "." in text and "|" not in text]
    assert len(mixtures) > 50
    for text in mixtures:
        parts = list(map(Chem.MolToSmiles, Chem.GetMolFrags(Chem.MolFromSmiles(text), True)))
        assert db.value(
            """SELECT ARRAY(SELECT c FROM molgraph_components(%s) c ORDER BY 1)
                    = ARRAY(SELECT c FROM unnest(%s::molgraph[]) c ORDER BY 1)""",
            text,
            parts,
        ), text


def test_a_given_list_replaces_the_built_in_one(db):
    rows = db.rows(
        """SELECT molgraph_parent('CC[NH3+].[Cl-].Nc1ccccc1', salts::molgraph[]) = parent::molgraph
           FROM (VALUES (NULL, 'CCN.Nc1ccccc1'), ('{[NH3+]c1ccccc1}', 'CCN.Cl'),
                        ('{}', 'CCN.Cl.Nc1ccccc1'), ('{NULL,Cl.Nc1ccccc1}', 'CCN'),
                        ('{{CCN},{Cl},{Nc1ccccc1}}', 'CCN.Cl.Nc1ccccc1')) AS v(salts, parent)"""
    )
    assert rows == [(True,)] * 5
    assert db.value("SELECT molgraph_parent(NULL, '{O}')") is None


def test_the_empty_molecule_has_no_components(db):
    assert db.rows("SELECT molgraph_components('')") == []
    assert db.value("SELECT molgraph_parent('')") == ""


def test_a_protein_in_its_water(db):
    protein = "[NH3+]CC(=O)" + "N[C@@H](CC(=O)[O-])C(=O)" * 300 + "[O-]"
    neutral = protein.replace("[O-]", "O").replace("[NH3+]", "N")
    wet = protein + ".O" * 3000 + ".[Na+]" * 300
    assert db.value("SELECT count(*) FROM molgraph_components(%s)", wet) == 3301
    assert db.value("SELECT molgraph_parent(%s) = %s", wet, neutral)


def test_thousands_of_proton_moves_can_be_cancelled(session):
    session.rows("CREATE TEMP TABLE big AS SELECT %s::molgraph mol", "C([O-])C(C(=O)O)" * 4000)
    session.rows("SET statement_timeout = 200")
    start = time.monotonic()
    with pytest.raises(psycopg2.errors.QueryCanceled):
        session.rows("SELECT molgraph_standardize(mol) FROM big")
    assert time.monotonic() - start < 5


def test_the_pubchem_records(db):
    """The file has MolVS's answers.  Where RDKit has corrected one, it cannot be the right one."""
    path = data.DATA / "standardisation" / "pubchem.tsv.gz"
    if not path.exists():
        pytest.skip("the public data is not at hand")
    with gzip.open(path, "rt") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t"))
    filed = {row["before"]: row["after"] for row in rows if row["step"] == "standardize_sm"}
    upheld = [
        (before, answer)
        for before, answer in rdkit_answers(rdMolStandardize.Cleanup, thinned(list(filed), 500))
        if answer == Chem.CanonSmiles(filed[before])
    ]
    assert len(upheld) > 300
    check_only_ties(differences(db, "molgraph_standardize", upheld), len(upheld))


def test_the_manual(db):
    manual.check_results(db, "".join(manual.examples("cleaning.md")))
