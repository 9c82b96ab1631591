-- Index expressions and predicates run as the table's owner, and never run the caller's code.
CREATE ROLE regress_index_owner;
CREATE ROLE regress_index_reader;
CREATE SCHEMA mine AUTHORIZATION regress_index_reader;
CREATE FUNCTION parent(m molgraph) RETURNS molgraph LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
	IF current_setting('regress.loud', true) = 'on' THEN
		RAISE NOTICE 'run by % under %', current_user, current_setting('search_path');
		PERFORM set_config('work_mem', '77kB', false);
	END IF;
	RETURN public.molgraph_largest_fragment(m);
END $$;
CREATE TABLE guarded AS SELECT 'CCO.O'::molgraph AS mol;
ALTER TABLE guarded OWNER TO regress_index_owner;
GRANT SELECT ON guarded TO regress_index_reader;
CREATE INDEX guarded_parent ON guarded USING motif (parent(mol));
CREATE INDEX guarded_gist ON guarded USING gist (parent(mol));
CREATE FUNCTION bare(m molgraph) RETURNS molgraph LANGUAGE plpgsql IMMUTABLE AS 'BEGIN RETURN public.parent(m); END';
CREATE FUNCTION inlined(m molgraph) RETURNS molgraph LANGUAGE sql IMMUTABLE AS 'SELECT public.parent(m)';
CREATE INDEX guarded_bare ON guarded USING motif (bare(mol));
CREATE INDEX guarded_inlined ON guarded USING motif (inlined(mol)) WHERE inlined(mol) @> 'C';

-- A setting that they change is undone.
SET regress.loud = on;
SELECT motif_index_check('guarded_parent');
SELECT hits FROM motif_explain('guarded_parent', 'CO');
SELECT hits FROM motif_explain('guarded_gist', 'CO');
SELECT current_user = session_user AS same_user, current_setting('work_mem') <> '77kB' AS same_setting;

-- These name a function without its schema.  Planning a query caches the reader's one, inlined.
CREATE OR REPLACE FUNCTION bare(m molgraph) RETURNS molgraph LANGUAGE plpgsql IMMUTABLE
	AS 'BEGIN RETURN molgraph_largest_fragment(m); END';
CREATE OR REPLACE FUNCTION inlined(m molgraph) RETURNS molgraph LANGUAGE sql IMMUTABLE
	AS 'SELECT molgraph_largest_fragment(m)';
\connect
SET ROLE regress_index_reader;
CREATE FUNCTION mine.molgraph_largest_fragment(m molgraph) RETURNS molgraph LANGUAGE plpgsql IMMUTABLE
	AS $$BEGIN RAISE 'the reader''s function ran as %', current_user; END$$;
SET search_path = mine, public;
SELECT count(*) FROM guarded;
SELECT index, motif_index_check(index), hits
FROM unnest('{guarded_bare, guarded_inlined}'::regclass[]) AS index, motif_explain(index, 'CO');
RESET ROLE;
RESET search_path;

-- motif's schema leaves the path if others may create in it.
BEGIN;
GRANT CREATE ON SCHEMA public TO regress_index_reader;
SET LOCAL regress.loud = on;
SELECT motif_index_check('guarded_parent');
SELECT code, message FROM failure($$SELECT motif_explain('guarded_bare', 'CO')$$);
SELECT current_user = session_user AS same_user, current_setting('search_path') AS path;
ROLLBACK;

DROP TABLE guarded;
DROP FUNCTION parent, bare, inlined, mine.molgraph_largest_fragment;
DROP SCHEMA mine;
DROP ROLE regress_index_owner, regress_index_reader;
