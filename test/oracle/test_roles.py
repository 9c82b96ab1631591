"""An ordinary role can use all of motif, and reaches no file, network or other role through it."""

import ctypes
import os
import re
import select
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg2
import pytest

import data
from extension import GRAPHML, OWN, Scratch, callable_functions

ROLE = "motif_ordinary"
IN_OPEN = 0x20

# What libc, the server and the libraries offer for files, programs, sockets and SQL.
WAYS_OUT = re.compile(
    r"_*(f|fre|p|dl|gz)?open(at|dir)?(64)?(_2)?|creat(64)?|system|exec[lv]p?e?|posix_spawnp?"
    r"|socket|connect|getaddrinfo|gethostbyname|getenv|unlink|rename|mkdir|mkstemp|tmpfile"
    r"|Allocate(File|Dir)|Open(Transient|Pipe)\w+|(PathName|Basic)OpenFile\w*|SPI_\w+"
    r"|xml\w*(File|Fd|URL|Nano|XInclude|Catalog)\w*|glp_(read|write|print|open)_\w+"
)


@pytest.fixture(scope="module")
def ordinary(db):
    """A session of a role with no rights but to create tables."""
    store = Scratch(db, "motif_roles")
    store.rows(
        f"""CREATE EXTENSION motif; DROP ROLE IF EXISTS {ROLE}; CREATE ROLE {ROLE};
            GRANT CREATE ON SCHEMA public TO {ROLE}; SET SESSION AUTHORIZATION {ROLE}"""
    )
    store.functions = callable_functions(store)
    yield store
    store.connection.close()
    db.rows(f"DROP DATABASE {store.name} (FORCE)")
    db.rows(f"DROP ROLE {ROLE}")


def as_superuser(session, sql, *values):
    session.rows("BEGIN; SET LOCAL SESSION AUTHORIZATION DEFAULT")
    try:
        return session.rows(sql, *values)
    finally:
        session.rows("ROLLBACK")


def test_every_function_works_in_a_read_only_transaction(ordinary):
    assert ordinary.value("SHOW is_superuser") == "off"
    ordinary.rows("BEGIN READ ONLY")
    try:
        for function in ordinary.functions:
            function.call(ordinary, function.example)
    finally:
        ordinary.rows("ROLLBACK")


def test_no_function_is_withheld_or_runs_with_other_rights(ordinary):
    """Nor is any leakproof: their errors quote their arguments."""
    assert ordinary.column(
        f"""SELECT proname FROM pg_proc WHERE oid {OWN}
            AND (prosecdef OR proleakproof OR NOT has_function_privilege(oid, 'EXECUTE'))"""
    ) == []


def test_every_setting_can_be_set(ordinary):
    contexts = ordinary.column("SELECT DISTINCT context FROM pg_settings WHERE name ^@ 'motif.'")
    assert contexts == ["user"]


def test_every_operator_class_makes_an_index(ordinary):
    values = {f.types[0]: f.example[0] for f in ordinary.functions if f.example}
    classes = ordinary.rows(
        f"""SELECT opcintype::regtype::text, amname, opcname FROM pg_opclass c
            JOIN pg_am a ON a.oid = opcmethod WHERE c.oid {OWN}"""
    )
    assert len(classes) > 10
    for kind, method, name in classes:
        ordinary.rows(
            f"""CREATE TABLE indexed AS SELECT %s::{kind} AS v;
                CREATE INDEX ON indexed USING {method} (v {name});
                INSERT INTO indexed TABLE indexed; ANALYZE indexed; DROP TABLE indexed""",
            values[kind],
        )


def test_the_library_imports_no_way_out_but_the_start_of_its_helper():
    listing = subprocess.check_output(["nm", "-Du", data.ROOT / "motif.so"], text=True)
    imports = [line.split()[-1].split("@")[0] for line in listing.splitlines()]
    assert [name for name in imports if WAYS_OUT.fullmatch(name)] == ["posix_spawn"]


@pytest.fixture
def watched_file():
    """A file that the server could read, and a descriptor that is ready once it was opened."""
    libc = ctypes.CDLL(None)
    with tempfile.NamedTemporaryFile(dir="/tmp") as file:
        Path(file.name).chmod(0o644)
        watch = libc.inotify_init()
        assert libc.inotify_add_watch(watch, file.name.encode(), IN_OPEN) >= 0
        yield file.name, watch
        os.close(watch)


def references_to(address):
    """The address alone, and in each place where a file format can name another file."""
    graph = GRAPHML.replace("<node", "&outside;<node", 1)
    return [
        address,
        f'<!DOCTYPE graphml SYSTEM "{address}">{GRAPHML}',
        f'<!DOCTYPE graphml [<!ENTITY outside SYSTEM "{address}">]>{graph}',
        f'<!DOCTYPE graphml [<!ENTITY % outside SYSTEM "{address}"> %outside;]>{GRAPHML}',
        GRAPHML.replace(
            "<node", f'<include xmlns="http://www.w3.org/2001/XInclude" href="{address}"/><node', 1
        ),
        f'graph {{ a [image="{address}", shapefile="{address}"] }}',
    ]


def test_no_text_makes_a_function_open_a_file_or_a_connection(ordinary, watched_file):
    path, watch = watched_file
    with socket.create_server(("127.0.0.1", 0)) as listener:
        addresses = [path, f"file://{path}", f"http://127.0.0.1:{listener.getsockname()[1]}/"]
        texts = [text for address in addresses for text in references_to(address)]
        for function in ordinary.functions:
            for place, kind in enumerate(function.types[: function.required]):
                for text in texts if kind in ("text", "cstring") else []:
                    arguments = list(function.example)
                    arguments[place] = text
                    try:
                        function.call(ordinary, arguments)
                    except psycopg2.DatabaseError as error:
                        assert error.pgcode and not error.pgcode.startswith("XX"), error
        assert select.select([watch, listener], [], [], 0)[0] == []
    as_superuser(ordinary, "SELECT pg_read_file(%s)", path)
    assert select.select([watch], [], [], 0)[0] == [watch]


def test_a_function_that_takes_an_index_needs_the_right_to_read_its_table(ordinary):
    functions = [f for f in ordinary.functions if "regclass" in f.types]
    ordinary.rows(f"REVOKE SELECT ON sample FROM {ROLE}")
    try:
        for function in functions:
            with pytest.raises(psycopg2.errors.InsufficientPrivilege):
                function.call(ordinary, function.example)
    finally:
        ordinary.rows(f"GRANT SELECT ON sample TO {ROLE}")
    assert functions


def test_an_index_expression_runs_as_the_tables_owner_whoever_looks_into_it(ordinary):
    ordinary.rows(
        f"""CREATE FUNCTION owners_only(mol molgraph) RETURNS molgraph IMMUTABLE LANGUAGE plpgsql
            AS $$ BEGIN ASSERT current_user = '{ROLE}'; RETURN mol; END $$;
            CREATE INDEX by_expression ON sample USING motif (owners_only(mol))"""
    )
    assert as_superuser(ordinary, "SELECT motif_index_check('by_expression')") == [("",)]
