/* Rows that hold for cluster graphs, and are stronger than those of conflicts. */
#ifndef MOTIF_EXACT_STARS_H
#define MOTIF_EXACT_STARS_H

#include "edit/exact/program.h"

/* Adds those that the columns' values violate by more than a margin. */
extern void program_separate_stars(Program *program, double margin);

#endif
