"""Descriptors, atoms and bonds against RDKit's, and molgraph_key against SHA-256."""

import itertools
import time

import psycopg2
import pytest
from rdkit import Chem
from rdkit.Chem import rdMolDescriptors

import manual
from conftest import FULL, thinned
from excuses import Excuse, unexcused
from rdkit_descriptors import DESCRIPTORS

# Debian's RDKit is older than these definitions.
ACCEPTOR = Chem.MolFromSmarts(
    "[$([O,S;H1;v2]-[!$(*=[O,N,P,S])]),$([O,S;H0;v2]),$([O,S;-]),"
    "$([N;v3;!$(N-*=!@[O,N,P,S])]),$([nH0X2,o,s;+0])]"
)
ORACLES = {**DESCRIPTORS, "acceptor_count": lambda mol: len(mol.GetSubstructMatches(ACCEPTOR))}

RARE_GROUPS = """C O N S C1CC1 CC1CC1 C1CCC1 C12CC1C2 C1CO1 C1CN1 CN1CC1C C=C=C O=C=O C=C=O C=O
    C#C [2H]OCC [2H]N([2H])CC *CC [H+] [HH] [Na+].[Cl-] [Mg+2] [Zn+2] C[Si](C)(C)C CB(O)O C[Se]C
    C[As](C)C CN=[N+]=[N-] C=[N+]=[N-] C[N+]#[C-] C[N-]C C[N+](C)(C)[O-] C=[N+](C)C C=[NH2+]
    C[NH+]=C C[NH3+] c1cc[nH+]cc1 c1cc[o+]cc1 c1cc[n-]c1 c1cc[n+]2ccccc2c1 C[S+](C)C C[S-]
    CS(=O)CC CS(=O)(=O)[O-] CP(CC)CCC OP(O)(O)=O C[I+]C O=O OO NO C=CO C=c1ccc(=C)cc1
    O=c1cc[nH]cc1 c1ccccc1PC C1CCC2(CC1)CC2 C1CN2CCC1C(C)C2 C1C2CC3CC1CC(C2)C3 C12C3C4C1C5C2C3C45
    c1cc2ccc3ccc4ccc5ccc6ccc1c1c2c3c4c5c61 C[C@H](O)C(O)[C@H](C)O C[C@@H](O)C(O)[C@H](C)O
    C[C@H]1CC[C@H](C)CC1""".split()


def differences(db, smiles):
    rows = db.each("to_jsonb(molgraph_descriptors(t::molgraph))", smiles)
    for text, [ours] in zip(smiles, rows):
        mol = Chem.MolFromSmiles(text)
        assert ours.keys() == ORACLES.keys()
        names = {name for name, f in ORACLES.items() if not abs(ours[name] - f(mol)) <= 1e-6}
        if names:
            yield text, names


def excuse(name, smarts, columns, at_most):
    pattern = Chem.MolFromSmarts(smarts)

    def applies(text, names):
        has_cause = Chem.MolFromSmiles(text).HasSubstructMatch(pattern)
        return has_cause and all(any(part in name for part in columns) for name in names)

    return Excuse(name, applies, at_most * (25 if FULL else 1))


def test_rare_groups_have_rdkits_values(db):
    assert list(differences(db, ["", *RARE_GROUPS])) == []


def test_real_molecules_have_rdkits_values(db, well_known, own_smiles, public_smiles):
    smiles = [row["smiles"] for row in well_known] + thinned(own_smiles[-4000:], 400)
    excuses = [
        excuse("masses have been corrected", "[V]", ["mass", "weight", "qed"], 2),
        excuse("bridgehead nitrogen has been corrected", "[#7X3;x3]", ["stereocentre"], 3),
        excuse("RDKit's ranks ignore charge", "[n+]", ["stereocentre"], 1),
        excuse("RDKit calls an aryne aromatic", "c#c", ["ring", "cycle", "labute"], 1),
    ]
    assert unexcused(differences(db, smiles + thinned(public_smiles, 700)), *excuses) == []


@pytest.mark.parametrize(
    "smiles, column, value",
    [
        # From RDKit 2026.09.
        ("Cn1cccc1", "acceptor_count", 0),
        ("[2H]C([2H])([2H])CC", "rotatable_bond_count", 0),
        ("[2H]C([2H])([2H])CC", "kappa1", 0.48),
        ("c1ccc2c(c1)C1CCC2N2CCCCC12", "stereocentre_count", 3),
        ("*", "labute_asa", 0),
        # Where RDKit is wrong: a phosphine with two hydrogens, and a cap on matches.
        ("CP", "stereocentre_count", 0),
        pytest.param("C" * 2003, "rotatable_bond_count", 2000, id="chain"),
    ],
)
def test_pinned_values(db, smiles, column, value):
    ours = db.value(f"SELECT {column} FROM molgraph_descriptors(%s)", smiles)
    assert ours == pytest.approx(value)


def test_each_function_equals_its_column(db, own_smiles):
    db.load("mols", thinned(own_smiles, 1000))
    names = db.value(
        "SELECT array_agg(n) FROM unnest(%s) n WHERE to_regproc('molgraph_' || n) IS NOT NULL",
        list(ORACLES),
    )
    assert len(names) >= 13
    unequal = " OR ".join(f"molgraph_{name}(mol) <> {name}" for name in names)
    assert db.rows(f"SELECT mol FROM mols, molgraph_descriptors(mol) WHERE {unequal}") == []


def test_atoms_and_bonds_are_those_of_the_printed_smiles(db, well_known):
    for [smiles] in db.each("t::molgraph", [row["smiles"] for row in well_known] + RARE_GROUPS):
        mol = Chem.MolFromSmiles(smiles)
        rings = mol.GetRingInfo()
        assert db.rows(
            """SELECT atom, element, atomic_number, coalesce(isotope, 0), charge, hydrogens, degree,
                   valence, radicals, aromatic, coalesce(hybridization, 'unspecified'), ring_count,
                   coalesce(smallest_ring, 0), stereo IS NOT NULL FROM molgraph_atoms(%s)""",
            smiles,
        ) == [
            (a.GetIdx() + 1, a.GetSymbol(), a.GetAtomicNum(), a.GetIsotope(), a.GetFormalCharge(),
             a.GetTotalNumHs(), a.GetDegree(), a.GetTotalValence(), a.GetNumRadicalElectrons(),
             a.GetIsAromatic(), str(a.GetHybridization()).lower(), rings.NumAtomRings(a.GetIdx()),
             rings.MinAtomRingSize(a.GetIdx()), bool(a.GetChiralTag()))
            for a in mol.GetAtoms()
        ], smiles
        bonds = db.rows("SELECT * FROM molgraph_bonds(%s)", smiles)
        assert len(bonds) == mol.GetNumBonds()
        valences = [a.GetTotalNumHs() for a in mol.GetAtoms()]
        for start, end, kind, order, in_ring, stereo in bonds:
            bond = mol.GetBondBetweenAtoms(start - 1, end - 1)
            assert (kind, in_ring) == (str(bond.GetBondType()).lower(), bond.IsInRing())
            assert (stereo is not None) == bool(bond.GetStereo())
            valences[start - 1] += order or 0
            valences[end - 1] += order or 1  # a dative bond counts at its acceptor
        assert valences == [a.GetTotalValence() for a in mol.GetAtoms()], smiles
        centres = db.value("SELECT count(*) FROM molgraph_atoms(%s) WHERE stereocentre", smiles)
        assert centres == rdMolDescriptors.CalcNumAtomStereoCenters(mol)


def test_stereo_groups_maps_and_dative_bonds_are_shown(db):
    marks = "SELECT stereo, stereo_group, map FROM molgraph_atoms(%s) WHERE stereocentre"
    assert db.rows(marks, "C[C@H:7](O)CC") == [("anticlockwise", None, 7)]
    assert db.rows(marks, "C[C@@H](O)CC") == [("clockwise", None, None)]
    assert db.rows(marks, "C[C@H](O)CC |o1:1|")[0][1] == "or1"
    sides = "SELECT stereo FROM molgraph_bonds(%s) WHERE kind = 'double'"
    assert [db.value(sides, smiles) for smiles in ("C/C=C/C", "C/C=C\\C")] == ["trans", "cis"]
    donors = """SELECT element, kekule_order FROM molgraph_bonds(%s) JOIN molgraph_atoms(%s)
                ON atom = from_atom WHERE kind = 'dative'"""
    assert db.rows(donors, *["N->[Pt]<-N"] * 2) == [("N", None)] * 2


def test_a_huge_molecule_is_described(db):
    residues = 4000
    protein = "N" + "C(Cc1ccccc1)C(=O)N" * residues
    assert db.rows(
        """SELECT aromatic_ring_count, amide_bond_count, stereocentre_count, donor_count,
               (SELECT count(*) FROM molgraph_atoms(m)), (SELECT count(*) FROM molgraph_bonds(m))
           FROM CAST(%s AS molgraph) m, molgraph_descriptors(m)""",
        protein,
    ) == [(residues, residues, residues, residues + 1, 11 * residues + 1, 12 * residues)]


def clique(size):
    """Iron atoms that are all bonded to each other."""
    mol = Chem.RWMol()
    for _ in range(size):
        mol.AddAtom(Chem.Atom("Fe"))
    for a, b in itertools.combinations(range(size), 2):
        mol.AddBond(a, b, Chem.BondType.SINGLE)
    mol.AddConformer(Chem.Conformer(size))
    return Chem.MolToV3KMolBlock(mol, includeStereo=False, kekulize=False)


def test_a_dense_cluster_is_refused_or_cancelled(session):
    session.rows("CREATE TEMP TABLE dense AS SELECT %s::molgraph AS mol", clique(45))
    start = time.monotonic()
    with pytest.raises(psycopg2.errors.ProgramLimitExceeded, match="too densely bonded"):
        session.rows("SELECT molgraph_descriptors(mol) FROM dense")
    milliseconds = max(1, int((time.monotonic() - start) * 50))
    session.rows("SET statement_timeout = %s", milliseconds)
    with pytest.raises(psycopg2.errors.QueryCanceled):
        session.rows("SELECT molgraph_descriptors(mol) FROM dense")


def test_keys_are_equal_exactly_when_molecules_are(db, own_smiles):
    smiles = thinned(own_smiles, 1500) + RARE_GROUPS
    db.load("mols", smiles + ["OCC", "CCO", "C[C@H](N)O", "C[C@@H](N)O", "CC(N)O", "[13CH4]"])
    [(molecules, keys, pairs, rows)] = db.rows(
        """SELECT count(DISTINCT mol), count(DISTINCT molgraph_key(mol)),
               count(DISTINCT (mol, molgraph_key(mol))), count(*) FROM mols"""
    )
    assert molecules == keys == pairs < rows


def test_the_key_is_the_hash_of_the_structure_bytes(db):
    # Methane by docs/formats.md: three counts, its type and state, and no parent.
    structure = bytes([0, 1, 0, 0, 0, 0, 0, 0, 6, 4 | 3 << 3, 0, 0])
    digest = "encode(substr(sha256(%s), 1, 16), 'hex')::uuid"
    assert db.value(f"SELECT molgraph_key('C') = {digest}", structure)


def test_a_key_makes_proteins_unique(db):
    db.rows("CREATE TABLE proteins (mol molgraph)")
    db.rows("CREATE UNIQUE INDEX ON proteins (molgraph_key(mol))")
    insert = "INSERT INTO proteins VALUES (%s) ON CONFLICT DO NOTHING RETURNING 1"
    assert db.rows(insert, "NC(CO)C(=O)" * 2000 + "O") == [(1,)]
    assert db.rows(insert, "O" + "C(=O)C(CO)N" * 2000) == []


def test_the_manual(db):
    manual.check_results(db, "".join(manual.examples("describing.md")))
