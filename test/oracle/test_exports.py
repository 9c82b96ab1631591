"""The library exports what the server calls and nothing else, which could clash with another's."""

import subprocess

import release
from extension import OWN, Scratch

ENTRY_POINTS = {"_PG_init", "Pg_magic_func"}


def called_symbols(db, version):
    store = Scratch(db, "motif_exports")
    store.rows("CREATE EXTENSION motif VERSION %s", version)
    names = store.column(f"SELECT prosrc FROM pg_proc WHERE oid {OWN} AND probin = '$libdir/motif'")
    store.connection.close()
    return {prefix + name for name in names for prefix in ("", "pg_finfo_")}


def test_the_exports_are_the_functions_of_every_versions_catalogue(db):
    versions = db.rows("SELECT version FROM pg_available_extension_versions WHERE name = 'motif'")
    assert {("0.1.0",), (release.current_version(),)} <= set(versions)
    called = ENTRY_POINTS.union(*(called_symbols(db, version) for [version] in versions))

    directory = db.value("SELECT setting FROM pg_config WHERE name = 'PKGLIBDIR'")
    command = ["nm", "--dynamic", "--defined-only", f"{directory}/motif.so"]
    listing = subprocess.check_output(command, text=True)
    assert {line.split()[-1] for line in listing.splitlines()} == called
