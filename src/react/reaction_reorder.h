/* Finding the stored order of a molecule again, once it has been perceived. */
#ifndef MOTIF_REACTION_REORDER_H
#define MOTIF_REACTION_REORDER_H

#include "chem/perceive/output_order.h"

static inline int
group_of_arrangement(const Draft *draft, const Arrangement *arrangement)
{
	return MAX_OF(draft->atoms[arrangement->ends[0]].group,
				  draft->atoms[arrangement->ends[1]].group);
}

/* For a draft from molecule_unpack(), whose atoms may have been given map numbers. */
extern OutputOrder stored_order_of_unpacked(Draft *draft);

/*
 * A symmetry of an unpacked molecule, as the new number of each atom.  The atoms have distinct
 * ranks, and the result depends on the ranked structure alone.  So ranks that differ by a symmetry
 * all end on the same atoms.
 */
extern int *symmetry_by_ranks(const Draft *draft, const int *ranks);

#endif
