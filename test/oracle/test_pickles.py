"""RDKit's pickles and JSON, both ways, against RDKit itself."""

import io
import json
import struct

import psycopg2
import pytest
from rdkit import Chem
from rdkit.Chem import rdChemReactions

from conftest import listed, thinned
from molecules import is_same_molecule

FROM_PICKLE = "mol_from_pkl(decode(t, 'hex'))::text"
EVERYTHING = 0x1FFFF
BEYOND_RDKIT = [
    "CC(Cl)=[C@]=C(Br)F",
    "F[Co@OH17]1(Cl)(Br)(I)NCCO1",
    "CC.Cl* |m:3:0.1|",
]
RARE = [
    "[13CH3:300][O-:5]->[Fe+2]",
    "N~[Fe] |Z:0|",
    "*CC* |Sg:n:1,2:n:ht|",
    "C[C@H](N)[C@H](O)C[C@H](F)Cl |&1:1,3,o1:6|",
    "Cc1cccc(F)c1-c1c(C)cccc1Cl |wU:7.6,&1:7|",
    "F/C=C/C=CC=C/F",
    "[CH3]~[C]=1~[CH]=[CH]~[CH]=[C](~[Cl])~[C]1 |Z:0,1,3,5,6,7|",
    "C1=CC=*C=C1",
    "C1CC1" * 100,
    "",
]
QUERIES = [
    "[C,N;!R]-,=[$(O[#6])]",
    "[D{1-2}][D{3-}]",
    "[!$(C=O);!N]-,=;!@[^2]",
    "C[C@H](N)C=O",
    "C/C=C\\C",
    "c:c!-!:[O,S;H0]",
    "[!C&!c,n;X3,+]~[r5]",
]


@pytest.fixture(scope="module", autouse=True)
def extension(db):
    db.rows("CREATE EXTENSION motif_rdkit")


@pytest.fixture(scope="module")
def sample(db, own_smiles, public_smiles):
    """(motif's SMILES, RDKit's molecule)"""
    texts = thinned(own_smiles, 400) + thinned(public_smiles, 600)
    printed = [text for (text,) in db.each("molgraph_or_null(t)::text", texts)]
    pairs = [(text, Chem.MolFromSmiles(text)) for text in printed if text and "|" not in text]
    return [(text, mol) for text, mol in pairs if mol]


def with_hydrogens_and_properties(mol):
    mol = Chem.AddHs(mol)
    mol.AddConformer(Chem.Conformer(mol.GetNumAtoms()))
    mol.SetDoubleProp("weight", 1.5)
    return mol.ToBinary(EVERYTHING)


def column(db, expression, texts):
    return [value for (value,) in db.each(expression, texts)]


def refusal(db, sql, *values):
    with pytest.raises(psycopg2.Error) as error:
        db.rows(sql, *values)
    return error.value.diag.message_detail


@pytest.mark.parametrize("pickle", [Chem.Mol.ToBinary, with_hydrogens_and_properties])
def test_a_pickle_reads_as_its_smiles_does(db, sample, pickle):
    read = column(db, FROM_PICKLE, [pickle(mol).hex() for _, mol in sample])
    assert read == [text for text, _ in sample]


def test_json_reads_as_its_smiles_does(db, sample):
    sample = [(text, mol) for text, mol in sample if not set(text) & set(":<>$")]
    texts = [Chem.MolToJSON(mol) for _, mol in sample]
    assert column(db, "mol_from_json(t::cstring)::text", texts) == [text for text, _ in sample]


def test_pickles_of_the_current_rdkit(db):
    smiles, pickles = zip(*(line.split("\t") for line in listed("current_pickles.txt")))
    assert column(db, FROM_PICKLE, list(pickles)) == column(db, "t::molgraph::text", list(smiles))


def test_a_pickle_that_was_never_sanitized(db):
    smiles = ["F/C=C\\[C@H](N)c1ccc[nH]1", "CN(=O)=O"]
    pickles = [Chem.MolFromSmiles(text, sanitize=False).ToBinary().hex() for text in smiles]
    assert column(db, FROM_PICKLE, pickles) == column(db, "t::mol::text", smiles)


def test_rdkit_reads_what_is_written(db, sample):
    sample = [(text, mol) for text, mol in sample if not set(text) & set(":<>$")]
    written = db.each("mol_to_pkl(t::mol), mol_to_json(t::mol)::text", [text for text, _ in sample])
    for (text, mol), (pickle, as_json) in zip(sample, written):
        assert is_same_molecule(Chem.Mol(bytes(pickle)), Chem.Mol(mol)), text
        assert is_same_molecule(Chem.JSONToMols(as_json)[0], Chem.Mol(mol)), text


def test_a_pickle_holds_what_sanitizing_finds(db):
    def findings(mol):
        atoms = [(a.GetHybridization(), a.GetTotalValence()) for a in mol.GetAtoms()]
        bonds = sorted((b.GetBondType(), b.GetIsConjugated()) for b in mol.GetBonds())
        return atoms, bonds, sorted(map(sorted, mol.GetRingInfo().AtomRings()))

    smiles = ["CC(=O)Nc1ccc(O)cc1", "C=CC=CCS(=O)(=O)N", "C12C3C4C1C5C2C3C45", "FS(F)(F)(F)(F)F"]
    for text, pickle in db.each("t::mol::text, mol_to_pkl(t::mol)", smiles):
        assert findings(Chem.Mol(bytes(pickle))) == findings(Chem.MolFromSmiles(text))


def test_binary_copy_loses_nothing(db):
    db.rows("CREATE TABLE sent (m mol, q qmol); CREATE TABLE received (LIKE sent)")
    db.rows("INSERT INTO sent (m) SELECT unnest(%s)::mol", RARE + BEYOND_RDKIT)
    db.rows("INSERT INTO sent (q) SELECT unnest(%s)::qmol", QUERIES + ["([C:1].[C@?H](N)(O)F)"])
    db.rows(
        "INSERT INTO sent (m) VALUES (mol_from_ctab(%s::cstring, true)), (mol_from_pkl(%s))",
        Chem.MolToMolBlock(Chem.MolFromSmiles("CCO")),
        Chem.MolFromSmarts("c:[c,n]").ToBinary(),
    )
    stream = io.BytesIO()
    db.cursor.copy_expert("COPY sent TO STDOUT (FORMAT binary)", stream)
    db.cursor.copy_expert("COPY received FROM STDIN (FORMAT binary)", io.BytesIO(stream.getvalue()))
    same = "SELECT count(*) FROM sent, received WHERE sent.*::record *= received.*::record"
    assert db.value(same) == db.value("SELECT count(*) FROM sent")


def received(db, type_name, pickle):
    """What the binary input of a type makes of the bytes."""
    header = b"PGCOPY\n\xff\r\n\0" + struct.pack("!iihi", 0, 0, 1, len(pickle))
    stream = header + pickle + b"\xff\xff"
    db.rows(f"DROP TABLE IF EXISTS one; CREATE TABLE one (value {type_name})")
    db.cursor.copy_expert("COPY one FROM STDIN (FORMAT binary)", io.BytesIO(stream))
    return db.value("SELECT value::text FROM one")


def test_a_qmol_from_rdkit(db):
    assert received(db, "qmol", Chem.MolFromSmarts("c:[c,n:4]").ToBinary()) == "[c]:[c,n:4]"


@pytest.mark.parametrize(
    "smiles",
    [
        "[CH3:1][C:2](=[O:3])O.[NH2:4][c:5]1ccc[nH]1>ClCCl>"
        "[CH3:1][C:2](=[O:3])[NH:4][c:5]1ccc[nH]1",
        "C[C@H](N)/C=C/Br>>C[C@@H](N)/C=C\\Cl",
    ],
)
def test_a_reaction_of_molecules(db, smiles):
    text, pickle = db.rows("SELECT %s::reaction::text, reaction_send(%s)", smiles, smiles)[0]
    theirs = rdChemReactions.ReactionFromSmarts(smiles, useSmiles=True)
    ours = rdChemReactions.ChemicalReaction(bytes(pickle))
    for sent in bytes(pickle), theirs.ToBinary(), ours.ToBinary():
        assert received(db, "reaction", sent) == text
    assert db.value("SELECT %s::reaction::text", rdChemReactions.ReactionToSmiles(ours)) == text


def test_a_reaction_of_queries(db):
    def products(reaction):
        reactants = Chem.MolFromSmiles("CC(=O)Cl"), Chem.MolFromSmiles("NCCN(C)C")
        return [Chem.MolToSmiles(product) for (product,) in reaction.RunReactants(reactants)]

    smarts = "[C:1](=[O:2])[Cl,Br].[N;!H0:3]>>[C:1](=[O:2])[N:3]"
    pickle = bytes(db.value("SELECT reaction_send(reaction_from_smarts(%s::cstring))", smarts))
    theirs = rdChemReactions.ReactionFromSmarts(smarts)
    read = rdChemReactions.ReactionFromSmarts(received(db, "reaction", theirs.ToBinary()))
    assert received(db, "reaction", pickle) == smarts
    assert products(theirs) == ["CC(=O)NCCN(C)C"]
    assert products(rdChemReactions.ChemicalReaction(pickle)) == products(read) == products(theirs)


def test_json_loses_nothing_or_says_so(db):
    back = column(db, "mol_from_json(mol_to_json(t::mol))::text", RARE)
    assert back == column(db, "t::mol::text", RARE)
    for smiles, name in zip(BEYOND_RDKIT, ["allene", "octahedral", "multi-centre"]):
        assert name in refusal(db, "SELECT mol_to_json(%s::mol)", smiles)


def test_an_edit_by_the_client_outweighs_a_note(db):
    mol = Chem.Mol(bytes(db.value("SELECT mol_to_pkl('*CC(F)* |Sg:n:1,2,3:n:ht|')")))
    assert mol.HasProp("_motifSmiles")
    next(atom for atom in mol.GetAtoms() if atom.GetSymbol() == "F").SetAtomicNum(17)
    assert "Cl" in db.value("SELECT mol_from_pkl(%s)::text", mol.ToBinary(EVERYTHING))


@pytest.mark.parametrize("smarts", QUERIES)
def test_a_query_keeps_its_meaning(db, sample, smarts):
    chiral = ["C[C@H](N)C=O", "C[C@@H](N)C=O", "C/C=C/C", "C/C=C\\C"]
    targets = [mol for _, mol in sample[::3]] + [Chem.MolFromSmiles(text) for text in chiral]

    def hits(query):
        return [mol.HasSubstructMatch(query, useChirality=True) for mol in targets]

    query = Chem.MolFromSmarts(smarts)
    from_json, from_pickle, as_json, as_pickle = db.rows(
        "SELECT qmol_from_json(%s::cstring)::text, mol_to_smarts(mol_from_pkl(%s))::text,"
        " mol_to_json(q)::text, qmol_send(q) FROM CAST(%s AS qmol) q",
        Chem.MolToJSON(query),
        query.ToBinary(),
        smarts,
    )[0]
    expected = hits(query)
    assert any(expected) and not all(expected)
    assert hits(Chem.MolFromSmarts(from_json)) == hits(Chem.MolFromSmarts(from_pickle)) == expected
    assert hits(Chem.JSONToMols(as_json)[0]) == hits(Chem.Mol(bytes(as_pickle))) == expected


def test_no_part_of_a_pickle_is_valid(db):
    pickle = with_hydrogens_and_properties(Chem.MolFromSmiles("C[C@H](N)C1CC1 |&1:1|")).hex()
    parts = [pickle[:end] for end in range(0, len(pickle), 2)] + [pickle + "00"]
    assert column(db, "is_valid_mol_pkl(decode(t, 'hex'))", [pickle]) == [True]
    assert not any(column(db, "is_valid_mol_pkl(decode(t, 'hex'))", parts))


def test_what_cannot_be_held_is_refused_by_name(db):
    mol = Chem.MolFromSmiles("[Na]Cl")
    pickle = mol.ToBinary()
    assert "format 17" in refusal(db, "SELECT mol_from_pkl(%s)", pickle[:8] + b"\x11" + pickle[9:])
    mol.GetBondWithIdx(0).SetBondType(Chem.BondType.IONIC)
    assert '"IONIC" of bond 1' in refusal(db, "SELECT mol_from_pkl(%s)", mol.ToBinary())


@pytest.mark.parametrize(
    "molecules, fault",
    [
        ([], "holds 0 molecules"),
        ([{"atoms": [{}]}], '"z" at byte'),
        ([{"atoms": [{"z": "C"}]}], "is no integer"),
        ([{"atoms": [{"z": 6, "impHs": 5}]}], "valence"),
        ([{"atoms": [{"z": 6}], "bonds": [{"bo": 1, "atoms": [0, 1]}]}], "out of range"),
    ],
)
def test_bad_json_is_null_and_warns_of_its_cause(db, molecules, fault):
    text = json.dumps({"commonchem": {"version": 10}, "molecules": molecules})
    assert db.value("SELECT mol_from_json(%s::cstring)", text) is None
    assert fault in db.connection.notices[-1].partition("DETAIL")[2]


def test_json_has_a_limit_on_its_depth(db):
    assert db.value("SELECT mol_from_json(repeat('[', 100000)::cstring)") is None
    assert "limit" in db.connection.notices[-1]
