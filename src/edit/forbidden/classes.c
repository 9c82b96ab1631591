#include "edit/forbidden/classes.h"

#include "edit/forbidden/shape.h"
#include "net/canon/named_graphs.h"

#define MOST_GRAPHS 5

static const struct
{
	const char *name;
	int count;
	GraphName graphs[MOST_GRAPHS];
} classes[] = {
	{"cluster", 1, {GRAPH_PATH_3}},
	{"cograph", 1, {GRAPH_PATH_4}},
	{"quasi-threshold", 2, {GRAPH_PATH_4, GRAPH_CYCLE_4}},
	{"trivially-perfect", 2, {GRAPH_PATH_4, GRAPH_CYCLE_4}},
	{"threshold", 3, {GRAPH_TWO_EDGES, GRAPH_PATH_4, GRAPH_CYCLE_4}},
	{"split", 3, {GRAPH_TWO_EDGES, GRAPH_CYCLE_4, GRAPH_CYCLE_5}},
	{"pseudo-split", 2, {GRAPH_TWO_EDGES, GRAPH_CYCLE_4}},
	{"split-cluster",
	 5,
	 {GRAPH_CYCLE_4, GRAPH_CYCLE_5, GRAPH_PATH_5, GRAPH_TADPOLE, GRAPH_BUTTERFLY}},
	{"bicluster", 2, {GRAPH_TRIANGLE, GRAPH_PATH_4}},
	{"claw-free", 1, {GRAPH_CLAW}},
	{"triangle-free", 1, {GRAPH_TRIANGLE}},
	{"square-free", 1, {GRAPH_CYCLE_4}},
	{"paw-free", 1, {GRAPH_PAW}},
	{"diamond-free", 1, {GRAPH_DIAMOND}},
};

const char *
class_name(int index)
{
	return index < COUNT_OF(classes) ? classes[index].name : NULL;
}

static Graph
class_graph(GraphName name, Arena *arena)
{
	Edge edges[NAMED_GRAPH_MAX_EDGES];
	Graph graph = named_graph_read(&named_graphs[name], edges);
	SmallGraph shape;

	graph_link(&graph, arena);
	shape = shape_of_graph(&graph);
	return shape_graph(&shape, arena);
}

Graph *
class_graphs(const char *name, int *count, Arena *arena)
{
	for (int i = 0; i < COUNT_OF(classes); i++)
	{
		Graph *graphs;

		if (strcmp(name, classes[i].name) != 0)
			continue;
		*count = classes[i].count;
		graphs = ARENA_ARRAY(arena, Graph, *count);
		for (int j = 0; j < *count; j++)
			graphs[j] = class_graph(classes[i].graphs[j], arena);
		return graphs;
	}
	return NULL;
}
