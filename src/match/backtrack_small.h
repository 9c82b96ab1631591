/* The PartSearch for a molecule of up to 64 atoms. */
#ifndef MOTIF_MATCH_BACKTRACK_SMALL_H
#define MOTIF_MATCH_BACKTRACK_SMALL_H

#include "match/state.h"

extern bool backtrack_small(Matcher *matcher, const PartPlan *part, int anchor);

#endif
