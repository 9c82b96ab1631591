-- If one molecule contains another, so do their fingerprints.
SELECT count(*) AS pairs,
	bool_and(fingerprint_tree(a.mol) @> fingerprint_tree(b.mol)) AS tree,
	bool_and(fingerprint_path(b.mol, 333) <@ fingerprint_path(a.mol, 333)) AS path
FROM known a JOIN known b ON a.mol @> b.mol;
SELECT fingerprint_tree(a) @> fingerprint_tree(b) AS contains FROM (VALUES
	('CC(=N)N'::molgraph, '[H]/N=C(/C)N'::molgraph), ('CCO', 'C*O'), ('C1CC2CC2C1', 'C1CCCCC1')) AS pairs(a, b);

-- Only a tree sees the branch that tells these apart.
SELECT fingerprint_tree(mol) @> fingerprint_tree(query) AS tree, fingerprint_path(mol) @> fingerprint_path(query) AS path
FROM (VALUES ('NCN.NCO'::molgraph, 'NC(N)O'::molgraph)) AS pair(mol, query);

-- A molecule with too many features has all bits.
SELECT fingerprint_popcount(fingerprint_tree(('[U]' || repeat('(F)', 100))::molgraph, 100)) AS bits;

-- The bits are stored by users, so they must not drift.
SELECT fingerprint_tree('CCO', 64), fingerprint_path('c1ccccc1', 64),
	(SELECT md5(string_agg(concat(fingerprint_tree(mol), fingerprint_path(mol)), '' ORDER BY name)) FROM known) AS known;

-- Similarities, for 6 and 4 bits of which 3 are shared, and for no bits at all.
SELECT fingerprint_popcount(a) AS bits, fingerprint_tanimoto(a, b) AS tanimoto, fingerprint_dice(a, b) AS dice,
	fingerprint_tversky(a, b, 1, 0) AS share_of_a, fingerprint_tversky(a, b, alpha => 0, beta => 1) AS share_of_b, a = b AS equal
FROM (VALUES ('external:12:3f00'::fingerprint, 'external:12:0708'::fingerprint), ('tree:8:00', 'tree:8:00')) AS pairs(a, b);
SELECT fingerprint_tversky('tree:8:01', 'tree:8:01', -1, 0);

-- Unlike fingerprints cannot be compared.
SELECT fingerprint_tanimoto(fingerprint_tree('C'), fingerprint_path('C'));
SELECT fingerprint_tree('C') @> fingerprint_tree('C', 1024);

-- They are unequal, so a column may hold several kinds, and be analyzed, sorted and joined.
SELECT 'morgan2:8:01'::fingerprint = 'morgan3:8:01' AS equal, 'tree:7:01'::fingerprint <> 'tree:8:01' AS unequal;
CREATE TABLE kinds AS
SELECT fp FROM unnest('{morgan3:8:01, tree:8:02, tree:8:01, tree:7:01, morgan2:8:01}'::fingerprint[]) AS fp, generate_series(1, 2);
ANALYZE kinds;
SELECT fp, count(*) FROM kinds GROUP BY fp ORDER BY fp;
BEGIN;
SET LOCAL enable_nestloop = off;
SET LOCAL enable_mergejoin = off;
EXPLAIN (COSTS OFF) SELECT FROM kinds a JOIN kinds b USING (fp);
SELECT count(*) FROM kinds a JOIN kinds b USING (fp);
SET LOCAL enable_mergejoin = on;
SET LOCAL enable_hashjoin = off;
EXPLAIN (COSTS OFF) SELECT FROM kinds a JOIN kinds b USING (fp);
SELECT count(*) FROM kinds a JOIN kinds b USING (fp);
COMMIT;
DROP TABLE kinds;

SELECT fingerprint_tree('C', 0);
SELECT input, code, detail FROM unnest(ARRAY['', 'ecfp4:8:00', 'morgan:8:00', 'tree:0:', 'tree:16:00', 'tree:8:0000',
	'tree:8:0g', 'tree:4:10', 'tree:99999999999:00']) AS input,
	failure(format('SELECT %L::fingerprint', input));
