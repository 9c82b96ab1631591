/* Methods that offer a quasi-threshold graph: the Mover as published, and with annealing. */
#ifndef MOTIF_HEURISTICS_MOVER_H
#define MOTIF_HEURISTICS_MOVER_H

#include "edit/task/task.h"

extern void edit_by_moving(Task *task);
extern void anneal_forest(Task *task);

#endif
