"""motif_rdkit gives the real cartridge's answers, and its indexes change none of them."""

import io
import re
from contextlib import contextmanager

import pytest
from rdkit import Chem

import data
from cartridge import with_motif_rdkit, with_real_cartridge
from conftest import listed, thinned
from reactions import shared_reactions

STEREO = [
    "C[C@H](F)Cl", "C[C@@H](F)Cl", "CC(F)Cl", "C/C=C/C", "C/C=C\\C", "CC=CC", "C/C=C/CO",
    "N[C@@H](C)C(=O)O", "N[C@H](C)C(=O)O", "C[C@@H](O)[C@@H](C)F", "C[C@H](O)[C@H](C)F",
    "C[C@H]1CC[C@@H](O)CC1", "C[C@H]1CC[C@H](O)CC1", "CC[C@](C)(F)Cl", "C[S@](=O)CC",
]  # fmt: skip
ODD = ["*C", "[1*]O", "[CH3]", "C[CH2]", "C[O]", "[13CH3]O", "[2H]OC", "C[O-]", "[Na+]"]
PIECES = ["c1ccccc1", "c1ccncc1", "C(=O)O", "CN", "C.O", "C1CC1", "CCl", "c1cc[nH]c1", ""]
SMARTS = [
    "[OH]C=O", "[N;!$(NC=O)]c", "[F,Cl,Br]", "[r5;!#6]", "[H]C=O", "[#1]O", "[2H]", "*~[#7]",
    "C[C@H](F)Cl", "C/C=C/C", "N[C@@H](C)C=O",
]  # fmt: skip
GROUPS = [
    f"C[C@@H](O)[C@@H](C)F{block}" for block in ("", " |o1:1,3|", " |&1:1,3|", " |&1:1,&2:3|")
] + ["C[C@H](O)[C@H](C)F"]
REACTIONS = [
    "c1ccccc1>>c1ccncc1", "CC(=O)O.OCC>[Na+]>CC(=O)OCC.O", "CC(=O)O.OCC>>CC(=O)OCC.O",
    "[CH3:1][Cl:2].[OH2:3].ClCCl>O>[CH3:1][OH:3]", "CCN.ClC(C)=O>c1ccncc1>CCNC(C)=O",
    "[CH3:1]CCCCCCCCl.[NH3:2]>>[CH3:1][NH2:2]",
]  # fmt: skip
REACTION_QUERIES = [
    "C>>", ">>CO", "C(=O)O>>C(=O)OC", "C.S>>C", "C.C.C>>", "C>[Na+]>C", ">O>", "c1ccccc1>>c1ccncc1",
    "CCl>>CN", ">>",
]  # fmt: skip
MAPPED_SMARTS = "C(F)(F)F.[c:1][c,n:2].Cl>CC(=O)O>[c:1][c,n:2]"

SETTINGS = [
    "do_chiral_sss = off", "do_chiral_sss = on", "do_enhanced_stereo_sss = on",
    "ignore_reaction_agents = on", "tanimoto_threshold = 0.2", "dice_threshold = 0.3",
    "tanimoto_threshold = 0",
]  # fmt: skip
SIZES = ["morgan", "featmorgan", "layered", "rdkit", "hashed_torsion", "hashed_atompair"]

# By type: the table of its values, and that of the fewer which stand second in a call.
TABLES = {
    "mol": ("mols", "pieces"),
    "qmol": ("patterns", "patterns"),
    "bfp": ("bfps", "few_bfps"),
    "sfp": ("sfps", "few_sfps"),
    "reaction": ("reactions", "reaction_queries"),
}

# Spellings, orders and hashes may differ.  Debian's cartridge has no InChI or Avalon.
UNCOMPARED = re.compile(
    r"_(out|send|cmp|hash)$|^mol_(lt|le|ge|gt|inchi.*|nm_hash|adjust.*)$|_to_(?!binary)|^avalon"
    r"|^r?substructfp$"
)


def fill(store, smiles, reactions):
    for table, kind, texts in [
        ("mols", "mol", smiles),
        ("pieces", "mol", STEREO + ODD + PIECES),
        ("patterns", "qmol", SMARTS),
        ("reactions", "reaction", reactions),
        ("reaction_queries", "reaction", REACTION_QUERIES + REACTIONS[:2]),
    ]:
        store.rows(
            f"""CREATE TABLE {table} AS SELECT id, t, {kind}_in(t::cstring) AS v
                FROM unnest(%s::text[]) WITH ORDINALITY AS u (t, id)""",
            texts,
        )
    store.rows(
        """CREATE TABLE bfps AS SELECT id, t, morganbv_fp(v) AS v FROM mols;
           CREATE TABLE sfps AS SELECT id, t, morgan_fp(v) AS v FROM mols;
           CREATE TABLE few_bfps AS SELECT * FROM bfps WHERE id % 40 = 1 OR t = '';
           CREATE TABLE few_sfps AS SELECT * FROM sfps WHERE id % 40 = 1 OR t = ''"""
    )
    return store


def is_settled(text):
    """docs/fingerprints.md says how iodine and rings of three differ from RDKit 2022.09."""
    unsettled = Chem.MolFromSmarts("[#53,r3]")
    return not Chem.MolFromSmiles(re.sub(">+", ".", text)).HasSubstructMatch(unsettled)


@pytest.fixture(scope="module")
def samples(own_smiles, public_smiles):
    odd = set(listed("molecules.txt"))
    ordinary = [smiles for smiles in own_smiles if smiles not in odd]
    smiles = thinned(ordinary, 60) + thinned(public_smiles, 60) + STEREO + ODD + [""]
    public = thinned(shared_reactions("schneider"), 40) if data.is_present() else []
    return list(filter(is_settled, smiles)), REACTIONS + list(filter(is_settled, public))


@pytest.fixture(scope="module")
def ours(db, samples):
    return fill(with_motif_rdkit(db, "motif_rdkit_ours"), *samples)


@pytest.fixture(scope="module")
def theirs(db, samples):
    return fill(with_real_cartridge(db, "motif_rdkit_theirs"), *samples)


@contextmanager
def under(setting, *stores):
    for store in stores:
        store.rows(f"SET rdkit.{setting}")
    try:
        yield
    finally:
        for store in stores:
            store.rows(f"RESET rdkit.{setting.split()[0]}")


def calls(store):
    """Each function that can be called with only the cartridge's types: name, types and result."""
    return {
        (name, tuple(types[:required]), result)
        for name, types, required, result in store.rows(
            """SELECT proname, proargtypes::regtype[]::text[], pronargs - pronargdefaults,
                      prorettype::regtype::text FROM pg_proc WHERE prokind = 'f'"""
        )
        if 1 <= required <= 2 and set(types[:required]) <= set(TABLES)
    }


def differences(ours, theirs, expression, types):
    """The first rows for which the two give different values."""
    sources = [f"{TABLES[kind][i]} {'ab'[i]}" for i, kind in enumerate(types)]
    aliases = "ab"[: len(types)]
    sql = f"""SELECT concat_ws(' and ', {", ".join(f"{a}.t" for a in aliases)}), {expression}
              FROM {", ".join(sources)} ORDER BY {", ".join(f"{a}.id" for a in aliases)}"""
    return [
        (inputs, mine, real)
        for (inputs, mine), (_, real) in zip(ours.rows(sql), theirs.rows(sql), strict=True)
        if mine != (pytest.approx(real, 1e-5, 1e-5) if isinstance(real, float) else real)
    ][:3]


def differing_calls(ours, theirs, is_wanted):
    found = {}
    shared = [call for call in calls(ours) & calls(theirs) if not UNCOMPARED.search(call[0])]
    wanted = [call for call in shared if is_wanted(*call)]
    assert wanted
    for name, types, result in wanted:
        call = f"{name}({', '.join(f'{a}.v' for a in 'ab'[: len(types)])})"
        readable = {"mol": f"mol_formula({call})::text", "bytea": f"{call}::text"}
        found[name, types] = differences(ours, theirs, readable.get(result, call), types)
    return {call: rows for call, rows in found.items() if rows}


def test_every_function_of_one_value(ours, theirs):
    assert differing_calls(ours, theirs, lambda name, types, result: len(types) == 1) == {}


@pytest.mark.parametrize("setting", SETTINGS)
def test_every_function_of_two_values(ours, theirs, setting):
    kinds = {"do": {"mol"}, "ignore": {"reaction"}}.get(setting.split("_")[0], {"bfp", "sfp"})
    kinds = set(TABLES) if setting == SETTINGS[0] else kinds
    with under(setting, ours, theirs):
        assert differing_calls(ours, theirs, lambda _, t, r: len(t) == 2 and kinds & set(t)) == {}


@pytest.mark.parametrize(
    "setting, prefix",
    [(f"{name}_fp_size = 200", name.removeprefix("hashed_")) for name in SIZES]
    + [
        (setting, "reaction_")
        for setting in (
            "reaction_difference_fp_size = 200",
            "ignore_reaction_agents = on",
            "difference_FP_weight_agents = -3",
            "difference_FP_weight_nonagents = 4",
            "agent_FP_bit_ratio = 0.5",
        )
    ],
)
def test_fingerprints_follow_their_settings(ours, theirs, setting, prefix):
    with under(setting, ours, theirs):
        found = differing_calls(ours, theirs, lambda n, _, r: n.startswith(prefix) and "fp" in r)
    assert found == {}


@pytest.mark.parametrize(
    "expression, types",
    [
        ("mol_formula(a.v, true)::text || mol_formula(a.v, true, false)::text", ["mol"]),
        ("morganbv_fp(a.v, 3)::text || featmorgan_fp(a.v, 1)::text", ["mol"]),
        ("reaction_structural_bfp(a.v, 1)", ["reaction"]),
        ("reaction_structural_bfp(a.v, 3)", ["reaction"]),
        ("a.v @> b.v::qmol OR b.t ~ '[[]'", ["mol", "mol"]),
        ("substruct_count(a.v, b.v, false)", ["mol", "mol"]),
        ("substruct_count(a.v, b.v, false)", ["mol", "qmol"]),
        ("tversky_sml(a.v, b.v, 0.75, 0.25)", ["bfp", "bfp"]),
        ("all_values_lt(a.v, 3)::text || all_values_gt(a.v, 1)", ["sfp"]),
        ("a.v::text::sfp = a.v", ["sfp"]),
        ("reaction_difference_fp(a.v, 2)", ["reaction"]),
        ("reaction_difference_fp(a.v, 3)", ["reaction"]),
        ("a.v @> reaction_from_smarts('[Cl,O][C:1]>>[C:1][N,O]')", ["reaction"]),
    ],
)
def test_further_arguments(ours, theirs, expression, types):
    assert differences(ours, theirs, expression, types) == []


@pytest.mark.parametrize(
    "setting",
    ["move_unmmapped_reactants_to_agents = off", "threshold_unmapped_reactant_atoms = 0.1"]
    + ["threshold_unmapped_reactant_atoms = 0.9", "init_reaction = off"]
)  # fmt: skip
def test_unmapped_reactants_become_agents(ours, theirs, setting):
    expression = f"""ARRAY[reaction_numagents(reaction_from_smiles(a.t::cstring)),
                           reaction_numagents(reaction_from_smarts('{MAPPED_SMARTS}'))]"""
    with under(setting, ours, theirs):
        assert differences(ours, theirs, expression, ["reaction"]) == []


def test_stereo_groups(ours, theirs):
    sql = """SELECT a, b, a::mol @> b::mol, substruct_chiral(a, b), a::mol = b::mol
             FROM unnest(%s::text[]) a, unnest(%s::text[]) b"""
    with under("do_chiral_sss = on", ours, theirs):
        with under("do_enhanced_stereo_sss = on", ours, theirs):
            assert ours.rows(sql, GROUPS, GROUPS) == theirs.rows(sql, GROUPS, GROUPS)


@pytest.mark.parametrize("text", ["c1ccc", "C(C)(C)(C)(C)C", "[C,N]", "", "CCO"])
@pytest.mark.parametrize(
    "expression",
    ["mol_from_smiles(%s::text) IS NULL", "qmol_from_smarts(%s) IS NULL", "is_valid_smiles(%s)"]
    + ["is_valid_smarts(%s)", "mol_from_ctab(%s) IS NULL", "reaction_from_smiles(%s) IS NULL"],
)
def test_bad_text(ours, theirs, expression, text):
    sql = f"SELECT {expression}"
    assert ours.answers(sql, text) == theirs.answers(sql, text)


def test_written_values_are_read_by_the_real_cartridge(ours, theirs):
    for column, reader in [
        ("v::text", "mol_from_smiles(t)"),
        ("mol_to_ctab(v)::text", "mol_from_ctab(t::cstring)"),
        ("mol_to_v3kctab(v)::text", "mol_from_ctab(t::cstring)"),
    ]:
        written = ours.column(f"SELECT {column} FROM pieces WHERE t !~ '[*]' ORDER BY id")
        expected = theirs.rows("SELECT v::text FROM pieces WHERE t !~ '[*]' ORDER BY id")
        assert theirs.each(f"{reader}::text", written) == expected


@pytest.mark.parametrize("smarts", ["c1ccccc1[F,Cl]", "C[N,O]", "CC~O"])
@pytest.mark.parametrize("reader", ["mol_from_ctab", "qmol_from_ctab"])
def test_a_query_molfile_searches_as_a_query(ours, theirs, reader, smarts):
    molfile = Chem.MolToMolBlock(Chem.MolFromSmarts(smarts), kekulize=False)
    sql = f"SELECT id FROM mols WHERE v @> {reader}(%s) ORDER BY id"
    assert ours.rows(sql, molfile) == theirs.rows(sql, molfile) != []


def test_reactions_travel_in_binary(ours):
    copied = io.BytesIO()
    ours.cursor.copy_expert("COPY reactions TO STDOUT (FORMAT binary)", copied)
    ours.rows("CREATE TEMP TABLE copied (LIKE reactions)")
    ours.cursor.copy_expert("COPY copied FROM STDIN (FORMAT binary)", io.BytesIO(copied.getvalue()))
    assert ours.rows("TABLE copied") == ours.rows("TABLE reactions")


def test_smiles_with_less_in_them(ours):
    assert ours.rows(
        """SELECT mol_to_smiles(m)::text ~ '@' AND mol_to_smiles(m)::text !~ '[|]',
                  mol_to_smiles(m, false)::text, mol_to_smiles('c1ccncc1[Cl,Br]'::qmol)::text
           FROM mol_from_smiles('[13CH3][C@H](F)Cl |&1:1|') m"""
    ) == [(True, ours.value("SELECT 'CC(F)Cl'::mol"), ours.value("SELECT 'c1ccncc1*'::mol"))]


def test_a_kept_drawing_comes_back_and_changes_nothing_else(ours):
    drawing = ours.value("SELECT 'name' || mol_to_ctab('C[C@H](N)c1ccccc1'::mol)::text")
    assert ours.rows(
        """SELECT mol_to_ctab(m)::text, m == 'C[C@H](N)c1ccccc1', m @> 'c1ccccc1', mol_numrings(m)
           FROM mol_from_ctab(%s, true) m""",
        drawing,
    ) == [(drawing, True, True, 1)]


@pytest.mark.parametrize("value", ["'CO'::mol", "'[C,N]'::qmol"])
def test_pictures_have_their_legend_and_size(ours, value):
    picture = ours.value(f"SELECT mol_to_svg({value}, 'a<b')::text")
    assert "a&lt;b" in picture and 'width="250' in picture
    assert 'width="400' in ours.value("SELECT reaction_to_svg('CO>>C=O')::text")


SEARCHES = [
    (table, method, queries, operator)
    for table, queries, methods, operators in [
        ("mols", "pieces", "gist motif", "@> <@ @="),
        ("mols", "pieces", "btree", "= @= <"),
        ("mols", "pieces", "hash", "="),
        ("mols", "patterns", "gist motif", "@>"),
        ("patterns", "mols", "gist motif", "<@"),
        ("bfps", "few_bfps", "gist gin motif", "% #"),
        ("sfps", "few_sfps", "gist motif", "% #"),
        ("bfps", "few_bfps", "btree hash", "="),
        ("sfps", "few_sfps", "btree hash", "="),
        ("reactions", "reaction_queries", "gist motif", "@> <@ ?> @="),
    ]
    for method in methods.split()
    for operator in operators.split()
]


def by_index(store, table, method, sql):
    store.rows("BEGIN; SET LOCAL enable_seqscan = off")
    try:
        store.rows(f"CREATE INDEX tried ON {table} USING {method} (v)")
        assert re.search("Index Cond|Order By", str(store.rows("EXPLAIN " + sql)))
        return store.rows(sql)
    finally:
        store.rows("ROLLBACK")


@pytest.mark.parametrize("table, method, queries, operator", SEARCHES)
def test_an_index_changes_no_answer(ours, table, method, queries, operator):
    sql = f"""SELECT ARRAY(SELECT id FROM {table} a WHERE a.v {operator} b.v ORDER BY id)
              FROM {queries} b ORDER BY id"""
    for setting in SETTINGS:
        with under(setting, ours):
            expected = ours.rows(sql)
            assert by_index(ours, table, method, sql) == expected
        assert any(ids for [ids] in expected)


@pytest.mark.parametrize("method", ["gist", "motif"])
@pytest.mark.parametrize("operator", ["<%>", "<#>"])
def test_nearest_neighbours_are_exact(ours, method, operator):
    sql = f"""SELECT ARRAY(SELECT a.v {operator} b.v FROM bfps a ORDER BY 1 LIMIT 5)
              FROM few_bfps b ORDER BY id"""
    assert by_index(ours, "bfps", method, sql) == ours.rows(sql)


def test_every_operator_class_is_valid(ours):
    assert ours.rows("SELECT opcname FROM pg_opclass WHERE NOT amvalidate(oid)") == []


def test_a_parallel_worker_has_the_leaders_settings(ours):
    is_old = ours.connection.server_version < 160000
    force = "force_parallel_mode" if is_old else "debug_parallel_query"
    sql = "SELECT count(*) FROM bfps a, few_bfps b WHERE a.v % b.v"
    with under("tanimoto_threshold = 0.1", ours):
        expected = ours.rows(sql)
        assert ours.rows(f"SET LOCAL {force} = on; {sql}") == expected
    assert expected != ours.rows(sql)


def test_casts_to_motifs_types_rewrite_no_table(ours):
    ours.rows("CREATE TABLE taken_up AS SELECT v AS m, morganbv_fp(v) AS fp FROM pieces")
    file = "SELECT pg_relation_filenode('taken_up')"
    before = ours.value(file)
    ours.rows("ALTER TABLE taken_up ALTER m TYPE molgraph, ALTER fp TYPE fingerprint")
    ours.rows("ALTER TABLE taken_up ALTER m TYPE mol, ALTER fp TYPE bfp")
    assert ours.value(file) == before
    assert ours.rows(
        """SELECT molgraph_atom_count('CCO'::mol),
                  fingerprint_morgan('CCO', 2, 512)::bfp = morganbv_fp('CCO'),
                  countprint_morgan('CCO')::sfp = morgan_fp('CCO'),
                  'C=O'::molgraph @> '[H]C'::qmol::molpattern,
                  'OC>>C=O'::reaction::molreaction @> 'CO>>C'::reaction::moltransform"""
    ) == [(3, True, True, False, True)]
