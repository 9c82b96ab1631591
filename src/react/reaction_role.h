/* The three parts of a reaction, in the order of its SMILES.  Their numbers are stored. */
#ifndef MOTIF_REACTION_ROLE_H
#define MOTIF_REACTION_ROLE_H

#include "base/problem.h"

typedef enum ReactionRole
{
	ROLE_REACTANT,
	ROLE_AGENT,
	ROLE_PRODUCT,
	REACTION_ROLES,
} ReactionRole;

#define MAX_REACTION_MOLECULES 1000

/* "reactant", "agent" or "product". */
extern const char *role_name(ReactionRole role);

/* Puts "In reactant 2: " before a report.  "index" counts from 0.  Returns false. */
extern bool problem_in_molecule(Problem *problem, ReactionRole role, int index);

/* Reports that a reaction has too many molecules. */
extern bool report_molecule_limit(Problem *problem);

#endif
