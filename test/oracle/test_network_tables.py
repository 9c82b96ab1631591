"""Edge lists, matrices and GEXF as programs and databases write them."""

import io
import itertools

import networkx
import psycopg2.errors
import pytest

import networks

PATH = "A1 -> B2 -> C3; A1 -> C3"
ROWS = [("A1", "B2"), ("B2", "C3"), ("A1", "C3")]


def lines(header, row):
    """A file of ROWS.  In "row", {0} and {1} are the ends, and {i} and {n} count from 0 and 1."""
    return header + "".join(row.format(*r, i=i, n=i + 1) + "\n" for i, r in enumerate(ROWS))


def read(db, call, text):
    """The network, and the notices."""
    db.connection.notices.clear()
    return db.value(f"SELECT netgraph_from_{call}", text), "".join(db.connection.notices)


def check(db, call, text, dot, notice=None):
    got, notices = read(db, call, text)
    assert got == db.value("SELECT %s::netgraph", dot), (text, notices)
    assert notice is None or (notice in notices if notice else not notices), (text, notices)


EXPORTS = {
    "pandas": (",gene1,gene2\n", "{i},{0},{1}"),
    "pandas without names": (",0,1\n", "{i},{0},{1}"),
    "pandas without header": ("", "{i},{0},{1}"),
    "pandas read back": ("Unnamed: 0,foo,bar\n", "{i}7,{0},{1}"),
    "pandas twice": (",Unnamed: 0,foo,bar\n", "{i},{i},{0},{1}"),
    "pandas filtered": ("\tfoo\tbar\n", "{n}7\t{0}\t{1}"),
    "write.csv": ('"","V1","V2"\n', '"{n}","{0}","{1}"'),
    "write.csv without row names": ('"V1","V2"\n', '"{0}","{1}"'),
    "write.csv2": ('"";"foo";"bar";"w"\n', '"{n}";"{0}";"{1}";0,5'),
    "write.table": ('"foo" "bar"\n', '"{n}" "{0}" "{1}"'),
    "write.table without quotes": ("foo\tbar\n", "{n}\t{0}\t{1}"),
    "BioGRID": ("#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\n",
                "50{i}\t{0}\t{1}"),
    "BioGRID below a title": ("My hits\n\n#Interaction ID\tInteractor A\tInteractor B\n",
                              "50{i}\t{0}\t{1}"),
    "MITAB": ("#ID(s) interactor A\tID(s) interactor B\tType\n", '{0}\t{1}\tpsi-mi:"MI:1"(x y)'),
    "STRING links": ("protein1 protein2 combined_score\n", "{0} {1} 900"),
    "STRING export": ("#node1\tnode2\tnode1_string_id\tnode2_string_id\n", "{0}\t{1}\tx{0}\tx{1}"),
    "STRING API": ("stringId_A\tstringId_B\tscore\n", "{0}\t{1}\t0.9"),
    "BioPlex": ('"GeneA"\t"GeneB"\t"pW"\n', '"{0}"\t"{1}"\t1e-9'),
    "SNAP": ("# Directed graph\n# FromNodeId\tToNodeId\n", "{0}\t{1}"),
    "Gephi": ("Id,Source,Target,Type,Weight\n", "{i},{0},{1},Directed,1.0"),
    "Cytoscape": ('"SUID","interaction","name"\n', '"7{i}","pp","{0} (pp) {1}"'),
    "Neo4j": (":START_ID,role,:END_ID\n", "{0},x,{1}"),
    "prey first": ("Prey\tBait\n", "{1}\t{0}"),
    "target first": ("target,drug\n", "{1},{0}"),
    "unknown words": ("Foo,Bar\n", "{0},{1}"),
    "a row id": ("id,foo,bar\n", "e{i},{0},{1}"),
    "a row id of any name": ("num,foo,bar\n", "{n},{0},{1}"),
    "fwrite": ("V1,V2\n", "{0},{1}"),
    "any kind of node": ("SOURCE_FORUM\tTARGET_FORUM\n", "{0}\t{1}"),
    "a score first": ("w,foo,bar\n", "0.{i},{0},{1}"),
    "triples": ("foo,relation,bar\n", "{0},binds,{1}"),
    "stray quotes": ("from\tto\tnote\n", '{0}\t{1}\t"'),
}


@pytest.mark.parametrize("name", EXPORTS)
def test_exports(db, name):
    text = lines(*EXPORTS[name])
    for variant in text, "\ufeff" + text.replace("\n", "\r\n"), text.replace("\n", "\r").rstrip():
        check(db, "edgelist(%s, true)", variant, PATH)


@pytest.mark.parametrize(
    "text, dot, notice",
    [
        ("source,target\na,b", "a -> b", ""),
        ("a b\nb c", "a -> b -> c", ""),
        ("BRCA1,BRCA2\nTP53,MDM2", "BRCA1 -> BRCA2; TP53 -> MDM2", ""),
        ("HLA-A,HLA-B\nx,y", '"HLA-A" -> "HLA-B"; x -> y', ""),
        ("enzyme substrate\nsubstrate product", "enzyme -> substrate -> product", ""),
        ("1 2 1\n2 3 1\n3 1 1", "1 -> 2 -> 3 -> 1", ""),
        ("0 1\n1 0", "0 -> 1 -> 0", ""),
        ("1,a,up\n2,b,down", "1 -> a; 2 -> b", ""),
        ("Bait\tPrey\nx\ty", "x -> y", "line 1 is read as the header"),
        ("A,B\ncrp,fnr\nfnr,narG", "crp -> fnr -> narG", "line 1 is read as the header"),
        ("V1,V2\nV3,V4", "V1 -> V2; V3 -> V4", ""),
        ("drug,disease\nx,y", "x -> y", "line 1 is read as the header"),
        ("Foo,Bar\nA,B", "Foo -> Bar; A -> B", "may be a header"),
        ("id,gene1,gene2\n7,a,b", "a -> b", 'column 2, "gene1"'),
        ("a pp b\nb pp c", "a -> pp; b -> pp", "source_column"),
        ("0 1 5\n1 0 2\n2 1 0", "0 -> 1 -> 0; 2 -> 1", "may be a matrix"),
        ("a\t-\nb\tc", "a; b -> c", "an end is missing"),
        ('"from","to"\n"a",NA\n"NA","b"', "a; NA -> b", "an end is missing"),
        ("HA,NA\nNA,M1", "HA -> NA -> M1", "read as a name"),
        ("from,to\n1,2.0\n2,\n2,3.0", "1 -> 2 -> 3", ""),
        ("Source,Target\n#a,b\n# c,d", '"#a" -> b', "part of a name"),
        ("#a,#b\n#b,#c", '"#a" -> "#b" -> "#c"', "part of a name"),
        ("#a #b\nc #a", 'c -> "#a" -> "#b"', "part of a name"),
        ("a b\n#c d\n#no edge here", "a -> b", "line 2: a comment looks like an edge"),
        ("#u,v\na,b", "a -> b", "line 1 is read as a comment"),
        ("from,to\na,b\nfrom,to\nb,c", "a -> b -> c", "the header comes again"),
        ('a,b,"x\nc,d,2"', "a -> b", "takes in lines"),
        ("# Undirected graph\n1 2", "1 -> 2", "is undirected, but"),
    ],
)
def test_what_is_chosen_and_said(db, text, dot, notice):
    check(db, "edgelist(%s, true)", text, dot, notice)


@pytest.mark.parametrize(
    "text, dot",
    [
        ("# Directed graph: toy\n10\t20\n20\t10", "10 -> 20 -> 10"),
        ("# Undirected graph: toy\n10\t20", "10 -- 20"),
        ("% asym unweighted\n% 1 2 2\n1 2", "1 -> 2"),
        ("% bip unweighted\n1 1\n2 1\n2 2", "1 -- 3 -- 2 -- 4"),
        ("Source,Target,Type\na,b,Undirected", "a -- b"),
        ("Source,Target,Type\n" + "a,b,Undirected\n" * 300 + "b,c,Directed", "b -> a -> b -> c"),
        ("c note\np edge 3 1\ne 1 2", "1 -- 2; 3"),
        ("p cep 3 1\nc note\n1 2", "1 -- 2; 3"),
    ],
    ids=lambda value: value[:24],
)
def test_the_direction_that_a_file_states(db, text, dot):
    check(db, "columns(%s)", text, dot)


def test_columns_by_heading(db):
    text = "Title\n\nscore,p,q,kind\n1,a,b,up\n2,b,?,\n"
    check(db, "columns(%s, true, 'Q', 'p', 'kind', missing => '?')", text, "b -> a [label=up]")
    check(db, "columns(%s, true, '2', 'q')", text, 'a -> b -> "?"')
    check(db, "columns(%s, true, 'y', 'x')", '"x" "y"\n"1" "a" "b"', "b -> a", "")
    check(db, "columns(%s, true, 'y', 'x')", "#x\ty\na\tb", "b -> a", "")
    check(db, "columns(%s, missing => '')", "a\t-", 'a -- "-"', "states no direction")
    check(db, "edgelist(%s, true, '2', NULL)", "a b", "b -> a", "")
    check(db, "edgelist(%s, true, header => true)", "#from\tto\na\tb", "a -> b", "")
    with pytest.raises(psycopg2.errors.InvalidParameterValue, match='no column "r"'):
        read(db, "columns(%s, true, 'p', 'r')", text)


def matrix_forms(graph):
    names = [str(node) for node in graph]
    body = [[str(0.5 * graph.has_edge(a, b)) for b in graph] for a in graph]
    named = [[name, *row] for name, row in zip(names, body)]
    yield [["", *names], *named]
    yield [["id", *names], *named]
    yield [["", *names], *reversed(named)]
    yield [[f'"{name}"' for name in names], *named]
    yield [names, *body]
    if not names[0].isdigit():
        yield named
    elif names[0] == "1":
        yield body


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("size", [6, 205])
@pytest.mark.parametrize("name", [lambda n: f"g{n}", lambda n: n, lambda n: n + 1])
def test_adjacency_matrices(db, directed, size, name):
    graph = networkx.relabel_nodes(networkx.gnm_random_graph(size, size, 1, directed), name)
    dot = networks.to_dot(graph)
    for rows, mark in zip(matrix_forms(graph), itertools.cycle(",\t; ")):
        text = "\n".join(mark.join(row) for row in rows)
        check(db, "matrix(%s)", text, dot)
        check(db, f"edgelist(%s, {directed})", text, dot, "read as a matrix")


MARKET = "%%MatrixMarket matrix "


@pytest.mark.parametrize(
    "text, dot",
    [
        (",x,y,z\na,1,0,0\nb,0,2,0", "a -- x; b -- y; z"),
        ('"HLA.A" "X7"\n"HLA-A" NA TRUE\n"7" FALSE NA', '"HLA-A" -> 7'),
        ("Contacts,,\n,,\n,p,q\np,0,1\nq,0,0", "p -> q"),
        (",P,Q,\np,0,1,\nq,0,0,", "p -> q"),
        ("0,1,0,\n0,0,1,\n0,0,0,", "1 -> 2 -> 3"),
        ("drug,x,y,z\na,0.5,0,0\nb,0,2,0", "a -- x; b -- y; z"),
        (";p;q\np;0;0,5\nq;;0", "p -> q"),
        (",p,q,r\n0,0,1,0\n1,0,0,0\n2,0,0,0", "p -> q; r"),
        ("0 1 1\n1 0 0\n1 0 0", "2 -- 1 -- 3"),
        (MARKET + "coordinate pattern symmetric\n% note\n4 4 2\n2 1\n3 2", "1 -- 2 -- 3; 4"),
        (MARKET + "coordinate real general\n3 3 2\n1 2 -1e-3\n2 3 0.0", "1 -> 2; 3"),
        (MARKET + "coordinate complex hermitian\n2 2 1\n2 1 0 1", "1 -- 2"),
        (MARKET + "coordinate pattern general\n2 3 2\n1 1\n2 3", "1 -- 3; 2 -- 5; 4"),
        (MARKET + "array real general\n2 2\n0\n1\n0\n0", "2 -> 1"),
        (MARKET + "array real symmetric\n2 2\n1\n1\n0", "1 -- 1 -- 2"),
        (MARKET + "array real skew-symmetric\n3 3\n0\n0\n2", "1; 2 -- 3"),
    ],
)
def test_other_matrices(db, text, dot):
    check(db, "matrix(%s)", text, dot)
    check(db, "columns(%s)", text, dot)


def test_half_a_symmetric_matrix_stands_for_the_whole(db):
    text = MARKET + "coordinate integer symmetric\n2 2 1\n2 1 5"
    check(db, "edgelist(%s, true, label_column => 3)", text, "1 -> 2 -> 1 [label=5]")


@pytest.mark.parametrize(
    "call, text, cause",
    [
        ("matrix", "0 1 0\n1 0 0", "2 rows and 3 columns"),
        ("matrix", ",p,q\np,0,x\nq,1,0", "column 3 is not a number"),
        ("matrix", ",p,q\np,0,1\nq,1", "expected 3 columns"),
        ("matrix", ",p,p\np,0,1\nq,1,0", "two columns have the name"),
        ("matrix", MARKET + "coordinate pattern general\n2 2 2\n1 2", "promises 2 entries"),
        ("matrix", MARKET + "coordinate pattern general\n2 2 1\n1 3", "from 1 to 2"),
        ("matrix", MARKET + "array real general\n2 2\n1", "expected an entry"),
        ("columns", ",p,q\np,0,#DIV/0!\nq,1,0", "column 3 is not a number"),
        ("columns", "<?xml version='1.0'?>\n<a b='c'/>", "another format"),
        ("gexf", "<graphml/>", "expected <gexf>"),
        ("gexf", '<gexf><graph><edges><edge source="a"/></edges></graph></gexf>', '"target"'),
    ],
)
def test_faults(db, call, text, cause):
    with pytest.raises(psycopg2.errors.InvalidTextRepresentation, match=cause):
        read(db, call + "(%s)", text)


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("version", ["1.1draft", "1.2draft"])
def test_gexf_of_networkx(db, directed, version):
    names = ["Gène β", 'say "hi"', "<b>&amp;", "7", "x"]
    graph = networks.seeded(7, len(names), 0.4, directed, [None, *names], [None, *names], True)
    graph = networkx.relabel_nodes(graph, dict(zip(graph, names)))
    dot = networks.to_dot(graph)
    for *_, data in [*graph.nodes(data=True), *graph.edges(data=True)]:
        data["role"] = data.pop("label", None) or ""
    buffer = io.BytesIO()
    networkx.write_gexf(graph, buffer, version=version)
    check(db, "gexf(%s, NULL, 'role', 'role')", buffer.getvalue().decode(), dot)


def test_gexf_of_gephi(db):
    text = """<gexf><graph><attributes class="node"><attribute id="0" title="role">
        <default>gene</default></attribute></attributes><nodes><node id="1" label="a"><attvalues>
        <attvalue for="0" value="drug"/></attvalues><nodes><node id="2" label="b"/></nodes></node>
        </nodes><edges><edge source="1" target="2" type="directed" kind="binds"/>
        <edge source="1" target="2" type="mutual"/></edges></graph></gexf>"""
    dot = "a [label=drug]; b [label=gene]; a -> b [label=binds]; a -> b -> a"
    check(db, "gexf(%s, node_label => 'role')", text, dot)


@pytest.mark.parametrize(
    "domain, dot",
    [
        ("port", "a -- a"),
        ("graphml", "a -- a"),
        ("endpoint", "a -- a"),
        ("node", "a [label=x]; a -- a"),
        ("all", "a [label=x]; a -- a [label=x]"),
    ],
)
def test_a_graphml_default_keeps_to_its_domain(db, domain, dot):
    text = f"""<graphml><key id="k" for="{domain}" attr.name="label"><default>x</default></key>
        <graph><node id="a"/><edge source="a" target="a"/></graph></graphml>"""
    check(db, "graphml(%s)", text, dot)


@pytest.mark.parametrize("rest", ["1 [3-4] l x", "[3-4] 1 l x", "1 [1, 3-*] l x", "c Red [2] l x"])
def test_pajek_labels_beside_times(db, rest):
    check(db, "pajek(%s)", f"*Vertices 2\n*Arcs\n1 2 {rest}", "1 -> 2 [label=x]")
