/* The symmetries of a pattern, as plan.h uses them. */
#ifndef MOTIF_SYMMETRY_H
#define MOTIF_SYMMETRY_H

#include "net/search/plan_types.h"

/* By node: the first of its twins, which may be itself. */
extern int *find_twins(const Network *pattern, Arena *arena);

/* Sets "above" for the steps that are not yet above a twin, so that no symmetry is left. */
extern void break_symmetries(const Network *pattern, NetStep *steps, Arena *arena);

#endif
