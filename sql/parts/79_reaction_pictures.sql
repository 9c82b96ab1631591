CREATE FUNCTION molreaction_draw(reaction molreaction,
		width integer DEFAULT NULL, height integer DEFAULT NULL, legend text DEFAULT NULL,
		background text DEFAULT NULL, foreground text DEFAULT NULL, highlight_colour text DEFAULT NULL,
		centre boolean DEFAULT true, maps boolean DEFAULT false) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 150000;
COMMENT ON FUNCTION molreaction_draw(molreaction, integer, integer, text, text, text, text, boolean, boolean)
	IS 'an SVG picture of the reaction, with its centre highlighted';

CREATE FUNCTION moltransform_draw(transform moltransform,
		width integer DEFAULT NULL, height integer DEFAULT NULL, legend text DEFAULT NULL,
		background text DEFAULT NULL, foreground text DEFAULT NULL, highlight_colour text DEFAULT NULL,
		centre boolean DEFAULT true, maps boolean DEFAULT true) RETURNS text
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION moltransform_draw(moltransform, integer, integer, text, text, text, text, boolean, boolean)
	IS 'an SVG picture of the transform, with its centre highlighted';
