/* The small graphs that the code or its users know by name. */
#ifndef MOTIF_NET_NAMED_GRAPHS_H
#define MOTIF_NET_NAMED_GRAPHS_H

#include "base/graph.h"

/* The connected graphs of 4 and 5 nodes come first: by size, then by rising number of edges. */
typedef enum GraphName
{
	GRAPH_PATH_4,
	GRAPH_CLAW,
	GRAPH_PAW,
	GRAPH_CYCLE_4,
	GRAPH_DIAMOND,
	GRAPH_CLIQUE_4,
	GRAPH_PATH_5,
	GRAPH_FORK,
	GRAPH_STAR_5,
	GRAPH_BULL,
	GRAPH_TADPOLE,
	GRAPH_CRICKET,
	GRAPH_BANNER,
	GRAPH_CYCLE_5,
	GRAPH_KITE,
	GRAPH_DART,
	GRAPH_BUTTERFLY,
	GRAPH_HOUSE,
	GRAPH_BICLIQUE_2_3,
	GRAPH_BOOK,
	GRAPH_LOLLIPOP,
	GRAPH_GEM,
	GRAPH_BRACED_BICLIQUE,
	GRAPH_HATTED_CLIQUE,
	GRAPH_WHEEL,
	GRAPH_NEAR_CLIQUE,
	GRAPH_CLIQUE_5,
	GRAPHLET_COUNT,

	GRAPH_PATH_3 = GRAPHLET_COUNT,
	GRAPH_TWO_EDGES,
	GRAPH_EDGE,
	GRAPH_TRIANGLE,
	GRAPH_BICLIQUE_3_3,
	GRAPH_NET,
	GRAPH_DOMINO,
	GRAPH_PRISM,
	GRAPH_OCTAHEDRON,
	GRAPH_CUBE,
	GRAPH_NAME_COUNT
} GraphName;

#define NAMED_GRAPH_MAX_EDGES 12

typedef struct NamedGraph
{
	const char *name;  /* as motif_name() prints it; NULL if only its family names it, or nothing */
	const char *edges; /* each as the digits of its ends */
} NamedGraph;

/* netgraph_forbidden() shows how their nodes are numbered. */
extern const NamedGraph named_graphs[GRAPH_NAME_COUNT];

/* Ends with a NULL name. */
extern const NamedGraph named_digraphs[];

/* Fills "edges", of which there are at most NAMED_GRAPH_MAX_EDGES.  The result has no links. */
extern Graph named_graph_read(const NamedGraph *named, Edge *edges);

#endif
