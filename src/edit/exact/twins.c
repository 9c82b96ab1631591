#include "edit/exact/twins.h"

static bool
set_has_twins(const ForbiddenSet *set, bool adjacent)
{
	for (const SmallGraph *shape = set->shapes; shape < set->shapes + set->count; shape++)
	{
		for (int a = 0; a < shape->size; a++)
		{
			for (int b = 0; b < a; b++)
			{
				if ((shape->adjacent[a] ^ shape->adjacent[b]) == (adjacent ? 1 << a | 1 << b : 0))
					return true;
			}
		}
	}
	return false;
}

/* Whether a node has the same neighbours as the marked one, but for each other. */
static bool
is_twin(const Graph *graph, int node, int marked, const int *neighbour_of)
{
	if (graph_degree(graph, node) != graph_degree(graph, marked))
		return false;
	for_each_link (link, graph, node)
	{
		if (link->node != marked && neighbour_of[link->node] != marked)
			return false;
	}
	return true;
}

TwinClasses
merge_twins(const Graph *graph, const ForbiddenSet *set, Arena *arena)
{
	bool may_merge[2] = {!set_has_twins(set, false), !set_has_twins(set, true)};
	int *class_of = ARENA_UNSET(arena, graph->node_count);
	int *neighbour_of = ARENA_UNSET(arena, graph->node_count);
	TwinClasses twins = {.graph.edges = ARENA_ARRAY(arena, Edge, graph->edge_count),
						 .sizes = ARENA_ZEROS(arena, int, graph->node_count),
						 .first = ARENA_UNSET(arena, graph->node_count),
						 .next = ARENA_ARRAY(arena, int, graph->node_count)};

	for (int node = 0; node < graph->node_count; node++)
	{
		int class = twins.graph.node_count;

		if (class_of[node] >= 0)
			continue;
		host_check_cancel();
		twins.graph.node_count++;
		for_each_link (link, graph, node)
			neighbour_of[link->node] = node;
		for (int other = graph->node_count - 1; other >= node; other--)
		{
			if (other != node && (class_of[other] >= 0 || !may_merge[neighbour_of[other] == node] ||
								  !is_twin(graph, other, node, neighbour_of)))
				continue;
			class_of[other] = class;
			twins.next[other] = twins.first[class];
			twins.first[class] = other;
			twins.sizes[class]++;
		}
	}
	for (int e = 0; e < graph->edge_count; e++)
	{
		Edge edge = graph->edges[e];
		Edge classes = {class_of[edge.from], class_of[edge.to]};

		if (twins.first[classes.from] == edge.from && twins.first[classes.to] == edge.to)
			twins.graph.edges[twins.graph.edge_count++] = classes;
	}
	graph_link(&twins.graph, arena);
	return twins;
}
