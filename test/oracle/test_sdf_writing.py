"""An SD record reads back as it was given, or is refused."""

import io
import json
import random

import psycopg2.errors
import pytest
from rdkit import Chem

ALANINE = "C[C@H](N)C(=O)O"
READ_TWICE = """SELECT coalesce(name, ''), mol = %s::molgraph, properties
                FROM molgraph_read_sdf(repeat(molgraph_to_sdf(%s, %s, %s), 2))"""


def read_back(db, name, properties):
    first, second = db.rows(READ_TWICE, ALANINE, ALANINE, name, json.dumps(properties))
    assert first == second and first[1]
    return first[0], first[2]


def test_awkward_text_reads_back_here_and_in_rdkit(db):
    name = "> <α-alanine> costs $$$$"
    fields = {"IC50 (µM)": ">10", "lines": "a\n>b\n c", "empty": "", "price": "5 $$$$", "x": "<1>"}
    assert read_back(db, name, fields) == (name, fields)
    text = db.value("SELECT molgraph_to_sdf(%s, %s, %s)", ALANINE, name, json.dumps(fields))
    (mol,) = Chem.ForwardSDMolSupplier(io.BytesIO(text.encode()))
    assert Chem.MolToSmiles(mol) == Chem.CanonSmiles(ALANINE)
    assert mol.GetProp("_Name") == name
    assert {key: mol.GetProp(key) for key in mol.GetPropNames()} == fields


def test_json_values_become_text_and_nulls_are_left_out(db):
    fields = {"n": 1.5, "ok": True, "list": [1, "a\n"], "object": {"a": None}, "none": None}
    texts = {"n": "1.5", "ok": "true", "list": '[1, "a\\n"]', "object": '{"a": null}'}
    assert read_back(db, "", fields) == ("", texts)


def test_a_molecule_without_a_name_is_not_lost(db):
    assert db.value("SELECT molgraph_to_sdf('CO', NULL, NULL) = molgraph_to_sdf('CO')")
    assert db.value("SELECT molgraph_to_sdf(NULL, 'name')") is None


@pytest.mark.parametrize(
    "name, fields, message",
    [
        ("a\nb", {}, "The name has a line break"),
        ("$$$$", {}, "The name starts with a keyword"),
        ("", {"a\nb": "1"}, "The name of the field .* has a line break"),
        ("", {"note": "a\n$$$$\nb"}, 'field "note" has a line that starts with'),
        ("", {"note": "a\n> <price>\n0"}, "another field's header"),
        ("", {"note": "a "}, "ends with white space"),
        ("", [1], "must be a JSON object"),
        ("", {str(i): "" for i in range(20001)}, "limit of 20000"),
    ],
    ids=range(8),
)
def test_what_the_format_cannot_hold_is_named(db, name, fields, message):
    with pytest.raises(psycopg2.Error, match="(?s)" + message):
        read_back(db, name, fields)


def test_no_text_is_changed_without_an_error(db):
    words = ["\n", "\n", "\n\n", " ", "\r", "\t", ">", "<", "> <a>", "$$$$", "M  END", "$RXN", "é"]
    words += ["a", "b", "c", "\ufeff", "100  0  0  0999 V2000", "1 V3000"]
    chance = random.Random(1)
    written = 0
    for _ in range(1500):
        texts = ["name", "key", "value"]
        texts[chance.choice([0, 1, 2, 2])] = "".join(chance.choices(words, k=chance.randrange(6)))
        name, fields = texts[0], {texts[1]: texts[2], "the last field": "1"}
        try:
            assert read_back(db, name, fields) == (name, fields)
            written += 1
        except psycopg2.errors.InvalidTextRepresentation:
            pass
    assert 400 < written < 1200
