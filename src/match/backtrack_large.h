/* The PartSearch for a molecule of more than 64 atoms. */
#ifndef MOTIF_MATCH_BACKTRACK_LARGE_H
#define MOTIF_MATCH_BACKTRACK_LARGE_H

#include "match/state.h"

extern bool backtrack_large(Matcher *matcher, const PartPlan *part, int anchor);

#endif
