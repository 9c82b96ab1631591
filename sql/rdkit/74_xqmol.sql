CREATE TYPE xqmol;

CREATE FUNCTION xqmol_in(cstring) RETURNS xqmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_xqmol_in' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION xqmol_in(cstring) IS 'text input';

CREATE FUNCTION xqmol_out(xqmol) RETURNS cstring
	AS 'MODULE_PATHNAME', 'molpattern_out' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION xqmol_out(xqmol) IS 'text output';

CREATE TYPE xqmol (INPUT = xqmol_in, OUTPUT = xqmol_out, STORAGE = extended);
COMMENT ON TYPE xqmol IS 'a substructure query that finds any of several forms';

CREATE CAST (xqmol AS qmol) WITHOUT FUNCTION;

CREATE FUNCTION mol_to_xqmol(
	mol, boolean DEFAULT true, boolean DEFAULT true, boolean DEFAULT false, cstring DEFAULT ''
) RETURNS xqmol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_to_xqmol' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION mol_to_xqmol(mol, boolean, boolean, boolean, cstring)
	IS 'the molecule as a query; the arguments are: enumerate, find tautomers, adjust, and how to';

-- The planner inlines the functions below, so their operators reach the indexes of @> and <@.

CREATE FUNCTION substruct(mol, xqmol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1 @> $2::qmol;
COMMENT ON FUNCTION substruct(mol, xqmol) IS 'implements @>';

CREATE FUNCTION rsubstruct(xqmol, mol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1::qmol <@ $2;
COMMENT ON FUNCTION rsubstruct(xqmol, mol) IS 'implements <@';

CREATE OPERATOR @> (LEFTARG = mol, RIGHTARG = xqmol, FUNCTION = substruct, COMMUTATOR = <@);
CREATE OPERATOR <@ (LEFTARG = xqmol, RIGHTARG = mol, FUNCTION = rsubstruct, COMMUTATOR = @>);

-- These add only generic groups to @> and <@.  A query gets those from the option
-- setGenericQueryFromProperties alone, which is refused.

CREATE FUNCTION substruct_query(mol, mol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1 @> $2;
COMMENT ON FUNCTION substruct_query(mol, mol) IS 'implements @>>';

CREATE FUNCTION rsubstruct_query(mol, mol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1 <@ $2;
COMMENT ON FUNCTION rsubstruct_query(mol, mol) IS 'implements <<@';

CREATE OPERATOR @>> (LEFTARG = mol, RIGHTARG = mol, FUNCTION = substruct_query, COMMUTATOR = <<@);
CREATE OPERATOR <<@ (LEFTARG = mol, RIGHTARG = mol, FUNCTION = rsubstruct_query, COMMUTATOR = @>>);

CREATE FUNCTION substruct_query(mol, qmol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1 @> $2;
COMMENT ON FUNCTION substruct_query(mol, qmol) IS 'implements @>>';

CREATE FUNCTION rsubstruct_query(qmol, mol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1 <@ $2;
COMMENT ON FUNCTION rsubstruct_query(qmol, mol) IS 'implements <<@';

CREATE OPERATOR @>> (LEFTARG = mol, RIGHTARG = qmol, FUNCTION = substruct_query, COMMUTATOR = <<@);
CREATE OPERATOR <<@ (LEFTARG = qmol, RIGHTARG = mol, FUNCTION = rsubstruct_query, COMMUTATOR = @>>);

CREATE FUNCTION substruct_query(mol, xqmol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1 @> $2::qmol;
COMMENT ON FUNCTION substruct_query(mol, xqmol) IS 'implements @>>';

CREATE FUNCTION rsubstruct_query(xqmol, mol) RETURNS boolean
	LANGUAGE sql STABLE STRICT PARALLEL SAFE COST 10 RETURN $1::qmol <@ $2;
COMMENT ON FUNCTION rsubstruct_query(xqmol, mol) IS 'implements <<@';

CREATE OPERATOR @>> (LEFTARG = mol, RIGHTARG = xqmol, FUNCTION = substruct_query, COMMUTATOR = <<@);
CREATE OPERATOR <<@ (LEFTARG = xqmol, RIGHTARG = mol, FUNCTION = rsubstruct_query, COMMUTATOR = @>>);
