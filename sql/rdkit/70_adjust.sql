CREATE FUNCTION mol_adjust_query_properties(mol, cstring DEFAULT '') RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_adjust_query_properties'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_adjust_query_properties(mol, cstring)
	IS 'the molecule as a query that is tightened or loosened by JSON options';

CREATE FUNCTION mol_adjust_query_properties(qmol, cstring DEFAULT '') RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_adjust_query_properties'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_adjust_query_properties(qmol, cstring)
	IS 'the query, tightened or loosened by JSON options';
