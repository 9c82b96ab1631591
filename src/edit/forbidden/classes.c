/* The named classes.  A graph is written as its edges, two digits each. */
#include "edit/forbidden/classes.h"

#include "edit/forbidden/shape.h"

#define P3 "01 12"
#define P4 "01 12 23"
#define P5 "01 12 23 34"
#define TRIANGLE "01 12 02"
#define C4 "01 12 23 03"
#define C5 "01 12 23 34 04"
#define TWO_EDGES "01 23"
#define CLAW "01 02 03"
#define PAW "01 12 02 23"
#define DIAMOND "01 12 02 13 23"
#define NECKTIE "01 12 02 23 34"
#define BOWTIE "01 12 02 23 34 24"

#define MOST_GRAPHS 5

static const struct
{
	const char *name;
	const char *graphs[MOST_GRAPHS];
} classes[] = {
	{"cluster", {P3}},
	{"cograph", {P4}},
	{"quasi-threshold", {P4, C4}},
	{"trivially-perfect", {P4, C4}},
	{"threshold", {TWO_EDGES, P4, C4}},
	{"split", {TWO_EDGES, C4, C5}},
	{"pseudo-split", {TWO_EDGES, C4}},
	{"split-cluster", {C4, C5, P5, NECKTIE, BOWTIE}},
	{"bicluster", {TRIANGLE, P4}},
	{"claw-free", {CLAW}},
	{"triangle-free", {TRIANGLE}},
	{"square-free", {C4}},
	{"paw-free", {PAW}},
	{"diamond-free", {DIAMOND}},
};

const char *
class_name(int index)
{
	return index < COUNT_OF(classes) ? classes[index].name : NULL;
}

static Graph
read_edges(const char *text, Arena *arena)
{
	SmallGraph shape = {0};

	for (size_t i = 0; i < strlen(text); i += 3)
	{
		int from = text[i] - '0';
		int to = text[i + 1] - '0';

		shape.adjacent[from] |= 1 << to;
		shape.adjacent[to] |= 1 << from;
		shape.size = MAX_OF(shape.size, to + 1);
	}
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
		graphs = ARENA_ARRAY(arena, Graph, MOST_GRAPHS);
		for (*count = 0; *count < MOST_GRAPHS && classes[i].graphs[*count] != NULL; ++*count)
			graphs[*count] = read_edges(classes[i].graphs[*count], arena);
		return graphs;
	}
	return NULL;
}
