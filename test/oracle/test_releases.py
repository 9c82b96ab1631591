"""What each release stored and offered still works.  See "Releases" in docs/formats.md."""

import io
import re
import sys
import tarfile

import pytest

import manual
import release
from conftest import listed
from extension import Scratch, callable_functions

RELEASES = sorted(path.parent.name for path in release.GOLDEN.glob("*/signatures.txt"))
EARLIER_RELEASES = [name for name in RELEASES if name != release.current_version()]

SEARCHES = {
    "mol": ["mol @> q.mol", "mol <@ q.mol"],
    "fp": ["fp @> q.fp", "fp <@ q.fp", "fp % q.fp", "fingerprint_within(fp, q.fp, 0.2)"],
    "counts": ["counts % q.counts", "counts # q.counts"],
    "rxn": ["rxn @> q.rxn", "rxn <@ q.rxn"],
    "net": ["net @> q.net", "net <@ q.net"],
}


def types_in(version, kind):
    """Those that have a table of that kind in the release's dump."""
    dump = (release.GOLDEN / version / "dump.sql").read_text()
    return re.findall(rf"^CREATE TABLE public\.{kind}_(\w+)", dump, re.M)


def for_each_type(kind):
    pairs = [(version, name) for version in RELEASES for name in types_in(version, kind)]
    return pytest.mark.parametrize("version, name", pairs, indirect=["version"], scope="module")


def restore(store, version):
    manual.paste(store, (release.GOLDEN / version / "dump.sql").read_text())


@pytest.fixture(scope="module", params=RELEASES)
def version(request):
    return request.param


@pytest.fixture(scope="module")
def old(db, version):
    """The release's dump, restored, with the release's own files in place of the library's."""
    restored = Scratch(db, "motif_release_dump")
    restore(restored, version)
    restored.rows("CREATE TABLE restored_library AS TABLE library; CHECKPOINT")
    with tarfile.open(release.GOLDEN / version / "files.tar.xz") as archive:
        for name, path in release.library_files(restored).items():
            pages = restored.value("SELECT lo_from_bytea(0, %s)", archive.extractfile(name).read())
            restored.rows("SELECT lo_export(%s, %s)", pages, path)
    restored.connection.close()

    # The server still has the former pages in its buffers, but none of a copy.
    store = Scratch(db, "motif_release", f"TEMPLATE {restored.name} STRATEGY file_copy")
    store.rows("SET max_parallel_workers_per_gather = 0")
    store.signatures = release.signatures(store)
    release.expose_bytes(store)
    yield store
    store.connection.close()


def test_this_version_and_every_type_is_pinned(old):
    assert release.current_version() in RELEASES
    assert sorted(old.types()) == sorted(types_in(release.current_version(), "pinned"))


def test_every_signature_is_still_there(old, version):
    pinned = (release.GOLDEN / version / "signatures.txt").read_text().splitlines()
    # A type becomes preferred so that untyped operands go on meaning it when another is added.
    present = {*old.signatures, *(line.removesuffix(" preferred") for line in old.signatures)}
    assert len(pinned) > 200 and sorted(set(pinned) - present) == []


def failing(store, name, claim):
    assert store.value(f"SELECT count(*) FROM pinned_{name}") > 0
    return store.column(
        f"""SELECT expression FROM pinned_{name}, CAST(stored AS {name}) AS kept
            WHERE ({claim}) IS NOT TRUE"""
    )


@for_each_type("pinned")
@pytest.mark.parametrize(
    "claim",
    [
        "kept = value",
        "kept::text = shown",
        "{}_hash_extended(kept, 7) = hash",
        "value::bytea = stored OR get_byte(value::bytea, 0) > get_byte(stored, 0)",
    ],
    ids=["equal the dump's", "print as before", "hash as before", "change only with the version"],
)
def test_stored_values(old, name, claim):
    assert failing(old, name, claim.format(name)) == []


@for_each_type("pinned")
def test_each_expression_has_the_value_that_it_had(old, name):
    pinned = old.rows(f"SELECT expression, shown FROM pinned_{name}")
    today = old.rows("SELECT " + ", ".join(f"({expression})::text" for expression, _ in pinned))[0]
    assert [(expression, text) for (expression, _), text in zip(pinned, today)] == pinned


@for_each_type("sorted")
def test_values_sort_as_before(old, name):
    ranks = f"SELECT expression, rank() OVER (ORDER BY stored::{name}) FROM pinned_{name}"
    assert dict(old.rows(ranks)) == dict(old.rows(f"TABLE sorted_{name}"))


@for_each_type("pinned")
def test_what_was_sent_in_binary_is_received(old, name):
    stream = io.BytesIO()
    old.cursor.copy_expert(f"COPY pinned_{name} (shown, sent) TO STDOUT (FORMAT binary)", stream)
    old.rows(f"CREATE TABLE received_{name} (shown text, value {name})")
    stream.seek(0)
    old.cursor.copy_expert(f"COPY received_{name} FROM STDIN (FORMAT binary)", stream)
    assert old.value(f"SELECT bool_and(value::text = shown) FROM received_{name}")


def test_stored_molecules_match_as_new_ones_do(old):
    """The facts that matching reads lie outside what "=" compares."""
    assert old.rows(
        """SELECT count(*) FILTER (WHERE (m.stored::molgraph @> p.value) <> (m.value @> p.value)),
               count(*) FILTER (WHERE m.value @> p.value) > 1000
           FROM pinned_molpattern p, pinned_molgraph m"""
    ) == [(0, True)]


def disagreements(store, method, column):
    """The searches for the table's own values, and for patterns, that the index answers wrongly."""
    queries = "(SELECT * FROM library WHERE mol IS NOT NULL AND id % 4 = 0) q"
    searches = [(condition, queries) for condition in SEARCHES[column]]
    if column == "mol":
        searches.append(("mol @> q.value", "pinned_molpattern q"))
    other = {"gist": "motif", "motif": "gist"}[method]
    store.rows(f"BEGIN; DROP INDEX {other}_{column}; SET LOCAL enable_seqscan = off")
    try:
        for condition, source in searches:
            search = f"SELECT ARRAY(SELECT id FROM library WHERE {{}} ORDER BY 1) FROM {source}"
            assert f"{method}_{column}" in str(store.rows(f"EXPLAIN {search.format(condition)}"))
            hits = store.column(search.format(condition))
            if not any(hits) or hits != store.column(search.format(f"({condition}) IS TRUE")):
                yield condition
    finally:
        store.rows("ROLLBACK")


def assert_indexes_are_right(store):
    indexed = store.column("SELECT substr(relname, 7) FROM pg_class WHERE relname ^@ 'motif_'")
    assert len(indexed) >= 3
    for column in indexed:
        store.rows(f"SELECT motif_index_check('motif_{column}')")
        assert list(disagreements(store, "motif", column)) == []
        assert list(disagreements(store, "gist", column)) == []


@pytest.mark.skipif(sys.byteorder != "little", reason="pages are in the machine's byte order")
def test_stored_indexes_answer_and_take_changes(old):
    assert old.rows("TABLE restored_library EXCEPT TABLE library") == []
    assert old.value("SELECT count(*) FROM library WHERE mol IS NULL") > 7000
    assert_indexes_are_right(old)
    old.rows("DELETE FROM library WHERE id % 3 = 0 OR mol IS NULL")
    old.rows("INSERT INTO library (mol) SELECT unnest(%s::molgraph[])", listed("pieces.txt"))
    old.rows("VACUUM library")
    assert_indexes_are_right(old)


@pytest.mark.parametrize("earlier", EARLIER_RELEASES)
def test_an_earlier_release_works_before_and_after_its_update(db, earlier):
    """Before the update, today's library runs under the release's catalogue."""
    store = Scratch(db, "motif_release_update")
    store.rows("CREATE EXTENSION motif VERSION %s", earlier)
    restore(store, earlier)
    functions = callable_functions(store)
    store.rows("ANALYZE; CREATE VIEW twins AS SELECT id FROM library WHERE fp = fp AND mol = mol")
    twins = store.rows("TABLE twins ORDER BY 1")
    assert_indexes_are_right(store)

    store.rows("ALTER EXTENSION motif UPDATE")
    assert release.signatures(store) == release.signatures(db)
    for function in functions:
        function.call(store, function.example)
    assert twins and store.rows("TABLE twins ORDER BY 1") == twins
    assert_indexes_are_right(store)
    store.connection.close()
