/*
 * Families of graphs that are recognised in linear time.  Each holds the induced subgraphs of its
 * members, so a member is free of every graph that is not one.
 */
#ifndef MOTIF_FAMILIES_H
#define MOTIF_FAMILIES_H

#include "base/graph.h"

typedef enum GraphFamily
{
	FAMILY_NONE = 0,
	FAMILY_CLUSTER = 1,
	FAMILY_QUASI_THRESHOLD = 2,
	FAMILY_SPLIT = 4,
	FAMILY_THRESHOLD = 8,
	FAMILY_BIPARTITE = 16,
	FAMILY_SPLIT_CLUSTER = 32,
	FAMILY_BICLUSTER = 64,
	FAMILY_COGRAPH = 128,
	FAMILY_PSEUDO_SPLIT = 256,
	ALL_FAMILIES = 511,
} GraphFamily;

/* Those of the wanted families that the graph is in, as bits. */
extern unsigned graph_families(const Graph *graph, unsigned wanted, Arena *arena);

/* The nodes by falling degree. */
extern int *nodes_by_degree(const Graph *graph, Arena *arena);

/* How many of those nodes form the clique of a nearest split graph (Hammer and Simeone). */
extern int split_clique_size(const Graph *graph, const int *by_degree);

#endif
