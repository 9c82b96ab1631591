#include "net/canon/isomorphism.h"

#include "net/canon/labelling.h"
#include "net/canon/nauty_search.h"
#include "net/canon/reduction.h"
#include "net/canon/small_canonical.h"
#include "net/canon/small_network.h"

static void
label_small(const Network *network, Labelling labelling)
{
	static const int all[SMALL_MAX_NODES] = {0, 1, 2, 3, 4, 5, 6, 7};
	SmallLabels labels;
	uint64_t arcs = small_subgraph(network, all, network->node_count, &labels);
	SmallForm form = small_canonical(network->node_count, arcs, &labels);
	int members[SMALL_MAX_NODES];

	for (int place = 0; place < network->node_count; place++)
		members[form.orbits[place]] = labelling.nodes[place] = form.nodes[place];
	for (int node = 0; node < network->node_count; node++)
		labelling.orbits[node] = members[form.orbits[form.places[node]]];
}

static void
label_large(const Network *network, Labelling labelling, Arena *scratch)
{
	Arena mark = *scratch;
	ColouredGraph graph = coloured_graph_of(network, scratch);
	uint64_t *keys = ARENA_ARRAY(scratch, uint64_t, network->node_count);

	for (int node = 0; node < network->node_count; node++)
		keys[node] =
			(uint64_t) network_node_label(network, node) << 32 | (network_loop(network, node) + 1);
	label_with_keys(&graph, keys, labelling, scratch);
	nauty_release();
	arena_rewind(scratch, &mark);
}

static Labelling
label_network(const Network *network, Arena *arena)
{
	Labelling labelling = labelling_for(network->node_count, arena);

	if (network->node_count <= SMALL_MAX_NODES)
		label_small(network, labelling);
	else
		label_large(network, labelling, arena);
	return labelling;
}

void
network_canonical(const Network *network, NetworkBuilder *builder, Arena *arena)
{
	Labelling labelling = label_network(network, arena);
	int *places = ARENA_ARRAY(arena, int, network->node_count);

	builder_init_from_labels(builder, network, arena);
	for (int place = 0; place < network->node_count; place++)
	{
		int node = builder_numbered_node(builder, place + 1);

		places[labelling.nodes[place]] = node;
		builder->node_labels[node] = network_node_label(network, labelling.nodes[place]);
	}
	for (EdgeWalk edge = {0}; network_next_edge(network, &edge);)
		builder_edge(builder, places[edge.source], places[edge.target], edge.label);
}

int *
network_orbits(const Network *network, Arena *arena)
{
	int *orbits = label_network(network, arena).orbits;
	int *numbers = ARENA_UNSET(arena, network->node_count);

	for (int node = 0, count = 0; node < network->node_count; node++)
	{
		if (numbers[orbits[node]] < 0)
			numbers[orbits[node]] = count++;
		orbits[node] = numbers[orbits[node]];
	}
	return orbits;
}

/* Then a label or a bundle has the same number in both. */
static bool
have_same_labels(const Network *a, const Network *b)
{
	int wide = a->wide_bundle_count;

	if (a->labels.count != b->labels.count || wide != b->wide_bundle_count)
		return false;
	if (memcmp(a->labels.first, b->labels.first, sizeof(int) * (a->labels.count + 1)) != 0 ||
		memcmp(a->labels.chars, b->labels.chars, a->labels.first[a->labels.count]) != 0)
		return false;
	return wide == 0 ||
		   (memcmp(a->wide_bundle_first, b->wide_bundle_first, sizeof(int) * (wide + 1)) == 0 &&
			memcmp(a->wide_bundle_labels, b->wide_bundle_labels,
				   sizeof(int) * a->wide_bundle_first[wide]) == 0);
}

static bool
maps_into(const Network *a, const Network *b, const int *images)
{
	uint32_t ticks = 0;

	for (int node = 0; node < a->node_count; node++)
	{
		host_tick(&ticks);
		if (network_node_label(a, node) != network_node_label(b, images[node]) ||
			network_loop(a, node) != network_loop(b, images[node]))
			return false;
		for (int i = a->out.first[node]; i < a->out.first[node + 1]; i++)
		{
			host_tick(&ticks);
			if (adjacency_bundle(&a->out, i) !=
				network_bundle(b, images[node], images[a->out.nodes[i]]))
				return false;
		}
	}
	return true;
}

/* Most networks that differ do so here, which costs far less than their canonical orders. */
static bool
have_same_degrees(const Network *a, const Network *b, Arena *arena)
{
	int *surplus = ARENA_ZEROS(arena, int, a->node_count);

	for (int node = 0; node < a->node_count; node++)
		surplus[adjacency_degree(&a->out, node)]++;
	for (int node = 0; node < b->node_count; node++)
	{
		if (--surplus[adjacency_degree(&b->out, node)] < 0)
			return false;
	}
	return true;
}

int *
network_isomorphism(const Network *a, const Network *b, Arena *arena)
{
	const int *a_order;
	const int *b_order;
	int *images;

	if (a->is_directed != b->is_directed || a->node_count != b->node_count ||
		a->edge_count != b->edge_count || !have_same_labels(a, b) ||
		!have_same_degrees(a, b, arena))
		return NULL;
	a_order = label_network(a, arena).nodes;
	b_order = label_network(b, arena).nodes;
	images = ARENA_ARRAY(arena, int, a->node_count);
	for (int place = 0; place < a->node_count; place++)
		images[a_order[place]] = b_order[place];
	return maps_into(a, b, images) ? images : NULL;
}
