"""The examples and tables of the manual, so that tests can run them."""

import re
import subprocess

import data

END_OF_RESULT = "(end)"


def section(page, heading=None):
    """A page under docs/, or its text from one heading to the next."""
    text = (data.ROOT / "docs" / page).read_text()
    if heading is None:
        return text
    found = re.search(rf"^#+ {re.escape(heading)}\n(.*?)(?=^##+ |\Z)", text, re.M | re.S)
    assert found, f"no heading {heading} in {page}"
    return found[1]


def examples(page, heading=None, language="sql"):
    """The text of each code block in that language."""
    blocks = re.findall(rf"^```{language}\n(.*?)^```", section(page, heading), re.M | re.S)
    assert blocks, f"no {language} example in {page} under {heading}"
    return blocks


def table(page, heading):
    """The cells of each row below the header."""
    lines = [line for line in section(page, heading).splitlines() if line.startswith("|")]
    assert lines[2:], f"no table in {page} under {heading}"
    return [[cell.replace("\\|", "|") for cell in line[2:-2].split(" | ")] for line in lines[2:]]


def paste(db, example, directory=None, options=()):
    """Run an example in a new psql on db's database, as a reader would.  Returns the bare rows."""
    return subprocess.check_output(
        ["psql", "-XAtq", "-v", "ON_ERROR_STOP=1", *options, "-d", db.connection.dsn],
        input=example,
        cwd=directory,
        text=True,
    ).splitlines()


def check_results(db, example, directory=None):
    """Each statement prints the rows that follow it after "-->".  The database stays as it was."""
    script, results = re.subn(r"(?m)(^--> .*\n)+", rf"\g<0>\\echo {END_OF_RESULT}\n", example)
    assert results, "the example shows no result"
    expected = [
        line.removeprefix("--> ").removeprefix("\\echo ")
        for line in script.splitlines()
        if line.startswith(("--> ", f"\\echo {END_OF_RESULT}"))
    ]
    printed = paste(db, f"BEGIN;\n{script}ROLLBACK;", directory, ["-F", " | ", "-P", "null=NULL"])
    assert printed == expected, "\n".join(["psql printed:", *printed])
