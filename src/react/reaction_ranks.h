/* A canonical order of the atoms of a mapped reaction, across its molecules. */
#ifndef MOTIF_REACTION_RANKS_H
#define MOTIF_REACTION_RANKS_H

#include "chem/draft.h"
#include "react/reaction_role.h"

/* The atoms that share a map number. */
typedef struct MapClass
{
	int counts[REACTION_ROLES];
} MapClass;

typedef struct RankedMolecule
{
	ReactionRole role;
	Draft draft; /* from molecule_unpack() */
	int component_count;
	bool repeats_previous; /* the same molecule in the same role, whatever its maps */
	const int *classes;	   /* by atom: its MapClass, or -1 */
	int *ranks;			   /* the result, by atom */
} RankedMolecule;

static inline int
map_class_size(const MapClass *class)
{
	return class->counts[ROLE_REACTANT] + class->counts[ROLE_AGENT] + class->counts[ROLE_PRODUCT];
}

/*
 * The molecules must be sorted by role and structure.  Within a role the ranks are distinct, and
 * they depend on the mapped reaction alone, up to its symmetries.
 */
extern bool rank_reaction_atoms(RankedMolecule *molecules, int count, const MapClass *classes,
								int class_count, Arena *arena, Problem *problem);

#endif
