/* A quick lower bound: conflicts that share no pair need an edit each. */
#ifndef MOTIF_TASK_PACKING_H
#define MOTIF_TASK_PACKING_H

#include "edit/task/task.h"

/* Raises the lower bound to the size of a set of conflicts that share no pair. */
extern void pack_conflicts(Task *task);

#endif
