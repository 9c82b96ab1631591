/* Walger's methods that build the graph up from a trivial one.  Each call is one run. */
#ifndef MOTIF_HEURISTICS_GROW_H
#define MOTIF_HEURISTICS_GROW_H

#include "edit/task/task.h"

extern void edit_by_extending(Task *task);
extern void edit_by_growing(Task *task);

#endif
