CREATE FUNCTION molgraph_tautomers(mol molgraph, max_tautomers integer DEFAULT 1000) RETURNS SETOF molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 20;
COMMENT ON FUNCTION molgraph_tautomers(molgraph, integer) IS 'the molecule and its tautomers, nearest first';

CREATE FUNCTION molgraph_canonical_tautomer(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION molgraph_canonical_tautomer(molgraph) IS 'the one tautomer that stands for them all';

CREATE FUNCTION molpattern_tautomers(mol molgraph) RETURNS molpattern
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION molpattern_tautomers(molgraph) IS 'a pattern for the molecules that contain any tautomer';
