/* Adding conditions to the mapped atoms of a transform that we have written ourselves. */
#ifndef MOTIF_TRANSFORM_AMEND_H
#define MOTIF_TRANSFORM_AMEND_H

#include "react/transform/recipe.h"

/* The two written atoms that share a map number. */
typedef struct MappedPair
{
	int map;
	const TransformMolecule *reactant;
	int from;
	const TransformMolecule *product;
	int to;
} MappedPair;

/* What goes before each atom's map number; NULL for nothing. */
typedef struct Amendment
{
	const char *reactant;
	const char *product;
} Amendment;

typedef Amendment (*Amender)(const MappedPair *pair, const void *state);

/* The transform must have been read from its own "smarts".  Returns the new text. */
extern const char *transform_amended(const Transform *transform, Amender amend, const void *state,
									 Arena *arena);

/*
 * Marks that keep, invert or lose a centre, and as a query match either form of it.  With
 * "or_unspecified" they match an atom without stereo too.
 */
extern Amendment marks_for_change(const MappedPair *pair, CentreChange change, bool or_unspecified);

#endif
