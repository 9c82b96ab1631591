/* The forest from which the Quasi-Threshold Mover starts. */
#ifndef MOTIF_EDIT_SKELETON_H
#define MOTIF_EDIT_SKELETON_H

#include "base/graph.h"

/* Each node's parent.  That of a root is the number of nodes. */
extern int *first_skeleton(const Graph *graph, Arena *arena);

#endif
