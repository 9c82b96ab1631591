/* A simple undirected graph whose node pairs can be flipped between edge and non-edge. */
#ifndef MOTIF_MUTABLE_GRAPH_H
#define MOTIF_MUTABLE_GRAPH_H

#include "base/bits.h"
#include "base/graph.h"

/* Up to this many nodes, or where it is dense, a graph keeps a matrix beside its lists. */
#define MATRIX_NODES 2048

typedef struct Neighbours
{
	int *nodes; /* ascending */
	int count;
	int capacity;
} Neighbours;

typedef struct MutableGraph
{
	Arena *arena;
	int node_count;
	Neighbours *lists;
	int row_words;
	uint64_t *matrix; /* or NULL */
} MutableGraph;

/* With the nodes of a graph, and a matrix if a copy of it would have one. */
extern MutableGraph mutable_edgeless(const Graph *like, Arena *arena);

/* Quick if the edges are in ascending order of either end. */
extern MutableGraph mutable_copy(const Graph *graph, Arena *arena);
extern void mutable_flip(MutableGraph *graph, Edge pair);

/* Gives an edgeless graph the edges that are in an odd number of the sources, in linear time. */
extern void mutable_fill(MutableGraph *graph, const Graph *sources, int count);

/* In a finder's steps.  At a hub, a flip shifts a long list. */
static inline int
mutable_flip_work(const MutableGraph *graph, Edge pair)
{
	return 2 + (graph->lists[pair.from].count + graph->lists[pair.to].count) / 256;
}

/* Where a node is in a list, or would go. */
static inline int
neighbours_position(const Neighbours *list, int node)
{
	int low = 0;

	for (int span = list->count; span > 0; span /= 2)
		low += list->nodes[low + span / 2] < node ? (span + 1) / 2 : 0;
	return low;
}

static inline uint64_t *
mutable_row(const MutableGraph *graph, int node)
{
	return &graph->matrix[node * graph->row_words];
}

static inline bool
mutable_has(const MutableGraph *graph, int a, int b)
{
	const Neighbours *list;
	int other;
	int position;

	if (graph->matrix != NULL)
		return bits_have(mutable_row(graph, a), b);
	other = graph->lists[a].count < graph->lists[b].count ? b : a;
	list = &graph->lists[a ^ b ^ other];
	position = neighbours_position(list, other);
	return position < list->count && list->nodes[position] == other;
}

#endif
