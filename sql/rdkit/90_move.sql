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
BEGIN
	EXECUTE format('SELECT theirs FROM %s.motif_rdkit_schemas()', ours) INTO theirs;
	FOR held IN EXECUTE format('SELECT * FROM %s.motif_rdkit_columns()', ours) LOOP
		new_type := format('%s.%I%s', ours, held.type, CASE WHEN held.is_array THEN '[]' END);
		SELECT string_agg(format('CASE WHEN %2$s.%1$I(old)::text <> %3$s.%1$I(old::text::bpchar::%4$s)::text THEN %1$L END',
				f, theirs, ours, new_type), ', ') INTO differences
		FROM unnest(fingerprints) f
		WHERE NOT held.is_array AND held.type = CASE WHEN f LIKE 'reaction%' THEN 'reaction' ELSE 'mol' END;
		RETURN QUERY EXECUTE format($query$
			SELECT $1, $2, ctid, old::text, problem FROM (
				SELECT ctid, %1$I AS old, coalesce(%3$s.motif_rdkit_refusal(%1$I::text, %4$L::regtype),
					(SELECT 'These differ: ' || nullif(concat_ws(', ', %5$s), '') || '.' FROM (SELECT %1$I) o (old))) AS problem
				FROM ONLY %2$s OFFSET 0) checked
			WHERE problem IS NOT NULL$query$,
			held.column_name, held.relation, ours, new_type, coalesce(differences, 'NULL'))
		USING held.relation, held.column_name;
	END LOOP;
END $$;
COMMENT ON FUNCTION motif_rdkit_check(text[]) IS 'each value of the real cartridge that cannot be held, or whose fingerprints would differ';

-- An index is spelled with the cartridge's schema on the path, and read with ours before that.
CREATE FUNCTION motif_rdkit_move() RETURNS integer
	LANGUAGE plpgsql COST 1000000 SET search_path = pg_catalog, pg_temp SET default_tablespace = ''
	SET rdkit.move_unmmapped_reactants_to_agents = off AS $$
DECLARE
	ours regnamespace := (SELECT extnamespace FROM pg_extension WHERE extname = 'motif_rdkit');
	theirs regnamespace;
	tables regclass[];
	indexes regclass[];
	definitions text[];
	step record;
	moved integer := 0;
BEGIN
	EXECUTE format('SELECT theirs FROM %s.motif_rdkit_schemas()', ours) INTO theirs;
	EXECUTE format('SELECT array_agg(DISTINCT relation) FROM %s.motif_rdkit_columns()', ours) INTO tables;
	SELECT array_agg(indexrelid) INTO indexes FROM pg_index JOIN pg_class c ON c.oid = indexrelid
	WHERE indrelid = ANY (tables) AND NOT c.relispartition AND NOT indisreplident AND NOT indisclustered
		AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid);

	PERFORM set_config('search_path', format('pg_catalog, %s, pg_temp', theirs), true);
	definitions := ARRAY(
		SELECT pg_catalog.format('SET LOCAL default_tablespace = %L; %s; COMMENT ON INDEX %s.%I IS %L',
			coalesce(s.spcname, ''),
			CASE c.relkind WHEN 'I' THEN pg_catalog.regexp_replace(pg_catalog.pg_get_indexdef(c.oid), ' ON ONLY ', ' ON ')
				ELSE pg_catalog.pg_get_indexdef(c.oid) END,
			c.relnamespace::regnamespace, c.relname, pg_catalog.obj_description(c.oid, 'pg_class'))
		FROM pg_class c LEFT JOIN pg_tablespace s ON s.oid = c.reltablespace WHERE c.oid = ANY (indexes::oid[]));
	PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);
	IF indexes IS NOT NULL THEN
		EXECUTE 'DROP INDEX ' || array_to_string(indexes, ', ');
	END IF;

	FOR step IN EXECUTE format($query$
		SELECT relation, count(*) AS columns, string_agg(format('ALTER %%1$I TYPE %%2$s USING %%1$I::text::bpchar::%%2$s',
			column_name, format('%%s.%%I%%s', $1, type, CASE WHEN is_array THEN '[]' END)), ', ') AS changes
		FROM %s.motif_rdkit_columns() WHERE NOT is_inherited GROUP BY relation ORDER BY relation$query$, ours) USING ours
	LOOP
		RAISE NOTICE 'converting table %', step.relation;
		EXECUTE format('ALTER TABLE %s %s', step.relation, step.changes);
		EXECUTE format('ANALYZE %s', step.relation);
		moved := moved + step.columns;
	END LOOP;

	PERFORM set_config('search_path', format('pg_catalog, %s, %s, pg_temp', ours, theirs), true);
	FOR i IN 1 .. pg_catalog.cardinality(definitions) LOOP
		RAISE NOTICE 'building index % of %', i, pg_catalog.cardinality(definitions);
		EXECUTE definitions[i];
	END LOOP;
	RETURN moved;
END $$;
COMMENT ON FUNCTION motif_rdkit_move() IS 'converts every column of the real cartridge''s types, and rebuilds the indexes';
