CREATE TYPE sfp;

CREATE FUNCTION sfp_in(cstring) RETURNS sfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_in' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION sfp_in(cstring) IS 'text input';

CREATE FUNCTION sfp_out(sfp) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_out' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION sfp_out(sfp) IS 'text output';

CREATE TYPE sfp (INPUT = sfp_in, OUTPUT = sfp_out, ANALYZE = motif_typanalyze, STORAGE = main);
COMMENT ON TYPE sfp IS 'a sparse fingerprint of counts';

CREATE FUNCTION sfp_from_countprint(countprint) RETURNS sfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_from_countprint' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sfp_from_countprint(countprint) IS 'implements a cast';

CREATE CAST (countprint AS sfp) WITH FUNCTION sfp_from_countprint(countprint) AS ASSIGNMENT;

CREATE CAST (sfp AS countprint) WITHOUT FUNCTION AS ASSIGNMENT;

CREATE FUNCTION morgan_fp(mol, integer DEFAULT 2) RETURNS sfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_morgan_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION morgan_fp(mol, integer) IS 'Morgan fingerprint of a radius, as counts';

CREATE FUNCTION featmorgan_fp(mol, integer DEFAULT 2) RETURNS sfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_featmorgan_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION featmorgan_fp(mol, integer) IS 'Morgan fingerprint of pharmacophoric features, as counts';

CREATE FUNCTION atompair_fp(mol) RETURNS sfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_atompair_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION atompair_fp(mol) IS 'atom pairs, as counts';

CREATE FUNCTION torsion_fp(mol) RETURNS sfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_torsion_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION torsion_fp(mol) IS 'topological torsions, as counts';

CREATE FUNCTION add(sfp, sfp) RETURNS sfp
	AS 'MODULE_PATHNAME', 'countprint_add' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION add(sfp, sfp) IS 'the sum of the counts';

CREATE FUNCTION subtract(sfp, sfp) RETURNS sfp
	AS 'MODULE_PATHNAME', 'countprint_subtract' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION subtract(sfp, sfp) IS 'the difference of the counts';

CREATE FUNCTION all_values_gt(sfp, integer) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_all_values_gt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION all_values_gt(sfp, integer) IS 'whether every count is greater';

CREATE FUNCTION all_values_lt(sfp, integer) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_all_values_lt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION all_values_lt(sfp, integer) IS 'whether every count is less';

CREATE FUNCTION tanimoto_sml(sfp, sfp) RETURNS double precision
	AS 'MODULE_PATHNAME', 'countprint_tanimoto' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION tanimoto_sml(sfp, sfp) IS 'Tanimoto similarity';

CREATE FUNCTION tanimoto_sml_op(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_tanimoto_sml_op' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION tanimoto_sml_op(sfp, sfp) IS 'implements %';

CREATE OPERATOR % (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = tanimoto_sml_op,
	COMMUTATOR = %, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION dice_sml(sfp, sfp) RETURNS double precision
	AS 'MODULE_PATHNAME', 'countprint_dice' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION dice_sml(sfp, sfp) IS 'Dice similarity';

CREATE FUNCTION dice_sml_op(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_dice_sml_op' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION dice_sml_op(sfp, sfp) IS 'implements #';

CREATE OPERATOR # (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = dice_sml_op,
	COMMUTATOR = #, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION sfp_eq(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_eq' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION sfp_eq(sfp, sfp) IS 'implements =';

CREATE OPERATOR = (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = sfp_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);

CREATE FUNCTION sfp_ne(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_ne' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION sfp_ne(sfp, sfp) IS 'implements <>';

CREATE OPERATOR <> (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = sfp_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE FUNCTION sfp_cmp(sfp, sfp) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_cmp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION sfp_cmp(sfp, sfp) IS 'btree comparison';

CREATE FUNCTION sfp_lt(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_lt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION sfp_lt(sfp, sfp) IS 'implements <';

CREATE OPERATOR < (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = sfp_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);

CREATE FUNCTION sfp_le(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_le' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION sfp_le(sfp, sfp) IS 'implements <=';

CREATE OPERATOR <= (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = sfp_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);

CREATE FUNCTION sfp_ge(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_ge' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION sfp_ge(sfp, sfp) IS 'implements >=';

CREATE OPERATOR >= (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = sfp_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE FUNCTION sfp_gt(sfp, sfp) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_sfp_gt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION sfp_gt(sfp, sfp) IS 'implements >';

CREATE OPERATOR > (
	LEFTARG = sfp, RIGHTARG = sfp, FUNCTION = sfp_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);

CREATE FUNCTION sfp_hash(sfp) RETURNS integer
	AS 'MODULE_PATHNAME', 'countprint_hash' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sfp_hash(sfp) IS 'hash';

CREATE FUNCTION sfp_hash_extended(sfp, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME', 'countprint_hash_extended' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sfp_hash_extended(sfp, bigint) IS 'seeded hash';

CREATE OPERATOR CLASS btree_sfp_ops DEFAULT FOR TYPE sfp USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 sfp_cmp(sfp, sfp);
CREATE OPERATOR CLASS hash_sfp_ops DEFAULT FOR TYPE sfp USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 sfp_hash(sfp),
	FUNCTION 2 sfp_hash_extended(sfp, bigint);
