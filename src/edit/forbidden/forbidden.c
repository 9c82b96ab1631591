#include "edit/forbidden/forbidden.h"

#include <limits.h>

#include "edit/forbidden/classes.h"
#include "edit/forbidden/finder.h"

static bool
check_sizes(const Graph *graphs, int count, Problem *problem)
{
	if (count > FORBIDDEN_MAX_GRAPHS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "The set has %d graphs, and the limit is %d.", count,
							  FORBIDDEN_MAX_GRAPHS);
	for (int i = 0; i < count; i++)
	{
		if (graphs[i].node_count == 0)
			return problem_report(problem, PROBLEM_INVALID, "Graph %d has no node.", i + 1);
		if (graphs[i].node_count > SHAPE_MAX_NODES)
			return problem_report(problem, PROBLEM_TOO_LARGE,
								  "Graph %d has %d nodes, and the limit is %d.", i + 1,
								  graphs[i].node_count, SHAPE_MAX_NODES);
	}
	return true;
}

static void
add_graph(ForbiddenSet *set, const Graph *graph, Arena *arena)
{
	int size = graph->node_count;
	SmallGraph *shape = &set->shapes[set->count];

	*shape = shape_of_graph(graph);
	shape_add_plans(shape, 0, &set->anywhere, arena);
	shape_add_plans(shape, 1, &set->through_node, arena);
	shape_add_plans(shape, 2, &set->through_pair, arena);
	set->families[set->count] = graph_families(graph, ALL_FAMILIES, arena);
	set->free_families &= ~set->families[set->count++];
	set->connected &= graph_blocks(graph, arena).component_count == 1;
	if (graph->edge_count == 0)
		set->edgeless_size = MIN_OF(set->edgeless_size, size);
	if (graph->edge_count == size * (size - 1) / 2)
		set->complete_size = MIN_OF(set->complete_size, size);
}

/* However the set is written, it means a family if it spares the members and bars all others. */
static GraphFamily
equal_family(const ForbiddenSet *set, Arena *arena)
{
	static const struct
	{
		GraphFamily family;
		const char *class;
	} known[] = {{FAMILY_CLUSTER, "cluster"},
				 {FAMILY_QUASI_THRESHOLD, "quasi-threshold"},
				 {FAMILY_COGRAPH, "cograph"},
				 {FAMILY_THRESHOLD, "threshold"},
				 {FAMILY_SPLIT, "split"},
				 {FAMILY_PSEUDO_SPLIT, "pseudo-split"},
				 {FAMILY_SPLIT_CLUSTER, "split-cluster"},
				 {FAMILY_BICLUSTER, "bicluster"}};

	for (int i = 0; i < COUNT_OF(known); i++)
	{
		int count;
		const Graph *outsiders = class_graphs(known[i].class, &count, arena);
		bool equal = (set->free_families & known[i].family) != 0;

		for (int j = 0; equal && j < count; j++)
			equal = !graph_is_free(&outsiders[j], set, arena);
		if (equal)
			return known[i].family;
	}
	return FAMILY_NONE;
}

bool
forbidden_compile(const Graph *graphs, int count, ForbiddenSet *set, Problem *problem, Arena *arena)
{
	if (!check_sizes(graphs, count, problem))
		return false;
	*set = (ForbiddenSet){.shapes = ARENA_ARRAY(arena, SmallGraph, count),
						  .families = ARENA_ARRAY(arena, unsigned, count),
						  .connected = true,
						  .edgeless_size = INT_MAX,
						  .complete_size = INT_MAX,
						  .free_families = ALL_FAMILIES};
	for (int size = 1; size <= SHAPE_MAX_NODES; size++)
	{
		for (int i = 0; i < count; i++)
		{
			if (graphs[i].node_count == size && graph_is_free(&graphs[i], set, arena))
				add_graph(set, &graphs[i], arena);
		}
	}
	set->family = equal_family(set, arena);
	return true;
}

/* A search starts at low numbers, and breaks symmetry towards high ones. */
static Graph
with_hubs_last(const Graph *graph, Arena *arena)
{
	const int *by_degree = nodes_by_degree(graph, arena);
	int *numbers = ARENA_UNSET(arena, graph->node_count);
	Graph renumbered = {.node_count = graph->node_count,
						.edges = ARENA_ARRAY(arena, Edge, graph->edge_count)};
	uint32_t ticks = 0;

	for (int number = 0; number < graph->node_count; number++)
	{
		int node = by_degree[graph->node_count - 1 - number];

		host_tick(&ticks);
		numbers[node] = number;
		for_each_link (link, graph, node)
		{
			if (numbers[link->node] >= 0)
				renumbered.edges[renumbered.edge_count++] = (Edge){numbers[link->node], number};
		}
	}
	return renumbered;
}

bool
graph_is_free(const Graph *graph, const ForbiddenSet *set, Arena *arena)
{
	Arena mark = *arena;
	unsigned families;
	ShapePlans plans = {0};
	bool is_free = true;

	if (set->family != FAMILY_NONE)
		return graph_families(graph, set->family, arena) != 0;
	families = graph_families(graph, ALL_FAMILIES, arena);
	for (int i = 0; i < set->count; i++)
	{
		if ((families & ~set->families[i]) == 0)
			*ARENA_PUSH(arena, plans.items, plans.count, plans.capacity) = set->anywhere.items[i];
	}
	if (plans.count > 0)
	{
		Graph renumbered = with_hubs_last(graph, arena);
		MutableGraph copy = mutable_copy(&renumbered, arena);
		SubgraphFinder finder = {.graph = &copy, .set = set};

		is_free = !find_anywhere(&finder, &plans);
	}
	arena_rewind(arena, &mark);
	return is_free;
}

/* Erdős and Szekeres: R(a, b) is at most (a + b - 2) choose (a - 1). */
bool
forbidden_excludes_size(const ForbiddenSet *set, int node_count)
{
	int64_t bound = 1;

	if (set->edgeless_size == INT_MAX || set->complete_size == INT_MAX)
		return false;
	for (int i = 1; i < set->edgeless_size; i++)
		bound = bound * (set->complete_size - 1 + i) / i;
	return node_count >= bound;
}
