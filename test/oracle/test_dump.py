"""pg_dump, pg_restore and binary COPY keep every value and index, in whatever schema motif is."""

import io
import subprocess

import pytest

from conftest import listed, thinned
from extension import OWN, Scratch

NETWORKS = [
    "",
    "a",
    "digraph {}",
    "a -> b -> c; a -> c; c -> c",
    'a -- b [label=binds]; a -- b [label="blocks\\\\"]; a [label=kinase]',
    '"Müller" -> "it\'s\ta \\"name\\"\n"; "node" -> "\\\\." [label="é"]',
    "; ".join(f"{i} -- {i * i % 4001}" for i in range(4001)),
]
MOLECULES = [
    None,
    "",
    "F/C=C\\Cl",
    "C[C@H](N)[C@H](C)O |&1:1,3|",
    "C[C@H](N)[C@H](C)O |o1:1,3|",
    "NCC(=O)" * 2000 + "O",
]
REACTIONS = [
    ">>",
    "C[CH:1]=[O:2]>[BH4-].[Na+]>C[CH2:1][OH:2] |f:1.2|",
    "[CH3:1][C@H](O)[C@H](O)C>>[CH4:1] |&1:1,3|",
    "F/C=C\\Cl>>F/C=C/Cl",
]

# A restore has an empty search_path, and evaluates these under it.
DERIVED = """
    CREATE TABLE derived (
        mol molgraph DEFAULT 'CCO' CHECK (NOT mol @> '[Og]'::molpattern),
        fp fingerprint GENERATED ALWAYS AS (fingerprint_morgan(mol)) STORED,
        alerts molpattern[] DEFAULT '{"[Cl,Br]", "C/C=C\\\\\\\\C"}'
    ) PARTITION BY HASH (mol);
    CREATE TABLE derived0 PARTITION OF derived FOR VALUES WITH (MODULUS 2, REMAINDER 0);
    CREATE TABLE derived1 PARTITION OF derived FOR VALUES WITH (MODULUS 2, REMAINDER 1);
    INSERT INTO derived (mol) SELECT DISTINCT v FROM of_molgraph WHERE length(v::text) < 300;
    CREATE UNIQUE INDEX ON derived (mol);
    CREATE INDEX ON derived USING gist (mol molgraph_ops (siglen = 64));
    CREATE INDEX ON derived USING motif (fingerprint_tree(mol, 256)) WHERE mol @> 'N';
    CREATE MATERIALIZED VIEW similar_ones AS
    SELECT mol FROM derived WHERE fingerprint_within(fp, fingerprint_morgan('Oc1ccccc1'), 0.2)"""


class Store(Scratch):
    def __init__(self, admin, name, encoding):
        super().__init__(admin, name, f"ENCODING {encoding} TEMPLATE template0")
        self.encoding = encoding
        self.connection.set_client_encoding("UTF8")
        self.rows('SET search_path = public, "Own Schema"')

    def contents(self):
        """The text of each row, and the hash of its stored bytes."""
        tables = [f"of_{name}" for name in self.types()]
        return {
            table: self.rows(f"SELECT t::text, hash_record(t) FROM {table} t ORDER BY 1")
            for table in [*tables, "derived0", "derived1", "similar_ones"]
        }

    def indexes(self):
        return self.column(
            """SELECT pg_get_indexdef(indexrelid) FROM pg_index
               WHERE indisvalid AND indrelid::regclass::text ~ '^(of_|derived)' ORDER BY 1"""
        )


def fill(store, smiles):
    """A table for each type, with an index of each of its operator classes."""
    samples = {
        "molgraph": smiles + MOLECULES,
        "molpattern": listed("patterns.txt") + [None],
        "netgraph": NETWORKS + [None],
        "molreaction": REACTIONS + [None],
        "moltransform": ["[C:1](=[O:2])[OH].([NH2:3].Cl)>O>[C:1](=[O:2])[N:3]", None],
    }
    for name, texts in samples.items():
        store.rows(f"CREATE TABLE of_{name} AS SELECT unnest(%s::text[])::{name} AS v", texts)
    store.rows(
        "CREATE TABLE of_fingerprint AS SELECT fingerprint_morgan(v, 3, 1000) v FROM of_molgraph"
    )
    store.rows("CREATE TABLE of_countprint AS SELECT countprint_morgan(v) v FROM of_molgraph")
    for name, method in store.rows(
        f"""SELECT opcintype::regtype::text, amname FROM pg_opclass c
            JOIN pg_am a ON a.oid = opcmethod WHERE c.oid {OWN}"""
    ):
        small = "WHERE length(v::text) < 300" if method == "btree" else ""
        store.rows(f"CREATE INDEX {name}_{method} ON of_{name} USING {method} (v) {small}")
    store.rows(DERIVED)


@pytest.fixture(scope="module", params=[("public", "UTF8"), ('"Own Schema"', "LATIN1")])
def original(request, db, own_smiles):
    schema, encoding = request.param
    store = Store(db, "motif_original", encoding)
    store.rows(f"CREATE SCHEMA IF NOT EXISTS {schema}; CREATE EXTENSION motif SCHEMA {schema}")
    fill(store, thinned(own_smiles, 300) + listed("molecules.txt"))
    yield store
    store.connection.close()


def assert_index_agrees_with_scan(store, name, method, other_method):
    query = "'a [label=kinase]'" if name == "netgraph" else "q"
    search = f"""SELECT (SELECT count(*) FROM of_{name} WHERE {{}})
                 FROM (SELECT v AS q FROM of_{name} WHERE length(v::text) < 300 LIMIT 20) probes"""
    condition = f"v {'#' if name == 'countprint' else '@>'} {query}"
    by_index, by_scan = search.format(condition), search.format(f"({condition}) IS TRUE")
    store.rows(f"BEGIN; DROP INDEX {name}_{other_method}; SET LOCAL enable_seqscan = off")
    assert f"{name}_{method}" in str(store.rows(f"EXPLAIN {by_index}"))
    hits = store.column(by_index)
    assert any(hits) and hits == store.column(by_scan)
    store.rows("ROLLBACK")


def assert_indexes_work(store):
    for name in ["molgraph", "fingerprint", "countprint", "molreaction", "netgraph"]:
        assert_index_agrees_with_scan(store, name, "gist", "motif")
        assert_index_agrees_with_scan(store, name, "motif", "gist")
    assert store.column(
        """SELECT motif_index_check(oid) FROM pg_class
           WHERE relam = (SELECT oid FROM pg_am WHERE amname = 'motif')"""
    )


@pytest.mark.parametrize(
    "form, restore",
    [
        ("plain", ["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-f"]),
        ("custom", ["pg_restore", "--exit-on-error", "--jobs=2"]),
    ],
)
def test_a_dump_restores(db, original, form, restore, tmp_path):
    dump = tmp_path / "dump"
    subprocess.run(["pg_dump", "--format", form, "--file", dump, original.name], check=True)
    restored = Store(db, "motif_restored", original.encoding)
    try:
        subprocess.run([*restore, dump, "--dbname", restored.name], check=True)
        assert restored.contents() == original.contents()
        assert restored.indexes() == original.indexes()
        assert_indexes_work(restored)
    finally:
        restored.connection.close()


@pytest.mark.parametrize("client_encoding", ["UTF8", "LATIN1"])
def test_binary_copy_refills_the_indexed_tables(original, client_encoding):
    before = original.contents()
    original.connection.set_client_encoding(client_encoding)
    for table in [f"of_{name}" for name in original.types()] + ["derived0", "derived1"]:
        stream = io.BytesIO()
        original.cursor.copy_expert(f"COPY {table} TO STDOUT (FORMAT binary)", stream)
        original.rows(f"TRUNCATE {table}")
        stream.seek(0)
        original.cursor.copy_expert(f"COPY {table} FROM STDIN (FORMAT binary)", stream)
    assert original.contents() == before and all(before.values())
    assert_indexes_work(original)
