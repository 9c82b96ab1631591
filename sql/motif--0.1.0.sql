\echo Use "CREATE EXTENSION motif" to load this file. \quit

-- A COST is in units of about 20 ns, the time of a built-in operator.
CREATE FUNCTION motif_typanalyze(internal) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION motif_typanalyze(internal) IS 'keeps a sample of the column for the planner';

CREATE FUNCTION molgraph_contains_selectivity(internal, oid, internal, integer) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_contains_selectivity(internal, oid, internal, integer) IS 'restriction selectivity';

CREATE FUNCTION molgraph_within_selectivity(internal, oid, internal, integer) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_within_selectivity(internal, oid, internal, integer) IS 'restriction selectivity';

CREATE FUNCTION fingerprint_operator_selectivity(internal, oid, internal, integer) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_operator_selectivity(internal, oid, internal, integer) IS 'restriction selectivity';

CREATE FUNCTION molgraph_contains_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_contains_support(internal) IS 'planner support';

CREATE FUNCTION molgraph_within_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_within_support(internal) IS 'planner support';

CREATE FUNCTION fingerprint_within_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_within_support(internal) IS 'planner support';
-- molgraph and molpattern share a category, so that a bare literal is taken as a molgraph.

CREATE TYPE molgraph;

CREATE FUNCTION molgraph_in(cstring) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION molgraph_in(cstring) IS 'text input';

CREATE FUNCTION molgraph_out(molgraph) RETURNS cstring
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION molgraph_out(molgraph) IS 'text output';

CREATE FUNCTION molgraph_recv(internal) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION molgraph_recv(internal) IS 'binary input';

CREATE FUNCTION molgraph_send(molgraph) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION molgraph_send(molgraph) IS 'binary output';

CREATE TYPE molgraph (
	INPUT = molgraph_in, OUTPUT = molgraph_out,
	RECEIVE = molgraph_recv, SEND = molgraph_send, ANALYZE = motif_typanalyze,
	STORAGE = main, CATEGORY = 'm', PREFERRED = true
);
COMMENT ON TYPE molgraph IS 'a molecule, read from and written as SMILES';

CREATE CAST (text AS molgraph) WITH INOUT AS ASSIGNMENT;
CREATE CAST (varchar AS molgraph) WITH INOUT AS ASSIGNMENT;

CREATE FUNCTION molgraph_or_null(text) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION molgraph_or_null(text) IS 'the molecule, or NULL if the text is not one';

CREATE FUNCTION molgraph_error(text) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION molgraph_error(text) IS 'why the text is not a molecule, or NULL if it is one';

CREATE FUNCTION molgraph_eq(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_eq(molgraph, molgraph) IS 'implements =';

CREATE FUNCTION molgraph_ne(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_ne(molgraph, molgraph) IS 'implements <>';

CREATE FUNCTION molgraph_lt(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_lt(molgraph, molgraph) IS 'implements <';

CREATE FUNCTION molgraph_le(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_le(molgraph, molgraph) IS 'implements <=';

CREATE FUNCTION molgraph_gt(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_gt(molgraph, molgraph) IS 'implements >';

CREATE FUNCTION molgraph_ge(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_ge(molgraph, molgraph) IS 'implements >=';

CREATE FUNCTION molgraph_cmp(molgraph, molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_cmp(molgraph, molgraph) IS 'btree comparison';

CREATE FUNCTION molgraph_hash(molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_hash(molgraph) IS 'hash';

CREATE FUNCTION molgraph_hash_extended(molgraph, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_hash_extended(molgraph, bigint) IS 'seeded hash';

CREATE OPERATOR = (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
CREATE OPERATOR <> (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
CREATE OPERATOR < (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
CREATE OPERATOR <= (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
CREATE OPERATOR > (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
CREATE OPERATOR >= (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE OPERATOR CLASS molgraph_ops DEFAULT FOR TYPE molgraph USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 molgraph_cmp(molgraph, molgraph);
CREATE OPERATOR CLASS molgraph_ops DEFAULT FOR TYPE molgraph USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 molgraph_hash(molgraph),
	FUNCTION 2 molgraph_hash_extended(molgraph, bigint);

CREATE FUNCTION molgraph_atom_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION molgraph_atom_count(molgraph) IS 'number of atoms other than hydrogen';

CREATE FUNCTION molgraph_bond_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION molgraph_bond_count(molgraph) IS 'number of bonds between atoms other than hydrogen';

CREATE FUNCTION molgraph_ring_count(mol molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_ring_count(molgraph) IS 'number of rings in the symmetrised smallest set';

CREATE FUNCTION molgraph_formula(mol molgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION molgraph_formula(molgraph) IS 'molecular formula in Hill order';

CREATE FUNCTION molgraph_weight(mol molgraph) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION molgraph_weight(molgraph) IS 'average molecular weight';

CREATE FUNCTION molgraph_exact_mass(mol molgraph) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION molgraph_exact_mass(molgraph) IS 'monoisotopic mass';
CREATE FUNCTION molgraph_read_sdf(text)
	RETURNS TABLE (record integer, name text, mol molgraph, properties jsonb, error text)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 100;
COMMENT ON FUNCTION molgraph_read_sdf(text) IS 'a row for each record of an SD file, with an error for a bad one';
CREATE TYPE molpattern;

CREATE FUNCTION molpattern_in(cstring) RETURNS molpattern
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION molpattern_in(cstring) IS 'text input';

CREATE FUNCTION molpattern_out(molpattern) RETURNS cstring
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_out(molpattern) IS 'text output';

CREATE FUNCTION molpattern_recv(internal) RETURNS molpattern
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION molpattern_recv(internal) IS 'binary input';

CREATE FUNCTION molpattern_send(molpattern) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_send(molpattern) IS 'binary output';

CREATE TYPE molpattern (
	INPUT = molpattern_in, OUTPUT = molpattern_out,
	RECEIVE = molpattern_recv, SEND = molpattern_send,
	STORAGE = main, CATEGORY = 'm'
);
COMMENT ON TYPE molpattern IS 'a substructure query, read from and written as SMARTS';

CREATE CAST (text AS molpattern) WITH INOUT AS ASSIGNMENT;
CREATE CAST (varchar AS molpattern) WITH INOUT AS ASSIGNMENT;

CREATE FUNCTION molpattern_or_null(text) RETURNS molpattern
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION molpattern_or_null(text) IS 'the pattern, or NULL if the text is not one';

CREATE FUNCTION molpattern_error(text) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION molpattern_error(text) IS 'why the text is not a pattern, or NULL if it is one';

CREATE FUNCTION molpattern_from_smiles(text) RETURNS molpattern
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 800;
COMMENT ON FUNCTION molpattern_from_smiles(text) IS 'a pattern that asks for a structure with its stereo and drawn hydrogens';

CREATE FUNCTION molpattern_eq(molpattern, molpattern) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_eq(molpattern, molpattern) IS 'implements =';

CREATE FUNCTION molpattern_ne(molpattern, molpattern) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_ne(molpattern, molpattern) IS 'implements <>';

CREATE FUNCTION molpattern_lt(molpattern, molpattern) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_lt(molpattern, molpattern) IS 'implements <';

CREATE FUNCTION molpattern_le(molpattern, molpattern) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_le(molpattern, molpattern) IS 'implements <=';

CREATE FUNCTION molpattern_gt(molpattern, molpattern) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_gt(molpattern, molpattern) IS 'implements >';

CREATE FUNCTION molpattern_ge(molpattern, molpattern) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_ge(molpattern, molpattern) IS 'implements >=';

CREATE FUNCTION molpattern_cmp(molpattern, molpattern) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_cmp(molpattern, molpattern) IS 'btree comparison';

CREATE FUNCTION molpattern_hash(molpattern) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_hash(molpattern) IS 'hash';

CREATE FUNCTION molpattern_hash_extended(molpattern, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molpattern_hash_extended(molpattern, bigint) IS 'seeded hash';

CREATE OPERATOR = (
	LEFTARG = molpattern, RIGHTARG = molpattern, FUNCTION = molpattern_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
CREATE OPERATOR <> (
	LEFTARG = molpattern, RIGHTARG = molpattern, FUNCTION = molpattern_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
CREATE OPERATOR < (
	LEFTARG = molpattern, RIGHTARG = molpattern, FUNCTION = molpattern_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
CREATE OPERATOR <= (
	LEFTARG = molpattern, RIGHTARG = molpattern, FUNCTION = molpattern_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
CREATE OPERATOR > (
	LEFTARG = molpattern, RIGHTARG = molpattern, FUNCTION = molpattern_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
CREATE OPERATOR >= (
	LEFTARG = molpattern, RIGHTARG = molpattern, FUNCTION = molpattern_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

CREATE OPERATOR CLASS molpattern_ops DEFAULT FOR TYPE molpattern USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 molpattern_cmp(molpattern, molpattern);
CREATE OPERATOR CLASS molpattern_ops DEFAULT FOR TYPE molpattern USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 molpattern_hash(molpattern),
	FUNCTION 2 molpattern_hash_extended(molpattern, bigint);
CREATE FUNCTION molgraph_contains(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION molgraph_contains(molgraph, molgraph) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_contains,
	COMMUTATOR = <@, RESTRICT = molgraph_contains_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION molgraph_within(molgraph, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION molgraph_within(molgraph, molgraph) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = molgraph, RIGHTARG = molgraph, FUNCTION = molgraph_within,
	COMMUTATOR = @>, RESTRICT = molgraph_within_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION molgraph_contains_pattern(molgraph, molpattern) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION molgraph_contains_pattern(molgraph, molpattern) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = molgraph, RIGHTARG = molpattern, FUNCTION = molgraph_contains_pattern,
	COMMUTATOR = <@, RESTRICT = molgraph_contains_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION molpattern_within(molpattern, molgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION molpattern_within(molpattern, molgraph) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = molpattern, RIGHTARG = molgraph, FUNCTION = molpattern_within,
	COMMUTATOR = @>, RESTRICT = molgraph_within_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION molgraph_matches(mol molgraph, pattern molgraph, max_matches integer DEFAULT 1000) RETURNS SETOF integer[]
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 2;
COMMENT ON FUNCTION molgraph_matches(molgraph, molgraph, integer) IS 'the atom numbers of each distinct match';

CREATE FUNCTION molgraph_match_count(mol molgraph, pattern molgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 40;
COMMENT ON FUNCTION molgraph_match_count(molgraph, molgraph) IS 'number of distinct sets of matched atoms';

CREATE FUNCTION molgraph_matches(mol molgraph, pattern molpattern, max_matches integer DEFAULT 1000) RETURNS SETOF integer[]
	AS 'MODULE_PATHNAME', 'molgraph_matches_pattern' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 2;
COMMENT ON FUNCTION molgraph_matches(molgraph, molpattern, integer) IS 'the atom numbers of each distinct match';

CREATE FUNCTION molgraph_match_count(mol molgraph, pattern molpattern) RETURNS integer
	AS 'MODULE_PATHNAME', 'molgraph_match_count_pattern' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 40;
COMMENT ON FUNCTION molgraph_match_count(molgraph, molpattern) IS 'number of distinct sets of matched atoms';
CREATE FUNCTION molgraph_strip_stereo(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION molgraph_strip_stereo(molgraph) IS 'the molecule without its stereo';

CREATE FUNCTION molgraph_largest_fragment(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION molgraph_largest_fragment(molgraph) IS 'the component with the most atoms other than hydrogen';

CREATE FUNCTION molgraph_scaffold(mol molgraph) RETURNS molgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 400;
COMMENT ON FUNCTION molgraph_scaffold(molgraph) IS 'Murcko scaffold; NULL without a ring';

CREATE FUNCTION molgraph_scaffold_tree(mol molgraph) RETURNS TABLE (level integer, scaffold molgraph, parent molgraph)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000 ROWS 3;
COMMENT ON FUNCTION molgraph_scaffold_tree(molgraph) IS 'the scaffold and its ancestors by Schuffenhauer''s rules';
CREATE FUNCTION molgraph_inchi(mol molgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION molgraph_inchi(molgraph) IS 'standard InChI';

CREATE FUNCTION molgraph_inchikey(mol molgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION molgraph_inchikey(molgraph) IS 'standard InChIKey';

CREATE FUNCTION molgraph_to_molfile(mol molgraph, v3000 boolean DEFAULT false) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molgraph_to_molfile(molgraph, boolean) IS 'a molfile with 2D coordinates; V3000 if asked for or needed';

CREATE FUNCTION molgraph_to_svg(mol molgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molgraph_to_svg(molgraph) IS 'a picture of the molecule';

CREATE FUNCTION molgraph_to_svg(mol molgraph, highlight molgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molgraph_to_svg(molgraph, molgraph) IS 'a picture with the matches highlighted';

CREATE FUNCTION molgraph_to_svg(mol molgraph, highlight molpattern) RETURNS text
	AS 'MODULE_PATHNAME', 'molgraph_to_svg_pattern' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molgraph_to_svg(molgraph, molpattern) IS 'a picture with the matches highlighted';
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

CREATE TYPE fingerprint (
	INPUT = fingerprint_in, OUTPUT = fingerprint_out,
	RECEIVE = fingerprint_recv, SEND = fingerprint_send, ANALYZE = motif_typanalyze,
	STORAGE = main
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
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel
);
CREATE OPERATOR <> (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE OPERATOR CLASS fingerprint_ops DEFAULT FOR TYPE fingerprint USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 fingerprint_hash(fingerprint),
	FUNCTION 2 fingerprint_hash_extended(fingerprint, bigint);
CREATE FUNCTION fingerprint_tanimoto(a fingerprint, b fingerprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_tanimoto(fingerprint, fingerprint) IS 'Tanimoto similarity';

CREATE FUNCTION fingerprint_dice(a fingerprint, b fingerprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_dice(fingerprint, fingerprint) IS 'Dice similarity';

CREATE FUNCTION fingerprint_tversky(a fingerprint, b fingerprint, alpha float8, beta float8) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_tversky(fingerprint, fingerprint, float8, float8) IS 'Tversky similarity; alpha weighs the bits of a alone, beta those of b';

CREATE FUNCTION fingerprint_tanimoto_similar(fingerprint, fingerprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_tanimoto_similar(fingerprint, fingerprint) IS 'implements %';

CREATE OPERATOR % (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_tanimoto_similar,
	COMMUTATOR = %, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION fingerprint_tanimoto_distance(fingerprint, fingerprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_tanimoto_distance(fingerprint, fingerprint) IS 'implements <%>';

CREATE OPERATOR <%> (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_tanimoto_distance,
	COMMUTATOR = <%>
);

CREATE FUNCTION fingerprint_dice_similar(fingerprint, fingerprint) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_dice_similar(fingerprint, fingerprint) IS 'implements #';

CREATE OPERATOR # (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_dice_similar,
	COMMUTATOR = #, RESTRICT = fingerprint_operator_selectivity, JOIN = contjoinsel
);

CREATE FUNCTION fingerprint_dice_distance(fingerprint, fingerprint) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_dice_distance(fingerprint, fingerprint) IS 'implements <#>';

CREATE OPERATOR <#> (
	LEFTARG = fingerprint, RIGHTARG = fingerprint, FUNCTION = fingerprint_dice_distance,
	COMMUTATOR = <#>
);

CREATE FUNCTION fingerprint_within(a fingerprint, b fingerprint, threshold float8) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2
	SUPPORT fingerprint_within_support;
COMMENT ON FUNCTION fingerprint_within(fingerprint, fingerprint, float8) IS 'whether the Tanimoto similarity is at least the threshold';

-- The planner turns fingerprint_within into these two, to have an operator for the index.
CREATE FUNCTION fingerprint_ball(fingerprint, float8) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_ball(fingerprint, float8) IS 'a fingerprint and a threshold, as an index condition';

CREATE FUNCTION fingerprint_in_ball(fingerprint, bytea) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION fingerprint_in_ball(fingerprint, bytea) IS 'implements %>';

CREATE OPERATOR %> (
	LEFTARG = fingerprint, RIGHTARG = bytea, FUNCTION = fingerprint_in_ball,
	RESTRICT = contsel, JOIN = contjoinsel
);
CREATE FUNCTION motif_gist_union(internal, internal) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION motif_gist_union(internal, internal) IS 'GiST support';

CREATE FUNCTION motif_gist_penalty(internal, internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION motif_gist_penalty(internal, internal, internal) IS 'GiST support';

CREATE FUNCTION motif_gist_picksplit(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION motif_gist_picksplit(internal, internal) IS 'GiST support';

CREATE FUNCTION motif_gist_same(bytea, bytea, internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION motif_gist_same(bytea, bytea, internal) IS 'GiST support';

CREATE FUNCTION motif_gist_sortsupport(internal) RETURNS void
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION motif_gist_sortsupport(internal) IS 'GiST support';

CREATE FUNCTION molgraph_gist_consistent(internal, molgraph, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_gist_consistent(internal, molgraph, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION molgraph_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION molgraph_gist_options(internal) RETURNS void
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_gist_options(internal) IS 'GiST support';

CREATE OPERATOR CLASS molgraph_ops DEFAULT FOR TYPE molgraph USING gist AS
	OPERATOR 1 @> (molgraph, molgraph),
	OPERATOR 2 <@ (molgraph, molgraph),
	OPERATOR 3 @> (molgraph, molpattern),
	FUNCTION 1 molgraph_gist_consistent(internal, molgraph, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 molgraph_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 10 molgraph_gist_options(internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;

CREATE FUNCTION fingerprint_gist_consistent(internal, fingerprint, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_gist_consistent(internal, fingerprint, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION fingerprint_gist_distance(internal, fingerprint, smallint, oid, internal) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_gist_distance(internal, fingerprint, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION fingerprint_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_gist_compress(internal) IS 'GiST support';

CREATE OPERATOR CLASS fingerprint_ops DEFAULT FOR TYPE fingerprint USING gist AS
	OPERATOR 1 @> (fingerprint, fingerprint),
	OPERATOR 2 <@ (fingerprint, fingerprint),
	OPERATOR 4 % (fingerprint, fingerprint),
	OPERATOR 5 # (fingerprint, fingerprint),
	OPERATOR 6 %> (fingerprint, bytea),
	OPERATOR 7 <%> (fingerprint, fingerprint) FOR ORDER BY pg_catalog.float_ops,
	OPERATOR 8 <#> (fingerprint, fingerprint) FOR ORDER BY pg_catalog.float_ops,
	FUNCTION 1 fingerprint_gist_consistent(internal, fingerprint, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 fingerprint_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 8 fingerprint_gist_distance(internal, fingerprint, smallint, oid, internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;
CREATE FUNCTION motif_index_handler(internal) RETURNS index_am_handler
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION motif_index_handler(internal) IS 'the motif index access method';

CREATE ACCESS METHOD motif TYPE INDEX HANDLER motif_index_handler;
COMMENT ON ACCESS METHOD motif IS 'bit-sliced index for substructure and similarity search';

CREATE FUNCTION molgraph_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION molgraph_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS molgraph_ops DEFAULT FOR TYPE molgraph USING motif AS
	OPERATOR 1 @> (molgraph, molgraph),
	OPERATOR 2 <@ (molgraph, molgraph),
	OPERATOR 3 @> (molgraph, molpattern),
	FUNCTION 1 molgraph_row_type(internal);

CREATE FUNCTION fingerprint_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION fingerprint_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS fingerprint_ops DEFAULT FOR TYPE fingerprint USING motif AS
	OPERATOR 1 @> (fingerprint, fingerprint),
	OPERATOR 2 <@ (fingerprint, fingerprint),
	OPERATOR 4 % (fingerprint, fingerprint),
	OPERATOR 5 # (fingerprint, fingerprint),
	OPERATOR 6 %> (fingerprint, bytea),
	OPERATOR 7 <%> (fingerprint, fingerprint) FOR ORDER BY pg_catalog.float_ops,
	OPERATOR 8 <#> (fingerprint, fingerprint) FOR ORDER BY pg_catalog.float_ops,
	FUNCTION 1 fingerprint_row_type(internal);

CREATE FUNCTION motif_index_check(index regclass) RETURNS void
	AS 'MODULE_PATHNAME' LANGUAGE C VOLATILE STRICT PARALLEL UNSAFE COST 1000000;
COMMENT ON FUNCTION motif_index_check(regclass) IS 'raises an error where a motif index disagrees with its table';
CREATE FUNCTION motif_explain(index regclass, pattern molgraph,
	OUT bits integer, OUT candidates bigint, OUT hits bigint)
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED COST 100000;
COMMENT ON FUNCTION motif_explain(regclass, molgraph) IS 'how many rows an index lets through for a query, and how many match';

CREATE FUNCTION motif_explain(index regclass, pattern molpattern,
	OUT bits integer, OUT candidates bigint, OUT hits bigint)
	AS 'MODULE_PATHNAME', 'motif_explain_pattern' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED COST 100000;
COMMENT ON FUNCTION motif_explain(regclass, molpattern) IS 'how many rows an index lets through for a query, and how many match';
CREATE TYPE netgraph;

CREATE FUNCTION netgraph_in(cstring) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION netgraph_in(cstring) IS 'text input';

CREATE FUNCTION netgraph_out(netgraph) RETURNS cstring
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION netgraph_out(netgraph) IS 'text output';

CREATE FUNCTION netgraph_recv(internal) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION netgraph_recv(internal) IS 'binary input';

CREATE FUNCTION netgraph_send(netgraph) RETURNS bytea
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 150;
COMMENT ON FUNCTION netgraph_send(netgraph) IS 'binary output';

-- Not compressed, because a large network would then take seconds to store and to fetch.
CREATE TYPE netgraph (
	INPUT = netgraph_in, OUTPUT = netgraph_out, RECEIVE = netgraph_recv, SEND = netgraph_send,
	ANALYZE = motif_typanalyze, ALIGNMENT = int4, STORAGE = external
);
COMMENT ON TYPE netgraph IS 'a network, read from and written as Graphviz DOT';

CREATE CAST (text AS netgraph) WITH INOUT AS ASSIGNMENT;
CREATE CAST (varchar AS netgraph) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (text AS netgraph) IS 'reads DOT';
COMMENT ON CAST (varchar AS netgraph) IS 'reads DOT';

CREATE FUNCTION netgraph_eq(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_eq(netgraph, netgraph) IS 'implements =';

CREATE FUNCTION netgraph_ne(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_ne(netgraph, netgraph) IS 'implements <>';

CREATE FUNCTION netgraph_lt(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_lt(netgraph, netgraph) IS 'implements <';

CREATE FUNCTION netgraph_le(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_le(netgraph, netgraph) IS 'implements <=';

CREATE FUNCTION netgraph_gt(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_gt(netgraph, netgraph) IS 'implements >';

CREATE FUNCTION netgraph_ge(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_ge(netgraph, netgraph) IS 'implements >=';

CREATE FUNCTION netgraph_cmp(netgraph, netgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_cmp(netgraph, netgraph) IS 'btree comparison';

CREATE FUNCTION netgraph_hash(netgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_hash(netgraph) IS 'hash';

CREATE FUNCTION netgraph_hash_extended(netgraph, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_hash_extended(netgraph, bigint) IS 'seeded hash';

CREATE OPERATOR = (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
CREATE OPERATOR <> (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
CREATE OPERATOR < (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
CREATE OPERATOR <= (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
CREATE OPERATOR > (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
CREATE OPERATOR >= (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR = (netgraph, netgraph) IS 'same direction, names, labels and edges';
COMMENT ON OPERATOR <> (netgraph, netgraph) IS 'not equal';
COMMENT ON OPERATOR < (netgraph, netgraph) IS 'sorts before';
COMMENT ON OPERATOR <= (netgraph, netgraph) IS 'sorts before or is equal';
COMMENT ON OPERATOR > (netgraph, netgraph) IS 'sorts after';
COMMENT ON OPERATOR >= (netgraph, netgraph) IS 'sorts after or is equal';

CREATE OPERATOR CLASS netgraph_ops DEFAULT FOR TYPE netgraph USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 netgraph_cmp(netgraph, netgraph);
CREATE OPERATOR CLASS netgraph_ops DEFAULT FOR TYPE netgraph USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 netgraph_hash(netgraph),
	FUNCTION 2 netgraph_hash_extended(netgraph, bigint);
COMMENT ON OPERATOR CLASS netgraph_ops USING btree IS 'equality and an arbitrary order of networks';
COMMENT ON OPERATOR CLASS netgraph_ops USING hash IS 'equality of networks';
CREATE FUNCTION netgraph_agg_text_step(internal, text, text, boolean) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION netgraph_agg_text_step(internal, text, text, boolean)
	IS 'transition function of netgraph_agg';

CREATE FUNCTION netgraph_agg_text_step(internal, text, text, boolean, text) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION netgraph_agg_text_step(internal, text, text, boolean, text)
	IS 'transition function of netgraph_agg';

CREATE FUNCTION netgraph_agg_bigint_step(internal, bigint, bigint, boolean) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION netgraph_agg_bigint_step(internal, bigint, bigint, boolean)
	IS 'transition function of netgraph_agg';

CREATE FUNCTION netgraph_agg_bigint_step(internal, bigint, bigint, boolean, text) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION netgraph_agg_bigint_step(internal, bigint, bigint, boolean, text)
	IS 'transition function of netgraph_agg';

CREATE FUNCTION netgraph_agg_final(internal) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION netgraph_agg_final(internal) IS 'final function of netgraph_agg';

CREATE AGGREGATE netgraph_agg(source text, target text, directed boolean) (
	SFUNC = netgraph_agg_text_step, STYPE = internal, FINALFUNC = netgraph_agg_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE netgraph_agg(text, text, boolean)
	IS 'the network of a table of edges; a NULL end adds a lone node';

CREATE AGGREGATE netgraph_agg(source text, target text, directed boolean, label text) (
	SFUNC = netgraph_agg_text_step, STYPE = internal, FINALFUNC = netgraph_agg_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE netgraph_agg(text, text, boolean, text)
	IS 'the network of a table of labelled edges; a NULL end adds a lone node';

CREATE AGGREGATE netgraph_agg(source bigint, target bigint, directed boolean) (
	SFUNC = netgraph_agg_bigint_step, STYPE = internal, FINALFUNC = netgraph_agg_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE netgraph_agg(bigint, bigint, boolean)
	IS 'the network of a table of edges; a NULL end adds a lone node';

CREATE AGGREGATE netgraph_agg(source bigint, target bigint, directed boolean, label text) (
	SFUNC = netgraph_agg_bigint_step, STYPE = internal, FINALFUNC = netgraph_agg_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE netgraph_agg(bigint, bigint, boolean, text)
	IS 'the network of a table of labelled edges; a NULL end adds a lone node';

CREATE FUNCTION netgraph_node_count(g netgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_node_count(netgraph) IS 'number of nodes';

CREATE FUNCTION netgraph_edge_count(g netgraph) RETURNS integer
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_edge_count(netgraph) IS 'number of edges, with self-loops';

CREATE FUNCTION netgraph_is_directed(g netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_is_directed(netgraph) IS 'whether edges have a direction';

CREATE FUNCTION netgraph_nodes(g netgraph) RETURNS TABLE (node text, label text)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 1000;
COMMENT ON FUNCTION netgraph_nodes(netgraph) IS 'the nodes and their labels';

CREATE FUNCTION netgraph_edges(g netgraph) RETURNS TABLE (source text, target text, label text)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 3000;
COMMENT ON FUNCTION netgraph_edges(netgraph) IS 'the edges and their labels';

CREATE FUNCTION netgraph_components(g netgraph) RETURNS TABLE (node text, component integer)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 1000;
COMMENT ON FUNCTION netgraph_components(netgraph)
	IS 'the connected component of each node, with direction ignored';

CREATE FUNCTION netgraph_undirected(g netgraph) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION netgraph_undirected(netgraph) IS 'the network without direction';

CREATE FUNCTION netgraph_label_nodes(g netgraph, nodes text[], labels text[]) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION netgraph_label_nodes(netgraph, text[], text[])
	IS 'the network with these nodes labelled; a NULL label removes one';
CREATE FUNCTION netgraph_from_gml(
	content text, node_name text = NULL, node_label text = NULL, edge_label text = NULL
) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_gml(text, text, text, text)
	IS 'reads GML; the other arguments choose the attributes that give names and labels';

CREATE FUNCTION netgraph_from_graphml(
	content text, node_name text = NULL, node_label text = NULL, edge_label text = NULL
) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_graphml(text, text, text, text)
	IS 'reads GraphML; the other arguments choose the attributes that give names and labels';

CREATE FUNCTION netgraph_from_pajek(
	content text, node_name text = NULL, node_label text = NULL, edge_label text = NULL
) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_pajek(text, text, text, text)
	IS 'reads Pajek; the other arguments choose the attributes that give names and labels';

CREATE FUNCTION netgraph_from_sif(content text, directed boolean = false) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_sif(text, boolean)
	IS 'reads the simple interaction format; interactions become edge labels';

CREATE FUNCTION netgraph_from_edgelist(
	content text, directed boolean,
	source_column integer = NULL, target_column integer = NULL, label_column integer = NULL,
	header boolean = NULL, delimiter text = NULL
) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_edgelist(text, boolean, integer, integer, integer, boolean, text)
	IS 'reads one edge from each line, in columns parted by blanks, tabs, commas or semicolons';

CREATE FUNCTION netgraph_to_gml(g netgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION netgraph_to_gml(netgraph) IS 'the network as GML';

CREATE FUNCTION netgraph_to_graphml(g netgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION netgraph_to_graphml(netgraph) IS 'the network as GraphML';

CREATE FUNCTION netgraph_to_svg(g netgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_to_svg(netgraph) IS 'a picture of a network of up to 100 nodes';

CREATE FUNCTION netgraph_from_molgraph(mol molgraph) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION netgraph_from_molgraph(molgraph)
	IS 'atoms and bonds as a network, labelled with elements and bond kinds';

CREATE CAST (molgraph AS netgraph) WITH FUNCTION netgraph_from_molgraph(molgraph) AS ASSIGNMENT;
COMMENT ON CAST (molgraph AS netgraph) IS 'atoms and bonds as a labelled network';
CREATE FUNCTION netgraph_isomorphic(a netgraph, b netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION netgraph_isomorphic(netgraph, netgraph)
	IS 'whether two networks differ in the names of their nodes at most';

-- Stable, because beyond eight nodes the answer may change with the version of nauty.
CREATE FUNCTION netgraph_isomorphism(a netgraph, b netgraph)
	RETURNS TABLE (a_node text, b_node text)
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 2000 ROWS 100;
COMMENT ON FUNCTION netgraph_isomorphism(netgraph, netgraph)
	IS 'one isomorphism between two networks, or no rows';

CREATE FUNCTION netgraph_canonical(g netgraph) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION netgraph_canonical(netgraph)
	IS 'the form that all isomorphic networks share; fixed for good up to eight nodes';

CREATE FUNCTION netgraph_orbits(g netgraph) RETURNS TABLE (node text, orbit integer)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000 ROWS 1000;
COMMENT ON FUNCTION netgraph_orbits(netgraph)
	IS 'the orbit of each node: a symmetry of the network maps it to the others there';

CREATE FUNCTION motif_name(motif netgraph) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION motif_name(netgraph) IS 'the common name of a small network''s shape, or NULL';
CREATE FUNCTION netgraph_contains_selectivity(internal, oid, internal, integer) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_contains_selectivity(internal, oid, internal, integer) IS 'restriction selectivity';

CREATE FUNCTION netgraph_within_selectivity(internal, oid, internal, integer) RETURNS double precision
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_within_selectivity(internal, oid, internal, integer) IS 'restriction selectivity';

CREATE FUNCTION netgraph_contains(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION netgraph_contains(netgraph, netgraph) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_contains,
	COMMUTATOR = <@, RESTRICT = netgraph_contains_selectivity, JOIN = contjoinsel
);
COMMENT ON OPERATOR @> (netgraph, netgraph) IS 'the network has a match of the pattern';

CREATE FUNCTION netgraph_within(netgraph, netgraph) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION netgraph_within(netgraph, netgraph) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = netgraph, RIGHTARG = netgraph, FUNCTION = netgraph_within,
	COMMUTATOR = @>, RESTRICT = netgraph_within_selectivity, JOIN = contjoinsel
);
COMMENT ON OPERATOR <@ (netgraph, netgraph) IS 'the pattern has a match in the network';

CREATE FUNCTION motif_count(g netgraph, pattern netgraph, induced boolean DEFAULT false,
	overlap text DEFAULT 'any', label_parents jsonb DEFAULT '{}') RETURNS bigint
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION motif_count(netgraph, netgraph, boolean, text, jsonb) IS 'number of occurrences of a pattern';

CREATE FUNCTION netgraph_match_stream(netgraph, netgraph, boolean, bigint, jsonb) RETURNS SETOF jsonb
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000 ROWS 100;
COMMENT ON FUNCTION netgraph_match_stream(netgraph, netgraph, boolean, bigint, jsonb) IS 'implements netgraph_matches';

CREATE FUNCTION netgraph_matches_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_matches_support(internal) IS 'planner support';

-- A function in FROM runs to its end before it returns a row.  The planner inlines this one as a
-- subquery, which returns rows as they are asked for.
CREATE FUNCTION netgraph_matches(g netgraph, pattern netgraph, induced boolean DEFAULT false,
	max_matches bigint DEFAULT NULL, label_parents jsonb DEFAULT '{}') RETURNS SETOF jsonb
	LANGUAGE sql IMMUTABLE PARALLEL SAFE COST 5000 ROWS 100 SUPPORT netgraph_matches_support
	BEGIN ATOMIC
		SELECT netgraph_match_stream(g, pattern, induced, max_matches, label_parents);
	END;
COMMENT ON FUNCTION netgraph_matches(netgraph, netgraph, boolean, bigint, jsonb) IS 'each occurrence of a pattern, as a map from its nodes to those of the network';
CREATE FUNCTION netgraph_gist_consistent(internal, netgraph, smallint, oid, internal) RETURNS boolean
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_gist_consistent(internal, netgraph, smallint, oid, internal) IS 'GiST support';

CREATE FUNCTION netgraph_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_gist_compress(internal) IS 'GiST support';

CREATE OPERATOR CLASS netgraph_ops DEFAULT FOR TYPE netgraph USING gist AS
	OPERATOR 1 @> (netgraph, netgraph),
	OPERATOR 2 <@ (netgraph, netgraph),
	FUNCTION 1 netgraph_gist_consistent(internal, netgraph, smallint, oid, internal),
	FUNCTION 2 motif_gist_union(internal, internal),
	FUNCTION 3 netgraph_gist_compress(internal),
	FUNCTION 5 motif_gist_penalty(internal, internal, internal),
	FUNCTION 6 motif_gist_picksplit(internal, internal),
	FUNCTION 7 motif_gist_same(bytea, bytea, internal),
	FUNCTION 10 molgraph_gist_options(internal),
	FUNCTION 11 motif_gist_sortsupport(internal),
	STORAGE bytea;
COMMENT ON OPERATOR CLASS netgraph_ops USING gist IS 'pattern search in a table of small networks';

CREATE FUNCTION netgraph_row_type(internal) RETURNS internal
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION netgraph_row_type(internal) IS 'motif index support';

CREATE OPERATOR CLASS netgraph_ops DEFAULT FOR TYPE netgraph USING motif AS
	OPERATOR 1 @> (netgraph, netgraph),
	OPERATOR 2 <@ (netgraph, netgraph),
	FUNCTION 1 netgraph_row_type(internal);
COMMENT ON OPERATOR CLASS netgraph_ops USING motif IS 'pattern search in a table of small networks';

CREATE FUNCTION motif_explain(index regclass, pattern netgraph,
	OUT bits integer, OUT candidates bigint, OUT hits bigint)
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED COST 100000;
COMMENT ON FUNCTION motif_explain(regclass, netgraph) IS 'how many rows an index lets through for a query, and how many match';

-- A bare literal comes here, and is read as the type of the indexed column.
CREATE FUNCTION motif_explain(index regclass, pattern text,
	OUT bits integer, OUT candidates bigint, OUT hits bigint)
	AS 'MODULE_PATHNAME', 'motif_explain_text' LANGUAGE C STABLE STRICT PARALLEL RESTRICTED COST 100000;
COMMENT ON FUNCTION motif_explain(regclass, text) IS 'how many rows an index lets through for a query, and how many match';
CREATE FUNCTION motif_hamiltonian(g netgraph, size integer, min_count bigint DEFAULT 1)
	RETURNS TABLE (motif netgraph, count bigint, concentration float8)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000000 ROWS 30;
COMMENT ON FUNCTION motif_hamiltonian(netgraph, integer, bigint)
	IS 'how often each class of induced subgraphs with a cycle through all their nodes occurs';
-- Stable for the reason that netgraph_canonical is: a motif may have more than eight nodes.
CREATE FUNCTION motif_sample_edges(g netgraph, edges integer, rounds bigint,
	labelled boolean DEFAULT false, seed bigint DEFAULT 0)
	RETURNS TABLE (motif netgraph, samples bigint, frequency float8)
	AS 'MODULE_PATHNAME' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 1000000 ROWS 30;
COMMENT ON FUNCTION motif_sample_edges(netgraph, integer, bigint, boolean, bigint)
	IS 'the classes of random connected sets of edges, drawn until no new one turns up';
CREATE FUNCTION motif_census(g netgraph, size integer, labelled boolean DEFAULT false,
							 part integer DEFAULT 0, parts integer DEFAULT 1)
	RETURNS TABLE (motif netgraph, count bigint, concentration float8)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000000 ROWS 30;
COMMENT ON FUNCTION motif_census(netgraph, integer, boolean, integer, integer)
	IS 'how often each class of connected induced subgraphs of that many nodes occurs';

CREATE FUNCTION motif_node_counts(g netgraph, size integer)
	RETURNS TABLE (node text, motif netgraph, orbit integer, count bigint)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000000 ROWS 10000;
COMMENT ON FUNCTION motif_node_counts(netgraph, integer)
	IS 'how often each node is in each orbit of each class of subgraphs of that many nodes';

CREATE FUNCTION motif_sample(g netgraph, size integer, method text DEFAULT 'rand-esu',
							 fraction float8 DEFAULT NULL, probabilities float8[] DEFAULT NULL,
							 samples bigint DEFAULT NULL, labelled boolean DEFAULT false,
							 seed bigint DEFAULT 0)
	RETURNS TABLE (motif netgraph, count float8, concentration float8, samples bigint)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 1000000 ROWS 100;
COMMENT ON FUNCTION motif_sample(netgraph, integer, text, float8, float8[], bigint, boolean, bigint)
	IS 'an estimate of motif_census from a sample of the subgraphs, by rand-esu or esa';

CREATE FUNCTION motif_estimate(g netgraph, size integer, seed bigint DEFAULT 0) RETURNS float8
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION motif_estimate(netgraph, integer, bigint)
	IS 'about how many connected induced subgraphs have that many nodes';

CREATE FUNCTION netgraph_shuffle(g netgraph, seed bigint DEFAULT 0, labelled boolean DEFAULT false,
								 switches integer DEFAULT 10) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION netgraph_shuffle(netgraph, bigint, boolean, integer)
	IS 'a random network in which each node has the same degrees';

CREATE FUNCTION motif_significance(g netgraph, size integer, random_networks integer DEFAULT 1000,
								   method text DEFAULT 'switching', labelled boolean DEFAULT false,
								   seed bigint DEFAULT 0, switches integer DEFAULT 10,
								   samples bigint DEFAULT 100000)
	RETURNS TABLE (motif netgraph, count bigint, concentration float8, random_concentration float8,
				   random_mean float8, random_stddev float8, z_score float8, p_value float8)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000000 ROWS 30;
COMMENT ON FUNCTION motif_significance(netgraph, integer, integer, text, boolean, bigint, integer,
									   bigint)
	IS 'a census beside those of random networks with the same degrees';

CREATE FUNCTION netgraph_forbidden(class text) RETURNS netgraph[]
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION netgraph_forbidden(text) IS 'the forbidden induced subgraphs of a class';

CREATE FUNCTION netgraph_is_free(g netgraph, forbidden text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'netgraph_is_free_of_class'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION netgraph_is_free(netgraph, text) IS 'whether the network is in a class';

CREATE FUNCTION netgraph_is_free(g netgraph, forbidden netgraph[]) RETURNS boolean
	AS 'MODULE_PATHNAME', 'netgraph_is_free_of_graphs'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION netgraph_is_free(netgraph, netgraph[])
	IS 'whether none of the graphs occurs induced';

-- Volatile, because what "exact" has found at its time limit depends on the clock.
CREATE FUNCTION netgraph_edit(
	g netgraph, forbidden text, method text DEFAULT 'auto', iterations integer DEFAULT NULL,
	node_order text DEFAULT NULL, time_limit double precision DEFAULT NULL, seed bigint DEFAULT 0,
	OUT graph netgraph, OUT edits integer, OUT lower_bound integer, OUT optimal boolean
)
	AS 'MODULE_PATHNAME', 'netgraph_edit_to_class' LANGUAGE C VOLATILE PARALLEL SAFE COST 1000000;
COMMENT ON FUNCTION netgraph_edit(netgraph, text, text, integer, text, double precision, bigint)
	IS 'a network of the class, few edge insertions and deletions away';

CREATE FUNCTION netgraph_edit(
	g netgraph, forbidden netgraph[], method text DEFAULT 'auto', iterations integer DEFAULT NULL,
	node_order text DEFAULT NULL, time_limit double precision DEFAULT NULL, seed bigint DEFAULT 0,
	OUT graph netgraph, OUT edits integer, OUT lower_bound integer, OUT optimal boolean
)
	AS 'MODULE_PATHNAME', 'netgraph_edit_to_graphs' LANGUAGE C VOLATILE PARALLEL SAFE COST 1000000;
COMMENT ON FUNCTION
	netgraph_edit(netgraph, netgraph[], text, integer, text, double precision, bigint)
	IS 'a network free of the graphs, few edge insertions and deletions away';

CREATE FUNCTION netgraph_diff(a netgraph, b netgraph)
	RETURNS TABLE (action text, source text, target text)
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 1000;
COMMENT ON FUNCTION netgraph_diff(netgraph, netgraph)
	IS 'the edges to insert and delete to turn the first network into the second';
