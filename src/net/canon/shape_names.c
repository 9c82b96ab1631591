#include "net/canon/shape_names.h"

#include "base/bits.h"
#include "net/canon/small_canonical.h"

typedef struct NamedGraph
{
	const char *name;
	const char *edges; /* each as the digits of its ends */
} NamedGraph;

typedef enum NamedFamily
{
	FAMILY_PATH,
	FAMILY_CYCLE,
	FAMILY_STAR,
	FAMILY_CLIQUE,
	FAMILY_COUNT
} NamedFamily;

static const NamedGraph undirected_shapes[] = {
	{"edge", "12"},
	{"triangle", "12 13 23"},
	{"claw", "12 13 14"},
	{"paw", "12 13 23 14"},
	{"diamond", "12 13 14 23 24"},
	{"fork", "12 13 14 45"},
	{"bull", "12 13 23 14 25"},
	{"cricket", "12 13 23 14 15"},
	{"tadpole", "12 13 23 14 45"},
	{"banner", "12 23 34 41 15"},
	{"dart", "12 13 14 23 24 15"},
	{"kite", "12 13 14 23 24 35"},
	{"house", "12 23 34 41 15 25"},
	{"butterfly", "12 13 23 14 15 45"},
	{"gem", "12 13 14 15 23 34 45"},
	{"lollipop", "12 13 14 23 24 34 15"},
	{"book", "12 13 14 15 23 24 25"},
	{"wheel", "12 13 14 15 23 34 45 52"},
	{"2,3-biclique", "13 14 15 23 24 25"},
	{"3,3-biclique", "14 15 16 24 25 26 34 35 36"},
	{"net", "12 13 23 14 25 36"},
	{"domino", "12 23 34 45 56 61 14"},
	{"prism", "12 13 23 45 46 56 14 25 36"},
	{"octahedron", "12 13 14 15 62 63 64 65 23 34 45 52"},
	{"cube", "12 23 34 41 56 67 78 85 15 26 37 48"},
	{NULL, NULL},
};

static const NamedGraph directed_shapes[] = {
	{"edge", "12"},
	{"mutual edge", "12 21"},
	{"fan-out", "12 13"},
	{"fan-in", "21 31"},
	{"cascade", "12 23"},
	{"feed-forward loop", "12 13 23"},
	{"feedback loop", "12 23 31"},
	{"mutual in", "12 21 31"},
	{"mutual out", "12 21 13"},
	{"mutual V", "12 21 13 31"},
	{"regulated mutual", "12 21 31 32"},
	{"regulating mutual", "12 21 13 23"},
	{"mutual cascade", "12 21 23 31"},
	{"semi-clique", "12 21 13 31 23"},
	{"bi-fan", "13 14 23 24"},
	{"bi-parallel", "12 13 24 34"},
	{"two-output feed-forward loop", "12 13 14 23 24"},
	{"two-input feed-forward loop", "13 14 23 24 34"},
	{NULL, NULL},
};

#define SIZED(noun)                                                                                \
	{                                                                                              \
		"3-" noun, "4-" noun, "5-" noun, "6-" noun, "7-" noun, "8-" noun                           \
	}

/* By direction, family and size from 3, for shapes that have no name of their own. */
static const char *const family_names[2][FAMILY_COUNT][SMALL_MAX_NODES - 2] = {
	{SIZED("path"), SIZED("cycle"), SIZED("star"), SIZED("clique")},
	{SIZED("node cascade"), SIZED("node feedback loop"), SIZED("node single-input module"),
	 SIZED("clique")},
};

static uint64_t
edge_arcs(int source, int target, bool is_directed)
{
	return small_arc(source, target) | (is_directed ? 0 : small_arc(target, source));
}

/* Zero if the shape has another size. */
static uint64_t
shape_arcs(const NamedGraph *shape, int size, bool is_directed)
{
	uint64_t arcs = 0;

	if (strchr(shape->edges, '0' + size) == NULL || strchr(shape->edges, '1' + size) != NULL)
		return 0;
	for (const char *edge = shape->edges; *edge != '\0'; edge += edge[2] == ' ' ? 3 : 2)
		arcs |= edge_arcs(edge[0] - '1', edge[1] - '1', is_directed);
	return arcs;
}

static uint64_t
family_arcs(NamedFamily family, int size, bool is_directed)
{
	uint64_t arcs = family == FAMILY_CYCLE ? edge_arcs(size - 1, 0, is_directed) : 0;

	for (int node = 1; node < size; node++)
	{
		arcs |= edge_arcs(family == FAMILY_STAR ? 0 : node - 1, node, is_directed);
		for (int earlier = 0; earlier < node && family == FAMILY_CLIQUE; earlier++)
			arcs |= edge_arcs(earlier, node, false);
	}
	return arcs;
}

static bool
has_form(int size, uint64_t arcs, uint64_t form)
{
	return count_bits(arcs) == count_bits(form) && small_canonical(size, arcs, NULL).arcs == form;
}

const char *
network_shape_name(const Network *network)
{
	int size = network->node_count;
	bool is_directed = network->is_directed;
	uint64_t form = 0;

	if (size > SMALL_MAX_NODES || network->pair_count == 0)
		return NULL;
	for (int node = 0; node < size; node++)
	{
		for (int i = network->out.first[node]; i < network->out.first[node + 1]; i++)
			form |= small_arc(node, network->out.nodes[i]);
	}
	form = small_canonical(size, form, NULL).arcs;
	for (const NamedGraph *shape = is_directed ? directed_shapes : undirected_shapes;
		 shape->name != NULL; shape++)
	{
		if (has_form(size, shape_arcs(shape, size, is_directed), form))
			return shape->name;
	}
	for (NamedFamily family = 0; family < FAMILY_COUNT && size >= 3; family++)
	{
		if (has_form(size, family_arcs(family, size, is_directed), form))
			return family_names[is_directed][family][size - 3];
	}
	return NULL;
}
