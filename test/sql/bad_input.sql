-- An error tells a chemist what to fix.
SELECT 'c1ccnc1'::molgraph;
SELECT 'c1ccccc1'::molgraph @> '[#6;R]';
SELECT 'CCNa'::molgraph;
SELECT '[C;H2'::molpattern;
SELECT 'C=O>>CO'::molpattern;

-- Each has a SQLSTATE, the place and the cause.
SELECT input, code, detail FROM unnest(ARRAY[
	'C(C', 'CC)', 'C()', 'C1CC', 'C11', 'C12CC12', 'C%1', 'C=', 'C..C', '.C', '[C', '[Xx]', '[C+200]', '[99999C]', 'Cé',
	'C(C)(C)(C)(C)C', 'CN(C)(C)C', 'cC', 'C:C', 'CCc1cccc1', E'C\nCC', 'C |c:5|', 'C |$a',
	'F/C=C=C=C/F', 'Cl[Pt@SP4](Cl)(N)N', '*CC* |LN:1:1.3|']) AS input,
	failure(format('SELECT %L::molgraph', input));
SELECT input, code, detail FROM unnest(ARRAY[
	'[]', '[C,]', '[!]', '[Q]', '[#200]', '[^9]', '[D{2}]', '[$(C]', '[$C]', '[$()]', 'C-,', 'C1CC', '(C)C', '(C', 'H',
	'[Pt!@SP1]', 'C |m:0:0|']) AS input,
	failure(format('SELECT %L::molpattern', input));

-- Past a limit comes a refusal that names it.
SELECT code, detail FROM (VALUES
	(repeat('C', 50001), 'molgraph'),
	('[U]' || repeat('(F)', 128), 'molgraph'),
	(repeat('[$(', 33) || 'C' || repeat(')]', 33), 'molpattern'),
	('[' || repeat('C,', 1000) || 'N]', 'molpattern')) AS cases(input, type),
	failure(format('SELECT %L::%s', input, type));

-- Every cast of bad text fails the same way.
CREATE TEMPORARY TABLE molecules (mol molgraph);
SELECT code, message, detail, count(*) AS routes FROM unnest(ARRAY[
	$$SELECT 'C1CC'::molgraph$$, $$SELECT 'C1CC'::text::molgraph$$, $$SELECT 'C1CC'::varchar::molgraph$$,
	$$SELECT molgraph_in('C1CC')$$, $$SELECT molpattern_from_smiles('C1CC')$$, $$INSERT INTO molecules VALUES ('C1CC')$$,
	$$INSERT INTO molecules SELECT 'C1CC'::text$$, $$INSERT INTO molecules SELECT 'C1CC'::varchar$$]) AS statement,
	failure(statement)
GROUP BY 1, 2, 3;

-- A dirty column loads without an error.
SELECT input, molgraph_or_null(input), molgraph_error(input), molpattern_or_null(input), molpattern_error(input)
FROM unnest(ARRAY['OCC', '[C,N]', 'C(', NULL]) AS input;
