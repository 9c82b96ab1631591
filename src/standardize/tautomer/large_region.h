/* The choice in a region that has too many placements to try. */
#ifndef MOTIF_TAUTOMER_LARGE_REGION_H
#define MOTIF_TAUTOMER_LARGE_REGION_H

#include "standardize/tautomer/space.h"

/*
 * Moves to a good placement that depends only on the ranks, which are by node, and on how many
 * hydrogens each circuit has.
 */
extern void move_to_good_placement(TautomerSpace *space, const TautomerRegion *region,
								   const int *ranks);

#endif
