/*
 * How many copies, induced or not, an undirected graph has of each connected shape of four or five
 * nodes.  Most are sums over degrees and the triangles on each edge, less the terms in which two
 * nodes of the shape coincide.  The approach is that of ESCAPE (Pinar, Seshadhri and Vishal).
 *
 * Any numbering of the nodes gives the right counts.  Falling degree makes it quick.
 */
#ifndef MOTIF_COPIES_H
#define MOTIF_COPIES_H

#include "base/progress.h"
#include "net/canon/named_graphs.h"
#include "net/network.h"

/* Five nodes out of NETWORK_MAX_NODES, in every order, are fewer than 2^122. */
typedef __int128 WideCount;

typedef struct Copies
{
	WideCount of[GRAPHLET_COUNT];
	int64_t triangles;
	int *edge_triangles; /* beside the adjacency's nodes */
} Copies;

static inline int64_t
choose_2(int64_t n)
{
	return n * (n - 1) / 2;
}

#endif
