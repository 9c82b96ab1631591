"""Molecules of ten times the size that users bring work, and what runs long hears a timeout."""

import time

import psycopg2.errors
import pytest

from helper import helpers_of, state_of
from large_molecules import FULLERENE, copies, dendrimer, hub, peptide


def honeycomb(width, height):
    """A molfile of fused aromatic rings.  The width is even."""
    count = width * height
    bonds = [(1 + i % 2, i, i + 1) for i in range(count) if i % width]
    bonds += [(1, i - width + 1, i + 1) for i in range(width, count) if sum(divmod(i, width)) % 2]
    lines = ["BEGIN CTAB", f"COUNTS {count} {len(bonds)} 0 0 0", "BEGIN ATOM"]
    lines += [f"{i + 1} C 0 0 0 0" for i in range(count)] + ["END ATOM", "BEGIN BOND"]
    lines += ["%d %d %d %d" % (i + 1, *bond) for i, bond in enumerate(bonds)]
    body = "".join(f"M  V30 {line}\n" for line in [*lines, "END BOND", "END CTAB"])
    return f"\n\n\n  0  0  0     0  0            999 V3000\n{body}M  END\n"


# Molecules of about n atoms, in the shapes that make graph algorithms slow.
SHAPES = {
    "chain": lambda n: "C" * n,
    "peptide": lambda n: peptide("FS" * (n // 17)),
    "polyene": lambda n: "C" + "/C=C" * (n // 2) + "/C",
    "polyphenylene": lambda n: "c1ccc(cc1)" * (n // 6) + "F",
    "acene": lambda n: honeycomb(n // 4 * 2, 2),
    "graphene": lambda n: honeycomb(int(n**0.5) // 2 * 2, int(n**0.5)),
    "identical fragments": lambda n: copies("CC(=O)[O-]", n // 4),
    "fullerenes": lambda n: copies(FULLERENE, n // 60),
    "hubs": lambda n: hub("Cl", 99) * (n // 100),
    "dendrimer": lambda n: dendrimer(n.bit_length() - 2),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_large_molecule_reloads_and_has_parts(db, shape):
    atoms, reloads, whole_scaffold, fragment_atoms = db.rows(
        """SELECT molgraph_atom_count(m), m::text::molgraph = m,
                  molgraph_ring_count(molgraph_scaffold(m)) IS NOT DISTINCT FROM
                      nullif(molgraph_ring_count(m), 0),
                  molgraph_atom_count(molgraph_largest_fragment(molgraph_strip_stereo(m)))
           FROM CAST(%s AS molgraph) m""",
        SHAPES[shape](9000),
    )[0]
    assert 8000 < atoms < 9010 and reloads and whole_scaffold
    assert fragment_atoms == {"identical fragments": 4, "fullerenes": 60}.get(shape, atoms)


@pytest.mark.parametrize(
    "call, text",
    [
        ("%s::molgraph", "C1" + "C" * 49000 + "C1"),
        ("molgraph_to_svg(%s)", "C1" + "C" * 2000 + "C1"),
        ("molgraph_to_molfile(%s)", "C1" + "C" * 2000 + "C1"),
        ("molgraph_scaffold_tree(%s)", SHAPES["peptide"](4200)),
        ("count(molgraph_inchi((%s || repeat(' ', n))::molgraph)) FROM generate_series(1, 9999) n",
         SHAPES["polyphenylene"](1000)),
    ],
    ids=["input", "svg", "molfile", "tree", "inchi"],
)
def test_a_timeout_is_heard(db, call, text):
    db.rows("SET statement_timeout = 200")
    start = time.monotonic()
    try:
        with pytest.raises(psycopg2.errors.QueryCanceled):
            db.rows(f"SELECT {call}", text)
    finally:
        db.rows("RESET statement_timeout")
    assert time.monotonic() - start < 5, "left alone it takes ten seconds or more"
    assert "R" not in map(state_of, helpers_of(db.connection.get_backend_pid()))


@pytest.mark.parametrize(
    "call, text, limit",
    [
        ("%s::molgraph", "C" * 50001, "50000"),
        ("%s::molgraph", SHAPES["graphene"](11000), "5000 ring closures"),
        ("%s::molgraph", "[U]" + "(Cl)" * 128, "127"),
        ("molgraph_scaffold_tree(%s)", SHAPES["acene"](1100), "250"),
    ],
    ids=["atoms", "rings", "bonds", "tree"],
)
def test_a_refusal_names_the_limit(db, call, text, limit):
    with pytest.raises(psycopg2.errors.ProgramLimitExceeded, match=f"(limit of|more than) {limit}"):
        db.rows(f"SELECT {call}", text)
