\echo Use "CREATE EXTENSION motif_rdkit CASCADE" to load this file. \quit

-- The names, arguments and defaults are those of version 4.8.0 of the RDKit cartridge.  So is the
-- volatility of fingerprints, which depend on settings and yet must be allowed in an index.

CREATE FUNCTION rdkit_version() RETURNS text
	AS 'MODULE_PATHNAME', 'motif_rdkit_version' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION rdkit_version() IS 'the version of the cartridge whose names these are';

CREATE FUNCTION rdkit_toolkit_version() RETURNS text
	AS 'MODULE_PATHNAME', 'motif_rdkit_toolkit_version' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION rdkit_toolkit_version() IS 'the version of RDKit whose chemistry this follows';

-- This defines the settings.
SELECT rdkit_version();
