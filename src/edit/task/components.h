/* A network's connected components, as graphs of their own. */
#ifndef MOTIF_TASK_COMPONENTS_H
#define MOTIF_TASK_COMPONENTS_H

#include "edit/task/task.h"

/* The components as tasks, smallest first, if "apart"; else the whole.  Lone nodes are left out. */
extern Task *split_into_tasks(EditJob *job, const Graph *graph, bool apart, int *count);

#endif
