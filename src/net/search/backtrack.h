/*
 * Backtracking over a plan's steps.
 *
 * A step's candidates are an intersection of neighbour lists: for the third node of a triangle,
 * those of the first two.  When it runs out of them, the search jumps back to the latest step in
 * its conflict set (see base/dead_ends.h).  So a part of a pattern that cannot be placed is not
 * tried again for each placing of an unrelated part.
 *
 * The steps before "depth" are placed, and "owners" marks exactly their nodes, besides any that a
 * greedy count has used up.
 */
#ifndef MOTIF_BACKTRACK_H_BACKTRACK_H
#define MOTIF_BACKTRACK_H_BACKTRACK_H

#include "net/search/state.h"

extern NetSearch *backtrack_create(const NetPlan *plan, const Network *network,
								   const LabelBinding *labels, Arena *arena);

/*
 * Goes on to the next placing of the steps before "goal".  Unless that is all of them, the goal's
 * level then holds candidates for it and its later twins.
 */
extern bool backtrack_advance(NetSearch *search, int goal);

/* Lifts the nodes from "step" on, which goes on with its next candidate. */
extern void backtrack_unwind(NetSearch *search, int step);

#endif
