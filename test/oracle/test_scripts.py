"""The scripts that count the tests, and the queries that are cut for a user's own benchmark."""

import os
import shutil
import subprocess

import pytest

import data
from own_molecules import cut_queries

OUTCOMES = {
    "ok 3 - a claim": ["passed"],
    "not ok 3 - a claim": ["failed"],
    "ok 4 # skip no standby": ["skipped"],
    "t/006_large.pl .. skipped: no data": ["skipped"],
    "test gist                         ... ok         3013 ms": ["passed"],
    "test gist                         ... FAILED     3013 ms": ["failed"],
    "PASSED test/oracle/test_a.py::test_b": ["passed"],
    "ERROR test/oracle/test_a.py::test_b": ["failed"],
    "SKIPPED [3] test/oracle/conftest.py:140: no data": ["skipped"] * 3,
    "ERROR:  a line of the server's": [],
    "ok": [],
}


def bash(script, **environment):
    done = subprocess.run(
        [shutil.which("bash"), "-ec", script],
        cwd=data.ROOT, env={**os.environ, "MOTIF_TALLY": "", **environment},
        text=True, capture_output=True,
    )
    return done.returncode, done.stdout.splitlines()


def test_each_runners_lines_are_counted():
    for line, outcomes in OUTCOMES.items():
        _, lines = bash('awk -f scripts/lib/outcomes.awk <<<"$LINE"', LINE=line)
        assert [text.split("\t")[0] for text in lines] == outcomes, line


@pytest.mark.parametrize(
    "steps, status, totals",
    [
        ("record passed a; record skipped b", 0, "1 passed, 0 failed, 1 skipped"),
        ("record failed a; record passed b", 1, "1 passed, 1 failed, 0 skipped"),
        ("record passed a; false; record passed b", 1, "1 passed, 1 failed, 0 skipped"),
        ("(start_tally; record failed a)", 1, "0 passed, 1 failed, 0 skipped"),
    ],
)
def test_the_totals_come_last_and_a_script_that_stops_fails(steps, status, totals):
    returned, lines = bash(f"source scripts/lib/tally.sh; start_tally; {steps}")
    assert (returned, lines[-1]) == (status, totals)


def test_another_server_is_skipped_without_micromamba(tmp_path):
    for tool in "bash cut dirname flock grep id mkdir mktemp realpath rm uniq".split():
        (tmp_path / tool).symlink_to(shutil.which(tool))
    status, lines = bash("scripts/test-on 18", PATH=str(tmp_path), MOTIF_CACHE=str(tmp_path))
    assert (status, lines[-1]) == (0, "0 passed, 0 failed, 1 skipped")
    assert "micromamba is missing" in lines[-3]


@pytest.mark.parametrize("name", data.QUERY_SETS)
def test_every_query_cut_from_a_file_has_a_hit_in_it(db, well_known, name):
    smiles = [row["smiles"] for row in well_known]
    db.load("own", smiles)
    queries = cut_queries(smiles, name, count=40)
    assert len(queries) == 40
    condition = f"mol @> %s::{data.query_type(name)}"
    assert [text for text in queries if not db.hits("own", condition, text)] == []
