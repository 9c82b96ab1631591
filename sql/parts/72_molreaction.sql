-- molreaction and moltransform share a category, so that a bare literal is a molreaction.

CREATE TYPE molreaction;

CREATE FUNCTION molreaction_in(cstring) RETURNS molreaction
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION molreaction_in(cstring) IS 'text input';

CREATE FUNCTION molreaction_out(molreaction) RETURNS cstring
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1500;
COMMENT ON FUNCTION molreaction_out(molreaction) IS 'text output';

CREATE FUNCTION molreaction_recv(internal) RETURNS molreaction
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION molreaction_recv(internal) IS 'binary input';

CREATE FUNCTION molreaction_send(molreaction) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1500;
COMMENT ON FUNCTION molreaction_send(molreaction) IS 'binary output';

CREATE TYPE molreaction (
	INPUT = molreaction_in, OUTPUT = molreaction_out,
	RECEIVE = molreaction_recv, SEND = molreaction_send, ANALYZE = motif_typanalyze,
	STORAGE = main, CATEGORY = 'r', PREFERRED = true
);
COMMENT ON TYPE molreaction IS 'a reaction, read from reaction SMILES or an RXN file';

CREATE CAST (text AS molreaction) WITH INOUT AS ASSIGNMENT;
CREATE CAST (varchar AS molreaction) WITH INOUT AS ASSIGNMENT;

CREATE FUNCTION molreaction_or_null(text) RETURNS molreaction
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION molreaction_or_null(text) IS 'the reaction, or NULL if the text is not one';

CREATE FUNCTION molreaction_error(text) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION molreaction_error(text) IS 'why the text is not a reaction, or NULL if it is one';

CREATE FUNCTION molreaction_eq(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_eq(molreaction, molreaction) IS 'implements =';

CREATE FUNCTION molreaction_ne(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_ne(molreaction, molreaction) IS 'implements <>';

CREATE FUNCTION molreaction_lt(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_lt(molreaction, molreaction) IS 'implements <';

CREATE FUNCTION molreaction_le(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_le(molreaction, molreaction) IS 'implements <=';

CREATE FUNCTION molreaction_gt(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_gt(molreaction, molreaction) IS 'implements >';

CREATE FUNCTION molreaction_ge(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_ge(molreaction, molreaction) IS 'implements >=';

CREATE FUNCTION molreaction_cmp(molreaction, molreaction) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_cmp(molreaction, molreaction) IS 'btree comparison';

CREATE FUNCTION molreaction_hash(molreaction) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_hash(molreaction) IS 'hash';

CREATE FUNCTION molreaction_hash_extended(molreaction, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_hash_extended(molreaction, bigint) IS 'seeded hash';

CREATE OPERATOR = (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
CREATE OPERATOR <> (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
CREATE OPERATOR < (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
CREATE OPERATOR <= (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
CREATE OPERATOR > (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
CREATE OPERATOR >= (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE OPERATOR CLASS molreaction_ops DEFAULT FOR TYPE molreaction USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 molreaction_cmp(molreaction, molreaction);
CREATE OPERATOR CLASS molreaction_ops DEFAULT FOR TYPE molreaction USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 molreaction_hash(molreaction),
	FUNCTION 2 molreaction_hash_extended(molreaction, bigint);

CREATE FUNCTION molreaction_molecules(reaction molreaction, with_maps boolean DEFAULT false)
	RETURNS TABLE (role text, "position" integer, mol molgraph)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 5;
COMMENT ON FUNCTION molreaction_molecules(molreaction, boolean) IS 'the reactants, agents and products';

CREATE FUNCTION molreaction_assign_roles(reaction molreaction) RETURNS molreaction
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 800;
COMMENT ON FUNCTION molreaction_assign_roles(molreaction) IS 'makes agents of the reactants that give no atom to a product';

CREATE FUNCTION molreaction_to_rxn(reaction molreaction, v3000 boolean DEFAULT false) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molreaction_to_rxn(molreaction, boolean) IS 'an RXN file with 2D coordinates';

CREATE FUNCTION countprint_reaction(reaction molreaction, scheme text DEFAULT 'atom_pair',
	size integer DEFAULT 2048, weight integer DEFAULT 1, agent_weight integer DEFAULT 0)
	RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION countprint_reaction(molreaction, text, integer, integer, integer) IS 'the features of the products less those of the reactants';
