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

#include "net/canon/labelling.h"

/* Tells nodes apart by their colours and these keys.  The arena is left as it was. */
extern void label_with_keys(const ColouredGraph *graph, const uint64_t *keys, Labelling labelling,
							Arena *scratch);

#endif
