/* Methods that offer a split graph and a threshold graph. */
#ifndef MOTIF_HEURISTICS_SPLIT_H
#define MOTIF_HEURISTICS_SPLIT_H

#include "edit/task/task.h"

extern void edit_to_split(Task *task);
extern void edit_to_threshold(Task *task);

#endif
