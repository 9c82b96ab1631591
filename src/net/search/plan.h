/* Plans the search for a pattern. */
#ifndef MOTIF_NET_PLAN_H
#define MOTIF_NET_PLAN_H

#include "net/search/plan_types.h"

/*
 * The pattern must have a node.  "frequencies", by label of the pattern, lets the search start with
 * rare ones; it may be NULL.
 */
extern NetPlan *net_plan(const LabelTree *labels, MatchMode mode, const int *frequencies,
						 Arena *arena);

#endif
