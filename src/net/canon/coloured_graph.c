#include "net/canon/coloured_graph.h"

#include "base/merge_sort.h"
#include "base/string_table.h"

/* Both are NO_EDGE or a bundle. */
typedef struct BundlePair
{
	int along;
	int against;
} BundlePair;

static int
compare_pairs(uint64_t a, uint64_t b, const void *context)
{
	const Span *strings = context;
	BundlePair x;
	BundlePair y;

	memcpy(&x, strings[a].chars, sizeof(x));
	memcpy(&y, strings[b].chars, sizeof(y));
	return x.along != y.along ? x.along - y.along : x.against - y.against;
}

/* Links were numbered as they came, which depends on the names. */
static void
rank_links(ColouredGraph *graph, const StringTable *pairs, Arena *scratch)
{
	uint64_t *sorted = ARENA_ARRAY(scratch, uint64_t, pairs->count);
	int *ranks = ARENA_ARRAY(scratch, int, pairs->count);

	for (int link = 0; link < pairs->count; link++)
		sorted[link] = link;
	merge_sort(sorted, pairs->count, compare_pairs, pairs->strings, scratch);
	for (int rank = 0; rank < pairs->count; rank++)
		ranks[sorted[rank]] = rank;
	for (int i = 0; i < graph->first[graph->node_count]; i++)
		graph->arcs[i] = arc_to(arc_node(graph->arcs[i]), ranks[arc_link(graph->arcs[i])]);
}

/* Takes the next bundle of a node's list if it leads to this neighbour. */
static int
take_bundle(const Adjacency *lists, int node, int neighbour, int *position)
{
	if (*position == lists->first[node + 1] || lists->nodes[*position] != neighbour)
		return NO_EDGE;
	return adjacency_bundle(lists, (*position)++);
}

ColouredGraph
coloured_graph_of(const Network *network, Arena *arena)
{
	ColouredGraph graph = {
		.node_count = network->node_count,
		.colours = ARENA_ZEROS(arena, int, network->node_count),
		.first = ARENA_ZEROS(arena, int, network->node_count + 1),
		.arcs = ARENA_ARRAY(arena, Arc, 2 * network->pair_count),
	};
	Arena mark = *arena;
	Adjacency both = network_undirected_adjacency(network, arena);
	StringTable pairs = {.arena = arena};
	uint32_t ticks = 0;

	memcpy(graph.first, both.first, sizeof(int) * (graph.node_count + 1));
	for (int node = 0; node < graph.node_count; node++)
	{
		int out = network->out.first[node];
		int in = network->in.first[node];

		for (int i = both.first[node]; i < both.first[node + 1]; i++)
		{
			BundlePair pair = {take_bundle(&network->out, node, both.nodes[i], &out),
							   take_bundle(&network->in, node, both.nodes[i], &in)};

			host_tick(&ticks);
			graph.arcs[i] =
				arc_to(both.nodes[i],
					   string_table_add(&pairs, (Span){(const char *) &pair, sizeof(pair)}));
		}
	}
	graph.has_one_link = pairs.count <= 1;
	rank_links(&graph, &pairs, arena);
	arena_rewind(arena, &mark);
	return graph;
}

ColouredGraph
coloured_subgraph(const ColouredGraph *graph, const int *nodes, int count, int *numbers,
				  Arena *arena)
{
	ColouredGraph part = {
		.node_count = count,
		.has_one_link = graph->has_one_link,
		.colours = ARENA_ARRAY(arena, int, count),
		.first = ARENA_ZEROS(arena, int, count + 1),
	};
	int arc_count = 0;
	uint32_t ticks = 0;

	for (int node = 0; node < count; node++)
	{
		host_tick(&ticks);
		numbers[nodes[node]] = node;
		arc_count += coloured_degree(graph, nodes[node]);
	}
	part.arcs = ARENA_ARRAY(arena, Arc, arc_count);
	for (int node = 0, end = 0; node < count; part.first[++node] = end)
	{
		tick_node(graph, nodes[node], &ticks);
		part.colours[node] = graph->colours[nodes[node]];
		for (int i = graph->first[nodes[node]]; i < graph->first[nodes[node] + 1]; i++)
		{
			int neighbour = numbers[arc_node(graph->arcs[i])];

			if (neighbour >= 0)
				part.arcs[end++] = arc_to(neighbour, arc_link(graph->arcs[i]));
		}
		merge_sort(part.arcs + part.first[node], end - part.first[node], NULL, NULL, arena);
	}
	for (int node = 0; node < count; node++)
		numbers[nodes[node]] = -1;
	return part;
}

int
coloured_graph_compare(const ColouredGraph *a, const ColouredGraph *b)
{
	if (a->node_count != b->node_count)
		return a->node_count - b->node_count;
	for (int node = 0; node < a->node_count; node++)
	{
		if (a->colours[node] != b->colours[node])
			return a->colours[node] - b->colours[node];
		if (a->first[node + 1] != b->first[node + 1])
			return a->first[node + 1] - b->first[node + 1];
	}
	for (int i = 0; i < a->first[a->node_count]; i++)
	{
		if (a->arcs[i] != b->arcs[i])
			return a->arcs[i] < b->arcs[i] ? -1 : 1;
	}
	return 0;
}
