CREATE FUNCTION mol_from_pkl(bytea) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_from_pkl'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_from_pkl(bytea) IS 'the molecule in an RDKit pickle';

CREATE FUNCTION is_valid_mol_pkl(bytea) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_is_valid_mol_pkl'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION is_valid_mol_pkl(bytea) IS 'whether mol_from_pkl accepts the bytes';

CREATE FUNCTION mol_to_pkl(mol) RETURNS bytea
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_pkl'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION mol_to_pkl(mol) IS 'a pickle that RDKit reads';

CREATE FUNCTION mol_recv(internal) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_recv'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_recv(internal) IS 'binary input';

CREATE FUNCTION mol_send(mol) RETURNS bytea
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_pkl'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION mol_send(mol) IS 'binary output';

ALTER TYPE mol SET (RECEIVE = mol_recv, SEND = mol_send);

CREATE FUNCTION qmol_recv(internal) RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_recv'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION qmol_recv(internal) IS 'binary input';

CREATE FUNCTION qmol_send(qmol) RETURNS bytea
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_send'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION qmol_send(qmol) IS 'binary output';

ALTER TYPE qmol SET (RECEIVE = qmol_recv, SEND = qmol_send);
