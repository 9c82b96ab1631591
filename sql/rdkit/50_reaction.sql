CREATE TYPE reaction;

CREATE FUNCTION reaction_in(cstring) RETURNS reaction
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_in' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_in(cstring) IS 'text input';

CREATE FUNCTION reaction_out(reaction) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_to_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_out(reaction) IS 'text output';

CREATE FUNCTION reaction_recv(internal) RETURNS reaction
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_recv' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_recv(internal) IS 'binary input, as RDKit''s pickle';

CREATE FUNCTION reaction_send(reaction) RETURNS bytea
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_send' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_send(reaction) IS 'binary output, as RDKit''s pickle';

CREATE TYPE reaction (
	INPUT = reaction_in, OUTPUT = reaction_out, RECEIVE = reaction_recv, SEND = reaction_send, STORAGE = main
);
COMMENT ON TYPE reaction IS 'a reaction, or a query for reactions';

CREATE FUNCTION reaction_from_smiles(cstring) RETURNS reaction
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_from_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_from_smiles(cstring) IS 'reads reaction SMILES; NULL and a warning for bad text';

CREATE FUNCTION reaction_to_smiles(reaction) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_to_smiles' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION reaction_to_smiles(reaction) IS 'writes reaction SMILES';

CREATE FUNCTION reaction_from_smarts(cstring) RETURNS reaction
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_from_smarts' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_from_smarts(cstring) IS 'reads reaction SMARTS; NULL and a warning for bad text';

CREATE FUNCTION reaction_to_smarts(reaction) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_to_smarts' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION reaction_to_smarts(reaction) IS 'writes reaction SMARTS';

CREATE FUNCTION reaction_from_ctab(cstring) RETURNS reaction
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_from_ctab' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_from_ctab(cstring) IS 'reads an RXN file; NULL and a warning for bad text';

CREATE FUNCTION reaction_to_ctab(reaction) RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_to_ctab' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION reaction_to_ctab(reaction) IS 'writes an RXN file';

CREATE FUNCTION reaction_to_svg(reaction, boolean DEFAULT false, integer DEFAULT 400, integer DEFAULT 200, cstring DEFAULT '') RETURNS cstring
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_to_svg' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION reaction_to_svg(reaction, boolean, integer, integer, cstring) IS 'a picture with a width and a height';

CREATE FUNCTION reaction_to_molreaction(reaction) RETURNS molreaction
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_to_molreaction' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION reaction_to_molreaction(reaction) IS 'implements a cast';

CREATE CAST (reaction AS molreaction) WITH FUNCTION reaction_to_molreaction(reaction) AS ASSIGNMENT;

CREATE CAST (molreaction AS reaction) WITHOUT FUNCTION AS ASSIGNMENT;

CREATE FUNCTION reaction_to_moltransform(reaction) RETURNS moltransform
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 2000
	RETURN moltransform_in(reaction_to_smarts($1));
COMMENT ON FUNCTION reaction_to_moltransform(reaction) IS 'implements a cast';

CREATE CAST (reaction AS moltransform) WITH FUNCTION reaction_to_moltransform(reaction) AS ASSIGNMENT;

CREATE CAST (moltransform AS reaction) WITHOUT FUNCTION AS ASSIGNMENT;

CREATE FUNCTION reaction_numreactants(reaction) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_numreactants' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION reaction_numreactants(reaction) IS 'number of reactants';

CREATE FUNCTION reaction_numproducts(reaction) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_numproducts' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION reaction_numproducts(reaction) IS 'number of products';

CREATE FUNCTION reaction_numagents(reaction) RETURNS integer
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_numagents' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION reaction_numagents(reaction) IS 'number of agents';

CREATE FUNCTION reaction_difference_fp(reaction, integer DEFAULT 1) RETURNS sfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_difference_fp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_difference_fp(reaction, integer) IS 'products less reactants: 1 for atom pairs, 2 for torsions, 3 for Morgan';

CREATE FUNCTION reaction_structural_bfp(reaction, integer DEFAULT 5) RETURNS bfp
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_structural_bfp' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION reaction_structural_bfp(reaction, integer) IS 'the bits of each role: 1 for atom pairs, 2 for torsions, 3 for Morgan, 5 for patterns';

-- The cartridge's ?> is a screen for its @>.  Here it is one that lets no miss through.

CREATE FUNCTION substruct(reaction, reaction) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_substruct' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION substruct(reaction, reaction) IS 'implements @>';

CREATE OPERATOR @> (
	LEFTARG = reaction, RIGHTARG = reaction, FUNCTION = substruct,
	COMMUTATOR = <@, RESTRICT = contsel, JOIN = contjoinsel
);

CREATE FUNCTION rsubstruct(reaction, reaction) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_rsubstruct' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION rsubstruct(reaction, reaction) IS 'implements <@';

CREATE OPERATOR <@ (
	LEFTARG = reaction, RIGHTARG = reaction, FUNCTION = rsubstruct,
	COMMUTATOR = @>, RESTRICT = contsel, JOIN = contjoinsel
);

CREATE FUNCTION substructfp(reaction, reaction) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_substruct' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_contains_support;
COMMENT ON FUNCTION substructfp(reaction, reaction) IS 'implements ?>';

CREATE OPERATOR ?> (
	LEFTARG = reaction, RIGHTARG = reaction, FUNCTION = substructfp,
	COMMUTATOR = ?<, RESTRICT = contsel, JOIN = contjoinsel
);

CREATE FUNCTION rsubstructfp(reaction, reaction) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_rsubstruct' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 30
	SUPPORT molgraph_within_support;
COMMENT ON FUNCTION rsubstructfp(reaction, reaction) IS 'implements ?<';

CREATE OPERATOR ?< (
	LEFTARG = reaction, RIGHTARG = reaction, FUNCTION = rsubstructfp,
	COMMUTATOR = ?>, RESTRICT = contsel, JOIN = contjoinsel
);

CREATE FUNCTION reaction_eq(reaction, reaction) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_eq' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION reaction_eq(reaction, reaction) IS 'implements @=';

CREATE FUNCTION reaction_ne(reaction, reaction) RETURNS boolean
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_ne' LANGUAGE C STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION reaction_ne(reaction, reaction) IS 'implements <> and @<>';

CREATE OPERATOR @= (
	LEFTARG = reaction, RIGHTARG = reaction, FUNCTION = reaction_eq,
	COMMUTATOR = @=, NEGATOR = @<>, RESTRICT = eqsel, JOIN = eqjoinsel
);

CREATE OPERATOR @<> (
	LEFTARG = reaction, RIGHTARG = reaction, FUNCTION = reaction_ne,
	COMMUTATOR = @<>, NEGATOR = @=, RESTRICT = neqsel, JOIN = neqjoinsel
);

CREATE OPERATOR <> (
	LEFTARG = reaction, RIGHTARG = reaction, FUNCTION = reaction_ne,
	COMMUTATOR = <>, RESTRICT = neqsel, JOIN = neqjoinsel
);

-- The operator and the type are named with their schema, which the caller's path may lack.
CREATE FUNCTION has_reaction_substructmatch(queryreaction char, tablename regclass, columnname text)
	RETURNS SETOF reaction LANGUAGE plpgsql STABLE STRICT COST 100000 AS $$
DECLARE
	home text := (SELECT extnamespace::pg_catalog.regnamespace FROM pg_catalog.pg_extension WHERE extname = 'motif_rdkit');
BEGIN
	RETURN QUERY EXECUTE pg_catalog.format('SELECT %1$I FROM %2$s WHERE %1$I OPERATOR(%3$s.@>) %4$L::%3$s.reaction',
		columnname, tablename, home, queryreaction);
END $$;
COMMENT ON FUNCTION has_reaction_substructmatch(char, regclass, text) IS 'the reactions of a column that contain the query';
