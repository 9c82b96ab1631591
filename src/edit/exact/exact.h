/* The exact method, for a task that the heuristics have left open. */
#ifndef MOTIF_EXACT_EXACT_H
#define MOTIF_EXACT_EXACT_H

#include "edit/task/task.h"

/* Improves the answer and the bound until they meet or time is up.  False if the solver failed. */
extern bool edit_exactly(Task *task, Problem *problem);

#endif
