/*
 * Twins are nodes with the same neighbours.  If no forbidden graph has twins of a kind, adjacent or
 * not, then copying a node in that way keeps a graph free.  So some optimal answer treats all of a
 * class of twins as it treats the cheapest, and the class can be edited as one heavy node.
 */
#ifndef MOTIF_TWINS_H
#define MOTIF_TWINS_H

#include "edit/task/task.h"

typedef struct TwinClasses
{
	Graph graph; /* of the classes */
	int *sizes;	 /* by class */
	int *first;	 /* by class: one of its nodes */
	int *next;	 /* by node: another of its class, or -1 */
} TwinClasses;

extern TwinClasses merge_twins(const Graph *graph, const ForbiddenSet *set, Arena *arena);

#endif
