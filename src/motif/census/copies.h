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
#include "net/network.h"

/* Five nodes out of NETWORK_MAX_NODES, in every order, are fewer than 2^122. */
typedef __int128 WideCount;

/* Within a size, by rising number of edges. */
typedef enum Graphlet
{
	PATH_4,
	STAR_4,
	PAW,
	CYCLE_4,
	DIAMOND,
	CLIQUE_4,

	PATH_5,
	FORK,
	STAR_5,
	BULL,
	TADPOLE,
	CRICKET,
	BANNER,
	CYCLE_5,
	KITE,
	DART,
	BOWTIE,
	HOUSE,
	BICLIQUE,
	BOOK,
	TAILED_CLIQUE,
	GEM,
	BRACED_BICLIQUE,
	HATTED_CLIQUE,
	WHEEL,
	NEAR_CLIQUE,
	CLIQUE_5,
	SHAPE_COUNT
} Graphlet;

typedef struct Copies
{
	WideCount of[SHAPE_COUNT];
	int64_t triangles;
	int *edge_triangles; /* beside the adjacency's nodes */
} Copies;

static inline int64_t
choose_2(int64_t n)
{
	return n * (n - 1) / 2;
}

#endif
