/* Walger's random-flip methods.  Each call is one run. */
#ifndef MOTIF_HEURISTICS_RANDOM_FLIP_H
#define MOTIF_HEURISTICS_RANDOM_FLIP_H

#include "edit/task/task.h"

extern void edit_by_random_flips(Task *task);

#endif
