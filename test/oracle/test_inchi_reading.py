"""molgraph_from_inchi.  Debian's RDKit has no InChI, so Open Babel writes the texts."""

import subprocess

import psycopg2
import pytest

# InChI keeps all of each, so it must come back equal.
EXACT = r"""C[C@H](N)C(=O)O C[C@@H](N)C(=O)O C/C=C/C C/C=C\C C/C(F)=C(/Cl)Br C/C(CC)=N/O
    C[S@](=O)CC C[S@@](=O)CC C[C@H]1CC[C@H](C)CC1 C[C@H]1CC[C@@H](C)CC1 C[C@](N)(O)CC
    [2H][C@H](C)O [2H][C@@H](C)O [2H][C@]([3H])(C)O [2H]/C=C/C [2H]/C([3H])=C/C [2H]O[2H] [12CH4]
    [13CH4] C[79Br] C[81Br] [99Tc] CC(=O)[O-].[Na+] C[N+](C)(C)C.[Cl-] CN.Cl
    O.O.[Ca+2].[Cl-].[Cl-] O=[N+]([O-])c1ccccc1 CN=[N+]=[N-] [O-][n+]1ccccc1 OCl(=O)(=O)=O [CH3]
    [H+] [C-]#[O+]""".split()


def inchis_of(smiles):
    written = subprocess.run(["obabel", "-ismi", "-oinchi"], input="\n".join(smiles) + "\n",
                             text=True, capture_output=True, check=True).stdout.split()
    assert len(written) == len(smiles)
    return written


def test_stereo_isotopes_and_salts_come_back(db):
    assert db.each("molgraph_from_inchi(t)", inchis_of(EXACT)) == db.each("t::molgraph", EXACT)


def test_real_molecules_give_their_inchi_back(db, well_known):
    inchis = inchis_of([row["smiles"] for row in well_known if "->" not in row["smiles"]])
    assert db.each("molgraph_inchi(molgraph_from_inchi(t))", inchis) == [(i,) for i in inchis]


@pytest.mark.parametrize(
    "smiles",
    [
        "CN(C)c1cc[n+](-c2c(O)c3ccccc3n(-c3ccccc3)c2=O)cc1",
        "CC[n+]1c2cc(C)ccc2ccc1S(=O)(=O)[O-]",
        "O=S(=O)([O-])O[C@H](CO)[C@@H](O)C[S+]1CCCC1",
    ],
)
def test_zwitterions_get_possible_valences(db, smiles):
    [inchi] = inchis_of([smiles])
    assert db.value("SELECT molgraph_inchi(molgraph_from_inchi(%s))", inchi) == inchi


@pytest.mark.parametrize(
    "inchi, smiles",
    [
        # RDKit 2026.09 gives the same tautomers.
        (" InChI=1S/C2H5NO/c1-2(3)4/h1H3,(H2,3,4)\r\n", "CC(=N)O"),
        ("InChI=1/C5H5NO/c7-5-3-1-2-4-6-5/h1-4H,(H,6,7)/f/h6H", "O=c1cccc[nH]1"),
        ("InChI=1/C4H10O2/c1-3(5)4(2)6/h3-6H,1-2H3/t3-,4-/s2", "C[C@H](O)[C@H](C)O |o1:1,3|"),
        ("InChI=1/C4H10O2/c1-3(5)4(2)6/h3-6H,1-2H3/t3-,4-/s3", "C[C@H](O)[C@H](C)O |&1:1,3|"),
        ("InChI=1S/Lr/i1+2", "[262Lr]"),
    ],
)
def test_pinned_molecules(db, inchi, smiles):
    assert db.value("SELECT molgraph_from_inchi(%s) = %s", inchi, smiles)


@pytest.mark.parametrize(
    "text, complaint",
    [
        ("", "does not start with"),
        ("CCO", "does not start with"),
        ("LFQSCWFLJHTTHZ-UHFFFAOYSA-N", "InChIKey is a hash"),
        ("InChI=1S/CH4/h1H4 methane", "Character 18"),
        ("InChI=1S/CH4/h1é4", "Character 16"),
        ("InChI=1S/", "no result"),
        ("InChI=1S/C2.3-21/h1H", "formula is not valid at character 14"),
        ("InChI=1S/Xx", "formula"),
        ("InChI=1S/C2H6O/c1-2-4/h3H,2H2,1H3", "connections"),
        ("InChI=1S/C2H6O/c1-2-3", "Hydrogens: Number"),
        ("InChI=1S/CH4/h1H4/i1-13", "impossible isotope"),
    ],
)
def test_bad_text_is_refused(db, text, complaint):
    with pytest.raises(psycopg2.errors.InvalidTextRepresentation, match=complaint):
        db.rows("SELECT molgraph_from_inchi(%s)", text)


def test_a_doubtful_reading_has_a_warning(session):
    [inchi] = inchis_of(["O=C(Nc1ccccc1)c1c(O)n(-c2ccccc2)n[n+]1CC(O)CCl"])
    assert session.value("SELECT molgraph_inchi(molgraph_from_inchi(%s))", inchi) != inchi
    assert "does not give back the InChI" in session.connection.notices[-1]
