/* The placements of a region that score best. */
#ifndef MOTIF_TAUTOMER_BEST_H
#define MOTIF_TAUTOMER_BEST_H

#include "standardize/tautomer/space.h"

typedef struct BestPlacements
{
	int *mates; /* of each in turn, as from space_save() */
	int count;	/* 0 if the region has too many placements to try */
} BestPlacements;

/* Tries them all, and leaves the region as it was. */
extern BestPlacements find_best_placements(TautomerSpace *space, const TautomerRegion *region);

#endif
