"""What a release leaves behind in test/golden/VERSION.  scripts/pin runs this file to write it."""

import io
import re
import subprocess
import tarfile

import data
import manual
from conftest import Database, listed
from extension import Scratch

GOLDEN = data.ROOT / "test" / "golden"
PAGE_BYTES = 8192

# Earlier than any server's WAL, and what a GiST build writes itself.
FIRST_LSN = bytes([0, 0, 0, 0, 1, 0, 0, 0])


def current_version():
    return re.search(r"default_version = '(.*)'", (data.ROOT / "motif.control").read_text())[1]


def signatures(store):
    store.rows("LOAD 'motif'")
    return [line for [line] in store.rows((GOLDEN / "signatures.sql").read_text())]


def expose_bytes(store):
    """Let each type be cast to its stored bytes, and back."""
    for name in store.types():
        store.rows(f"CREATE CAST ({name} AS bytea) WITHOUT FUNCTION")
        store.rows(f"CREATE CAST (bytea AS {name}) WITHOUT FUNCTION")


def library_files(store):
    """The paths of the table "library" and of its indexes, by name."""
    return dict(
        store.rows(
            """SELECT relname, pg_relation_filepath(oid) FROM pg_class
               WHERE oid = 'library'::regclass
               OR oid IN (SELECT indexrelid FROM pg_index WHERE indrelid = 'library'::regclass)
               ORDER BY 1"""
        )
    )


def demo_smiles(file="molecules.tsv", heading="smiles"):
    rows = [line.split("\t") for line in (data.ROOT / "demo" / file).open()]
    column = [name.strip() for name in rows[0]].index(heading)
    return [row[column].strip() for row in rows[1:]]


def pin_values(store):
    """A table for each type.  All columns but "value" keep their meaning through a dump."""
    expressions = listed("../golden/values.txt")
    for name, texts in [
        ("molgraph", demo_smiles() + listed("molecules.txt")),
        ("molpattern", listed("patterns.txt")),
        ("molreaction", demo_smiles("reactions.tsv", "reaction")),
    ]:
        expressions += [f"'{text}'::{name}" for text in texts]
    for name in store.types():
        store.rows(
            f"""CREATE TABLE pinned_{name} (expression text, value {name},
                shown text, hash bigint, stored bytea, sent bytea)"""
        )
    store.rows("BEGIN")
    expose_bytes(store)
    for expression in expressions:
        name = store.value(f"SELECT pg_typeof({expression})")
        store.rows(
            f"""INSERT INTO pinned_{name}
                SELECT $sql${expression}$sql$, v, v::text, {name}_hash_extended(v, 7), v::bytea,
                    {name}_send(v)
                FROM (SELECT {expression} AS v) evaluated"""
        )
    for name in store.types():
        store.rows(f"DROP CAST ({name} AS bytea); DROP CAST (bytea AS {name})")
    store.rows("COMMIT")
    for name in store.column(
        """SELECT typname FROM pg_type t JOIN pg_opclass ON opcintype = t.oid
           WHERE opcmethod = (SELECT oid FROM pg_am WHERE amname = 'btree')
               AND typname = ANY (%s)""",
        store.types(),
    ):
        store.rows(
            f"""CREATE TABLE sorted_{name} AS
                SELECT expression, rank() OVER (ORDER BY value) FROM pinned_{name}"""
        )


def pin_library(store):
    molecules = ", ".join(f"('{smiles}'::molgraph)" for smiles in demo_smiles())
    demo = f"CREATE TEMP TABLE demo (mol) AS VALUES {molecules};"
    manual.paste(store, demo + (GOLDEN / "library.sql").read_text())
    toast = "SELECT pg_relation_size(reltoastrelid) FROM pg_class WHERE oid = 'library'::regclass"
    assert store.value(toast) == 0, "the table's own file must hold every value"


def write_files(store, path):
    store.rows("CHECKPOINT")
    with tarfile.open(path, "w:xz") as archive:
        for name, file in library_files(store).items():
            pages = bytearray(store.value("SELECT pg_read_binary_file(%s)", file))
            for start in range(0, len(pages), PAGE_BYTES):
                if any(pages[start:start + PAGE_BYTES]):
                    pages[start:start + len(FIRST_LSN)] = FIRST_LSN
            member = tarfile.TarInfo(name)
            member.size = len(pages)
            archive.addfile(member, io.BytesIO(pages))


def write_dump(store, path):
    """Without what names the server that made it.  Older versions of psql lack \\restrict."""
    dump = subprocess.check_output(["pg_dump", "--no-owner", store.name], text=True)
    path.write_text(re.sub(r"^(\\(un)?restrict |-- Dumped ).*\n", "", dump, flags=re.M))


def pin():
    directory = GOLDEN / current_version()
    directory.mkdir(exist_ok=True)
    store = Scratch(Database("postgres"), "motif_pinned")
    store.rows("CREATE EXTENSION motif")
    (directory / "signatures.txt").write_text("".join(f"{line}\n" for line in signatures(store)))
    pin_library(store)
    write_files(store, directory / "files.tar.xz")
    pin_values(store)

    # The pending lists need the NULLs, and a dump does not.
    store.rows("DELETE FROM library WHERE mol IS NULL OR id % 5 > 0")
    write_dump(store, directory / "dump.sql")
    print(directory.relative_to(data.ROOT))


if __name__ == "__main__":
    pin()
