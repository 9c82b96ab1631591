"""The README's examples work, and the manual's links lead somewhere."""

import re

import data
import manual

PAGES = [data.ROOT / "README.md", *sorted((data.ROOT / "docs").glob("*.md"))]


def test_the_molecules_example(db):
    (example,) = manual.examples("../README.md", "Molecules")
    lines = manual.paste(db, example)
    assert lines[:5] == ["nicotine", "aspirin", "aspirin", "aspirin", "nicotine"]
    assert lines[5].startswith("<svg") and 'class="highlight"' in "".join(lines)


def test_the_networks_example(db):
    (example,) = manual.examples("../README.md", "Networks")
    assert manual.paste(db, example) == [
        "feed-forward loop|1",
        "fan-out|2",
        '{"x": "crp", "y": "araC", "z": "araB"}',
        "1",
    ]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_somewhere():
    broken = []
    for page in PAGES:
        prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.S)
        for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((page.name, file, anchor))
    assert broken == []
    assert [page.name for page in PAGES[1:] if page.name not in PAGES[0].read_text()] == []
