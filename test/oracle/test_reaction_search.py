"""@> and <@ on reactions: against a brute force over RDKit's matches, and index against scan."""

import itertools
import random

import pytest
from rdkit import Chem
from rdkit.Chem import rdChemReactions

import data
import manual
from conftest import listed, thinned
from reactions import FOLDER, MAP, joined, shared_reactions, shared_rows, sides, without_maps

TEMPLATES = "SELECT molreaction_template(r, id % 3) FROM reactions WHERE id % 7 = 0"
INDEXES = ["motif (r)", "gist (r)", "gist (r molreaction_ops (siglen = 32))"]


def own_reactions():
    lines = (data.ROOT / "demo" / "reactions.tsv").read_text().splitlines()[1:]
    return [line.split("\t")[1] for line in lines] + listed("reactions.txt")


def scrambled(reaction, rng):
    """With two of the product's numbers exchanged, or one of them repeated."""
    reactants, products = reaction.rsplit(">", 1)
    numbers = MAP.findall(products)
    if len(numbers) < 2:
        return reaction
    a, b = rng.sample(numbers, 2)
    new = {a: b, b: rng.choice([a, a, b])}
    return reactants + ">" + MAP.sub(lambda found: f":{new.get(found[1], found[1])}]", products)


@pytest.fixture(scope="module")
def rows(db):
    """Each as RDKit's molecules by role.  The table has them with their position as id."""
    rng = random.Random(1)
    texts = own_reactions()
    if FOLDER.is_dir():
        for name in ("mit", "schneider", "roles"):
            texts += thinned(shared_reactions(name)[:5000], 45)
    texts += [scrambled(text, rng) for text in texts[::3]] + list(map(without_maps, texts[::7]))
    read = [[[Chem.MolFromSmiles(smiles) for smiles in side] for side in sides(t)] for t in texts]
    kept = [(text, row) for text, row in zip(texts, read) if all(itertools.chain(*row))]
    db.rows("CREATE TABLE reactions (id int, r molreaction)")
    data.copy_numbered(db.cursor, "reactions", [text for text, _ in kept])
    db.rows("ANALYZE reactions")
    return [row for _, row in kept]


def numbers_of(mols):
    return {atom.GetAtomMapNum() for mol in mols for atom in mol.GetAtoms()} - {0}


def landings(patterns, mols, pairs):
    """For each way to find a role's patterns, the row's numbers on which the pairs land."""
    ways = [
        [
            {
                frozenset(
                    (atom.GetAtomMapNum(), mol.GetAtomWithIdx(image).GetAtomMapNum())
                    for atom, image in zip(pattern.GetAtoms(), match)
                    if atom.GetAtomMapNum() in pairs
                )
                for match in mol.GetSubstructMatches(pattern, uniquify=False, maxMatches=10**6)
            }
            for mol in mols
        ]
        for pattern in patterns
    ]
    return {
        frozenset().union(*choice)
        for hosts in itertools.permutations(range(len(mols)), len(patterns))
        for choice in itertools.product(*(ways[i][host] for i, host in enumerate(hosts)))
    }


def contains(row, query):
    for mols, patterns in zip(row, query):
        if not all(any(mol.HasSubstructMatch(pattern) for mol in mols) for pattern in patterns):
            return False
    pairs = numbers_of(query[0]) & numbers_of(query[2])
    if not numbers_of(row[0]) & numbers_of(row[2]):
        pairs = set()
    before, agents, after = map(landings, query, row, [pairs, set(), pairs])
    return bool(agents) and any(
        len(way) == len(pairs) and all(number for _, number in way) for way in before & after
    )


def forgiving(smiles):
    """Elements, charges and bond kinds, as SMARTS."""
    mol = Chem.MolFromSmiles(smiles)
    pattern = Chem.RWMol(mol)
    for atom in mol.GetAtoms():
        charge = f"{atom.GetFormalCharge():+}" if atom.GetFormalCharge() else ""
        number = f":{atom.GetAtomMapNum()}" if atom.GetAtomMapNum() else ""
        element = f"#{atom.GetAtomicNum()}" if atom.GetAtomicNum() else "*"
        query = Chem.AtomFromSmarts(f"[{element}{charge}{number}]")
        pattern.ReplaceAtom(atom.GetIdx(), query)
    for bond in mol.GetBonds():
        symbol = {1: "-", 1.5: ":", 2: "=", 3: "#"}[bond.GetBondTypeAsDouble()]
        pattern.ReplaceBond(bond.GetIdx(), Chem.BondFromSmarts(symbol))
    return pattern.GetMol()


def own_queries():
    return [tuple(line.split()) for line in listed("reaction_queries.txt")]


def shared_queries():
    rows = shared_rows("hartenfeller-button.tsv")
    return [("moltransform", row["smarts"]) for row in rows]


def patterns_of(kind, text):
    if kind == "molreaction":
        return [[forgiving(smiles) for smiles in side] for side in sides(text)]
    theirs = rdChemReactions.ReactionFromSmarts(text)
    sides_of_theirs = theirs.GetReactants(), theirs.GetAgents(), theirs.GetProducts()
    return [[Chem.Mol(mol) for mol in side] for side in sides_of_theirs]


@pytest.mark.parametrize("queries", [own_queries, shared_queries])
def test_hits_are_those_of_brute_force(db, rows, queries):
    sizes = []
    for kind, text in queries():
        query = patterns_of(kind, text)
        expected = {i for i, row in enumerate(rows) if contains(row, query)}
        assert db.hits("reactions", f"r @> %s::{kind}", text) == expected, text
        sizes.append(len(expected))
    assert sum(0 < size < len(rows) for size in sizes) >= 5


def cut_down(row, rng):
    """A query from a row: the surroundings of a few of its atoms, with their numbers."""
    centres = set(rng.sample(sorted(numbers_of(row[2])), min(2, len(numbers_of(row[2])))))
    parts = [[], [], []]
    for role in (0, 2):
        for mol in row[role]:
            near = {a.GetIdx() for a in mol.GetAtoms() if a.GetAtomMapNum() in centres}
            for _ in range(rng.randrange(3)):
                near |= {b.GetIdx() for a in near for b in mol.GetAtomWithIdx(a).GetNeighbors()}
            if near:
                smarts = Chem.MolFragmentToSmarts(mol, sorted(near), isomericSmarts=False)
                parts[role].append(f"({smarts})")
    return joined(parts)


def pieces_of(db, rows, seed):
    """A transform may not repeat a number among its reactants."""
    rng = random.Random(seed)
    texts = [cut_down(row, rng) for row in rows]
    return [text for text, good in db.each("t, moltransform_error(t) IS NULL", texts) if good]


def test_pieces_of_rows_find_what_brute_force_finds(db, rows):
    sample = rows[::5]
    for text in pieces_of(db, thinned(sample, 25), 2):
        query = patterns_of("moltransform", text)
        expected = {5 * i for i, row in enumerate(sample) if contains(row, query)}
        assert db.hits("reactions", "id %% 5 = 0 AND r @> %s::moltransform", text) == expected, text


def test_every_reaction_contains_itself(db, rows):
    assert db.hits("reactions", "NOT r @> r") == set()


@pytest.mark.parametrize("index", INDEXES)
def test_index_and_scan_agree(db, rows, index):
    wholes = [text for [text] in db.rows("SELECT r FROM reactions WHERE id % 9 = 0")]
    queries = own_queries() + (shared_queries() if FOLDER.is_dir() else [])
    queries += [("moltransform", text) for text in pieces_of(db, thinned(rows, 100), 3)]
    queries += [("moltransform", text) for [text] in db.rows(TEMPLATES) if text]
    searches = [(f"r @> %s::{kind}", text) for kind, text in queries]
    searches += [(f"r {operator} %s", text) for operator in ("@>", "<@") for text in wholes]
    scanned = [db.hits("reactions", *search) for search in searches]
    db.rows(f"BEGIN; CREATE INDEX tested ON reactions USING {index}")
    db.rows("SET LOCAL enable_seqscan = off")
    try:
        for search, expected in zip(searches, scanned):
            assert db.hits("reactions", *search) == expected, search
        for condition, text in searches[0], searches[-1]:
            plan = db.rows(f"EXPLAIN SELECT FROM reactions WHERE {condition}", text)
            assert "tested" in str(plan)
    finally:
        db.rows("ROLLBACK")


def test_symmetric_groups_do_not_multiply_the_work(db):
    """Each side alone fits in 6 ** 20 ways, and the two reactions differ at the far end."""
    numbers = itertools.count(10)

    def numbered(text):
        return text.format(*itertools.islice(numbers, text.count("{}")))

    chain = numbered("[CH:{}]([C:{}]([F:{}])([F:{}])[F:{}])" * 20)
    start, end = f"[Cl:1]{chain}[CH2:2][O:3][OH:4]", f"[Br]{chain}[CH2:2]"
    right, wrong = f"{start}>>{end}[O:3][OH:4]", f"{start}>>{end}[O:4][OH:3]"
    db.rows("SET statement_timeout = '20s'")
    found = [db.value("SELECT %s::molreaction @> %s", row, right) for row in (right, wrong)]
    assert found == [True, False]


@pytest.mark.parametrize("scheme", ["atom_pair", "torsion", "morgan"])
def test_difference_fingerprints_are_rdkits(db, scheme):
    parameters = rdChemReactions.ReactionFingerprintParams()
    types = rdChemReactions.FingerprintType
    parameters.fpType = {
        "atom_pair": types.AtomPairFP, "torsion": types.TopologicalTorsion, "morgan": types.MorganFP
    }[scheme]
    parameters.fpSize, parameters.includeAgents = 2048, True
    parameters.nonAgentWeight, parameters.agentWeight = 10, 1
    for text in own_reactions()[:12]:
        theirs = rdChemReactions.ReactionFromSmarts(text, useSmiles=True)
        for mol in [*theirs.GetReactants(), *theirs.GetAgents(), *theirs.GetProducts()]:
            Chem.SanitizeMol(mol)
        expected = rdChemReactions.CreateDifferenceFingerprintForReaction(theirs, parameters)
        call = "countprint_reaction(%s, %s, weight => 10, agent_weight => 1)"
        ours = db.rows(f"SELECT * FROM countprint_features({call})", text, scheme)
        assert dict(ours) == expected.GetNonzeroElements(), text


@pytest.mark.parametrize("method", ["motif", "gist"])
def test_similar_reactions_are_the_same_by_index(db, rows, method):
    searches = [
        "SELECT id FROM prints WHERE fp %% countprint_reaction(%s) ORDER BY id",
        "SELECT fp <%%> countprint_reaction(%s) FROM prints ORDER BY 1 LIMIT 5",
    ]
    texts = own_reactions()[:12]
    db.rows("BEGIN; CREATE TABLE prints AS SELECT id, countprint_reaction(r) fp FROM reactions")
    try:
        scanned = [db.rows(search, text) for search in searches for text in texts]
        db.rows(f"CREATE INDEX ON prints USING {method} (fp); SET LOCAL enable_seqscan = off")
        assert [db.rows(search, text) for search in searches for text in texts] == scanned
        assert all(scanned)
    finally:
        db.rows("ROLLBACK")


def test_the_manuals_examples_give_their_results(db):
    manual.check_results(db, "".join(manual.examples("reactions.md")))


def test_the_demo_finds_the_suzuki_couplings_and_makes_amides(db):
    script = (data.ROOT / "demo" / "reactions.sql").read_text()
    script = f"CREATE SCHEMA demo; SET search_path = demo, public;\n{script}"
    printed = manual.paste(db, script, data.ROOT)
    names = db.rows("SELECT product FROM demo.reactions WHERE reaction @> 'B>>'")
    assert len(names) == 4 and all(name in printed for [name] in names)
    assert f"CC(=O)O|NC1CC1|{db.value('SELECT %s::molgraph', 'CC(=O)NC1CC1')}" in printed
