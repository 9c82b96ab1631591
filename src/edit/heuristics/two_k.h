/* Walger's 2k heuristic for cluster editing. */
#ifndef MOTIF_HEURISTICS_TWO_K_H
#define MOTIF_HEURISTICS_TWO_K_H

#include "edit/task/task.h"

extern void edit_by_2k(Task *task);

#endif
