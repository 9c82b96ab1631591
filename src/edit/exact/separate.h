/* Finds the rows of forbidden subgraphs that a fractional solution violates. */
#ifndef MOTIF_EXACT_SEPARATE_H
#define MOTIF_EXACT_SEPARATE_H

#include "edit/exact/program.h"

/* Once, before the first separation. */
extern void program_plan_separation(Program *program);

/*
 * Adds up to about "most" rows that the columns' values violate by more than a margin.  Returns
 * false only if there is none, or time is up.
 */
extern bool program_separate(Program *program, double margin, int most);

#endif
