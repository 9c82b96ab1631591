CREATE FUNCTION mol_from_json(cstring) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_from_json'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_from_json(cstring) IS 'the molecule in a text of RDKit''s JSON; NULL and a warning for bad text';

CREATE FUNCTION qmol_from_json(cstring) RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_from_json'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION qmol_from_json(cstring) IS 'the query in a text of RDKit''s JSON; NULL and a warning for bad text';

CREATE FUNCTION mol_to_json(mol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_json'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_to_json(mol) IS 'the molecule in RDKit''s JSON';

CREATE FUNCTION mol_to_json(qmol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_to_json'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_to_json(qmol) IS 'the query in RDKit''s JSON';
