CREATE FUNCTION mol_nm_hash(mol, cstring DEFAULT 'AnonymousGraph') RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_nm_hash' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_nm_hash(mol, cstring) IS 'the MolHash of that name';
