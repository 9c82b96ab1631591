CREATE TYPE bfp;

CREATE FUNCTION bfp_in(cstring) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_in' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_in(cstring) IS 'text input';

CREATE FUNCTION bfp_out(bfp) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_out' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_out(bfp) IS 'text output';

CREATE TYPE bfp (INPUT = bfp_in, OUTPUT = bfp_out, ANALYZE = motif_typanalyze, STORAGE = main);
COMMENT ON TYPE bfp IS 'a fingerprint of bits';

CREATE CAST (bfp AS fingerprint) WITHOUT FUNCTION AS ASSIGNMENT;

CREATE CAST (fingerprint AS bfp) WITHOUT FUNCTION AS ASSIGNMENT;

CREATE FUNCTION bfp_from_binary_text(bytea) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_from_binary_text' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_from_binary_text(bytea) IS 'the fingerprint with these bytes';

CREATE FUNCTION bfp_to_binary_text(bfp) RETURNS bytea
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_to_binary_text' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_to_binary_text(bfp) IS 'the fingerprint''s bytes';

CREATE FUNCTION size(bfp) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_size' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION size(bfp) IS 'length in bits';

CREATE FUNCTION maccs_fp(mol) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_maccs_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION maccs_fp(mol) IS 'MACCS keys';

CREATE FUNCTION layered_fp(mol) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_layered_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 3000;
COMMENT ON FUNCTION layered_fp(mol) IS 'RDKit''s layered fingerprint';

CREATE FUNCTION rdkit_fp(mol) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_rdkit_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 3000;
COMMENT ON FUNCTION rdkit_fp(mol) IS 'RDKit''s fingerprint of subgraphs';

CREATE FUNCTION atompairbv_fp(mol) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_atompairbv_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION atompairbv_fp(mol) IS 'atom pairs, as bits';

CREATE FUNCTION torsionbv_fp(mol) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_torsionbv_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION torsionbv_fp(mol) IS 'topological torsions, as bits';

CREATE FUNCTION morganbv_fp(mol, integer DEFAULT 2) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_morganbv_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION morganbv_fp(mol, integer) IS 'Morgan fingerprint of a radius, as bits';

CREATE FUNCTION featmorganbv_fp(mol, integer DEFAULT 2) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_featmorganbv_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 400;
COMMENT ON FUNCTION featmorganbv_fp(mol, integer) IS 'Morgan fingerprint of pharmacophoric features, as bits';

CREATE FUNCTION avalon_fp(mol, boolean DEFAULT false, integer DEFAULT 15761407) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_avalon_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION avalon_fp(mol, boolean, integer) IS 'not supported; raises an error';

CREATE FUNCTION tanimoto_sml(bfp, bfp) RETURNS double precision
	AS 'MODULE_PATHNAME', 'motif_rdkit_tanimoto_sml' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tanimoto_sml(bfp, bfp) IS 'Tanimoto similarity';

CREATE FUNCTION tanimoto_sml_op(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_tanimoto_sml_op' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tanimoto_sml_op(bfp, bfp) IS 'implements %';

CREATE OPERATOR % (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = tanimoto_sml_op,
	COMMUTATOR = %, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION tanimoto_dist(bfp, bfp) RETURNS double precision
	AS 'MODULE_PATHNAME', 'motif_rdkit_tanimoto_dist' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tanimoto_dist(bfp, bfp) IS 'implements <%>';

CREATE OPERATOR <%> (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = tanimoto_dist,
	COMMUTATOR = <%>
);

CREATE FUNCTION dice_sml(bfp, bfp) RETURNS double precision
	AS 'MODULE_PATHNAME', 'motif_rdkit_dice_sml' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION dice_sml(bfp, bfp) IS 'Dice similarity';

CREATE FUNCTION dice_sml_op(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_dice_sml_op' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION dice_sml_op(bfp, bfp) IS 'implements #';

CREATE OPERATOR # (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = dice_sml_op,
	COMMUTATOR = #, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION dice_dist(bfp, bfp) RETURNS double precision
	AS 'MODULE_PATHNAME', 'motif_rdkit_dice_dist' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION dice_dist(bfp, bfp) IS 'implements <#>';

CREATE OPERATOR <#> (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = dice_dist,
	COMMUTATOR = <#>
);

CREATE FUNCTION tversky_sml(bfp, bfp, real, real) RETURNS double precision
	AS 'MODULE_PATHNAME', 'motif_rdkit_tversky_sml' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tversky_sml(bfp, bfp, real, real) IS 'Tversky similarity';

CREATE FUNCTION bfp_eq(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_eq' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION bfp_eq(bfp, bfp) IS 'implements =';

CREATE OPERATOR = (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = bfp_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);

CREATE FUNCTION bfp_ne(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_ne' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION bfp_ne(bfp, bfp) IS 'implements <>';

CREATE OPERATOR <> (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = bfp_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE FUNCTION bfp_cmp(bfp, bfp) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_cmp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION bfp_cmp(bfp, bfp) IS 'btree comparison';

CREATE FUNCTION bfp_lt(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_lt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION bfp_lt(bfp, bfp) IS 'implements <';

CREATE OPERATOR < (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = bfp_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);

CREATE FUNCTION bfp_le(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_le' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION bfp_le(bfp, bfp) IS 'implements <=';

CREATE OPERATOR <= (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = bfp_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);

CREATE FUNCTION bfp_ge(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_ge' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION bfp_ge(bfp, bfp) IS 'implements >=';

CREATE OPERATOR >= (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = bfp_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE FUNCTION bfp_gt(bfp, bfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_gt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION bfp_gt(bfp, bfp) IS 'implements >';

CREATE OPERATOR > (
	LEFTARG = bfp, RIGHTARG = bfp, FUNCTION = bfp_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);

CREATE FUNCTION bfp_hash(bfp) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_hash' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_hash(bfp) IS 'hash';

CREATE FUNCTION bfp_hash_extended(bfp, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME', 'motif_rdkit_bfp_hash_extended' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION bfp_hash_extended(bfp, bigint) IS 'seeded hash';

CREATE OPERATOR CLASS btree_bfp_ops DEFAULT FOR TYPE bfp USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 bfp_cmp(bfp, bfp);
CREATE OPERATOR CLASS hash_bfp_ops DEFAULT FOR TYPE bfp USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 bfp_hash(bfp),
	FUNCTION 2 bfp_hash_extended(bfp, bigint);
