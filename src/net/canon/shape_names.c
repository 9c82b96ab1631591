#include "net/canon/shape_names.h"

#include "base/bits.h"
#include "net/canon/named_graphs.h"
#include "net/canon/small_canonical.h"

typedef enum NamedFamily
{
	FAMILY_PATH,
	FAMILY_CYCLE,
	FAMILY_STAR,
	FAMILY_CLIQUE,
	FAMILY_COUNT
} NamedFamily;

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
	Edge edges[NAMED_GRAPH_MAX_EDGES];
	Graph graph = named_graph_read(shape, edges);
	uint64_t arcs = 0;

	for (int i = 0; i < graph.edge_count && graph.node_count == size; i++)
		arcs |= edge_arcs(edges[i].from, edges[i].to, is_directed);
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
	for (int i = 0; is_directed ? named_digraphs[i].name != NULL : i < GRAPH_NAME_COUNT; i++)
	{
		const NamedGraph *shape = is_directed ? &named_digraphs[i] : &named_graphs[i];

		if (shape->name != NULL && has_form(size, shape_arcs(shape, size, is_directed), form))
			return shape->name;
	}
	for (NamedFamily family = 0; family < FAMILY_COUNT && size >= 3; family++)
	{
		if (has_form(size, family_arcs(family, size, is_directed), form))
			return family_names[is_directed][family][size - 3];
	}
	return NULL;
}
