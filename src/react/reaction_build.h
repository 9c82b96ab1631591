/* Making a stored reaction from molecules in any order, with any map numbers. */
#ifndef MOTIF_REACTION_BUILD_H
#define MOTIF_REACTION_BUILD_H

#include "react/reaction.h"

/* Start one as {arena, problem}. */
typedef struct ReactionBuilder
{
	Arena *arena;
	Problem *problem;
	struct AddedMolecule *molecules;
	int count;
	int capacity;
	int atom_count;
} ReactionBuilder;

/* A molecule without maps, and a number or 0 for each atom.  Both must outlive the builder. */
extern bool reaction_add(ReactionBuilder *builder, ReactionRole role, const Molecule *molecule,
						 const int *maps);

/* A draft as a reader leaves it, with the maps in it.  No two atoms may share a position. */
extern bool reaction_add_draft(ReactionBuilder *builder, ReactionRole role, Draft *draft);

/* A molecule with the maps in it. */
extern bool reaction_add_mapped(ReactionBuilder *builder, ReactionRole role,
								const Molecule *molecule);

extern bool reaction_finish(ReactionBuilder *builder, Reaction *reaction);

extern bool report_atom_limit(Problem *problem);

/* Makes agents of the reactants that give no atom to a product, unless none gives any. */
extern bool reaction_assign_roles(const Reaction *reaction, Arena *arena, Problem *problem,
								  Reaction *assigned);

#endif
