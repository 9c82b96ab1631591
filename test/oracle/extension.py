"""What the catalog says that motif holds, and a call of each function.  No list is kept by hand."""

import itertools
from dataclasses import dataclass

import psycopg2
from rdkit import Chem

from conftest import Database

OWN = """IN (SELECT objid FROM pg_depend WHERE deptype = 'e'
             AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'motif'))"""

ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O"
PHENOL = "Oc1ccccc1"
GRAPHML = """<graphml><graph edgedefault="directed"><node id="é"/><node id="b"/>
             <edge source="é" target="b"/></graph></graphml>"""
GEXF = '<gexf><graph><nodes><node id="é"/></nodes></graph></gexf>'

# A function is called with the first of these that it accepts.  Add one if it accepts none.
SAMPLES = {
    "molgraph": [ASPIRIN, PHENOL],
    "molpattern": ["[OH]C=O"],
    "molreaction": ["[CH3:1][CH:2]=[O:3]>O>[CH3:1][CH2:2][OH:3]"],
    "moltransform": ["[C:1][OH]>>[C:1]Cl"],
    "molgraph[]": [f"{{{ASPIRIN}}}"],
    "fingerprint": [],
    "countprint": ["torsion:1024:0=2,71=-1"],
    "netgraph": ['"é" -- b -- c -- d -- "é" -- c; d -- e -- f', "x -- y -- z"],
    "netgraph[]": ['{"x -- y -- z"}'],
    "regclass": ["sample_mol", "sample_net", "sample_reaction"],
    "boolean": ["false"],
    "integer": ["3", "4", "64"],
    "bigint": ["3"],
    "double precision": ["0.125"],
    "bytea": ["\\x0102030405060708"],
    "jsonb": ["{}"],
    "text[]": ["{b}"],
    "cstring": [PHENOL, "C>>O", '"é" -- b', "torsion:1024:0=2"],
    "text": [
        PHENOL,
        "cluster",
        "é b",
        "é binds b",
        'graph [ node [ id 1 label "é" ] ]',
        '*Vertices 1\n1 "é"',
        GRAPHML,
        GEXF,
        "é 1",
        "C>>O",
        "InChI=1S/CH4/h1H4",
    ],
}

SAMPLE_TABLE = f"""CREATE TABLE sample AS SELECT '{ASPIRIN}'::molgraph mol, 'a -- b'::netgraph net;
                   CREATE INDEX sample_mol ON sample USING motif (mol);
                   CREATE INDEX sample_net ON sample USING motif (net)"""


class Scratch(Database):
    """A new database, with nothing in it."""

    def __init__(self, admin, name, options=""):
        admin.rows(f"DROP DATABASE IF EXISTS {name} (FORCE)")
        admin.rows(f"CREATE DATABASE {name} {options or 'TEMPLATE template0'}")
        super().__init__(name)
        self.name = name
        self.rows("SET jit = off")

    def column(self, sql, *values):
        return [value for [value] in self.rows(sql, *values)]

    def types(self):
        return self.column(f"SELECT typname FROM pg_type WHERE typarray <> 0 AND oid {OWN}")


@dataclass
class Function:
    signature: str
    name: str
    types: list
    required: int
    is_aggregate: bool
    is_in_sql: bool
    result: str
    volatility: str
    parallel: str
    is_variadic: bool
    example: tuple = ()

    def query(self, arguments):
        """It reads its arguments from the row "arguments", so the planner cannot fold the call."""
        passed = [f"a{i}::{self.types[i]}" for i in range(len(arguments))]
        if self.is_variadic and len(passed) == len(self.types):
            passed[-1] = f"VARIADIC {passed[-1]}"
        columns = ", ".join(passed)
        if self.is_aggregate:
            return f"SELECT {self.name}({columns}) FROM arguments"
        shown = "r::pg_catalog.text" if self.result in ("cstring", "void") else "r.*"
        return f"SELECT {shown} FROM arguments, {self.name}({columns}) r"

    def call(self, db, arguments):
        row = ", ".join(f"%s::pg_catalog.text AS a{i}" for i in range(len(arguments)))
        return db.rows(f"WITH arguments AS (SELECT {row}) {self.query(arguments)}", *arguments)


def make_sample_table(db):
    db.rows(SAMPLE_TABLE)
    if db.value("SELECT to_regtype('molreaction')"):
        db.rows("CREATE INDEX sample_reaction ON sample USING motif (('C>>O'::molreaction))")


def prepare_samples(db):
    """Make the indexes that the samples name, and return them."""
    make_sample_table(db)
    prints = [db.value("SELECT fingerprint_morgan(%s)", smiles) for smiles in (ASPIRIN, PHENOL)]
    sdf = Chem.MolToMolBlock(Chem.MolFromSmiles(PHENOL)) + "> <note>\né\n\n$$$$\n"
    ball = db.value("SELECT fingerprint_ball(%s, 0.125)::text", prints[1])
    more = {"fingerprint": prints, "cstring": prints, "text": [sdf], "bytea": [ball]}
    return {name: values + more.get(name, []) for name, values in SAMPLES.items()}


def find_example(db, function, samples):
    """Each argument starts with another sample, so that not all are the same."""
    types = function.types[: function.required]
    choices = [
        samples[name][types[:i].count(name) % len(samples[name]):] + samples[name]
        for i, name in enumerate(types)
    ]
    reasons = set()
    for arguments in itertools.product(*choices):
        try:
            function.call(db, arguments)
            return arguments
        except psycopg2.DatabaseError as error:
            reasons.add(str(error))
    raise AssertionError(f"{function.signature} accepts none of SAMPLES: {reasons}")


def callable_functions(db):
    """Those that SQL can call, each with arguments that work for db's role."""
    samples = prepare_samples(db)
    functions = [
        Function(*row)
        for row in db.rows(
            f"""SELECT oid::regprocedure::text, proname, (proargtypes::regtype[])[:]::text[],
                    pronargs - pronargdefaults, prokind = 'a', prosqlbody IS NOT NULL,
                    prorettype::regtype::text, provolatile, proparallel, provariadic <> 0
                FROM pg_proc WHERE oid {OWN} AND 'internal'::regtype <> ALL (proargtypes)
                ORDER BY 1"""
        )
    ]
    assert len(functions) > 100
    for function in functions:
        function.example = find_example(db, function, samples)
    return functions
