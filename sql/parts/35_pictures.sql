CREATE FUNCTION molgraph_to_sdf(mol molgraph, name text DEFAULT '', properties jsonb DEFAULT '{}') RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molgraph_to_sdf(molgraph, text, jsonb) IS 'one record of an SD file';

CREATE FUNCTION molgraph_draw(mol molgraph, highlight molpattern DEFAULT NULL, align boolean DEFAULT false,
		width integer DEFAULT NULL, height integer DEFAULT NULL, legend text DEFAULT NULL,
		background text DEFAULT NULL, foreground text DEFAULT NULL, highlight_colour text DEFAULT NULL,
		highlight_atoms integer[] DEFAULT NULL, atom_numbers boolean DEFAULT false) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molgraph_draw(molgraph, molpattern, boolean, integer, integer, text, text, text, text, integer[], boolean)
	IS 'an SVG picture, with matches highlighted and aligned';

CREATE FUNCTION molgraph_draw_molfile(molfile text, highlight molpattern DEFAULT NULL, align boolean DEFAULT false,
		width integer DEFAULT NULL, height integer DEFAULT NULL, legend text DEFAULT NULL,
		background text DEFAULT NULL, foreground text DEFAULT NULL, highlight_colour text DEFAULT NULL,
		highlight_atoms integer[] DEFAULT NULL, atom_numbers boolean DEFAULT false) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION molgraph_draw_molfile(text, molpattern, boolean, integer, integer, text, text, text, text, integer[], boolean)
	IS 'an SVG picture with the molfile''s own coordinates and wedges';

CREATE FUNCTION molpattern_draw(pattern molpattern,
		width integer DEFAULT NULL, height integer DEFAULT NULL, legend text DEFAULT NULL,
		background text DEFAULT NULL, foreground text DEFAULT NULL) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION molpattern_draw(molpattern, integer, integer, text, text, text)
	IS 'an SVG picture of the pattern and its conditions';
