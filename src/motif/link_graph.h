/*
 * A network as a census wants it.  Two nodes with any edge between them share one "link", which is
 * listed at both ends and says which ways the edges go.  Self-loops and lone nodes are left out.
 *
 * Nodes are numbered by falling degree.  A subgraph is found from its lowest node, among higher
 * ones only, so a hub's long list is read when the hub is that root, and seldom otherwise.
 */
#ifndef MOTIF_LINK_GRAPH_H
#define MOTIF_LINK_GRAPH_H

#include "net/canon/small_canonical.h"

/* As seen by the node in whose list it stands.  Every undirected link is mutual. */
typedef enum LinkKind
{
	LINK_NONE,
	LINK_OUT,
	LINK_IN,
	LINK_MUTUAL,
	LINK_KINDS
} LinkKind;

/* NO_EDGE for a way that the link does not go. */
typedef struct LinkBundles
{
	int out;
	int in;
} LinkBundles;

/* All that labels say of a link, as seen from one end. */
typedef struct LinkColour
{
	LinkBundles bundles;
	int near_label;
	int far_label;
} LinkColour;

typedef struct LinkGraph
{
	bool is_directed;
	int node_count;
	Adjacency adjacency;		/* without bundles */
	const uint8_t *kinds;		/* beside adjacency.nodes */
	const int *originals;		/* by node: its number in the network */
	const int *node_labels;		/* NULL if there are none, or they are ignored */
	const LinkBundles *bundles; /* beside adjacency.nodes; likewise */
} LinkGraph;

extern LinkGraph link_graph_of(const Network *network, bool keeps_labels, Arena *arena);

static inline bool
link_graph_is_labelled(const LinkGraph *graph)
{
	return graph->node_labels != NULL || graph->bundles != NULL;
}

static inline int
link_graph_link_count(const LinkGraph *graph)
{
	return graph->adjacency.first[graph->node_count] / 2;
}

static inline int
link_graph_label(const LinkGraph *graph, int node)
{
	return graph->node_labels != NULL ? graph->node_labels[node] : NO_LABEL;
}

static inline LinkKind
link_reversed(LinkKind kind)
{
	return (kind & LINK_OUT) << 1 | (kind & LINK_IN) >> 1;
}

static inline LinkBundles
bundles_reversed(LinkBundles bundles)
{
	return (LinkBundles){bundles.in, bundles.out};
}

static inline LinkBundles
bundles_of_kind(LinkKind kind)
{
	return (LinkBundles){kind & LINK_OUT ? NO_LABEL : NO_EDGE, kind & LINK_IN ? NO_LABEL : NO_EDGE};
}

static inline LinkKind
kind_of_bundles(LinkBundles bundles)
{
	return (bundles.out != NO_EDGE) * LINK_OUT | (bundles.in != NO_EDGE) * LINK_IN;
}

static inline LinkBundles
link_bundles(const LinkGraph *graph, int position)
{
	return graph->bundles != NULL ? graph->bundles[position]
								  : bundles_of_kind(graph->kinds[position]);
}

static inline LinkColour
link_colour(const LinkGraph *graph, int node, int position)
{
	return (LinkColour){link_bundles(graph, position), link_graph_label(graph, node),
						link_graph_label(graph, graph->adjacency.nodes[position])};
}

/* The arcs of a link between two places of a small graph. */
static inline uint64_t
link_arcs(LinkKind kind, int from, int to)
{
	return (kind & LINK_OUT) * small_arc(from, to) | (kind >> 1) * small_arc(to, from);
}

static inline LinkKind
link_in_arcs(uint64_t arcs, int from, int to)
{
	return (arcs & small_arc(from, to) ? LINK_OUT : 0) | (arcs & small_arc(to, from) ? LINK_IN : 0);
}

/* Copies the labels of the link at a position of the lists to two places of a small graph. */
static inline void
link_copy_bundles(const LinkGraph *graph, int position, int from, int to, SmallLabels *labels)
{
	labels->bundles[from][to] = graph->bundles[position].out;
	labels->bundles[to][from] = graph->bundles[position].in;
}

#endif
