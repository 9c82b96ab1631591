CREATE FUNCTION countprint_morgan(mol molgraph, radius integer DEFAULT 2) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 400;
COMMENT ON FUNCTION countprint_morgan(molgraph, integer) IS 'ECFP with counts, and the same features as RDKit';

CREATE FUNCTION countprint_feature_morgan(mol molgraph, radius integer DEFAULT 2) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 600;
COMMENT ON FUNCTION countprint_feature_morgan(molgraph, integer) IS 'FCFP with counts, and the same features as RDKit';

CREATE FUNCTION countprint_atom_pair(mol molgraph, size integer DEFAULT 2048) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 600;
COMMENT ON FUNCTION countprint_atom_pair(molgraph, integer) IS 'counts of atom pairs, hashed as RDKit does';

CREATE FUNCTION countprint_torsion(mol molgraph, size integer DEFAULT 1024) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 300;
COMMENT ON FUNCTION countprint_torsion(molgraph, integer) IS 'counts of topological torsions, hashed as RDKit does';

CREATE FUNCTION countprint_features(counts countprint) RETURNS TABLE (feature bigint, count integer)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200 ROWS 50;
COMMENT ON FUNCTION countprint_features(countprint) IS 'a row for each feature';

CREATE FUNCTION countprint_add(a countprint, b countprint) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION countprint_add(countprint, countprint) IS 'the sums of the counts';

CREATE FUNCTION countprint_subtract(a countprint, b countprint) RETURNS countprint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION countprint_subtract(countprint, countprint) IS 'the counts of a less those of b';

CREATE FUNCTION countprint_tanimoto(a countprint, b countprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION countprint_tanimoto(countprint, countprint) IS 'Tanimoto similarity of counts';

CREATE FUNCTION countprint_dice(a countprint, b countprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION countprint_dice(countprint, countprint) IS 'Dice similarity of counts';

CREATE FUNCTION countprint_tanimoto_similar(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION countprint_tanimoto_similar(countprint, countprint) IS 'implements %';

CREATE OPERATOR % (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_tanimoto_similar,
	COMMUTATOR = %, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION countprint_tanimoto_distance(countprint, countprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION countprint_tanimoto_distance(countprint, countprint) IS 'implements <%>';

CREATE OPERATOR <%> (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_tanimoto_distance,
	COMMUTATOR = <%>
);

CREATE FUNCTION countprint_dice_similar(countprint, countprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION countprint_dice_similar(countprint, countprint) IS 'implements #';

CREATE OPERATOR # (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_dice_similar,
	COMMUTATOR = #, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION countprint_dice_distance(countprint, countprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION countprint_dice_distance(countprint, countprint) IS 'implements <#>';

CREATE OPERATOR <#> (
	LEFTARG = countprint, RIGHTARG = countprint, FUNCTION = countprint_dice_distance,
	COMMUTATOR = <#>
);
