CREATE FUNCTION molgraph_to_sdf(mol molgraph, name text DEFAULT '', properties jsonb DEFAULT '{}') RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molgraph_to_sdf(molgraph, text, jsonb) IS 'one record of an SD file';
