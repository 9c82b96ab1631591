/* The conditions that bind several atoms of a mapping at once: stereo and component groups. */
#ifndef MOTIF_MATCH_CONSTRAINTS_H
#define MOTIF_MATCH_CONSTRAINTS_H

#include "match/state.h"

/* For a step whose image is set. */
extern bool step_constraints_hold(Matcher *matcher, const PartPlan *part, int step,
								  const int *images);

#endif
