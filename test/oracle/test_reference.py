"""docs/reference.md has an entry for each SQL name, and its examples give what they show.

An entry is a heading, a list of declarations, a description, and an example with its result.
"""

import re

import pytest

import manual

PAGE = "reference.md"
ENTRIES = dict(re.findall(r"^### (.*)\n((?:(?!##).*\n)*)", manual.section(PAGE), re.M))


@pytest.fixture(scope="module")
def tables(db):
    db.rows(manual.examples(PAGE, "Reference")[0])
    return db


@pytest.mark.parametrize("heading", ENTRIES)
def test_an_entry_is_whole_and_its_example_gives_its_result(tables, heading):
    assert re.match(r"\n(- `.*`\n)+\n[^-\n]", ENTRIES[heading]), "declarations, then a description"
    manual.check_results(tables, "".join(manual.examples(PAGE, heading)))


def test_the_copy_example_keeps_backslashes(tables, tmp_path):
    (tmp_path / "drugs.smi").write_text("F/C=C\\F\tcis\n")
    [copy] = manual.examples(PAGE, "Reading molecules", "psql")
    search = "SELECT name FROM drugs WHERE mol = 'C(\\F)=C\\F';\n--> cis\n"
    manual.check_results(tables, copy + search, tmp_path)
