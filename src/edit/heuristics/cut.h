/* A method that offers a bipartite graph. */
#ifndef MOTIF_HEURISTICS_CUT_H
#define MOTIF_HEURISTICS_CUT_H

#include "edit/task/task.h"

extern void anneal_cut(Task *task);

#endif
