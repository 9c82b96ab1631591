#include "net/canon/named_graphs.h"

#include "base/assertion.h"

const NamedGraph named_graphs[GRAPH_NAME_COUNT] = {
	[GRAPH_PATH_4] = {NULL, "01 12 23"},
	[GRAPH_CLAW] = {"claw", "01 02 03"},
	[GRAPH_PAW] = {"paw", "01 12 02 23"},
	[GRAPH_CYCLE_4] = {NULL, "01 12 23 03"},
	[GRAPH_DIAMOND] = {"diamond", "01 12 02 13 23"},
	[GRAPH_CLIQUE_4] = {NULL, "01 02 12 03 13 23"},
	[GRAPH_PATH_5] = {NULL, "01 12 23 34"},
	[GRAPH_FORK] = {"fork", "01 02 03 34"},
	[GRAPH_STAR_5] = {NULL, "01 02 03 04"},
	[GRAPH_BULL] = {"bull", "01 02 12 03 14"},
	[GRAPH_TADPOLE] = {"tadpole", "01 12 02 23 34"}, /* also called the necktie */
	[GRAPH_CRICKET] = {"cricket", "01 02 12 03 04"},
	[GRAPH_BANNER] = {"banner", "01 12 23 03 04"},
	[GRAPH_CYCLE_5] = {NULL, "01 12 23 34 04"},
	[GRAPH_KITE] = {"kite", "01 02 12 03 13 34"},
	[GRAPH_DART] = {"dart", "01 02 12 03 13 04"},
	[GRAPH_BUTTERFLY] = {"butterfly", "01 12 02 23 34 24"}, /* also called the bowtie */
	[GRAPH_HOUSE] = {"house", "01 12 23 03 04 14"},
	[GRAPH_BICLIQUE_2_3] = {"2,3-biclique", "02 03 04 12 13 14"},
	[GRAPH_BOOK] = {"book", "02 03 04 12 13 14 01"},
	[GRAPH_LOLLIPOP] = {"lollipop", "01 02 12 03 13 23 04"},
	[GRAPH_GEM] = {"gem", "01 12 23 04 14 24 34"},
	[GRAPH_BRACED_BICLIQUE] = {NULL, "02 03 04 12 13 14 23"},
	[GRAPH_HATTED_CLIQUE] = {NULL, "01 02 12 03 13 23 04 14"},
	[GRAPH_WHEEL] = {"wheel", "01 12 23 03 04 14 24 34"},
	[GRAPH_NEAR_CLIQUE] = {NULL, "01 02 12 03 13 23 04 14 24"},
	[GRAPH_CLIQUE_5] = {NULL, "01 02 12 03 13 23 04 14 24 34"},
	[GRAPH_PATH_3] = {NULL, "01 12"},
	[GRAPH_TWO_EDGES] = {NULL, "01 23"},
	[GRAPH_EDGE] = {"edge", "01"},
	[GRAPH_TRIANGLE] = {"triangle", "01 12 02"},
	[GRAPH_BICLIQUE_3_3] = {"3,3-biclique", "03 04 05 13 14 15 23 24 25"},
	[GRAPH_NET] = {"net", "01 02 12 03 14 25"},
	[GRAPH_DOMINO] = {"domino", "01 12 23 34 45 50 03"},
	[GRAPH_PRISM] = {"prism", "01 02 12 34 35 45 03 14 25"},
	[GRAPH_OCTAHEDRON] = {"octahedron", "01 02 03 04 51 52 53 54 12 23 34 41"},
	[GRAPH_CUBE] = {"cube", "01 12 23 30 45 56 67 74 04 15 26 37"},
};

const NamedGraph named_digraphs[] = {
	{"edge", "01"},
	{"mutual edge", "01 10"},
	{"fan-out", "01 02"},
	{"fan-in", "10 20"},
	{"cascade", "01 12"},
	{"feed-forward loop", "01 02 12"},
	{"feedback loop", "01 12 20"},
	{"mutual in", "01 10 20"},
	{"mutual out", "01 10 02"},
	{"mutual V", "01 10 02 20"},
	{"regulated mutual", "01 10 20 21"},
	{"regulating mutual", "01 10 02 12"},
	{"mutual cascade", "01 10 12 20"},
	{"semi-clique", "01 10 02 20 12"},
	{"bi-fan", "02 03 12 13"},
	{"bi-parallel", "01 02 13 23"},
	{"two-output feed-forward loop", "01 02 03 12 13"},
	{"two-input feed-forward loop", "02 03 12 13 23"},
	{NULL, NULL},
};

Graph
named_graph_read(const NamedGraph *named, Edge *edges)
{
	Graph graph = {.edge_count = (int) (strlen(named->edges) + 1) / 3, .edges = edges};
	const char *digits = named->edges;

	ASSERT(graph.edge_count <= NAMED_GRAPH_MAX_EDGES);
	for (int i = 0; i < graph.edge_count; i++, digits += 3)
	{
		edges[i] = (Edge){digits[0] - '0', digits[1] - '0'};
		graph.node_count = MAX_OF(graph.node_count, MAX_OF(edges[i].from, edges[i].to) + 1);
	}
	return graph;
}
