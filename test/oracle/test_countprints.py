"""countprint: similarities are RDKit's, and indexed searches equal brute force."""

import io
import random

import psycopg2
import pytest
from rdkit import Chem, DataStructs

import manual
from conftest import thinned
from rdkit_prints import COUNTS

OPERATORS = {"tanimoto": ("%%", "<%%>"), "dice": ("#", "<#>")}


@pytest.mark.parametrize("scheme", ["morgan", "feature_morgan", "atom_pair"])
def test_similarities_are_rdkits_also_of_differences(db, well_known, scheme):
    rng = random.Random(3)
    for _ in range(40):
        smiles = [row["smiles"] for row in rng.sample(well_known, 3)]
        x, y, z = (COUNTS[scheme](Chem.MolFromSmiles(text)) for text in smiles)
        [found] = db.rows(
            "SELECT countprint_tanimoto(x, y), countprint_dice(x, y), "
            "countprint_tanimoto(countprint_subtract(x, y), z), "
            "countprint_dice(countprint_subtract(x, y), countprint_add(y, z)) "
            f"FROM countprint_{scheme}(%s) x, countprint_{scheme}(%s) y, countprint_{scheme}(%s) z",
            *smiles,
        )
        assert found == pytest.approx((
            DataStructs.TanimotoSimilarity(x, y), DataStructs.DiceSimilarity(x, y),
            DataStructs.TanimotoSimilarity(x - y, z), DataStructs.DiceSimilarity(x - y, y + z),
        ))


def random_text(rng, size):
    """Few features, so that many are shared, with counts that are small, negative and huge."""
    counts = [1, 1, 2, 3, -1, -5, 63, 64, 65, 200, 32767, -32768, 40000, 10**7]
    features = rng.sample(range(0, size, size // 12), rng.randrange(6))
    return f"external:{size}:" + ",".join(f"{f}={rng.choice(counts)}" for f in sorted(features))


@pytest.mark.parametrize("size", [100, 65536, 65537, 2**32 - 1])
def test_text_and_binary_forms_read_back(db, size):
    rng = random.Random(size)
    texts = [random_text(rng, size) for _ in range(100)]
    db.rows("DROP TABLE IF EXISTS sent, got; CREATE TABLE got (fp countprint)")
    db.rows("CREATE TABLE sent AS SELECT unnest(%s)::countprint AS fp", texts)
    stream = io.BytesIO()
    db.cursor.copy_expert("COPY sent TO STDOUT (FORMAT binary)", stream)
    db.cursor.copy_expert("COPY got FROM STDIN (FORMAT binary)", io.BytesIO(stream.getvalue()))
    assert [text for text, in db.rows("SELECT fp::text FROM got")] == texts
    assert db.value("SELECT count(DISTINCT fp) FROM got") == len(set(texts))


@pytest.mark.parametrize("count", [0, 1, 50, 1500])
def test_features_are_sorted_and_repeats_add_up(db, count):
    rng = random.Random(count)
    entries = [(rng.randrange(count) * 1000003, rng.randrange(-2, 3)) for _ in range(count)]
    sums = {}
    for feature, number in entries:
        sums[feature] = sums.get(feature, 0) + number
    text = "external:4294967295:" + ", ".join(f"{feature} = {n}" for feature, n in entries)
    assert db.rows("SELECT * FROM countprint_features(%s)", text) == sorted(
        entry for entry in sums.items() if entry[1] != 0
    )


@pytest.mark.parametrize("text, cause", [
    ("", "Expected a scheme"), ("ecfp:8:", "Expected a scheme"), ("morgan:8:", "Expected a number"),
    ("torsion:0:", "size at character 9"), ("torsion:4294967296:", "size at character 9"),
    ("torsion:8", 'Expected ":"'), ("torsion:8:8=1", "feature at character 11 is not from 0 to 7"),
    ("torsion:8:1", 'Expected "="'), ("torsion:8:1=1,", "Expected a number at character 15"),
    ("torsion:8:1=1 2=1", 'Expected ","'), ("torsion:8:1=99999999999", "count"),
    ("torsion:8:1=999999999,2=-2", "add up to more than"),
])
def test_bad_text_is_refused_with_its_cause(db, text, cause):
    [(value, error)] = db.rows("SELECT countprint_or_null(%s), countprint_error(%s)", text, text)
    assert value is None and cause in error
    with pytest.raises(psycopg2.Error) as refusal:
        db.rows("SELECT %s::countprint", text)
    assert refusal.value.diag.message_detail == error


def test_untyped_operands_are_still_fingerprints(db):
    db.rows("PREPARE apart AS SELECT $1 <%> $2, $1 <#> $2")
    assert db.rows("EXECUTE apart('tree:8:07', 'tree:8:01')") == [pytest.approx((2 / 3, 0.5))]
    assert db.rows("SELECT 'tree:8:03' <%> 'tree:8:01', 'tree:8:01' <#> 'tree:8:01'") == [(0.5, 0)]


def fill(db, scheme, method, smiles):
    """A third of the rows come after the index, and some are deleted or NULL."""
    rng = random.Random(4)
    texts = [random_text(rng, 1000) for _ in smiles] if scheme == "external" else smiles
    value = "t::countprint" if scheme == "external" else f"countprint_{scheme}(t::molgraph)"
    late = len(texts) // 3
    insert = f"INSERT INTO prints (fp) SELECT {value} FROM unnest(%s::text[]) t"
    db.rows("DROP TABLE IF EXISTS prints; CREATE TABLE prints (id serial, fp countprint)")
    db.rows(insert, texts[late:] + [None])
    db.rows(f"CREATE INDEX prints_fp ON prints USING {method} (fp)")
    db.rows(insert, texts[:late] + [None])
    db.rows("DELETE FROM prints WHERE id % 17 = 0; ANALYZE prints")


def both_ways(db, sql, query):
    results = []
    for use_index in (False, True):
        db.rows(f"SET enable_seqscan = {not use_index}; SET enable_indexscan = {use_index}; "
                f"SET enable_bitmapscan = {use_index}")
        assert ("prints_fp" in str(db.rows("EXPLAIN " + sql, query))) == use_index
        results.append(db.rows(sql, query))
    db.rows("RESET enable_seqscan; RESET enable_indexscan; RESET enable_bitmapscan")
    return results


@pytest.mark.parametrize("method", ["motif", "gist"])
@pytest.mark.parametrize("scheme", ["morgan", "atom_pair", "torsion", "external"])
def test_an_index_changes_no_answer(db, own_smiles, scheme, method):
    fill(db, scheme, method, thinned(own_smiles, 1500))
    queries = db.rows("SELECT fp::text FROM prints WHERE id % 300 = 1 AND fp IS NOT NULL")
    empty = queries[0][0].rsplit(":", 1)[0] + ":"
    for query in [empty] + [text for text, in queries]:
        for measure, (similar, distance) in OPERATORS.items():
            nearest = f"SELECT fp {distance} %s AS d FROM prints ORDER BY d LIMIT 40"
            scanned, indexed = both_ways(db, nearest, query)
            assert indexed == scanned

            # A threshold that a row meets exactly is the hardest.
            tenth = db.value(f"SELECT countprint_{measure}(fp, %s) AS s FROM prints "
                             "ORDER BY s DESC NULLS LAST OFFSET 10 LIMIT 1", query)
            for threshold in (tenth, 0.5, 1):
                db.rows(f"SET motif.{measure}_threshold = {threshold!r}")
                search = f"SELECT sum(id), count(*) FROM prints WHERE fp {similar} %s"
                scanned, indexed = both_ways(db, search, query)
                assert indexed == scanned and (threshold != tenth or scanned[0][1] > 10)
    if method == "motif":
        db.rows("SELECT motif_index_check('prints_fp')")


@pytest.mark.parametrize("method", ["motif", "gist"])
@pytest.mark.parametrize("other", ["torsion:2048:1=1", "atom_pair:1024:1=1"])
def test_unlike_countprints_are_refused_with_an_index_too(session, method, other):
    session.rows("CREATE TEMP TABLE one AS SELECT 'torsion:1024:5=1'::countprint AS fp")
    session.rows(f"CREATE INDEX ON one USING {method} (fp); SET enable_seqscan = off")
    for sql in ("SELECT * FROM one WHERE fp %% %s", "INSERT INTO one VALUES (%s)",
                "SELECT countprint_dice(fp, %s) FROM one",
                "SELECT countprint_add(fp, %s) FROM one"):
        with pytest.raises(psycopg2.DataError, match="countprints of different kinds"):
            session.rows(sql, other)


def test_estimates_follow_the_query(db, own_smiles):
    fill(db, "morgan", "motif", thinned(own_smiles, 1500))
    for threshold in (0.05, 0.15, 0.9):
        db.rows(f"SET motif.tanimoto_threshold = {threshold}")
        [[[report]]] = db.rows("EXPLAIN (ANALYZE, FORMAT JSON) SELECT * FROM prints "
                               "WHERE fp % countprint_morgan('CC(=O)Oc1ccccc1C(=O)O')")
        plan = report["Plan"]
        assert plan["Plan Rows"] == pytest.approx(plan["Actual Rows"], rel=0.3, abs=10)


def test_the_manual_prints_what_it_shows(db):
    db.rows("RESET motif.tanimoto_threshold")
    manual.check_results(db, "".join(manual.examples("fingerprints.md")))
