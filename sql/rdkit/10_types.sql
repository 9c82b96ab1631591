CREATE TYPE mol;

CREATE FUNCTION mol_in(cstring) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_in' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION mol_in(cstring) IS 'text input';

CREATE FUNCTION mol_out(mol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'molgraph_out' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION mol_out(mol) IS 'text output';

CREATE TYPE mol (INPUT = mol_in, OUTPUT = mol_out, ANALYZE = motif_typanalyze, STORAGE = main);
COMMENT ON TYPE mol IS 'a molecule';

CREATE CAST (mol AS molgraph) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (molgraph AS mol) WITHOUT FUNCTION AS ASSIGNMENT;

CREATE TYPE qmol;

CREATE FUNCTION qmol_in(cstring) RETURNS qmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_in' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION qmol_in(cstring) IS 'text input';

CREATE FUNCTION qmol_out(qmol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'molpattern_out' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION qmol_out(qmol) IS 'text output';

CREATE TYPE qmol (INPUT = qmol_in, OUTPUT = qmol_out, STORAGE = main);
COMMENT ON TYPE qmol IS 'a substructure query, read from and written as SMARTS';
