CREATE TYPE fingerprint;

CREATE FUNCTION fingerprint_in(cstring) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION fingerprint_in(cstring) IS 'text input';

CREATE FUNCTION fingerprint_out(fingerprint) RETURNS cstring
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION fingerprint_out(fingerprint) IS 'text output';

CREATE FUNCTION fingerprint_recv(internal) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION fingerprint_recv(internal) IS 'binary input';

CREATE FUNCTION fingerprint_send(fingerprint) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION fingerprint_send(fingerprint) IS 'binary output';

-- It is preferred so that <%> and <#> of two untyped operands are its own, not those of countprint.
CREATE TYPE fingerprint (
	INPUT = fingerprint_in, OUTPUT = fingerprint_out,
	RECEIVE = fingerprint_recv, SEND = fingerprint_send, ANALYZE = motif_typanalyze,
	STORAGE = main, PREFERRED = true
);
COMMENT ON TYPE fingerprint IS 'a string of bits, tagged with its length and scheme';

CREATE FUNCTION fingerprint_tree(mol molgraph, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION fingerprint_tree(molgraph, integer) IS 'subtrees of up to 5 bonds and cycles of up to 8';

CREATE FUNCTION fingerprint_path(mol molgraph, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION fingerprint_path(molgraph, integer) IS 'paths of up to 7 bonds and cycles of up to 8';

CREATE FUNCTION fingerprint_morgan(mol molgraph, radius integer DEFAULT 2, bits integer DEFAULT 2048) RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 400;
COMMENT ON FUNCTION fingerprint_morgan(molgraph, integer, integer) IS 'ECFP, with the same bits as RDKit';

CREATE FUNCTION fingerprint_from_bytes(bytes bytea, scheme text DEFAULT 'external') RETURNS fingerprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_from_bytes(bytea, text) IS 'a fingerprint from bytes in the order of FPS files';

CREATE FUNCTION fingerprint_to_bytes(fp fingerprint) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_to_bytes(fingerprint) IS 'the bits, in the order of FPS files';

CREATE FUNCTION fingerprint_popcount(fp fingerprint) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_popcount(fingerprint) IS 'number of bits that are set';

CREATE FUNCTION fingerprint_contains(fingerprint, fingerprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_contains(fingerprint, fingerprint) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_contains,
	COMMUTATOR = <@, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION fingerprint_contained(fingerprint, fingerprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_contained(fingerprint, fingerprint) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_contained,
	COMMUTATOR = @>, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION fingerprint_eq(fingerprint, fingerprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_eq(fingerprint, fingerprint) IS 'implements =';

CREATE FUNCTION fingerprint_ne(fingerprint, fingerprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_ne(fingerprint, fingerprint) IS 'implements <>';

CREATE FUNCTION fingerprint_hash(fingerprint) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_hash(fingerprint) IS 'hash';

CREATE FUNCTION fingerprint_hash_extended(fingerprint, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_hash_extended(fingerprint, bigint) IS 'seeded hash';

CREATE OPERATOR = (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
CREATE OPERATOR <> (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE OPERATOR CLASS fingerprint_ops DEFAULT FOR TYPE fingerprint USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 fingerprint_hash(fingerprint),
	FUNCTION 2 fingerprint_hash_extended(fingerprint, bigint);
