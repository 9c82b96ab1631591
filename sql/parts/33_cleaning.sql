CREATE FUNCTION molgraph_components(mol molgraph) RETURNS SETOF molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200 ROWS 2;
COMMENT ON FUNCTION molgraph_components(molgraph) IS 'each connected component';

CREATE FUNCTION molgraph_standardize(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION molgraph_standardize(molgraph) IS 'the molecule with metals disconnected, groups normalised and the strongest acids ionised';

CREATE FUNCTION molgraph_neutralize(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION molgraph_neutralize(molgraph) IS 'the molecule without the charges that hydrogens can remove';

CREATE FUNCTION molgraph_parent(mol molgraph, salts molgraph[] DEFAULT NULL) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 400;
COMMENT ON FUNCTION molgraph_parent(molgraph, molgraph[]) IS 'the molecule standardised, without salts and solvents, and neutralised';

CREATE FUNCTION molgraph_strip_isotopes(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION molgraph_strip_isotopes(molgraph) IS 'the molecule without its isotope labels';

CREATE FUNCTION molgraph_strip_maps(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION molgraph_strip_maps(molgraph) IS 'the molecule without its atom map numbers';
