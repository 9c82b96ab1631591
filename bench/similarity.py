"""Similarity search on 2,048-bit Morgan fingerprints, beside the cartridge."""

import random

from report import Comparison
from server import Backend

QUERIES = 100
NEIGHBOURS = 10


def load(ours: Backend, theirs: Backend) -> None:
    """The cartridge gets our bits, which the tests show to be its own, and is spared a minute."""
    ours.run("CREATE TABLE our_prints AS SELECT id, fingerprint_morgan(mol) AS fp FROM by_motif")
    theirs.run(
        "CREATE TABLE their_prints AS "
        "SELECT id, bfp_from_binary_text(fingerprint_to_bytes(fp)) AS fp FROM our_prints"
    )
    ours.run("CREATE INDEX our_prints_index ON our_prints USING motif (fp)")
    theirs.run("CREATE INDEX their_prints_index ON their_prints USING gist (fp)")
    ours.run("VACUUM ANALYZE our_prints, their_prints")
    ours.warm("our_prints", "our_prints_index", "their_prints", "their_prints_index")


def search(ours: Backend, theirs: Backend, wrong: list[str], thinning: int) -> list[Comparison]:
    """The queries are rows of the table, drawn at random."""
    count = ours.value("SELECT count(*) FROM our_prints")
    ids = random.Random(1).sample(range(count), min(count, max(1, QUERIES // thinning) + 1))
    queries = ours.run("SELECT fingerprint_to_bytes(fp) FROM our_prints WHERE id = ANY(%s)", ids)

    def race(comparison: Comparison, sql: str) -> Comparison:
        our_sql = sql.format("our_prints", "fingerprint_from_bytes(%s, 'morgan2')")
        their_sql = sql.format("their_prints", "bfp_from_binary_text(%s)")
        for query, in queries.rows:
            expected, found = theirs.run(their_sql, query), ours.run(our_sql, query)
            comparison.theirs.append(expected.seconds)
            comparison.ours.append(found.seconds)
            if found.rows != expected.rows:
                wrong.append(f"{comparison.name} for {query.hex()}")
        # The first query warms up.
        del comparison.ours[0], comparison.theirs[0]
        return comparison

    results = []
    for threshold, target in [(0.5, 50), (0.7, 20)]:
        ours.run(f"SET motif.tanimoto_threshold = {threshold}")
        theirs.run(f"SET rdkit.tanimoto_threshold = {threshold}")
        comparison = Comparison(f"USING motif: Tanimoto at {threshold}", target)
        results.append(race(comparison, "SELECT count(*), sum(id) FROM {} WHERE fp %% {}"))

    # The cartridge's indexed order misses neighbours, so its exact answer takes a scan.
    theirs.use_indexes(False)
    nearest = f"SELECT (fp <%%> {{1}}) AS distance FROM {{0}} ORDER BY 1 LIMIT {NEIGHBOURS}"
    results.append(race(Comparison("USING motif: the ten nearest", 100), nearest))
    theirs.use_indexes(True)
    return results
