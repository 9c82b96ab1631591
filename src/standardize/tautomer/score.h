/* How usual a tautomer is. */
#ifndef MOTIF_TAUTOMER_SCORE_H
#define MOTIF_TAUTOMER_SCORE_H

#include "standardize/tautomer/space.h"

/* Higher is better.  It depends on the region's placement alone.  Perceives the region. */
extern int64_t score_region(TautomerSpace *space, const TautomerRegion *region);

#endif
