/* A reaction SMARTS as a query: a pattern for each molecule.  recipe.h makes it a thing to apply.
 */
#ifndef MOTIF_TRANSFORM_H
#define MOTIF_TRANSFORM_H

#include "match/smarts/smarts.h"
#include "react/reaction_role.h"

typedef struct TransformMolecule
{
	Pattern pattern;	/* each atom's label is its map number, or 0 */
	PartReader written; /* with the hydrogen atoms that the pattern has merged */
} TransformMolecule;

typedef struct MappedAtom
{
	int map;
	int reactant;
	int written_atom;
} MappedAtom;

typedef struct Transform
{
	const char *smarts; /* without white space or a name */
	TransformMolecule *molecules[REACTION_ROLES];
	int counts[REACTION_ROLES];
	MappedAtom *mapped; /* those of the reactants, by ascending map number */
	int mapped_count;
} Transform;

/* Reads "reactants>agents>products".  Parentheses make one molecule of several components. */
extern bool transform_from_smarts(const char *text, Arena *arena, Problem *problem,
								  Transform *transform);

/* The reactants' atom with a map number.  NULL if there is none, or only a merged hydrogen. */
extern const MappedAtom *transform_mapped_atom(const Transform *transform, int map);

/* transform_rxn.c: reads an RXN file, by way of SMARTS. */
extern bool transform_from_rxn(const char *text, Arena *arena, Problem *problem,
							   Transform *transform);

#endif
