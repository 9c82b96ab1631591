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

/* Fills in the triangles and the shapes of four nodes.  "progress" may be NULL. */
extern void count_copies_of_four(const Adjacency *graph, int node_count, Progress *progress,
								 Arena *arena, Copies *copies);

/* Fills in everything. */
extern void count_copies_of_five(const Adjacency *graph, int node_count, Progress *progress,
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

static inline int64_t
choose_2(int64_t n)
{
	return n * (n - 1) / 2;
}

#endif
