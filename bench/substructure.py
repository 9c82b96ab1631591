"""Loading, indexing and substructure search, beside the cartridge."""

from rdkit import Chem

import data
from rdkit_terms import forgiving_query, strict_query, with_all_rings
from report import Comparison, print_table
from server import Backend

TARGETS: dict[str, dict[str, float]] = {
    "gist": {"build": 3, "leads": 1.5, "fragments": 3, "pieces": 15, "alerts": 10},
    "motif": {"build": 8, "leads": 5, "fragments": 15, "pieces": 35, "alerts": 100},
}
INDEX_NAMES = {"gist": "GiST", "motif": "USING motif"}

# The cartridge would take an hour over them all.
EVERY = {"leads": 1, "fragments": 1, "pieces": 4, "alerts": 16}
SCANS_PER_SET = 3


def load(ours: Backend, theirs: Backend) -> list[Comparison]:
    loading = Comparison("Loading SMILES", 8)
    for backend, times, table, reader in [
        (ours, loading.ours, "by_motif", "smiles::molgraph"),
        (theirs, loading.theirs, "by_cartridge", "mol_from_smiles(smiles::cstring)"),
    ]:
        statement = f"CREATE TABLE {table} AS SELECT id, {reader} AS mol FROM input"
        times.append(backend.run(statement).seconds)
    ours.run("CREATE TABLE by_gist AS SELECT * FROM by_motif")
    ours.run("VACUUM ANALYZE by_motif, by_gist")
    theirs.run("VACUUM by_cartridge")

    results = [loading]
    peer = theirs.run("CREATE INDEX cartridge_index ON by_cartridge USING gist (mol)").seconds
    for method, name in INDEX_NAMES.items():
        built = ours.run(f"CREATE INDEX {method}_index ON by_{method} USING {method} (mol)")
        target = TARGETS[method]["build"]
        results.append(Comparison(f"{name}: building", target, [built.seconds], [peer]))

    sizes = []
    for name in ("motif", "gist", "cartridge"):
        ours.warm(f"by_{name}", f"{name}_index")
        value_bytes = ours.value(f"SELECT avg(pg_column_size(mol)) FROM by_{name}")
        sizes.append([name, f"{value_bytes:.0f}", f"{ours.megabytes(f'{name}_index'):.0f}"])
    print_table(["Index", "Bytes a molecule", "Index, MB"], sizes)
    return results


def their_condition(backend: Backend, query_set: str, text: str) -> str:
    """The same question, in the cartridge's terms."""
    if query_set == "alerts":
        sql, value = "mol @> %s::qmol", Chem.MolToSmarts(strict_query(text))
    else:
        # Text cannot say "no radicals", so the query goes as a pickle, which saves it the parse.
        sql, value = "mol @> mol_from_pkl(%s)", forgiving_query(text).ToBinary()
    return str(backend.cursor.mogrify(sql, [value]).decode())


class Race:
    """Puts each query to the cartridge and then to our tables, and compares the hits."""

    def __init__(self, ours: Backend, theirs: Backend) -> None:
        self.ours = ours
        self.theirs = theirs
        self.compared = 0
        self.explained = 0
        self.wrong: list[str] = []

    def run(self, query_set: str, text: str, comparisons: dict[str, Comparison]) -> None:
        self.theirs.run(f"SET rdkit.do_chiral_sss = {query_set == 'alerts'}")
        theirs = f"FROM by_cartridge WHERE {their_condition(self.theirs, query_set, text)}"
        expected = self.theirs.run(f"SELECT count(*), sum(id) {theirs}")
        for method, comparison in comparisons.items():
            ours = f"FROM by_{method} WHERE mol @> %s::{data.query_type(query_set)}"
            found = self.ours.run(f"SELECT count(*), sum(id) {ours}", text)
            comparison.ours.append(found.seconds)
            comparison.theirs.append(expected.seconds)
            self.compared += 1
            if found.rows != expected.rows:
                their_ids = set(self.theirs.run(f"SELECT id {theirs}").rows)
                our_ids = set(self.ours.run(f"SELECT id {ours}", text).rows)
                self.judge(query_set, text, {row[0]: row in our_ids for row in our_ids ^ their_ids})

    def judge(self, query_set: str, text: str, is_our_hit: dict[int, bool]) -> None:
        """A difference is explained if RDKit agrees once it is given the rings that it misses."""
        strict = query_set == "alerts"
        query = strict_query(text) if strict else forgiving_query(text)
        rows = self.ours.run("SELECT id, smiles FROM input WHERE id = ANY(%s)", [*is_our_hit]).rows
        wrong = []
        for number, smiles in rows:
            mol = with_all_rings(Chem.MolFromSmiles(smiles))
            if mol.HasSubstructMatch(query, useChirality=strict) != is_our_hit[number]:
                wrong.append(smiles)
        self.wrong += [f"{text} on {smiles}" for smiles in wrong]
        self.explained += not wrong


def search(race: Race, thinning: int) -> list[Comparison]:
    results: list[Comparison] = []
    for name in data.QUERY_SETS:
        comparisons = {
            method: Comparison(f"{label}: {name}", TARGETS[method][name])
            for method, label in INDEX_NAMES.items()
        }
        queries = data.queries(name)[:: EVERY[name] * thinning]
        race.run(name, queries[0], {method: Comparison("warming up", 0) for method in INDEX_NAMES})
        for text in queries:
            race.run(name, text, comparisons)
        results += comparisons.values()

    scans = Comparison("Search without an index", 30)
    for backend in (race.ours, race.theirs):
        backend.use_indexes(False)
    for name in data.QUERY_SETS:
        queries = data.queries(name)
        for text in queries[:: len(queries) // SCANS_PER_SET + 1][::thinning]:
            race.run(name, text, {"motif": scans})
    for backend in (race.ours, race.theirs):
        backend.use_indexes(True)
    return [scans, *results]


def print_screening(ours: Backend, thinning: int) -> None:
    rows = []
    for name in data.QUERY_SETS:
        queries = data.queries(name)[::thinning]
        ratios = [
            ours.value(
                "SELECT sum(candidates) / sum(hits) FROM unnest(%s) AS text, "
                f"motif_explain('{method}_index', text::{data.query_type(name)})", queries,
            )
            for method in INDEX_NAMES
        ]
        rows.append([name, str(len(queries)), *(f"{ratio:.2f}" for ratio in ratios)])
    print_table(["Candidates for each hit", "Queries", *INDEX_NAMES.values()], rows)
