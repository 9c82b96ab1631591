"""A drawn atom that may be a hydrogen finds what RDKit finds once all hydrogens are atoms."""

import random

from rdkit import Chem

from drawings import molfile

# By molfile symbol. "L" is the list of hydrogen and fluorine.
SMARTS = {"AH": "*", "XH": "#1,#9,#17", "QH": "!#6", "L": "#1,#9", "H": "#1", "F": "#9"}
SMARTS |= {"C": "#6", "N": "#7", "O": "#8"}
TARGETS = """C CF FCF FC(F)F FC(F)(F)F ClCF CC CCF CC(F)F CC(F)(F)F CC(C)(C)C CO COC C=O FC=O
CC(C)=O C=C FC=C C1CC1 [2H]C [2H]C([2H])([2H])[2H] c1ccccc1 Fc1ccccc1 N CN CN(C)C O""".split()


def random_query(rng):
    """A molfile, and the SMARTS for the same drawing."""
    core = rng.choice([["C"], ["C", "C"], ["C", "O"], ["N"]])
    arms = rng.choices("AH XH QH L H F C".split(), k=rng.randint(1, 3))
    bonds = [(0, 1, 1)] * (len(core) - 1)
    bonds += [(rng.randrange(len(core)), len(core) + i, 1) for i in range(len(arms))]
    symbols = core + arms
    lists = [f"M  ALS{i:4}  2 F H   F" for i, symbol in enumerate(symbols, 1) if symbol == "L"]
    branches = [""] * len(core)
    for bearer, arm, _ in bonds[-len(arms):]:
        branches[bearer] += f"(-[{SMARTS[symbols[arm]]}])"
    smarts = "-".join(f"[{SMARTS[symbol]}]{tail}" for symbol, tail in zip(core, branches))
    return molfile([(symbol, (0, 0, 0)) for symbol in symbols], bonds, lists), smarts


def test_a_scan_and_both_indexes_agree_with_rdkit(db):
    rng = random.Random(4)
    queries = [random_query(rng) for _ in range(150)]
    db.load("t", TARGETS)
    whole = {
        number: Chem.AddHs(Chem.MolFromSmiles(smiles))
        for number, smiles in db.rows("SELECT id, mol::text FROM t")
    }
    for method in ["btree", "gist", "motif"]:
        db.rows(f"CREATE INDEX i ON t USING {method} (mol); SET enable_seqscan = off")
        for drawing, smarts in queries:
            query = Chem.MolFromSmarts(smarts)
            expected = {number for number, mol in whole.items() if mol.HasSubstructMatch(query)}
            found = db.hits("t", "mol @> %s::molpattern::text::molpattern", drawing)
            assert found == expected, smarts
        db.rows("DROP INDEX i; RESET enable_seqscan")


def test_smarts_text_asks_for_a_hydrogen_atom_unless_a_label_is_drawn_on_it(db):
    assert db.rows(
        "SELECT m @> 'C[#1,#9]'::molpattern, m @> 'C* |$;XH_p$|'::molpattern,"
        " m @> molpattern_from_smiles('C* |$;AH_p$|') FROM (VALUES ('C'::molgraph)) v (m)"
    ) == [(False, True, True)]


def test_stereo_holds_beside_such_an_atom(db):
    cases = [
        ("Cl/C(*)=C/C |$;;XH_p$|", ["Cl/C=C/C", "Cl/C(F)=C/C"], ["Cl/C=C\\C", "Cl/C(F)=C\\C"]),
        ("ClC(/*)=C/C |$;;XH_p$|", ["Cl/C=C/C", "Cl/C(F)=C/C"], ["Cl/C=C\\C", "Cl/C(F)=C\\C"]),
        ("N[C@](*)(C)O |$;;XH_p$|", ["N[C@H](C)O", "N[C@](F)(C)O"], ["N[C@@H](C)O"]),
    ]
    for pattern, hits, misses in cases:
        sql = "SELECT %s::molgraph @> %s::molpattern"
        found = [db.value(sql, smiles, pattern) for smiles in hits + misses]
        assert found == [True] * len(hits) + [False] * len(misses), pattern


def test_such_an_atom_is_a_plain_one_in_a_transform(db):
    table = "$MOL\n" + molfile([("O", (0, 0, 0)), ("AH", (1, 0, 0))], [(0, 1, 1)])
    text = "$RXN\n\n\n\n  1  1\n" + table * 2
    assert db.value("SELECT %s::moltransform::text", text) == "[#8]-[*]>>[#8]-[*]"
