/*
 * The canonical order and the orbits of a coloured graph of any size.
 *
 * A search fixes one node at a time, and pays for the whole graph each time, so thousands of small
 * symmetries would make it quadratic and deep.  Real networks are full of them.  So the graph is
 * first taken apart, in steps that keep the automorphisms and that isomorphic graphs share:
 *
 *		Arcs that join two cells completely say nothing that the colours do not.  Without them the
 *		graph falls into components, which are solved one by one and sorted.
 *
 *		Trees that hang from the rest follow the node that they hang from.
 *
 *		Twins, which have the same neighbours, become one node.
 *
 *		Short cycles tell nodes apart where refinement cannot.
 *
 * nauty gets what resists all four.
 */
#ifndef MOTIF_REDUCTION_H
#define MOTIF_REDUCTION_H

#include "net/canon/coloured_graph.h"

/* Tells nodes apart by their colours and these keys.  The arena is left as it was. */
extern void label_with_keys(const ColouredGraph *graph, const uint64_t *keys, Labelling labelling,
							Arena *scratch);

/* The same for a graph whose colours are equitable. */
extern void label_equitable(const ColouredGraph *graph, Labelling labelling, Arena *scratch);

/* The steps.  Each returns false if it does not apply, and may assume that no earlier one does. */
extern bool label_by_components(const ColouredGraph *graph, Labelling labelling, Arena *scratch);
extern bool label_without_trees(const ColouredGraph *graph, Labelling labelling, Arena *scratch);
extern bool label_without_twins(const ColouredGraph *graph, Labelling labelling, Arena *scratch);
extern bool label_by_cycles(const ColouredGraph *graph, Labelling labelling, Arena *scratch);

static inline Labelling
labelling_for(int node_count, Arena *arena)
{
	return (Labelling){ARENA_ARRAY(arena, int, node_count), ARENA_ARRAY(arena, int, node_count)};
}

/* Fills the first places of a labelling from that of some of its nodes, renumbered as listed. */
extern void lift_labelling(Labelling part, const int *nodes, int count, Labelling whole);

#endif
