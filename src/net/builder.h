/*
 * Makes a Network from nodes and edges in any order, with any repeats.  The builder numbers nodes
 * and labels as they come; the finished network numbers them by name.
 */
#ifndef MOTIF_BUILDER_H
#define MOTIF_BUILDER_H

#include "base/problem.h"
#include "base/string_table.h"
#include "net/network.h"

#define NETWORK_MAX_NODES 20000000
#define NETWORK_MAX_LABELS 20000000
#define NETWORK_MAX_EDGES 100000000 /* as given, with repeats */

/* Of the value and of its text, for a value that cannot be printed cannot be dumped. */
#define NETWORK_MAX_BYTES 1000000000

typedef struct GivenEdge
{
	int source;
	int target;
	int label;
} GivenEdge;

typedef struct EdgeChunk
{
	struct EdgeChunk *older;
	int count;
	int capacity;
	GivenEdge edges[];
} EdgeChunk;

typedef struct NetworkBuilder
{
	Arena *arena;
	bool is_directed; /* may change until the end */
	bool is_full;	  /* past a limit: nothing more is kept, and builder_finish() says why */
	StringTable names;
	StringTable labels;
	int *node_labels; /* by node; the caller sets them */
	int node_capacity;
	EdgeChunk *edges;
	int edge_count;
	uint32_t ticks;
} NetworkBuilder;

extern void builder_init(NetworkBuilder *builder, bool is_directed, Arena *arena);

/* Start with a network's direction and labels, or with its nodes too, under the same numbers. */
extern void builder_init_from_labels(NetworkBuilder *builder, const Network *network, Arena *arena);
extern void builder_init_from_nodes(NetworkBuilder *builder, const Network *network, Arena *arena);

/* These give the number of a node or label, and add it if it is new.  An empty label is none. */
extern int builder_node(NetworkBuilder *builder, Span name);
extern int builder_numbered_node(NetworkBuilder *builder, int64_t name);
extern int builder_label(NetworkBuilder *builder, Span label);

extern void builder_edge(NetworkBuilder *builder, int source, int target, int label);

/* Fills the builder at once if so many more edges would. */
extern void builder_expect_edges(NetworkBuilder *builder, int64_t count);

/* Adds the edges of the network that builder_init_from_nodes() was given. */
extern void builder_copy_edges(NetworkBuilder *builder, const Network *network);

/* Fails only past a limit.  The builder stays as it is, and "arena" may be its own. */
extern bool builder_finish(const NetworkBuilder *builder, Arena *arena, Problem *problem,
						   Network *network);

#endif
