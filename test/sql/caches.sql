-- VACUUM FULL moves the statistics of one column to where those of another were.
CREATE TABLE chains AS SELECT repeat('C', 1 + n % 40) || 'O' || repeat('C', n / 40) AS s FROM generate_series(1, 400) AS n;
VACUUM FULL pg_statistic;
CREATE TABLE other AS SELECT 1 AS a;
ANALYZE other;
CREATE TABLE sampled AS SELECT fingerprint_morgan(s::molgraph) AS fp, s::molgraph AS mol FROM chains;
ANALYZE sampled;
SELECT count(*) FROM sampled WHERE fp % fingerprint_morgan('CC');
DROP TABLE other;
VACUUM FULL pg_statistic;
SELECT count(*) FROM sampled WHERE mol @> 'CC';

CREATE FUNCTION estimate(condition text) RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
	plan jsonb;
BEGIN
	EXECUTE 'EXPLAIN (FORMAT json) SELECT FROM sampled WHERE ' || condition INTO plan;
	RETURN plan #> '{0, Plan, Plan Rows}';
END $$;

-- Estimates follow a column's new values, and its new type, within one transaction.
BEGIN;
SELECT estimate($$mol @> 'O'$$) AS oxygen, estimate($$mol @> 'N'$$) AS nitrogen;
UPDATE sampled SET mol = 'CN';
ANALYZE sampled;
SELECT estimate($$mol @> 'O'$$) AS oxygen, estimate($$mol @> 'N'$$) AS nitrogen;
ALTER TABLE sampled ALTER mol TYPE netgraph USING 'a -- b';
ANALYZE sampled;
SELECT estimate($$mol @> 'x -- y'$$) AS edges;
ROLLBACK;

-- A cycle of more patterns than the cache holds: each matches the one molecule with its isotope.
WITH patterns AS MATERIALIZED (
	SELECT format('[%sC;!$(*~[#%s])]', n % 200 + 1, n / 200 + 10)::molpattern AS pattern FROM generate_series(0, 19999) AS n)
SELECT mol, (SELECT count(*) FROM patterns WHERE mol @> pattern) AS hits
FROM unnest('{[13CH4], [14CH3]Cl, C}'::molgraph[]) AS mol;

DROP TABLE chains, sampled;
DROP FUNCTION estimate;
