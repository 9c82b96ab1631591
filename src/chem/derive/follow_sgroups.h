/* Structural groups through a change of their molecule. */
#ifndef MOTIF_FOLLOW_SGROUPS_H
#define MOTIF_FOLLOW_SGROUPS_H

#include "chem/draft.h"

typedef struct MoleculeChange
{
	const Draft *before;	 /* needs its edges, but no links */
	const int *numbers;		 /* by its atom: the number afterwards, or -1 */
	const bool *is_new_bond; /* by its bond: made after its groups were; NULL if none is */
} MoleculeChange;

/* Gives "after" those that still make sense. */
extern void follow_sgroups(MoleculeChange change, Draft *after);

#endif
