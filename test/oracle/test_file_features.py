"""Whatever in a file changes a molecule or a query is applied, or refused by name.

Values are those of RDKit 2026.03, unless a comment says why not.
"""

import re

import psycopg2
import pytest
from rdkit import Chem
from rdkit.Chem import AllChem

import manual
from molfile_text import v2000, v3000

BUTYLAMINE_POINTS = "(-2.0785,0,;-0.7794,0.75,;0.5196,0,;1.8187,0.75,;0.5196,-1.5,)"
TETRAHEDRON = "(1,1,1;0,0,0;-1,-1,1;1,-1,-1)"


def drawing(atoms, bonds, header="2D"):
    """Atoms are (symbol, x, y, z); bonds are (first, second, type, stereo code)."""
    counts = f"{len(atoms):3}{len(bonds):3}  0  0  0  0  0  0  0  0999 V2000"
    lines = ["", f"  Sketch  0101260000{header}", "", counts]
    lines += [f"{x:10.4f}{y:10.4f}{z:10.4f} {symbol:3} 0  0" for symbol, x, y, z in atoms]
    lines += ["".join(f"{field:3}" for field in bond) for bond in bonds]
    return "\n".join([*lines, "M  END", ""])


def chloroethylamine(first_mark, second_mark):
    atoms = [("C", 0, 0, 0), ("N", 1.3, 0.75, 0), ("Cl", 0, -1.5, 0), ("C", -1.3, 0.75, 0)]
    return drawing(atoms, [(1, 2, 1, first_mark), (1, 3, 1, second_mark), (1, 4, 1, 0)])


def alaninol(depth, header):
    atoms = [("C", 0, 0, 0), ("C", 1.3, 0.75, depth), ("N", 1.3, 2.25, 0)]
    atoms += [("C", 2.6, 0, -2 * depth), ("O", 3.9, 0.75, 0)]
    return drawing(atoms, [(1, 2, 1, 0), (2, 3, 1, 1), (2, 4, 1, 0), (4, 5, 1, 0)], header)


def with_wedge(smiles, tip, end):
    mol = Chem.MolFromSmiles(smiles, sanitize=False)
    mol.UpdatePropertyCache()
    AllChem.Compute2DCoords(mol)
    pair = rf"(?m)^(?:{tip + 1:3}{end + 1:3}|{end + 1:3}{tip + 1:3})  1  0"
    text, count = re.subn(pair, f"{tip + 1:3}{end + 1:3}  1  1", Chem.MolToMolBlock(mol), count=1)
    assert count == 1
    return text


def with_alias(symbol, alias):
    return v2000(f"O C {symbol}", "121 231").replace("M  END", f"A    3\n{alias}\nM  END")


def with_block(molfile, name, *entries):
    lines = [f"BEGIN {name}", *entries, f"END {name}", "END CTAB"]
    return molfile.replace("M  V30 END CTAB\n", "".join(f"M  V30 {line}\n" for line in lines))


def ion(symbol, charge):
    return v2000(symbol, "", f"CHG  1   1{charge:4}")


TIN = v3000(["C", "Sn"], ["1 1 2"])

MOLECULES = [
    ("CC[C@H](C)N |w:2.2|", "CCC(C)N"),
    ("CC[C@H](C)N |w:1.1|", "CC[C@H](C)N"),
    ("C1CCCCC1[C@H](C)N |w:6.6|", "C1CCCCC1C(C)N"),
    ("C/C=C/C |w:1.0|", "CC=CC"),
    ("C/C=C/C |w:0.0|", "CC=CC"),
    ("C/C=C/[C@H](C)N |w:2,3|", "CC=CC(C)N"),  # as old versions of Marvin write it
    (f"CCC(C)N |{BUTYLAMINE_POINTS},wD:2.2|", "CC[C@H](C)N"),
    (f"CCC(C)N |{BUTYLAMINE_POINTS},wU:2.2|", "CC[C@@H](C)N"),
    (f"CC[C@@H](C)N |{BUTYLAMINE_POINTS},wD:2.2|", "CC[C@H](C)N"),
    (f"CCC(C)N |{BUTYLAMINE_POINTS},wD:2.2,&1:2|", "CC[C@H](C)N |&1:2|"),
    (f"CCC(C)N |{BUTYLAMINE_POINTS},wD:2.2,wU:2.3|", "CCC(C)N"),
    (f"CC[C@H](C)N |{BUTYLAMINE_POINTS}|", "CC[C@H](C)N"),
    ("CC[C@H](C)N |wU:2.2|", "CC[C@H](C)N"),
    (f"CC(N)O |{TETRAHEDRON}|", "C[C@H](N)O"),
    ("CC=CC |(0,0,;1,1,;2,1,;3,0,)|", "CC=CC"),
    ("CC |atomProp:0.note.x:0.molAtomMapNumber.3|", "C[CH3:3]"),
    # R-groups are numbered as they are in a molfile.
    ("*CO* |$_R1;;;_R2$|", "[1*]CO[2*]"),
    ("C* |atomProp:1.dummyLabel.R7|", "C[7*]"),
    ("*C* |$star_e;;_AP1$|", "*C*"),
    ("CCO |$C1;a&#59;b;OH$|", "CCO"),
    ("C[C@H](N)O |$;S;;$|", "C[C@H](N)O"),
    ("NCC(=O)O |$N;CA;C;O;OXT$|", "NCC(=O)O"),
    ("CCO |$_AV:CF3;X_p;$,lp:2:2,f:0,SgD:0,1:note:Boc::::| name", "CCO"),
    (chloroethylamine(6, 1), "CC(N)Cl"),
    (chloroethylamine(6, 6), "C[C@H](N)Cl"),
    (alaninol(0.001, "2D"), "C[C@@H](N)CO"),
    (alaninol(0.001, ""), "C[C@@H](N)CO"),
    (alaninol(0.3, "2D"), "C[C@@H](N)CO"),
    (alaninol(-0.3, "2D"), "C[C@@H](N)CO"),
    (with_wedge("CC1=CC=CC=C1C1=CC=CC=C1", 6, 1), "Cc1ccccc1-c1ccccc1"),
    (v2000("Tl Cl", "", "CHG  2   1   1   2  -1"), "[Cl-].[Tl+]"),
    (v2000("Tl Cl", "121"), "Cl[Tl]"),
    *((ion(symbol, 1), f"[{symbol}+]") for symbol in ("Ga", "In", "Pb", "Na")),
    *((ion(symbol, 2), f"[{symbol}+2]") for symbol in ("Ge", "Sn", "Bi", "Ca")),
    (ion("As", 3), "[As+3]"),
    (ion("Si", 1), "[SiH3+]"),
    (ion("Sb", -1), "[SbH2-]"),
    (ion("Al", -1), "[AlH4-]"),
    (v2000("C N", "121", "ZCH  1   2   1"), "C[NH3+]"),
    (v2000("C Sn", "121", "HYD  1   2   3"), "C[SnH3]"),
    (v2000("C Sn", "121", "HYD  1   2  -1"), "C[SnH]"),
    # By their definition these two overrule; RDKit takes the last charge and a least count.
    (v2000("C N", "121", "ZCH  1   2   0", "CHG  1   2   1"), "CN"),
    (v2000("C Sn", "121", "HYD  1   2   0"), "C[Sn]"),
    (with_block(TIN, "SGROUP", '1 DAT 0 ATOMS=(2 1 2) FIELDNAME=HYD FIELDDATA="3;3"'), "C[SnH3]"),
    (with_block(TIN, "sgroup", '1 dat 0 atoms=(2 1 2) fieldname=ZCH fielddata="0;1"'), "C[SnH2+]"),
    (v3000(["C;mass=13", "N;Chg=1"], ["1 1 2"]), "[13CH3][NH3+]"),
    (v3000(["C", "O"], ["1 1 2"]).replace("BEGIN BOND", "begin bond"), "CO"),
    (v3000(["C;HCOUNT=3", "O;HCOUNT=1"], ["1 1 2"]), "CO"),
    (v2000("C C", "121", "RGP  1   2   4"), "C[4*]"),
    (with_alias("C", "R2"), "OC[2*]"),
    *((with_alias("C", alias), "OCC") for alias in ("CH3", "H3C", "C12", "4a", "")),
]


@pytest.mark.parametrize("text, smiles", MOLECULES, ids=[smiles for _, smiles in MOLECULES])
def test_what_changes_a_molecule_is_applied(db, text, smiles):
    ours, expected = db.rows("SELECT %s::molgraph::text, %s::molgraph::text", text, smiles)[0]
    assert ours == expected
    if "M  END" in text:
        assert db.value("SELECT mol::text FROM molgraph_read_sdf(%s)", text + "$$$$\n") == expected


REFUSED = [
    *((with_alias("C", alias), alias) for alias in ("CF3", "Boc", "C2H5", "N", "CO2H", "13C")),
    (with_alias("N", "N3"), "N3"),
    ("CC |$;CF3$|", "CF3"),
    ("C* |$;Ph_p$|", "Ph"),
    ("CC(N)O |@:1|", "Local parities"),
    ("CC |new:1|", '"new"'),
    ("CC |SgD:0:SMARTSQ:[X4]::::|", "Data groups"),
    (v2000("C N", "121", "APO  1   2   1"), "Attachment points"),
    (v2000("C N", "121", "$3D  1"), "3D query"),
    (v3000(["C", "N;ATTCHPT=1"], ["1 1 2"]), "Attachment points"),
    (v3000(["C;CLASS=DNA"], []), "Sequence templates"),
    (v3000(["C", "R#;RGROUPS=(2 1 2)"], ["1 1 2"]), "several R-groups"),
    (with_block(TIN, "OBJ3D", "1 -1"), "3D query"),
]


def error_of(db, sql, text):
    with pytest.raises(psycopg2.Error) as caught:
        db.value(sql, text)
    return caught.value.diag


@pytest.mark.parametrize("type_", ["molgraph", "molpattern"])
@pytest.mark.parametrize("text, name", REFUSED, ids=[name for _, name in REFUSED])
def test_what_a_value_cannot_hold_is_refused_by_name(db, type_, text, name):
    error = error_of(db, f"SELECT %s::{type_}", text)
    assert error.sqlstate == "0A000"
    assert name in error.message_detail


# The query, what it finds, and what it does not.
QUERIES = [
    ("c1ccccc1* |$;;;;;;X_p$|", "Clc1ccccc1", "Cc1ccccc1"),
    ("c1ccccc1C |$;;;;;;Q_e$|", "Oc1ccccc1", "Cc1ccccc1"),
    ("[H]OC* |$;;;M_p$|", "OC[Li]", "OCC"),
    ("CN |rb:1:2|", "CN1CCC1", "CN(C)C"),
    ("CN |rb:1:0|", "CNC", "CN1CCC1"),
    ("C1CC1 |rb:0:*,1:*,2:*|", "CC1CC1", "C1CC12CC2"),
    ("CN |s:1:2|", "CNC", "CN(C)C"),
    ("CN |s:0:*,1:*|", "CN", "CCN"),
    ("CO |u:0|", "C=CO", "CCO"),
]

PATTERNS = [
    ("[#6]-[#8]-[#6] |$;;$|", "COC", "CCO"),
    ("O* |$;_R1$|", "OC", "O"),
    ("CC[C@H](C)N |w:2.2|", "CCC(C)N", "CCCCN"),
    ("CC[C@H](C)N |&1:2|", "CC[C@@H](C)N", "CCCCN"),
    (f"CCC(C)N |{BUTYLAMINE_POINTS},wD:2.2|", "CC[C@H](C)N", "CC[C@@H](C)N"),
    ("[H]C(F)(Cl)Br |(0,1,;0,0,;1,0,;0,-1,;-1,0,),wU:1.0|", "[C@@H](F)(Cl)Br", "[C@H](F)(Cl)Br"),
    ("C/C=C/C |w:1.0|", "C/C=C\\C", "CCCC"),
    ("C/C=C/C |ctu:1|", "C/C=C\\C", "CCCC"),
    ("CC=CC |c:1|", "C/C=C\\C", "C/C=C/C"),
    ("C1CCC=CC1 |c:3|", "C1CCC=CC1", "C1CCCCC1"),
    ("N[Pt] |C:0.0|", "N->[Pt]", "N[Pt]"),
]

LONG_SMARTS = "[" + "#6," * 22 + "#7;X4]"

DRAWN_QUERIES = [
    (v2000("C C", "121", "RAD  1   2   2"), "C[CH2]", "CC"),
    (v2000("C N", "121", "HYD  1   2   1"), "CNC", "CN"),
    (v2000("C N", "121", "ZCH  1   2   1"), "C[NH3+]", "CN"),
    (v3000(["C", "not [C,O];subst=1"], ["1 1 2 topo=2"]), "CN", "CNC"),
    (with_alias("R", "X"), "OCCl", "OCC"),
    (
        v2000(
            "C C",
            "121",
            "STY  1   1 DAT",
            "SAL   1  2   1   2",
            "SDT   1 SMARTSQ",
            f"SCD   1 {LONG_SMARTS[:69]}",
            f"SED   1 {LONG_SMARTS[69:]}",
        ),
        "CC",
        "CC=O",
    ),
]


def finds(db, pattern_sql, text, *targets):
    sql = f"SELECT %s::molgraph @> ({pattern_sql})::text::molpattern"
    return [db.value(sql, target, text) for target in targets]


@pytest.mark.parametrize("text, hit, miss", QUERIES + PATTERNS + DRAWN_QUERIES)
def test_what_changes_a_query_is_applied(db, text, hit, miss):
    assert finds(db, "%s::molpattern", text, hit, miss) == [True, False]
    if "|" in text and "#" not in text:
        assert finds(db, "molpattern_from_smiles(%s)", text, hit, miss) == [True, False]


@pytest.mark.parametrize(
    "text", [text for text, _, _ in QUERIES] + [v3000(["C", "N;hcount=1"], ["1 1 2"])]
)
def test_a_query_is_no_molecule_and_the_hint_says_what_to_do(db, text):
    error = error_of(db, "SELECT %s::molgraph", text)
    assert "is a query" in error.message_detail
    assert "::molpattern" in error.message_hint


def test_a_pattern_keeps_its_block_and_loses_its_name(db):
    assert db.value("SELECT ' C* |$;X_p$| halide'::molpattern::text") == "C* |$;X_p$|"


LIMITS = [
    *((type_, text) for type_ in ("molgraph", "molpattern") for text in ("[65536C]", "[C+128]")),
    ("molgraph", "[UH128]"),
    ("molgraph", "[UH127][H]"),
    ("molgraph", "[U" + "-" * 128 + "]"),
    ("molgraph", "[U]" + "(F)" * 128),
    ("molgraph", "[C:2147483648]"),
    ("molgraph", "C%(100000)CC%(100000)"),
    ("molgraph", "C[C@H](N)O |&30001:1|"),
    ("molgraph", "C" * 50001),
    ("molgraph", "N" + "[C@H](F)" * 1001 + "O |r|"),
    ("molpattern", "[" + "$([" * 33 + "C" + "])" * 33 + "]"),
    ("molpattern", "[" + "C," * 1000 + "C]"),
    ("molgraph", v2000("U", "", "CHG  1   1 -128")),
    ("molgraph", v2000("U", "", "ISO  1   1 65536")),
    ("molgraph", v2000("U", "", "HYD  1   1 128")),
    *(("molgraph", v3000([f"U;{key}"], [])) for key in ("CHG=128", "MASS=65536", "VAL=128")),
    ("molgraph", v3000(["C"], []).replace("COUNTS 1", "COUNTS 50001")),
    ("molgraph", v3000(["C"], []).replace("COUNTS 1 0", "COUNTS 1 99999999999")),
]


@pytest.mark.parametrize("type_, text", LIMITS, ids=[text[:24].strip() for _, text in LIMITS])
def test_a_limit_has_its_own_sqlstate(db, type_, text):
    error = error_of(db, f"SELECT %s::{type_}", text)
    assert error.sqlstate == "54000"
    assert "limit" in error.message_detail or "more than" in error.message_detail


@pytest.mark.parametrize("text", ["[#200]", "C |^1:2|", "C |w:0.1|", "CC |(),wU:0.0|", "C |$;x$|"])
def test_bad_text_is_no_limit(db, text):
    assert error_of(db, "SELECT %s::molgraph", text).sqlstate == "22P02"


@pytest.mark.parametrize("example", manual.examples("chemistry.md"))
def test_the_manuals_examples(db, example):
    manual.check_results(db, example)
