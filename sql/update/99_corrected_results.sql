-- The server trusts an immutable function never to change its result, so what was stored from one
-- that this version corrects may be stale.  This last step rebuilds such indexes, and names the rest.
--
-- It finds them by walking from the corrected functions to whatever uses them: operators, functions,
-- views, operator classes, and so on.  pg_depend shows most uses.  A function whose body is a string
-- is taken to use every name that occurs in it.  A cast from text records only the type, so it is
-- looked for in the stored expressions.
DO $step$
DECLARE
	-- Each name stands for all of the extension's functions of that name.
	corrected CONSTANT pg_catalog.name[] := '{
		fingerprint_eq,
		fingerprint_ne,
		molgraph_error,
		molgraph_exact_mass,
		molgraph_in,
		molgraph_inchi,
		molgraph_inchikey,
		molgraph_or_null,
		molgraph_read_sdf,
		molgraph_to_molfile,
		molgraph_to_svg,
		molpattern_error,
		molpattern_from_smiles,
		molpattern_in,
		molpattern_or_null,
		motif_significance,
		netgraph_from_edgelist,
		netgraph_from_graphml,
		netgraph_from_pajek,
		netgraph_from_sif,
		netgraph_shuffle
	}';
	script_path CONSTANT pg_catalog.text := pg_catalog.current_setting('search_path');
	stale record;
	stale_indexes pg_catalog.text[] := '{}';
	index_name pg_catalog.text;
	cause pg_catalog.text;
BEGIN
	-- Others may be able to create functions and operators in the extension's schema.
	PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true);

	FOR stale IN
		WITH RECURSIVE own_function AS (
			SELECT p.oid, p.proname FROM pg_proc p
			JOIN pg_depend d ON (d.classid, d.objid, d.deptype) = (p.tableoid, p.oid, 'e')
			JOIN pg_extension e ON (e.tableoid, e.oid) = (d.refclassid, d.refobjid)
			WHERE e.extname = 'motif'
		), corrected_function AS (
			SELECT oid FROM own_function WHERE proname = ANY (corrected)
		), corrected_type AS (
			SELECT oid, typname FROM pg_type WHERE typinput::oid IN (TABLE corrected_function)
		), string_body AS MATERIALIZED (
			SELECT p.tableoid, p.oid, prorettype, prosrc,
				regexp_split_to_array(lower(prosrc), '[^[:alnum:]_$]+') AS words
			FROM pg_proc p JOIN pg_language l ON l.oid = prolang
			WHERE lanname NOT IN ('c', 'internal') AND prosqlbody IS NULL
				AND pronamespace NOT IN ('pg_catalog'::regnamespace, 'information_schema'::regnamespace)
		), expression (classid, objid, tree) AS (
			SELECT 'pg_class'::regclass::oid, indexrelid, concat(indexprs, indpred) FROM pg_index
			UNION ALL SELECT 'pg_class'::regclass, partrelid, partexprs::text FROM pg_partitioned_table
			UNION ALL SELECT tableoid, oid, adbin::text FROM pg_attrdef
			UNION ALL SELECT tableoid, oid, conbin::text FROM pg_constraint
			UNION ALL SELECT tableoid, oid, ev_action::text FROM pg_rewrite
			UNION ALL SELECT tableoid, oid, concat(prosqlbody, proargdefaults) FROM pg_proc
		), affected (classid, objid) AS (
			SELECT 'pg_proc'::regclass::oid, oid FROM corrected_function
			UNION
			SELECT classid, objid FROM expression, corrected_type t
			WHERE strpos(tree, format(':resulttype %s :resultcollid 0 :coerceformat', t.oid)) > 0
			UNION
			SELECT b.tableoid, b.oid FROM string_body b, corrected_type t
			WHERE t.typname::text = ANY (words) OR t.oid = prorettype
			UNION
			SELECT next.* FROM affected a, LATERAL (
				-- What uses it.  A table hands nothing on, and nor does a type's input function.
				SELECT classid, objid FROM pg_depend
				WHERE (refclassid, refobjid, deptype) = (a.classid, a.objid, 'n')
					AND classid NOT IN ('pg_type'::regclass, 'pg_amop'::regclass)
					AND NOT EXISTS (SELECT FROM pg_class c
						WHERE (c.tableoid, c.oid) = (a.classid, a.objid) AND relkind NOT IN ('v', 'm'))
				UNION ALL
				-- The view of a rule, and the operator class of a support function.
				SELECT refclassid, refobjid FROM pg_depend
				WHERE (classid, objid, deptype) = (a.classid, a.objid, 'i')
					AND classid IN ('pg_rewrite'::regclass, 'pg_amproc'::regclass)
				UNION ALL
				SELECT b.tableoid, b.oid FROM pg_proc p, string_body b
				WHERE (p.tableoid, p.oid) = (a.classid, a.objid)
					AND (lower(proname) = ANY (words) OR strpos(b.prosrc, format('"%s"', proname)) > 0)
			) next
		), holder (classid, objid, objsubid, advice) AS (
			SELECT tableoid, oid, 0, CASE
				WHEN relkind = 'm' THEN 'Run REFRESH MATERIALIZED VIEW.'
				WHEN relkind = 'p' THEN 'Its partition key uses one. Move the rows that belong in another partition.'
				WHEN relpersistence = 't' THEN 'Run REINDEX in the session that made it.' END
			FROM pg_class
			WHERE (tableoid, oid) IN (TABLE affected)
				AND (relkind IN ('m', 'p') OR oid IN (SELECT indexrelid FROM pg_index WHERE relkind = 'i' AND indisvalid))
			UNION ALL
			SELECT 'pg_class'::regclass, adrelid, adnum, CASE attgenerated
				WHEN 's' THEN format('It is a generated column. Run: UPDATE %s SET %I = DEFAULT;', adrelid::regclass, attname)
				ELSE 'Its default uses one. Compute the values again that came from it.' END
			FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
			WHERE (d.tableoid, d.oid) IN (TABLE affected) AND attgenerated <> 'v'
			UNION ALL
			SELECT tableoid, oid, 0, 'Check that the stored rows still satisfy it.' FROM pg_constraint
			WHERE (tableoid, oid) IN (TABLE affected) AND contype = 'c'
			UNION ALL
			SELECT tableoid, oid, 0, 'Compute again whatever it has stored.' FROM pg_trigger
			WHERE (tableoid, oid) IN (TABLE affected)
		)
		SELECT objid, advice, pg_describe_object(classid, objid, objsubid) AS description
		FROM holder ORDER BY description
	LOOP
		IF stale.advice IS NULL THEN
			stale_indexes := stale_indexes || stale.objid::regclass::text;
		ELSE
			RAISE WARNING '% may rest on results that this version of motif corrects', stale.description
				USING HINT = stale.advice;
		END IF;
	END LOOP;

	-- An index's expressions run as its table's owner, and may name motif's functions unqualified.
	PERFORM set_config('search_path', script_path, true);
	FOREACH index_name IN ARRAY stale_indexes LOOP
		BEGIN
			EXECUTE 'REINDEX INDEX ' OPERATOR(pg_catalog.||) index_name;
		EXCEPTION WHEN OTHERS THEN
			GET STACKED DIAGNOSTICS cause = PG_EXCEPTION_DETAIL;
			RAISE EXCEPTION 'could not rebuild index % with the results that this version of motif corrects: %',
				index_name, SQLERRM
				USING ERRCODE = SQLSTATE, DETAIL = cause,
					HINT = 'Nothing was changed. Correct the cause or drop the index, and update again.';
		END;
	END LOOP;
END
$step$;
