CREATE TYPE countprint;

CREATE FUNCTION countprint_in(cstring) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION countprint_in(cstring) IS 'text input';

CREATE FUNCTION countprint_out(countprint) RETURNS cstring
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION countprint_out(countprint) IS 'text output';

CREATE FUNCTION countprint_recv(internal) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION countprint_recv(internal) IS 'binary input';

CREATE FUNCTION countprint_send(countprint) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION countprint_send(countprint) IS 'binary output';

CREATE TYPE countprint (
	INPUT = countprint_in, OUTPUT = countprint_out,
	RECEIVE = countprint_recv, SEND = countprint_send, ANALYZE = motif_typanalyze,
	STORAGE = main
);
COMMENT ON TYPE countprint IS 'features with their counts, tagged with a scheme';

CREATE FUNCTION countprint_or_null(input text) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION countprint_or_null(text) IS 'a countprint, or NULL if the text is not one';

CREATE FUNCTION countprint_error(input text) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION countprint_error(text) IS 'why the text is not a countprint, or NULL if it is one';

CREATE FUNCTION countprint_eq(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_eq(countprint, countprint) IS 'implements =';

CREATE FUNCTION countprint_ne(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_ne(countprint, countprint) IS 'implements <>';

CREATE FUNCTION countprint_hash(countprint) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_hash(countprint) IS 'hash';

CREATE FUNCTION countprint_hash_extended(countprint, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_hash_extended(countprint, bigint) IS 'seeded hash';

CREATE OPERATOR = (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
CREATE OPERATOR <> (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE OPERATOR CLASS countprint_ops DEFAULT FOR TYPE countprint USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 countprint_hash(countprint),
	FUNCTION 2 countprint_hash_extended(countprint, bigint);

-- Countprints sort by kind and then by their bytes, which says nothing of similarity.
CREATE FUNCTION countprint_lt(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_lt(countprint, countprint) IS 'implements <';

CREATE FUNCTION countprint_le(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_le(countprint, countprint) IS 'implements <=';

CREATE FUNCTION countprint_gt(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_gt(countprint, countprint) IS 'implements >';

CREATE FUNCTION countprint_ge(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_ge(countprint, countprint) IS 'implements >=';

CREATE FUNCTION countprint_cmp(countprint, countprint) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_cmp(countprint, countprint) IS 'btree comparison';

CREATE OPERATOR < (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
CREATE OPERATOR <= (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
CREATE OPERATOR > (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
CREATE OPERATOR >= (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE OPERATOR CLASS countprint_ops DEFAULT FOR TYPE countprint USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 countprint_cmp(countprint, countprint);
