/* Compiles a pattern for search. */
#ifndef MOTIF_MATCH_PLAN_H
#define MOTIF_MATCH_PLAN_H

#include "match/plan_types.h"

/* The plan lives in the pattern's arena. */
extern SearchPlan *search_plan_compile(const Pattern *pattern, const PatternProfile *profile);

/*
 * Another plan for the same pattern, for the rare molecule in which the first passes its budget. It
 * takes longer to make and to run, but breaks the pattern's symmetries and learns from dead ends.
 */
extern SearchPlan *search_plan_thorough(const SearchPlan *quick);

#endif
