CREATE FUNCTION fingerprint_maccs(mol molgraph) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION fingerprint_maccs(molgraph) IS 'the 166 MACCS keys, with the same bits as RDKit';

CREATE FUNCTION fingerprint_feature_morgan(mol molgraph, radius integer DEFAULT 2, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 600;
COMMENT ON FUNCTION fingerprint_feature_morgan(molgraph, integer, integer) IS 'FCFP, with the same bits as RDKit';

CREATE FUNCTION fingerprint_atom_pair(mol molgraph, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION fingerprint_atom_pair(molgraph, integer) IS 'pairs of atom types and their distances, with the same bits as RDKit';

CREATE FUNCTION fingerprint_torsion(mol molgraph, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION fingerprint_torsion(molgraph, integer) IS 'atom types along paths of 3 bonds, with the same bits as RDKit';

CREATE FUNCTION fingerprint_rdkit(mol molgraph, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION fingerprint_rdkit(molgraph, integer) IS 'subgraphs of up to 6 bonds, with the same bits as the RDKit cartridge';

CREATE FUNCTION fingerprint_layered(mol molgraph, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION fingerprint_layered(molgraph, integer) IS 'six views of the subgraphs of up to 7 bonds, with the same bits as RDKit';

CREATE FUNCTION molgraph_morgan_bits(mol molgraph, radius integer DEFAULT 2, bits integer DEFAULT 2048) RETURNS TABLE ("bit" integer, atom integer, radius integer, environment molpattern)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 70;
COMMENT ON FUNCTION molgraph_morgan_bits(molgraph, integer, integer) IS 'the atom environments that set each bit of fingerprint_morgan';
