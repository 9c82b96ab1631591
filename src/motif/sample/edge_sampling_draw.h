/* Random connected sets of edges, as edge_sampling.h describes them. */
#ifndef MOTIF_EDGE_SAMPLING_DRAW_H
#define MOTIF_EDGE_SAMPLING_DRAW_H

#include "base/random.h"
#include "net/network.h"

#define MAX_SAMPLED_EDGES 20

typedef struct EdgeSampling
{
	int edge_count;
	int64_t rounds;
	bool is_labelled;
	uint64_t seed;
} EdgeSampling;

typedef struct DrawnEdge
{
	int source; /* places in the draw; of an undirected edge, the lower first */
	int target;
	int label;
} DrawnEdge;

typedef struct Draw
{
	int node_count;
	int edge_count;
	int nodes[MAX_SAMPLED_EDGES + 1]; /* by place */
	DrawnEdge edges[MAX_SAMPLED_EDGES];
} Draw;

/* Each edge has two ends, which are numbered node by node.  A random end is a random edge. */
typedef struct EdgeEnds
{
	const Adjacency *lists;
	const int *first; /* by position in the lists; NULL if each holds one end */
} EdgeEnds;

typedef struct Drawer
{
	const Network *network;
	EdgeSampling sampling;
	Random random;
	EdgeEnds out;
	EdgeEnds in;
	int *starts; /* by node, and one past the last: the ends before it that a draw may start at */
} Drawer;

/* False if no draw is possible. */
extern bool drawer_start(Drawer *drawer, const Network *network, EdgeSampling sampling,
						 Arena *arena);

extern void draw_edges(Drawer *drawer, Draw *draw);

#endif
