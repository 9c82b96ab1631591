"""The library exports what the server calls and nothing else, which could clash with another's."""

import subprocess

import release
from extension import Scratch

ENTRY_POINTS = {"_PG_init", "Pg_magic_func"}


def called_symbols(db, extension, version):
    store = Scratch(db, "motif_exports")
    store.rows(f"CREATE EXTENSION {extension} VERSION %s CASCADE", version)
    names = store.column("SELECT prosrc FROM pg_proc WHERE probin = '$libdir/motif'")
    store.connection.close()
    return {prefix + name for name in names for prefix in ("", "pg_finfo_")}


def test_the_exports_are_the_functions_of_every_versions_catalogue(db):
    versions = db.rows(
        "SELECT name, version FROM pg_available_extension_versions WHERE name LIKE 'motif%'"
    )
    current = release.current_version()
    assert {("motif", "0.1.0"), ("motif", current), ("motif_rdkit", current)} <= set(versions)
    called = ENTRY_POINTS.union(*(called_symbols(db, *version) for version in versions))

    directory = db.value("SELECT setting FROM pg_config WHERE name = 'PKGLIBDIR'")
    command = ["nm", "--dynamic", "--defined-only", f"{directory}/motif.so"]
    listing = subprocess.check_output(command, text=True)
    assert {line.split()[-1] for line in listing.splitlines()} == called
