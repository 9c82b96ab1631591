-- Moving from the real cartridge, which is in another schema of the same database.

CREATE FUNCTION motif_rdkit_schemas(OUT ours regnamespace, OUT theirs regnamespace)
	LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
	SELECT extnamespace INTO ours FROM pg_extension WHERE extname = 'motif_rdkit';
	SELECT pronamespace INTO theirs FROM pg_proc WHERE proname = 'mol_in' AND prosrc = 'mol_in' AND probin IS NOT NULL;
	IF theirs IS NULL THEN
		RAISE 'the RDKit cartridge is not in this database' USING ERRCODE = 'object_not_in_prerequisite_state';
	END IF;
END $$;
COMMENT ON FUNCTION motif_rdkit_schemas() IS 'the schemas of motif_rdkit and of the real cartridge';

CREATE FUNCTION motif_rdkit_columns()
	RETURNS TABLE (relation regclass, column_name name, type name, is_array boolean, is_inherited boolean)
	LANGUAGE sql STABLE ROWS 10
BEGIN ATOMIC
	SELECT c.oid, a.attname, t.typname, a.atttypid = t.typarray, a.attinhcount > 0
	FROM pg_type t JOIN pg_attribute a ON a.atttypid IN (t.oid, t.typarray) JOIN pg_class c ON c.oid = a.attrelid
	WHERE t.typnamespace = (SELECT theirs FROM motif_rdkit_schemas())
		AND t.typname IN ('mol', 'qmol', 'bfp', 'sfp', 'reaction')
		AND c.relkind IN ('r', 'p') AND c.relpersistence <> 't'
	ORDER BY c.oid, a.attnum;
END;
COMMENT ON FUNCTION motif_rdkit_columns() IS 'the columns of tables that have a type of the real cartridge';

-- As bpchar, since the cast from text gives NULL for a bad molecule.
CREATE FUNCTION motif_rdkit_refusal(value text, type regtype) RETURNS text
	LANGUAGE plpgsql STABLE STRICT COST 5000 SET search_path = pg_catalog, pg_temp AS $$
DECLARE
	detail text;
BEGIN
	EXECUTE format('SELECT $1::bpchar::%s', type) USING value;
	RETURN NULL;
EXCEPTION WHEN data_exception OR feature_not_supported OR program_limit_exceeded THEN
	GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
	RETURN coalesce(nullif(detail, ''), SQLERRM);
END $$;
COMMENT ON FUNCTION motif_rdkit_refusal(text, regtype) IS 'why the text is no value of the type, or NULL';

CREATE FUNCTION motif_rdkit_check(fingerprints text[] DEFAULT '{morganbv_fp, featmorganbv_fp, rdkit_fp, layered_fp,
		maccs_fp, atompairbv_fp, torsionbv_fp, morgan_fp, featmorgan_fp, atompair_fp, torsion_fp,
		reaction_difference_fp, reaction_structural_bfp}')
	RETURNS TABLE (relation regclass, column_name name, row_id tid, value text, problem text)
	LANGUAGE plpgsql STRICT COST 1000000 SET search_path = pg_catalog, pg_temp SET row_security = off
	SET rdkit.move_unmmapped_reactants_to_agents = off AS $$
DECLARE
	ours regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'motif_rdkit');
	theirs regnamespace;
	held record;
	new_type text;
	differences text;
	losses text;
BEGIN
	EXECUTE format('SELECT theirs FROM %s.motif_rdkit_schemas()', ours) INTO theirs;
	FOR held IN EXECUTE format('SELECT * FROM %s.motif_rdkit_columns()', ours) LOOP
		new_type := format('%s.%I%s', ours, held.type, CASE WHEN held.is_array THEN '[]' END);
		SELECT string_agg(format('CASE WHEN %2$s.%1$I(old)::text <> %3$s.%1$I(old::text::bpchar::%4$s)::text THEN %1$L END',
				f, theirs, ours, new_type), ', ') INTO differences
		FROM unnest(fingerprints) f
		WHERE NOT held.is_array AND held.type = CASE WHEN f LIKE 'reaction%' THEN 'reaction' ELSE 'mol' END;
		-- The SMARTS of a plain molecule has no logic.
		losses := CASE WHEN held.type = 'mol' AND NOT held.is_array THEN format($losses$
			CASE WHEN %1$s.mol_to_smarts(old)::text ~ '[&,;!~]' THEN 'Its query features are not kept.' END,
			CASE WHEN old::text LIKE '%% |(%%' OR %1$s.mol_to_json(old)::text ~ '"conformers"'
				THEN 'Its coordinates are not kept.' END$losses$, theirs) ELSE 'NULL' END;
		RETURN QUERY EXECUTE format($query$
			SELECT $1, $2, ctid, old::text, problem FROM (
				SELECT ctid, %1$I AS old, coalesce(%3$s.motif_rdkit_refusal(%1$I::text, %4$L::regtype),
					(SELECT nullif(concat_ws(' ', %6$s, 'These differ: ' || nullif(concat_ws(', ', %5$s), '') || '.'), '')
						FROM (SELECT %1$I) o (old))) AS problem
				FROM ONLY %2$s OFFSET 0) checked
			WHERE problem IS NOT NULL$query$,
			held.column_name, held.relation, ours, new_type, coalesce(differences, 'NULL'), losses)
		USING held.relation, held.column_name;
	END LOOP;
END $$;
COMMENT ON FUNCTION motif_rdkit_check(text[]) IS 'each value of the real cartridge that cannot be held whole, or whose fingerprints would differ';

-- Each comes after those that it reads.  A view with more to it than the script makes is left out,
-- and so stops the move.
CREATE FUNCTION motif_rdkit_views() RETURNS TABLE (relation regclass, script text)
	LANGUAGE sql STABLE ROWS 10
BEGIN ATOMIC
	WITH RECURSIVE reads AS (
		SELECT r.ev_class AS reader, d.refobjid AS source, d.refobjsubid AS attnum
		FROM pg_rewrite r JOIN pg_depend d ON (d.classid, d.objid) = ('pg_rewrite'::regclass, r.oid)
		WHERE d.refclassid = 'pg_class'::regclass AND d.refobjid <> r.ev_class
	), affected (reader, depth) AS (
		SELECT reader, 1 FROM motif_rdkit_columns() held
		JOIN pg_attribute a ON (a.attrelid, a.attname) = (held.relation, held.column_name)
		JOIN reads ON (reads.source, reads.attnum) = (a.attrelid, a.attnum)
		UNION
		SELECT reads.reader, depth + 1 FROM affected JOIN reads ON reads.source = affected.reader WHERE depth < 100
	)
	SELECT c.oid, concat(
		format('CREATE VIEW %s', name),
		' WITH (' || (SELECT string_agg(format('%I = %L', option_name, option_value), ', ') FROM pg_options_to_table(c.reloptions)) || ')',
		format(' AS %2$s ALTER VIEW %1$s OWNER TO %3$s; COMMENT ON VIEW %1$s IS %4$L;',
			name, pg_get_viewdef(c.oid), c.relowner::regrole, obj_description(c.oid, 'pg_class')),
		-- Default privileges must not widen those that the view had.
		(SELECT string_agg(format('REVOKE ALL ON %s FROM %s;', name, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END), '')
			FROM (SELECT (aclexplode(defaclacl)).grantee FROM pg_default_acl UNION SELECT c.relowner) given),
		(SELECT string_agg(format('GRANT %s ON %s TO %s%s;', privilege_type, name,
				CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END), '')
			FROM aclexplode(coalesce(c.relacl, acldefault('r', c.relowner)))))
	FROM (SELECT reader, max(depth) AS depth FROM affected GROUP BY reader) deepest
	JOIN pg_class c ON c.oid = reader, format('%s.%I', c.relnamespace::regnamespace, c.relname) name
	WHERE c.relkind = 'v' AND NOT c.relhastriggers
		AND NOT EXISTS (SELECT FROM pg_rewrite WHERE ev_class = c.oid AND rulename <> '_RETURN')
		AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid
			AND (attacl IS NOT NULL OR atthasdef OR col_description(c.oid, attnum) IS NOT NULL))
	ORDER BY depth, c.oid;
END;
COMMENT ON FUNCTION motif_rdkit_views() IS 'the views that a move makes again, and how';

-- ALTER TABLE itself rebuilds the indexes that are more than their definitions say.
CREATE FUNCTION motif_rdkit_indexes() RETURNS TABLE (relation regclass, script text)
	LANGUAGE sql STABLE ROWS 10
BEGIN ATOMIC
	SELECT c.oid, format('SET LOCAL default_tablespace = %L; %s; COMMENT ON INDEX %s.%I IS %L', coalesce(s.spcname, ''),
		CASE c.relkind WHEN 'I' THEN regexp_replace(pg_get_indexdef(c.oid), ' ON ONLY ', ' ON ') ELSE pg_get_indexdef(c.oid) END,
		c.relnamespace::regnamespace, c.relname, obj_description(c.oid, 'pg_class'))
	FROM pg_index JOIN pg_class c ON c.oid = indexrelid LEFT JOIN pg_tablespace s ON s.oid = c.reltablespace
	WHERE indrelid IN (SELECT held.relation FROM motif_rdkit_columns() held)
		AND NOT c.relispartition AND NOT indisreplident AND NOT indisclustered
		AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid)
	ORDER BY c.oid;
END;
COMMENT ON FUNCTION motif_rdkit_indexes() IS 'the indexes that a move makes again, and how';

-- Scripts are spelled with the cartridge's schema on the path, and run with ours before that.
CREATE FUNCTION motif_rdkit_move() RETURNS integer
	LANGUAGE plpgsql COST 1000000 SET search_path = pg_catalog, pg_temp SET default_tablespace = ''
	SET rdkit.move_unmmapped_reactants_to_agents = off AS $$
DECLARE
	ours regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'motif_rdkit');
	collect text := 'SELECT pg_catalog.array_agg(relation), pg_catalog.array_agg(script) FROM ' || ours;
	theirs regnamespace;
	new_path text;
	indexes regclass[];
	index_scripts text[];
	views regclass[];
	view_scripts text[];
	step record;
	moved integer := 0;
BEGIN
	EXECUTE format('SELECT theirs FROM %s.motif_rdkit_schemas()', ours) INTO theirs;
	new_path := format('pg_catalog, %s, %s, pg_temp', ours, theirs);
	PERFORM set_config('search_path', format('pg_catalog, %s, pg_temp', theirs), true);
	EXECUTE collect OPERATOR(pg_catalog.||) '.motif_rdkit_indexes()'::text INTO indexes, index_scripts;
	EXECUTE collect OPERATOR(pg_catalog.||) '.motif_rdkit_views()'::text INTO views, view_scripts;
	PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
	EXECUTE coalesce('DROP VIEW ' || array_to_string(views, ', '), '');
	EXECUTE coalesce('DROP INDEX ' || array_to_string(indexes, ', '), '');

	FOR step IN EXECUTE format($query$
		SELECT relation, count(*) AS columns, string_agg(format('ALTER %%1$I TYPE %%2$s USING %%1$I::text::bpchar::%%2$s',
			column_name, format('%%s.%%I%%s', $1, type, CASE WHEN is_array THEN '[]' END)), ', ') AS changes
		FROM %s.motif_rdkit_columns() WHERE NOT is_inherited GROUP BY relation ORDER BY relation$query$, ours) USING ours
	LOOP
		RAISE NOTICE 'converting table %', step.relation;
		EXECUTE format('ALTER TABLE %1$s %2$s; ANALYZE %1$s', step.relation, step.changes);
		moved := moved + step.columns;
	END LOOP;

	PERFORM set_config('search_path', new_path, true);
	FOR i IN 1 .. coalesce(pg_catalog.cardinality(indexes), 0) LOOP
		RAISE NOTICE 'building index % of %', i, pg_catalog.cardinality(indexes);
		EXECUTE index_scripts[i];
	END LOOP;
	EXECUTE coalesce(pg_catalog.array_to_string(view_scripts, ''), '');
	RETURN moved;
END $$;
COMMENT ON FUNCTION motif_rdkit_move() IS 'converts every column of the real cartridge''s types, and makes indexes and views again';
