CREATE FUNCTION reaction_from_pkl(internal) RETURNS reaction
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_from_pkl'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_from_pkl(internal) IS 'binary input';

CREATE FUNCTION reaction_to_pkl(reaction) RETURNS bytea
	AS 'MODULE_PATHNAME', 'motif_rdkit_reaction_to_pkl'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reaction_to_pkl(reaction) IS 'binary output';

ALTER TYPE reaction SET (RECEIVE = reaction_from_pkl, SEND = reaction_to_pkl);
