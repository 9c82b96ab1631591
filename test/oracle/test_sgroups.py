"""Polymers, mixtures, metal complexes and their bonds."""

import itertools
import random

import networkx as nx
import psycopg2
import pytest
from rdkit import Chem

from drawings import molfile, shuffled_molfile

FERROCENE = "[cH-]1cccc1.*[Fe+2]*.[cH-]1cccc1 |m:5:0.1.2.3.4,7:8.9.10.11.12|"
POLYMER_FROM_RDKIT = molfile(
    [(symbol, (x, x % 2, 0)) for x, symbol in enumerate("ACCR")],
    [(0, 1, 1), (1, 2, 1), (2, 3, 1)],
    ["M  STY  1   1 SRU", "M  SCN  1   1 HT", "M  SAL   1  2   2   3", "M  ALS   4  1 T H"],
)

# Each line has spellings of one molecule, and no two lines are the same molecule.
MOLECULES = [
    ["*OCC* |Sg:n:1,2,3:n:ht|", "*CCO* |Sg:n:3,2,1::ht:::|", "*CCO* |Sg:n:1,2,3:n:ht:0,3:|"],
    [POLYMER_FROM_RDKIT, "*CC* |Sg:n:1,2::ht|"],
    ["*OCC* |Sg:n:1,2,3:n:hh|", "*OCC* |Sg:n:1,2,3::hh&#44;f|"],
    ["*OCC* |Sg:n:1,2,3|", "*OCC* |Sg:n:1,2,3:n:eu|"],
    ["*OCC* |Sg:n:1,2,3:10-20:ht|"],
    ['*OCC* |Sg:n:1,2,3:a&#44; "b"&#124;-:ht|'],
    ["*OCC* |Sg:n:2,3:n:ht|"],
    ["*OCC*"],
    ["[H]OCCO |Sg:n:1,2,3::ht|", "[H]OC([H])CO[H] |Sg:n:1,2,3,4::ht|"],
    ["OCCO"],
    ["*CC(C)CC(Cl)* |Sg:n:1,2,3::ht,Sg:n:4,5,6:m:ht,Sg:ran:1,2,3,4,5,6::|"],
    ["*CC(C)CC(Cl)* |Sg:n:1,2,3::ht,Sg:n:4,5,6:m:ht,Sg:blk:1,2,3,4,5,6::|"],
    ["*C[C@H](C)O* |Sg:n:1,2,3,4::ht|", "*O[C@@H](C)C* |Sg:n:1,2,3,4::ht|"],
    ["*C[C@@H](C)O* |Sg:n:1,2,3,4::ht|"],
    ["*C[C@@H](C)O* |&1:2,Sg:n:1,2,3,4::ht|", "*C[C@H](C)O* |Sg:n:1,2,3,4::ht,&1:2|"],
    ["*C/C=C/C* |Sg:n:1,2,3,4::ht|"],
    ["*C/C=C\\C* |Sg:n:1,2,3,4::ht|"],
    ["CC[C@H](O)CC |Sg:n:1::ht|"],
    ["CC[C@@H](O)CC |Sg:n:1::ht|"],
    ["CC[C@H](O)CC |Sg:n:1::ht,Sg:n:4::ht|", "CCC(O)CC |Sg:n:1::ht,Sg:n:4::ht|"],
    ["*C1C[C@H]2CCCC[C@@H]2CC1* |Sg:n:1,2,3,4,5,6,7,8,9,10::ht|"],
    ["CC.O |Sg:c:0,1::,Sg:c:2::,Sg:mix:0,1,2::,SgH:2:0.1|", "O.CC |Sg:mix:0,1,2,Sg:c:0,Sg:c:1,2|"],
    ["CC.O |Sg:c:0,1:c1:,Sg:c:2:c2:,Sg:f:0,1,2::|", "CC.O |Sg:c:0,1:1,Sg:c:2:2,Sg:f:0,1,2|"],
    ["CC.O |Sg:c:0,1:c2:,Sg:c:2:c1:,Sg:f:0,1,2::|"],
    ["CC.O", "CC.O |Sg:gen:2::|"],
    ["C=C |Sg:mon:0,1::|"],
    [FERROCENE, "*[Fe+2]*.c1cc[cH-]c1.c1cc[cH-]c1 |m:2:3.4.5.6.7,0:8.9.10.11.12|"],
    ["Cc1ccccc1.*Cl |m:7:2.3.4|", "Cl*.Cc1ccccc1 |m:1:6.7.8|"],
    ["Cc1ccccc1.*Cl |m:7:2.3|"],
    ["N~[Fe] |Z:0|", "[Fe][NH3] |Z:0|"],
    ["N->[Fe]", "[NH3][Fe]"],
    ["N.[Fe]"],
    ["CO[H]O=C |H:3.2|", "C=O~[H]OC |Z:1|"],
    ["c1ccccn1~[Cu] |Z:6|"],
    ["C1CN~[Cu]~N1 |Z:2,3|"],
    # The values of RDKit 2026.09.
    ["[NH3][Pt]([NH3])(Br)Br", "[NH3]->[Pt](<-[NH3])([Br])[Br]"],
    ["F[Si-2](F)(F)(F)(F)F.[K+].[K+]"],
    ["C1=CC=CC=N1[Pt]", "[Pt]<-[n]1ccccc1"],
    ["[O+]#[C-][Fe]", "[O+]#[C-]->[Fe]"],
    ["[Fe][H-][Fe]"],
    ["C[Li]C"],
    ["CO[Na+]OC"],
    ["[Fe]O(C)[Fe]", "C[O]([Fe])->[Fe]"],
    ["[Pd]1Cl[Pt]Cl1", "Cl1[Pt]Cl[Pd]1", "[Pt]1Cl[Pd]Cl1"],
    [
        "[cH]12[cH]3[cH]4[cH]5[cH-]1[Fe+2]2345",
        "[CH]12=[CH]3[CH]4=[CH]5[CH-]1[Fe+2]2345",
        "[cH]12->[Fe+2]345<-[cH]1[cH]->3[cH-]->4[cH]->52",
    ],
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


def test_brackets_survive_a_trip_through_rdkit(db):
    texts = [spellings[0] for spellings in MOLECULES if "Sg:n" in spellings[0]]
    texts = [text for text in texts if "@" not in text and "&#" not in text and "[H]" not in text]
    for value, block in db.each("t::molgraph::text, molgraph_to_molfile(t::molgraph)", texts):
        mol = Chem.MolFromMolBlock(block)
        rewritten = [Chem.MolToMolBlock(mol), Chem.MolToV3KMolBlock(mol)]
        assert db.each("t::molgraph::text", rewritten) == [(value,)] * 2


def test_groups_are_equal_when_their_graphs_are_isomorphic(db):
    """Two rings and two lone atoms have many symmetries for brackets to break."""
    rng = random.Random(3)
    atoms = [("C", (0, 0, 0))] * 12
    bonds = [(i, (i + 1) % 6, 1) for i in range(6)]
    bonds += [(6 + i, 6 + (i + 1) % 4, 1) for i in range(4)]
    graphs, texts = [], []
    for _ in range(150):
        groups = [rng.sample(range(12), rng.choice([1, 2, 2])) for _ in range(2)]
        graph = nx.Graph([bond[:2] for bond in bonds])
        graph.add_nodes_from(range(12), is_group=False)
        for i, group in enumerate(groups):
            graph.add_node(12 + i, is_group=True)
            graph.add_edges_from((12 + i, atom) for atom in group)

        def lines(numbers):
            for i, group in enumerate(rng.sample(groups, 2), 1):
                yield f"M  STY  1{i:4} SRU"
                yield f"M  SAL{i:4}{len(group):3}" + "".join(f"{numbers[a]:4}" for a in group)

        graphs.append(graph)
        texts.append([shuffled_molfile(atoms, bonds, rng, lines) for _ in range(4)])
    values = [set(db.each("t::molgraph::text", spellings)) for spellings in texts]
    assert all(len(value) == 1 for value in values)
    pairs = list(itertools.combinations(range(len(graphs)), 2))
    isomorphic = [
        (a, b)
        for a, b in pairs
        if nx.faster_could_be_isomorphic(graphs[a], graphs[b])
        and nx.is_isomorphic(graphs[a], graphs[b], node_match=dict.__eq__)
    ]
    assert isomorphic and isomorphic == [(a, b) for a, b in pairs if values[a] == values[b]]


def test_a_star_with_many_like_arms_is_stored(db):
    arms = 40
    fields = ",".join(f"Sg:n:{4 * i + 1},{4 * i + 2},{4 * i + 3}::ht" for i in range(arms))
    text = db.value("SELECT %s::molgraph::text", f"[U]{'(OCCO)' * arms} |{fields}|")
    assert text.count("Sg:n:") == arms


@pytest.mark.parametrize(
    "claim",
    [
        "'COCCO |Sg:n:1,2,3::ht|'::molgraph @> 'COCCO'::molgraph",
        "'N~[Fe] |Z:0|'::molgraph @> 'N~[Fe]'::molpattern",
        "'CN~[Fe] |Z:1|'::molgraph @> 'N~[Fe] |Z:0|'::molgraph",
        "NOT 'N~[Fe] |Z:0|'::molgraph @> 'N[Fe]'::molpattern",
        "NOT 'N->[Fe]'::molgraph @> 'N~[Fe] |Z:0|'::molpattern",
        "molgraph_inchi('[H]OCCO |Sg:n:1,2,3::ht|') IS NULL",
        "molgraph_inchi('CO[H]O=C |H:3.2|') = molgraph_inchi('CO.O=C')",
        f"molgraph_largest_fragment('{FERROCENE.replace(' |', '.CCCCCCC |')}') = '{FERROCENE}'",
        "molgraph_largest_fragment('CC.O |Sg:c:0,1,Sg:c:2,Sg:mix:0,1,2|') = 'CC'",
        "molgraph_largest_fragment('*CC([O-])*.[Na+] |Sg:n:1,2,3,5|') = '*CC([O-])* |Sg:n:1,2,3|'",
        "molgraph_scaffold('*CC(*)c1ccccc1 |Sg:n:1,2,4,5,6,7,8,9|') = 'c1ccccc1'",
        "molgraph_strip_stereo('*C[C@H](C)O* |Sg:n:1,2,3,4|') = '*CC(C)O* |Sg:n:1,2,3,4|'",
    ],
)
def test_claim(db, claim):
    assert db.value("SELECT " + claim)


@pytest.mark.parametrize(
    "text, reason",
    [
        ("C~C", "has no order"),
        ("CC |Sg:n:2|", "above 1"),
        ("CC |Sg:zz:0|", "a kind of group"),
        ("CC.CC |m:0:2.3|", 'does not end at a "*"'),
        ("CC |Sg:n:0:" + "n" * 61 + "|", "limit of 60"),
        ("[Fe]Cl([Fe])[Fe]", "cannot have valence"),
        ("[Si]N(C)(C)C", "cannot have valence"),
        ("C[Pt@SP4](N)(O)F", "above 3"),
    ],
)
def test_refusal(db, text, reason):
    with pytest.raises(psycopg2.Error) as error:
        db.value("SELECT %s::molgraph", text)
    assert reason in error.value.diag.message_detail


def test_both_indexes_find_zero_order_bonds(db):
    db.load("t", ["CN~[Fe] |Z:1|", "CN->[Fe]", "CN[Fe]", "CN.[Fe]"])
    for method in ["gist", "motif"]:
        db.rows(f"CREATE INDEX i ON t USING {method} (mol); SET enable_seqscan = off")
        queries = ["'CN~[Fe]'::molpattern", "'CN!-[Fe]'::molpattern", "'N~[Fe] |Z:0|'::molgraph"]
        counts = [len(db.hits("t", "mol @> " + query)) for query in queries]
        db.rows("DROP INDEX i; RESET enable_seqscan")
        assert counts == [3, 2, 1]
