CREATE FUNCTION mol_gist_consistent(internal, mol, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_gist_consistent' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_gist_consistent(internal, mol, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION mol_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_gist_compress' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION mol_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_row_type' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS gist_mol_ops DEFAULT FOR TYPE mol USING gist AS
	OPERATOR 1 @> (mol, mol),
	OPERATOR 2 <@ (mol, mol),
	OPERATOR 3 @> (mol, qmol),
	OPERATOR 6 @= (mol, mol),
	FUNCTION 1 mol_gist_consistent(internal, mol, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 mol_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 10 molgraph_gist_options(internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE OPERATOR CLASS motif_mol_ops DEFAULT FOR TYPE mol USING motif AS
	OPERATOR 1 @> (mol, mol),
	OPERATOR 2 <@ (mol, mol),
	OPERATOR 3 @> (mol, qmol),
	OPERATOR 6 @= (mol, mol),
	FUNCTION 1 mol_row_type(internal);

CREATE FUNCTION qmol_gist_consistent(internal, qmol, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_gist_consistent' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION qmol_gist_consistent(internal, qmol, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION qmol_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_gist_compress' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION qmol_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION qmol_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_qmol_row_type' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION qmol_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS gist_qmol_ops DEFAULT FOR TYPE qmol USING gist AS
	OPERATOR 2 <@ (qmol, mol),
	FUNCTION 1 qmol_gist_consistent(internal, qmol, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 qmol_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 10 molgraph_gist_options(internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE OPERATOR CLASS motif_qmol_ops DEFAULT FOR TYPE qmol USING motif AS
	OPERATOR 2 <@ (qmol, mol),
	FUNCTION 1 qmol_row_type(internal);

CREATE FUNCTION bfp_gist_consistent(internal, bfp, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_gist_consistent' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_gist_consistent(internal, bfp, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION bfp_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_gist_compress' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION bfp_gist_distance(internal, bfp, smallint, oid, internal) RETURNS double precision
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_gist_distance' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_gist_distance(internal, bfp, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION bfp_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_row_type' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS gist_bfp_ops DEFAULT FOR TYPE bfp USING gist AS
	OPERATOR 4 %,
	OPERATOR 5 #,
	OPERATOR 7 <%> FOR ORDER BY pg_catalog.float_ops,
	OPERATOR 8 <#> FOR ORDER BY pg_catalog.float_ops,
	FUNCTION 1 bfp_gist_consistent(internal, bfp, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 bfp_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 8 bfp_gist_distance(internal, bfp, smallint, oid, internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE OPERATOR CLASS motif_bfp_ops DEFAULT FOR TYPE bfp USING motif AS
	OPERATOR 4 %,
	OPERATOR 5 #,
	OPERATOR 7 <%> FOR ORDER BY pg_catalog.float_ops,
	OPERATOR 8 <#> FOR ORDER BY pg_catalog.float_ops,
	FUNCTION 1 bfp_row_type(internal);

CREATE FUNCTION sfp_gist_consistent(internal, sfp, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_gist_consistent' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sfp_gist_consistent(internal, sfp, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION sfp_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_gist_compress' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sfp_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION sfp_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_row_type' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sfp_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS gist_sfp_ops DEFAULT FOR TYPE sfp USING gist AS
	OPERATOR 4 %,
	OPERATOR 5 #,
	FUNCTION 1 sfp_gist_consistent(internal, sfp, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 sfp_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE OPERATOR CLASS gist_sfp_low_ops FOR TYPE sfp USING gist AS
	OPERATOR 4 %,
	OPERATOR 5 #,
	FUNCTION 1 sfp_gist_consistent(internal, sfp, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 sfp_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE OPERATOR CLASS motif_sfp_ops DEFAULT FOR TYPE sfp USING motif AS
	OPERATOR 4 %,
	OPERATOR 5 #,
	FUNCTION 1 sfp_row_type(internal);

CREATE FUNCTION reaction_gist_consistent(internal, reaction, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_gist_consistent' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION reaction_gist_consistent(internal, reaction, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION reaction_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_gist_compress' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION reaction_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION reaction_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_row_type' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION reaction_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS gist_reaction_ops DEFAULT FOR TYPE reaction USING gist AS
	OPERATOR 1 @>,
	OPERATOR 2 <@,
	OPERATOR 5 ?>,
	OPERATOR 6 @=,
	FUNCTION 1 reaction_gist_consistent(internal, reaction, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 reaction_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 10 molgraph_gist_options(internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE OPERATOR CLASS motif_reaction_ops DEFAULT FOR TYPE reaction USING motif AS
	OPERATOR 1 @>,
	OPERATOR 2 <@,
	OPERATOR 5 ?>,
	OPERATOR 6 @=,
	FUNCTION 1 reaction_row_type(internal);

CREATE FUNCTION gin_bfp_extract_value(bfp, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_gin_bfp_extract_value' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION gin_bfp_extract_value(bfp, internal) IS 'GIN support';

CREATE FUNCTION gin_bfp_extract_query(bfp, internal, smallint, internal, internal, internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_gin_bfp_extract_query' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION gin_bfp_extract_query(bfp, internal, smallint, internal, internal, internal, internal) IS 'GIN support';

CREATE FUNCTION gin_bfp_triconsistent(internal, smallint, bfp, integer, internal, internal, internal) RETURNS "char"
	AS 'MODULE_PATHNAME', 'motif_rdkit_gin_bfp_triconsistent' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION gin_bfp_triconsistent(internal, smallint, bfp, integer, internal, internal, internal) IS 'GIN support';

CREATE OPERATOR CLASS gin_bfp_ops DEFAULT FOR TYPE bfp USING gin AS
	OPERATOR 4 %,
	OPERATOR 5 #,
	FUNCTION 1 btint4cmp(integer, integer),
	FUNCTION 2 gin_bfp_extract_value(bfp, internal),
	FUNCTION 3 gin_bfp_extract_query(bfp, internal, smallint, internal, internal, internal, internal),
	FUNCTION 6 gin_bfp_triconsistent(internal, smallint, bfp, integer, internal, internal, internal),
	STORAGE integer;
