/*
 * The canonical form of a graph of up to eight nodes, with direction, labels and self-loops.
 * Motifs are stored in this form, so its definition can never change:
 *
 * Of all orders of the nodes it takes the greatest, comparing place by place the node's out-degree,
 * in-degree, label and self-loop, then for each earlier node the bundle from it and the bundle to
 * it.  Degrees are those of the simple graph, and a missing edge is less than any bundle.
 *
 * Labels and bundles are only compared.  Networks number them in the order of their text, so a
 * subgraph has the same form whichever network lent it the numbers.
 */
#ifndef MOTIF_SMALL_CANONICAL_H
#define MOTIF_SMALL_CANONICAL_H

#include "net/network.h"

#define SMALL_MAX_NODES 8

/* Numbers of some network.  A bundle counts only where there is an arc. */
typedef struct SmallLabels
{
	int nodes[SMALL_MAX_NODES];
	int bundles[SMALL_MAX_NODES][SMALL_MAX_NODES]; /* by source and target */
} SmallLabels;

typedef struct SmallForm
{
	uint64_t arcs;					 /* between places; without labels, this names the class */
	uint8_t nodes[SMALL_MAX_NODES];	 /* by place */
	uint8_t places[SMALL_MAX_NODES]; /* by node */
	uint8_t orbits[SMALL_MAX_NODES]; /* by place: from 0, in the order of their first places */
	int orbit_count;
	int automorphism_count;
} SmallForm;

/* A graph's arcs are one word, with a byte for each source.  An undirected edge is two arcs. */
static inline uint64_t
small_arc(int source, int target)
{
	return (uint64_t) 1 << (SMALL_MAX_NODES * source + target);
}

/* "labels" may be NULL.  Allocates nothing. */
extern SmallForm small_canonical(int node_count, uint64_t arcs, const SmallLabels *labels);

/* The labels by place, with zeros where none counts.  With the arcs, they name the class. */
extern SmallLabels small_labels_in_form(int node_count, const SmallLabels *labels,
										const SmallForm *form);

#endif
