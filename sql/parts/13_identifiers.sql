CREATE FUNCTION molgraph_key(mol molgraph) RETURNS uuid
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION molgraph_key(molgraph) IS 'a hash of the structure, for UNIQUE on molecules of any size';

CREATE FUNCTION molgraph_from_inchi(inchi text) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION molgraph_from_inchi(text) IS 'the molecule that an InChI stands for';
