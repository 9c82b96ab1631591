CREATE FUNCTION mol_to_smiles(mol, isomeric boolean DEFAULT true) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION mol_to_smiles(mol, boolean) IS 'canonical SMILES';

CREATE FUNCTION mol_to_cxsmiles(mol, isomeric boolean DEFAULT true) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_cxsmiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION mol_to_cxsmiles(mol, boolean) IS 'canonical SMILES, with any stereo groups';

CREATE FUNCTION mol_to_smiles(qmol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_to_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_to_smiles(qmol) IS 'the SMILES of the query''s outline';

CREATE FUNCTION mol_to_smarts(mol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_smarts' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_to_smarts(mol) IS 'the molecule as SMARTS';

CREATE FUNCTION mol_to_smarts(qmol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'molpattern_out' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_to_smarts(qmol) IS 'the query''s SMARTS';

CREATE FUNCTION mol_to_cxsmarts(mol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_smarts' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_to_cxsmarts(mol) IS 'the molecule as SMARTS';

CREATE FUNCTION mol_to_cxsmarts(qmol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'molpattern_out' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_to_cxsmarts(qmol) IS 'the query''s SMARTS';

CREATE FUNCTION mol_to_ctab(mol mol, boolean DEFAULT true, boolean DEFAULT false) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_ctab' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION mol_to_ctab(mol, boolean, boolean) IS 'a molfile; V3000 if the third argument is true';

CREATE FUNCTION mol_to_v3kctab(mol, boolean DEFAULT true) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_ctab' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION mol_to_v3kctab(mol, boolean) IS 'a V3000 molfile';

CREATE FUNCTION mol_inchi(mol, cstring DEFAULT '') RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_inchi' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION mol_inchi(mol, cstring) IS 'standard InChI';

CREATE FUNCTION mol_inchikey(mol, cstring DEFAULT '') RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_inchikey' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION mol_inchikey(mol, cstring) IS 'standard InChIKey';

CREATE FUNCTION mol_to_svg(mol, cstring DEFAULT '', integer DEFAULT 250, integer DEFAULT 200, cstring DEFAULT '') RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_svg' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION mol_to_svg(mol, cstring, integer, integer, cstring) IS 'a picture with a legend, a width and a height';

CREATE FUNCTION mol_to_svg(qmol, cstring DEFAULT '', integer DEFAULT 250, integer DEFAULT 200, cstring DEFAULT '') RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_to_svg' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION mol_to_svg(qmol, cstring, integer, integer, cstring) IS 'a picture with a legend, a width and a height';

CREATE FUNCTION mol_to_qmol(mol) RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_qmol' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION mol_to_qmol(mol) IS 'implements a cast';

CREATE CAST (mol AS qmol) WITH FUNCTION mol_to_qmol(mol);

CREATE FUNCTION qmol_to_molpattern(qmol) RETURNS molpattern
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_to_molpattern' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION qmol_to_molpattern(qmol) IS 'implements a cast';

CREATE CAST (qmol AS molpattern) WITH FUNCTION qmol_to_molpattern(qmol) AS ASSIGNMENT;

CREATE CAST (molpattern AS qmol) WITHOUT FUNCTION AS ASSIGNMENT;
