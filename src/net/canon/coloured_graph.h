/*
 * A network as the search for its canonical order sees it.  Every arc is listed at both ends, and
 * carries a "link": a number for the bundles that run along it and against it.  Nodes are numbered
 * by colour, so those of one colour, a "cell", stand together, also in each list of arcs.
 *
 * Colours and links depend on structure and labels alone, never on the nodes' names.
 */
#ifndef MOTIF_COLOURED_GRAPH_H
#define MOTIF_COLOURED_GRAPH_H

#include "net/network.h"

/* The neighbour in the high half, the link in the low half. */
typedef uint64_t Arc;

typedef struct ColouredGraph
{
	int node_count;
	bool has_one_link;
	int *colours;
	int *first; /* by node, and one past the last: a range of "arcs" */
	Arc *arcs;	/* each node's ascend */
} ColouredGraph;

/* An order that isomorphic graphs share, up to their automorphisms, and the orbits of those. */
typedef struct Labelling
{
	int *nodes;	 /* by place */
	int *orbits; /* by node: a node of its orbit, the same for all of them */
} Labelling;

/* All nodes have one colour; self-loops are left out. */
extern ColouredGraph coloured_graph_of(const Network *network, Arena *arena);

/* What some nodes induce, numbered as listed.  "numbers" is -1 for each node, and is left so. */
extern ColouredGraph coloured_subgraph(const ColouredGraph *graph, const int *nodes, int count,
									   int *numbers, Arena *arena);

/* A total order, in which only identical graphs are equal. */
extern int coloured_graph_compare(const ColouredGraph *a, const ColouredGraph *b);

static inline Arc
arc_to(int node, int link)
{
	return (Arc) node << 32 | (uint32_t) link;
}

static inline int
arc_node(Arc arc)
{
	return (int) (arc >> 32);
}

static inline int
arc_link(Arc arc)
{
	return (int) (arc & UINT32_MAX);
}

static inline int
coloured_degree(const ColouredGraph *graph, int node)
{
	return graph->first[node + 1] - graph->first[node];
}

/* A step of work over a node's arcs.  A hub's are worth a look for a cancel by themselves. */
static inline void
tick_node(const ColouredGraph *graph, int node, uint32_t *ticks)
{
	*ticks |= coloured_degree(graph, node) >= 1024 ? 1023 : 0;
	host_tick(ticks);
}

#endif
