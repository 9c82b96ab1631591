/* The PartSearch for a thorough plan. */
#ifndef MOTIF_MATCH_BACKJUMP_H
#define MOTIF_MATCH_BACKJUMP_H

#include "match/state.h"

extern bool backjump(Matcher *matcher, const PartPlan *part, int anchor);

#endif
