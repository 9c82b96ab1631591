CREATE FUNCTION countprint_gist_consistent(internal, countprint, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_gist_consistent(internal, countprint, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION countprint_gist_distance(internal, countprint, smallint, oid, internal) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_gist_distance(internal, countprint, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION countprint_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_gist_compress(internal) IS 'GiST support';

CREATE OPERATOR CLASS countprint_ops DEFAULT FOR TYPE countprint USING gist AS
	OPERATOR 4 % (countprint, countprint),
	OPERATOR 5 # (countprint, countprint),
	OPERATOR 7 <%> (countprint, countprint) FOR ORDER BY pg_catalog.float_ops,
	OPERATOR 8 <#> (countprint, countprint) FOR ORDER BY pg_catalog.float_ops,
	FUNCTION 1 countprint_gist_consistent(internal, countprint, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 countprint_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 8 countprint_gist_distance(internal, countprint, smallint, oid, internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE FUNCTION countprint_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION countprint_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS countprint_ops DEFAULT FOR TYPE countprint USING motif AS
	OPERATOR 4 % (countprint, countprint),
	OPERATOR 5 # (countprint, countprint),
	OPERATOR 7 <%> (countprint, countprint) FOR ORDER BY pg_catalog.float_ops,
	OPERATOR 8 <#> (countprint, countprint) FOR ORDER BY pg_catalog.float_ops,
	FUNCTION 1 countprint_row_type(internal);
