-- The table whose files a release pins.  Each motif index gets a built segment with deleted rows in
-- it, a fresh segment and pending rows.  The temporary table "demo" has the molecules.
CREATE TABLE library (
	id int GENERATED ALWAYS AS IDENTITY,
	mol molgraph,
	fp fingerprint GENERATED ALWAYS AS (fingerprint_morgan(mol, bits => 512)) STORED,
	net netgraph GENERATED ALWAYS AS (mol::netgraph) STORED,
	counts countprint GENERATED ALWAYS AS (countprint_morgan(mol)) STORED,
	rxn molreaction GENERATED ALWAYS AS ((mol::text || '>>C')::molreaction) STORED
) WITH (autovacuum_enabled = off, toast_tuple_target = 8160);

INSERT INTO library (mol) SELECT mol FROM demo UNION ALL SELECT molgraph_scaffold(mol) FROM demo;
CREATE INDEX motif_mol ON library USING motif (mol);
CREATE INDEX motif_fp ON library USING motif (fp);
CREATE INDEX motif_net ON library USING motif (net);
CREATE INDEX motif_counts ON library USING motif (counts);
CREATE INDEX motif_rxn ON library USING motif (rxn);
DELETE FROM library WHERE id % 17 = 0;
VACUUM library;

-- The NULLs fill the pending lists.
INSERT INTO library (mol) SELECT mol FROM demo LIMIT 20;
INSERT INTO library (mol) SELECT NULL FROM generate_series(1, 7100);
INSERT INTO library (mol) SELECT mol FROM demo OFFSET 90;

-- Last, since a page that was split by an insert refers to its server's WAL.
CREATE INDEX gist_mol ON library USING gist (mol) WHERE mol IS NOT NULL;
CREATE INDEX gist_fp ON library USING gist (fp) WHERE fp IS NOT NULL;
CREATE INDEX gist_net ON library USING gist (net) WHERE net IS NOT NULL;
CREATE INDEX gist_counts ON library USING gist (counts) WHERE counts IS NOT NULL;
CREATE INDEX gist_rxn ON library USING gist (rxn) WHERE rxn IS NOT NULL;
VACUUM (FREEZE, INDEX_CLEANUP off) library;
