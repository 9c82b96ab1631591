/* Counts the copies of the shapes of four nodes, and lists the wedges that they are made of. */
#ifndef MOTIF_CENSUS_COPIES_OF_FOUR_H
#define MOTIF_CENSUS_COPIES_OF_FOUR_H

#include "motif/census/copies.h"

/* Fills in the triangles and the shapes of four nodes.  "progress" may be NULL. */
extern void count_copies_of_four(const Adjacency *graph, int node_count, Progress *progress,
								 Arena *arena, Copies *copies);

/*
 * The paths of two edges from one node, the "top", through higher nodes to higher nodes.  Tops are
 * taken in ascending order, so each list is entered past the nodes that have had their turn.
 */
typedef struct Wedges
{
	int *live;	 /* by node: where its neighbours above the top begin */
	int *counts; /* by far end */
	int *ends;	 /* those whose count is not zero */
	int end_count;
	uint8_t *is_beside_top;
} Wedges;

extern Wedges wedges_start(const Adjacency *graph, int node_count, Arena *arena);

/* Every node must be the top in its turn, and be cleared before the next. */
extern void wedges_gather(Wedges *wedges, const Adjacency *graph, int top);
extern void wedges_clear(Wedges *wedges, const Adjacency *graph, int top);

#endif
