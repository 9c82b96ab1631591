-- src/pg/rdkit/mol_order.c says how = can follow a setting while no index does.

CREATE FUNCTION mol_isomer_bound(mol, boolean) RETURNS mol
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_isomer_bound' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_isomer_bound(mol, boolean) IS 'a value that sorts before the molecule''s stereoisomers, or after them';

CREATE FUNCTION mol_eq_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_eq_support' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION mol_eq_support(internal) IS 'planner support';

CREATE FUNCTION mol_eq(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_eq' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 5
	SUPPORT mol_eq_support;
COMMENT ON FUNCTION mol_eq(mol, mol) IS 'implements = and @=';

CREATE FUNCTION mol_ne(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_ne' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_ne(mol, mol) IS 'implements <> and @<>';

CREATE OPERATOR = (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES
);

CREATE OPERATOR <> (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE OPERATOR @= (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_eq,
	COMMUTATOR = @=, NEGATOR = @<>, RESTRICT = eqsel, JOIN = eqjoinsel
);

CREATE OPERATOR @<> (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_ne,
	COMMUTATOR = @<>, NEGATOR = @=, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE FUNCTION mol_same(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_same' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_same(mol, mol) IS 'implements ==, which always heeds stereo';

CREATE OPERATOR == (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_same,
	COMMUTATOR = ==, RESTRICT = eqsel, JOIN = eqjoinsel, MERGES
);

CREATE FUNCTION mol_cmp(mol, mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_cmp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_cmp(mol, mol) IS 'btree comparison';

CREATE FUNCTION mol_lt(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_lt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_lt(mol, mol) IS 'implements <';

CREATE OPERATOR < (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);

CREATE FUNCTION mol_le(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_le' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_le(mol, mol) IS 'implements <=';

CREATE OPERATOR <= (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);

CREATE FUNCTION mol_ge(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_ge' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_ge(mol, mol) IS 'implements >=';

CREATE OPERATOR >= (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE FUNCTION mol_gt(mol, mol) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_gt' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION mol_gt(mol, mol) IS 'implements >';

CREATE OPERATOR > (
	LEFTARG = mol, RIGHTARG = mol, FUNCTION = mol_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);

CREATE FUNCTION mol_hash(mol) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_hash' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_hash(mol) IS 'hash';

CREATE FUNCTION mol_hash_extended(mol, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME', 'motif_rdkit_mol_hash_extended' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mol_hash_extended(mol, bigint) IS 'seeded hash';

CREATE OPERATOR CLASS btree_mol_ops DEFAULT FOR TYPE mol USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 ==, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 mol_cmp(mol, mol);
CREATE OPERATOR CLASS hash_mol_ops DEFAULT FOR TYPE mol USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 mol_hash(mol),
	FUNCTION 2 mol_hash_extended(mol, bigint);
