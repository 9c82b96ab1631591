/* Chooses the order in which a search places a part's atoms. */
#ifndef MOTIF_MATCH_PLAN_STEPS_H
#define MOTIF_MATCH_PLAN_STEPS_H

#include "match/plan_types.h"

/* Fills in a part's steps.  An anchored part starts at its first atom. */
extern void plan_steps(SearchPlan *plan, int part, bool anchored);

#endif
