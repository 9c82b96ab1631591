CREATE FUNCTION mol_from_smiles(cstring) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_from_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_from_smiles(cstring) IS 'a molecule; NULL and a warning for bad text';

CREATE FUNCTION mol_from_smiles(text) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_from_text' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_from_smiles(text) IS 'a molecule; NULL and a warning for bad text';

CREATE CAST (text AS mol) WITH FUNCTION mol_from_smiles(text) AS IMPLICIT;
CREATE CAST (varchar AS mol) WITH FUNCTION mol_from_smiles(text) AS IMPLICIT;

CREATE FUNCTION mol_from_ctab(ctab cstring, keep_conformer boolean DEFAULT false, sanitize boolean DEFAULT true, remove_hs boolean DEFAULT true) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_from_ctab' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_from_ctab(cstring, boolean, boolean, boolean) IS 'the molecule of a molfile; NULL and a warning for bad text';

CREATE FUNCTION qmol_from_smiles(cstring) RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_from_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION qmol_from_smiles(cstring) IS 'a query that asks for the hydrogens written as atoms; NULL and a warning for bad text';

CREATE FUNCTION qmol_from_smarts(cstring) RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_from_smarts' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION qmol_from_smarts(cstring) IS 'a query; NULL and a warning for bad text';

CREATE FUNCTION qmol_from_ctab(ctab cstring, keep_conformer boolean DEFAULT false, merge_hs boolean DEFAULT true) RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_from_ctab' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION qmol_from_ctab(cstring, boolean, boolean) IS 'the query of a molfile; NULL and a warning for bad text';

CREATE FUNCTION is_valid_smiles(cstring) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_is_valid_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION is_valid_smiles(cstring) IS 'whether the SMILES can be read';

CREATE FUNCTION is_valid_smarts(cstring) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_is_valid_smarts' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION is_valid_smarts(cstring) IS 'whether the SMARTS can be read';

CREATE FUNCTION is_valid_ctab(cstring) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_is_valid_ctab' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION is_valid_ctab(cstring) IS 'whether the molfile can be read';
