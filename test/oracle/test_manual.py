"""The README and the tutorials give the results that they show, and links lead somewhere."""

import os
import re
import subprocess
from xml.etree import ElementTree

import pytest

import data
import loader
import manual

README = data.ROOT / "README.md"
PAGES = [*sorted(data.ROOT.glob("*.md")), *sorted((data.ROOT / "docs").glob("*.md"))]


@pytest.fixture
def source_directory(tmp_path):
    """Where a reader stands, but free to be written to."""
    (tmp_path / "demo").symlink_to(data.ROOT / "demo")
    return tmp_path


def check_page(db, page, directory=None):
    manual.check_results(db, "".join(manual.examples(page)), directory)


@pytest.mark.parametrize("page", ["../README.md", "scaffolds.md"])
def test_examples_give_their_results(db, page):
    check_page(db, page)


def test_the_chemists_tutorial(db, source_directory):
    [load] = manual.examples("tutorial-chemistry.md", language="sh")
    environment = {**os.environ, "PGDATABASE": db.connection.info.dbname}
    environment["PATH"] = f"{loader.PROGRAM.parent}{os.pathsep}{environment['PATH']}"
    subprocess.run(load, shell=True, check=True, cwd=source_directory, env=environment)
    check_page(db, "tutorial-chemistry.md", source_directory)
    assert ElementTree.parse(source_directory / "hit.svg").findall(".//*[@class='highlight']")


def test_the_biologists_tutorial(db, source_directory):
    check_page(db, "tutorial-biology.md", source_directory)
    assert "araBAD" in ElementTree.parse(source_directory / "ecoli.svg").getroot().itertext()


@pytest.mark.parametrize(
    "example",
    ["SELECT 1;\n--> 2\n", "SELECT 1;\n", "VALUES (1), (2);\n--> 1\nSELECT WHERE false;\n--> 2\n"],
)
def test_a_wrong_missing_or_misplaced_result_is_noticed(db, example):
    with pytest.raises(AssertionError):
        manual.check_results(db, example)


def without_code_blocks(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", without_code_blocks(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each link within the project."""
    prose = re.sub(r"`[^`]*`", "", without_code_blocks(page))
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        yield (page.parent / file).resolve() if file else page, anchor


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    assert [
        f"{target.name}#{anchor}"
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ] == []


def test_the_readme_leads_to_every_page():
    assert set(PAGES) - {target for target, _ in links(README)} == {README}
