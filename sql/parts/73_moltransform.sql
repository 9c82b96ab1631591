CREATE TYPE moltransform;

CREATE FUNCTION moltransform_in(cstring) RETURNS moltransform
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION moltransform_in(cstring) IS 'text input';

CREATE FUNCTION moltransform_out(moltransform) RETURNS cstring
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_out(moltransform) IS 'text output';

CREATE FUNCTION moltransform_recv(internal) RETURNS moltransform
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION moltransform_recv(internal) IS 'binary input';

CREATE FUNCTION moltransform_send(moltransform) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_send(moltransform) IS 'binary output';

CREATE TYPE moltransform (
	INPUT = moltransform_in, OUTPUT = moltransform_out,
	RECEIVE = moltransform_recv, SEND = moltransform_send,
	STORAGE = main, CATEGORY = 'r'
);
COMMENT ON TYPE moltransform IS 'a reaction query and recipe, read from and written as reaction SMARTS';

CREATE CAST (text AS moltransform) WITH INOUT AS ASSIGNMENT;
CREATE CAST (varchar AS moltransform) WITH INOUT AS ASSIGNMENT;

CREATE FUNCTION moltransform_or_null(text) RETURNS moltransform
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION moltransform_or_null(text) IS 'the transform, or NULL if the text is not one';

CREATE FUNCTION moltransform_error(text) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION moltransform_error(text) IS 'why the text is not a transform, or NULL if it is one';

CREATE FUNCTION moltransform_eq(moltransform, moltransform) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_eq(moltransform, moltransform) IS 'implements =';

CREATE FUNCTION moltransform_ne(moltransform, moltransform) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_ne(moltransform, moltransform) IS 'implements <>';

CREATE FUNCTION moltransform_lt(moltransform, moltransform) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_lt(moltransform, moltransform) IS 'implements <';

CREATE FUNCTION moltransform_le(moltransform, moltransform) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_le(moltransform, moltransform) IS 'implements <=';

CREATE FUNCTION moltransform_gt(moltransform, moltransform) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_gt(moltransform, moltransform) IS 'implements >';

CREATE FUNCTION moltransform_ge(moltransform, moltransform) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_ge(moltransform, moltransform) IS 'implements >=';

CREATE FUNCTION moltransform_cmp(moltransform, moltransform) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_cmp(moltransform, moltransform) IS 'btree comparison';

CREATE FUNCTION moltransform_hash(moltransform) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_hash(moltransform) IS 'hash';

CREATE FUNCTION moltransform_hash_extended(moltransform, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION moltransform_hash_extended(moltransform, bigint) IS 'seeded hash';

CREATE OPERATOR = (
	LEFTARG = moltransform, RIGHTARG = moltransform, FUNCTION = moltransform_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
CREATE OPERATOR <> (
	LEFTARG = moltransform, RIGHTARG = moltransform, FUNCTION = moltransform_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
CREATE OPERATOR < (
	LEFTARG = moltransform, RIGHTARG = moltransform, FUNCTION = moltransform_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
CREATE OPERATOR <= (
	LEFTARG = moltransform, RIGHTARG = moltransform, FUNCTION = moltransform_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
CREATE OPERATOR > (
	LEFTARG = moltransform, RIGHTARG = moltransform, FUNCTION = moltransform_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
CREATE OPERATOR >= (
	LEFTARG = moltransform, RIGHTARG = moltransform, FUNCTION = moltransform_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE OPERATOR CLASS moltransform_ops DEFAULT FOR TYPE moltransform USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 moltransform_cmp(moltransform, moltransform);
CREATE OPERATOR CLASS moltransform_ops DEFAULT FOR TYPE moltransform USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 moltransform_hash(moltransform),
	FUNCTION 2 moltransform_hash_extended(moltransform, bigint);

CREATE FUNCTION moltransform_apply(transform moltransform, VARIADIC reactants molgraph[])
	RETURNS TABLE (outcome integer, "position" integer, product molgraph)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 1;
COMMENT ON FUNCTION moltransform_apply(moltransform, molgraph[]) IS 'each distinct, valid outcome of a transform on its reactants';

CREATE FUNCTION molreaction_template(reaction molreaction, radius integer DEFAULT 1) RETURNS moltransform
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION molreaction_template(molreaction, integer) IS 'a canonical transform of the reaction''s centre; NULL if no mapped atom changes';
