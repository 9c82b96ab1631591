/* Methods for any set: a greedy answer, and local search from the best answer. */
#ifndef MOTIF_HEURISTICS_LOCAL_SEARCH_H
#define MOTIF_HEURISTICS_LOCAL_SEARCH_H

#include "edit/task/task.h"

extern void build_greedily(Task *task);
extern void search_locally(Task *task);

#endif
