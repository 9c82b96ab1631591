"""motif-load tells networks from molecules, says what it chose, and serves the first release."""

import pytest

from loader import Loader, loader_fixture  # noqa: F401

GEPHI = "Source,Target,Type,Weight\nNOTCH1,HES1,Directed,1\nHES1,FOS,Directed,1\n"
SNAP = "# Directed graph: toy.txt\n# FromNodeId\tToNodeId\n10\t20\n20\t10\n20\t30\n"
MARKET = "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2\n"
MATRIX = ",p,q,r\np,0,1,1\nq,0,0,1\nr,0,0,0\n"
SCORED = "score,left,right,sign\n1,a,b,up\n2,b,c,down\n"
GEXF = """<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2"><graph defaultedgetype="directed">
<nodes><node id="fox"/><node id="hare"/></nodes>
<edges><edge id="0" source="fox" target="hare"/></edges></graph></gexf>"""


@pytest.mark.parametrize("name, text, words, network", [
    ("a.csv", GEPHI, [], "NOTCH1 -> HES1 -> FOS"),
    ("a.csv", GEPHI, ["--undirected"], "NOTCH1 -- HES1 -- FOS"),
    ("a.csv", "from,to\nB,C\nC,N\n", [], "B -- C -- N"),
    ("a.csv", "from,to\n1,2\n", [], "1 -- 2"),
    ("a.csv", ",gene1,gene2\n0,KRAS,RAF1\n1,RAF1,FOS\n", [], "KRAS -- RAF1 -- FOS"),
    ("a.tsv", "Bait\tPrey\nCDK2\tCCNA2\n", [], "CDK2 -- CCNA2"),
    ("a.txt", SNAP, [], "10 -> 20 -> 10; 20 -> 30"),
    ("a.mtx", MARKET, [], "1 -- 2 -- 3; 4"),
    ("a", MARKET, [], "1 -- 2 -- 3; 4"),
    ("a.csv", MATRIX, [], "p -> q -> r; p -> r"),
    ("a.txt", "0 1\n1 0\n", ["--format=matrix"], "1 -- 2"),
    ("a.csv", SCORED, ["--source-field=right", "--target-field=2", "--edge-label=sign"],
     "a -- b [label=up]; b -- c [label=down]"),
    ("a.edges", "a b\nc none\n", ["--missing=none"], "a -- b; c"),
    ("a.gexf", GEXF, [], "fox -> hare"),
    ("a.xml", GEXF, [], "fox -> hare"),
], ids=range(15))
def test_a_network_is_read_as_its_file_states(db, loader, name, text, words, network):
    loader.load(name, text, *words)
    assert loader.rows("graph") == db.rows("SELECT %s::netgraph", network)


@pytest.mark.parametrize("text", [
    "source,target,smiles\nzinc,EGFR,CO\n",
    "source,target,compound\nzinc,EGFR,CO\n",
    "1,46,CO\n",
])
def test_a_table_of_molecules_is_no_network_whatever_else_it_holds(loader, text):
    loader.load("a.csv", text)
    assert loader.rows("mol") == [("CO",)]


def test_choices_are_shown_with_the_options_that_overrule_them(loader):
    output = loader.load("a.txt", "1 2\n")
    assert "a.txt: the file states no direction" in output and "give --directed" in output
    assert "=>" not in output
    assert "the network is directed" in loader.load("a.txt", SNAP)


def test_a_wrong_field_is_an_error_and_rejects_nothing(loader):
    assert "--source-field takes" in loader.load("a.csv", SCORED, "--source-field=0", status=2)
    assert '"nope"' in loader.load("a.csv", SCORED, "--source-field=nope", status=1)
    assert not list(loader.directory.glob("*.rejects.csv"))


def test_the_first_release_loads_what_it_can_and_asks_for_an_update(latin1, tmp_path):
    latin1.rows("CREATE EXTENSION motif VERSION '0.1.0'")
    loader = Loader(latin1, tmp_path)
    loader.load("a.txt", SNAP)
    loader.load("a.mtx", MARKET)
    loader.load("a.csv", SCORED, "--directed", "--source-field=3", "--target-field=2", "--header=1")
    assert loader.rows("graph") == latin1.each(
        "t::netgraph", ["10 -> 20 -> 10; 20 -> 30", "1 -- 2 -- 3; 4", "c -> b -> a"])
    for name, text, *words in [("a.gexf", GEXF), ("a.csv", MATRIX),
                               ("a.csv", SCORED, "--source-field=left")]:
        assert "ALTER EXTENSION motif UPDATE" in loader.load(name, text, *words, status=1)
