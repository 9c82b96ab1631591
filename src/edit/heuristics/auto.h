/* The best start that the set allows, then local search. */
#ifndef MOTIF_HEURISTICS_AUTO_H
#define MOTIF_HEURISTICS_AUTO_H

#include "edit/task/task.h"

extern void edit_automatically(Task *task);

#endif
