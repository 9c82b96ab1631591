/* The symmetries of a pattern, which a thorough plan breaks so that no placing is tried twice. */
#ifndef MOTIF_PATTERN_SYMMETRY_H
#define MOTIF_PATTERN_SYMMETRY_H

#include "match/plan_types.h"

/* By atom: a hash of its surroundings.  Atoms that a symmetry exchanges have the same. */
extern uint32_t *colour_atoms(const PatternPart *part, Arena *arena);

/*
 * Sets a step "after" an earlier one if a symmetry takes that to it and keeps all before that in
 * place (Grochow and Kellis).  The lowest of a set of like mappings obeys every such rule, so a
 * symmetry that is too hard to find costs only time.
 */
extern void order_symmetric_steps(PartPlan *plan, const uint32_t *colours, bool anchored,
								  Arena *arena);

#endif
