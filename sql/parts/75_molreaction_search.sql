CREATE FUNCTION molreaction_contains(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION molreaction_contains(molreaction, molreaction) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_contains,
	COMMUTATOR = <@, RESTRICT = molgraph_contains_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION molreaction_within(molreaction, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION molreaction_within(molreaction, molreaction) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = molreaction, RIGHTARG = molreaction, FUNCTION = molreaction_within,
	COMMUTATOR = @>, RESTRICT = molgraph_within_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION molreaction_contains_transform(molreaction, moltransform) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION molreaction_contains_transform(molreaction, moltransform) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = molreaction, RIGHTARG = moltransform, FUNCTION = molreaction_contains_transform,
	COMMUTATOR = <@, RESTRICT = molgraph_contains_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION moltransform_within(moltransform, molreaction) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION moltransform_within(moltransform, molreaction) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = moltransform, RIGHTARG = molreaction, FUNCTION = moltransform_within,
	COMMUTATOR = @>, RESTRICT = molgraph_within_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION molreaction_gist_consistent(internal, molreaction, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_gist_consistent(internal, molreaction, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION molreaction_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_gist_compress(internal) IS 'GiST support';

CREATE OPERATOR CLASS molreaction_ops DEFAULT FOR TYPE molreaction USING gist AS
	OPERATOR 1 @> (molreaction, molreaction),
	OPERATOR 2 <@ (molreaction, molreaction),
	OPERATOR 3 @> (molreaction, moltransform),
	FUNCTION 1 molreaction_gist_consistent(internal, molreaction, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 molreaction_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 10 molgraph_gist_options(internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE FUNCTION molreaction_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molreaction_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS molreaction_ops DEFAULT FOR TYPE molreaction USING motif AS
	OPERATOR 1 @> (molreaction, molreaction),
	OPERATOR 2 <@ (molreaction, molreaction),
	OPERATOR 3 @> (molreaction, moltransform),
	FUNCTION 1 molreaction_row_type(internal);

CREATE FUNCTION motif_explain(index regclass, pattern molreaction,
	OUT bits integer, OUT candidates bigint, OUT hits bigint)
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED COST 100000;
COMMENT ON FUNCTION motif_explain(regclass, molreaction) IS 'how many rows an index lets through for a query, and how many match';

CREATE FUNCTION motif_explain(index regclass, pattern moltransform,
	OUT bits integer, OUT candidates bigint, OUT hits bigint)
	AS 'MODULE_PATHNAME', 'motif_explain_pattern' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED COST 100000;
COMMENT ON FUNCTION motif_explain(regclass, moltransform) IS 'how many rows an index lets through for a query, and how many match';
