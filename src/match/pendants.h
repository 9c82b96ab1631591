/* The atoms of a drawn query for which an implicit hydrogen will do. */
#ifndef MOTIF_MATCH_PENDANTS_H
#define MOTIF_MATCH_PENDANTS_H

#include "match/state.h"

/* Whether each can have a neighbour or a hydrogen of its own, beside a complete mapping. */
extern bool pendants_fit(Matcher *matcher, const PartPlan *part, const int *images);

#endif
