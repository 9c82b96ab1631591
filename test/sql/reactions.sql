-- Reactions: spellings, errors, equality, and what a search means.
\pset null (null)
\pset format unaligned
\pset tuples_only on

-- Spellings that people use.
SELECT t, t::molreaction FROM unnest(ARRAY[
	'>>', 'OCC>>', ' CC=O >> OCC reduction', 'O.CC(=O)[O-].[Na+]>>CC(=O)O |f:1.2|',
	'([Na+].[Cl-]).O>>', '[Na+].O.[Cl-]>>[K+].[I-] |f:0.2,3.4|', 'N->[Pt]>>N',
	'[CH3:5][OH:9]>>[CH4:5]', '[H:3][O:1][H:2]>>[OH2:1]', '[CH3:1][C@H]([CH3:2])O>>',
	'C[C@H](N)O>>C[C@@H](N)F.C[C@H](N)Cl |&1:1,o1:5,&2:9|']) AS t;

-- An error names the role, the molecule and the place in the whole text.
SELECT t, molreaction_error(t) FROM unnest(ARRAY[
	'', 'CCO', 'C>C', 'C>>C>>C', 'C + O >> CO', 'C>>C + O', 'C..C>>', 'C>O.Xx>C', 'C>>C.C(C)(C)(C)(C)C',
	'(C.O>>', 'C.O>>N |f:1.2|', 'C>>C |f:0.5|', 'C>>* |$;Q_e$|', E'C>>C\nO>>O']) AS t;
SELECT molreaction_error(repeat('O.', 1000) || 'O>>'), molreaction_error(repeat('C', 20001) || '>>');
SELECT '[c:1][Cl,Br]>>[c:1]N'::molreaction;

-- So does one in an RXN file, by its line.
SELECT molreaction_error(replace(molreaction_to_rxn('C.O>[Pd]>CO', v3000), old, new))
FROM (VALUES (false), (true)) AS v (v3000),
	(VALUES ('Pd', '?!'), ('2  1  1', '2  2  1'), ('COUNTS 2 1 1', 'COUNTS 3 1 1')) AS e (old, new);
SELECT molreaction_error(repeat(molreaction_to_rxn('C>>O'), 2)),
	molreaction_error(left(molreaction_to_rxn('C>>O'), -8));

-- Which end of a symmetric molecule is written first does not count, but what becomes of it does.
SELECT a::molreaction = b::molreaction AS equal, expected FROM (VALUES
	('[OH:1]CC[OH:2]>>[OH:1]CC[O:2]C', '[OH:2]CC[OH:1]>>C[O:1]CC[OH:2]', true),
	('[CH3:1]O.C[OH:2]>>[CH3:1][O:2]C', '[CH3:1][OH:2].CO>>[CH3:1][O:2]C', false),
	('[CH3:1][OH:2]>>[CH4:1]', '[CH3:1]O>>[CH4:1]', false),
	('[Na+].[Cl-]>>', '([Na+].[Cl-])>>', false),
	-- The halves of a meso form are mirror images, and those of the chiral form are alike.
	('[CH3:1][C@H](O)[C@H](O)C>>[CH4:1]', 'C[C@H](O)[C@H](O)[CH3:1]>>[CH4:1]', false),
	('[CH3:1][C@H](O)[C@@H](O)C>>[CH4:1]', 'C[C@H](O)[C@@H](O)[CH3:1]>>[CH4:1]', true),
	-- A centre that may be either way makes them alike too.
	('[CH3:1][C@H](O)[C@H](O)C>>[CH4:1] |&1:1,&2:3|', 'C[C@H](O)[C@H](O)[CH3:1]>>[CH4:1] |&1:1,&2:3|', true),
	('[CH3:1][C@H](O)[C@H](O)C>>[CH4:1] |&1:1,3|', 'C[C@H](O)[C@H](O)[CH3:1]>>[CH4:1] |&1:1,3|', true)
) AS pairs (a, b, expected);

-- A transform's stereo counts, and a reaction's does not.
SELECT r @> q::molreaction, r @> q::moltransform
FROM (VALUES ('N[C@H:1](C)Cl>>N[C@@H:1](C)O'::molreaction), ('N[C@H:1](C)Cl>>N[C@H:1](C)O')) AS v (r),
	(VALUES ('N[C@H:1](C)Cl>>N[C@@H:1](C)O')) AS w (q);

-- Binary I/O, and more than 255 map numbers.
CREATE TEMP TABLE long AS
SELECT (chain || '>>' || chain || 'O')::molreaction AS r
FROM (SELECT string_agg(format('[CH2:%s]', i), '') FROM generate_series(1, 300) AS i) AS c (chain);
SELECT r = r::text::molreaction, r @> r, r @> '[C:1]>>[C:1]O', r @> '[C:1]>>[C:1]N',
	convert_from(substr(molreaction_send(r), 2), 'UTF8') = r::text FROM long;

-- The planner's estimates follow the rows, and motif_explain takes either kind of query.
CREATE TEMP TABLE steps AS
SELECT format(CASE WHEN i % 10 = 0 THEN '%1$s[CH:1]=[O:2]>>%1$s[CH2:1][OH:2]'
	ELSE '%1$s[CH:1]=[O:2].[OH:3]C>>%1$s[C:1](=[O:2])[O:3]C' END, repeat('C', i % 7 + 1))::molreaction AS r
FROM generate_series(1, 60) AS i;
CREATE INDEX steps_r ON steps USING motif (r);
ANALYZE steps;
CREATE FUNCTION pg_temp.estimate(condition text) RETURNS int LANGUAGE plpgsql AS $$
DECLARE plan json;
BEGIN
	EXECUTE 'EXPLAIN (FORMAT json) SELECT FROM steps WHERE ' || condition INTO plan;
	RETURN plan->0->'Plan'->>'Plan Rows';
END $$;
SELECT pg_temp.estimate($$r @> '[C:1]=[O:2]>>[C:1][O:2]'$$),
	pg_temp.estimate($$'C=O.CO>>'::moltransform <@ r$$), pg_temp.estimate($$r <@ 'N>>N'$$);
SELECT candidates, hits FROM motif_explain('steps_r', '[C:1]=[O:2]>>[C:1][O:2]');
SELECT candidates, hits FROM motif_explain('steps_r', '[CH:1]>>[CH0:1]'::moltransform);
SELECT motif_index_check('steps_r');

SELECT countprint_reaction('C>>O', 'maccs');
SELECT countprint_reaction('C>>O', size => 0);

-- The rarer features of molecules go through a reaction's text and its RXN file.
CREATE TEMP TABLE rare AS
SELECT t, t::molreaction AS r FROM unnest(ARRAY[
	'CCCC.C[C:1]=[C@]=CC>>CC(Cl)=[C@@]=[CH:1]C',
	'[NH3:1][Pt@SP1]([NH3:2])(Cl)Cl>>[NH3:1][Pt@SP2]([NH3:2])(Cl)Cl',
	'CCO.N~[Fe]>>CCCC.[NH3:1]~[Fe] |Z:2,6|',
	'[CH2:1]=[CH2:2]>O>*[CH2:1][CH2:2]*.*CC(C)* |Sg:n:4,5::ht,Sg:n:8,9,10:m2:hh|',
	'CCCC>>[cH-:1]1cccc1.*[Fe] |m:9:4.5.6.7.8|',
	'CC>>Cc1cccc([OH:1])c1-c1c(C)cccc1O |wU:9.7|']) AS t;
SELECT r, r = r::text::molreaction, r = molreaction_to_rxn(r)::molreaction, r @> r FROM rare;
SELECT molreaction_error('C~C>>C |f:0|'), molreaction_error('CC>>CC |Sg:n:1,2::ht|');

-- The two ends of an allene or of a cis complex are alike, and a trans ligand is not a cis one.
SELECT a::molreaction = b::molreaction AS equal, expected FROM (VALUES
	('[CH3:1]C=[C@]=CC>>[CH4:1]', 'CC=[C@]=C[CH3:1]>>[CH4:1]', true),
	('[CH3:1]C=[C@]=CC>>[CH4:1]', '[CH3:1]C=[C@@]=CC>>[CH4:1]', false),
	('[Cl:1][Pt@SP1](Cl)([Br:2])Br>>[Cl:1][Br:2]', 'Cl[Pt@SP1]([Cl:1])(Br)[Br:2]>>[Cl:1][Br:2]', true),
	('[Cl:1][Pt@SP1](Cl)([Br:2])Br>>[Cl:1][Br:2]', '[Cl:1][Pt@SP1](Cl)(Br)[Br:2]>>[Cl:1][Br:2]', false)
) AS pairs (a, b, expected);
