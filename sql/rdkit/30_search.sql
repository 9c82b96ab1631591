CREATE FUNCTION substruct(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_substruct' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION substruct(mol, mol) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = substruct,
	COMMUTATOR = <@, RESTRICT = molgraph_contains_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION rsubstruct(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_rsubstruct' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION rsubstruct(mol, mol) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = rsubstruct,
	COMMUTATOR = @>, RESTRICT = molgraph_within_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION substruct_count(mol, mol, boolean DEFAULT true) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_substruct_count' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 40;
COMMENT ON FUNCTION substruct_count(mol, mol, boolean) IS 'number of matches up to 1000: sets of atoms, or else mappings';

CREATE FUNCTION substruct_count_chiral(mol, mol, boolean DEFAULT true) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_substruct_count_chiral' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 40;
COMMENT ON FUNCTION substruct_count_chiral(mol, mol, boolean) IS 'substruct_count, heeding stereo whatever the settings';

CREATE FUNCTION substruct(mol, qmol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_substruct_qmol' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION substruct(mol, qmol) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = mol, RIGHTARG = qmol, FUNCTION = substruct,
	COMMUTATOR = <@, RESTRICT = molgraph_contains_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION rsubstruct(qmol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_rsubstruct_qmol' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION rsubstruct(qmol, mol) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = qmol, RIGHTARG = mol, FUNCTION = rsubstruct,
	COMMUTATOR = @>, RESTRICT = molgraph_within_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION substruct_count(mol, qmol, boolean DEFAULT true) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_substruct_count_qmol' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 40;
COMMENT ON FUNCTION substruct_count(mol, qmol, boolean) IS 'number of matches up to 1000: sets of atoms, or else mappings';

CREATE FUNCTION substruct_count_chiral(mol, qmol, boolean DEFAULT true) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_substruct_count_chiral_qmol' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 40;
COMMENT ON FUNCTION substruct_count_chiral(mol, qmol, boolean) IS 'substruct_count, heeding stereo whatever the settings';

CREATE FUNCTION substruct_chiral(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_substruct_chiral' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION substruct_chiral(mol, mol) IS '@>, heeding stereo whatever the settings';

CREATE FUNCTION rsubstruct_chiral(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_rsubstruct_chiral' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION rsubstruct_chiral(mol, mol) IS '<@, heeding stereo whatever the settings';
