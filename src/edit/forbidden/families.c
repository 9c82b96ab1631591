/*
 * Most of these tests read the nodes by falling degree.  A graph is split if its first m nodes are
 * a clique that touches every edge, which their degrees show (Hammer and Simeone).  It is
 * quasi-threshold if a forest can be built in that order, and threshold if it is both.
 */
#include "edit/forbidden/families.h"

#include "edit/forbidden/cograph.h"

int *
nodes_by_degree(const Graph *graph, Arena *arena)
{
	int count = graph->node_count;
	int *order = ARENA_ARRAY(arena, int, count);
	int *start = ARENA_ZEROS(arena, int, count + 2);

	for (int node = 0; node < count; node++)
		start[count - graph_degree(graph, node) + 1]++;
	for (int rank = 0; rank < count; rank++)
		start[rank + 1] += start[rank];
	for (int node = 0; node < count; node++)
		order[start[count - graph_degree(graph, node)]++] = node;
	return order;
}

int
split_clique_size(const Graph *graph, const int *by_degree)
{
	int size = 0;

	while (size < graph->node_count && graph_degree(graph, by_degree[size]) >= size)
		size++;
	return size;
}

static bool
is_split(const Graph *graph, const int *by_degree)
{
	int size = split_clique_size(graph, by_degree);
	int64_t covered = -(int64_t) size * (size - 1) / 2;

	for (int i = 0; i < size; i++)
		covered += graph_degree(graph, by_degree[i]);
	return covered == graph->edge_count;
}

/* A split graph, and a five-cycle that is joined to all of its clique and to nothing else. */
static bool
is_split_around_five_cycle(const Graph *graph, const int *by_degree)
{
	int size = split_clique_size(graph, by_degree) - 3;
	int64_t covered = 5 - (int64_t) size * (size - 1) / 2;

	if (size < 0 || size + 5 > graph->node_count)
		return false;
	for (int i = 0; i < size; i++)
		covered += graph_degree(graph, by_degree[i]);
	return covered == graph->edge_count && graph_degree(graph, by_degree[size]) == size + 2 &&
		   graph_degree(graph, by_degree[size + 4]) == size + 2;
}

/* Each node in turn adopts its later neighbours, which must have been its siblings until then. */
static bool
is_quasi_threshold(const Graph *graph, const int *by_degree, Arena *arena)
{
	int *parents = ARENA_UNSET(arena, graph->node_count);
	bool *done = ARENA_ZEROS(arena, bool, graph->node_count);
	uint32_t ticks = 0;

	for (int i = 0; i < graph->node_count; i++)
	{
		int node = by_degree[i];

		done[node] = true;
		for_each_link (link, graph, node)
		{
			host_tick(&ticks);
			if (done[link->node])
				continue;
			if (parents[link->node] != parents[node])
				return false;
			parents[link->node] = node;
		}
	}
	return true;
}

static bool
neighbours_have_equal_degrees(const Graph *graph)
{
	for (int e = 0; e < graph->edge_count; e++)
	{
		if (graph_degree(graph, graph->edges[e].from) != graph_degree(graph, graph->edges[e].to))
			return false;
	}
	return true;
}

/*
 * A union-find forest in which item 2n stands for the side of node n, and 2n + 1 for the other. The
 * two are one set in a component that is not bipartite.
 */
static int *
join_sides(const Graph *graph, Arena *arena)
{
	int *sides = ARENA_ARRAY(arena, int, 2 * graph->node_count);
	uint32_t ticks = 0;

	for (int item = 0; item < 2 * graph->node_count; item++)
		sides[item] = item;
	for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
	{
		host_tick(&ticks);
		for (int side = 0; side < 2; side++)
		{
			int root = find_root(sides, 2 * edge->from + side);

			sides[find_root(sides, 2 * edge->to + 1 - side)] = root;
		}
	}
	for (int item = 0; item < 2 * graph->node_count; item++)
	{
		host_tick(&ticks);
		sides[item] = find_root(sides, item);
	}
	return sides;
}

static unsigned
bipartite_families(const Graph *graph, const int *sides, Arena *arena)
{
	int *sizes = ARENA_ZEROS(arena, int, 2 * graph->node_count);

	for (int node = 0; node < graph->node_count; node++)
	{
		if (sides[2 * node] == sides[2 * node + 1])
			return 0;
		sizes[sides[2 * node]]++;
	}
	for (int node = 0; node < graph->node_count; node++)
	{
		if (graph_degree(graph, node) != sizes[sides[2 * node + 1]])
			return FAMILY_BIPARTITE;
	}
	return FAMILY_BIPARTITE | FAMILY_BICLUSTER;
}

/* The test of is_split(), with a clique in each component. */
static bool
is_split_cluster(const Graph *graph, const int *by_degree, const int *sides, Arena *arena)
{
	int *clique_sizes = ARENA_ZEROS(arena, int, 2 * graph->node_count);
	int64_t covered = 0;

	for (int i = 0; i < graph->node_count; i++)
	{
		int node = by_degree[i];
		int *size = &clique_sizes[MIN_OF(sides[2 * node], sides[2 * node + 1])];

		if (graph_degree(graph, node) >= *size)
			covered += graph_degree(graph, node) - (*size)++;
	}
	return covered == graph->edge_count;
}

static unsigned
families_by_degree(const Graph *graph, const int *by_degree, Arena *arena)
{
	unsigned families = 0;

	if (is_split(graph, by_degree))
		families |= FAMILY_SPLIT | FAMILY_PSEUDO_SPLIT;
	else if (is_split_around_five_cycle(graph, by_degree))
		families |= FAMILY_PSEUDO_SPLIT;
	if (!is_quasi_threshold(graph, by_degree, arena))
		return families;
	if (families & FAMILY_SPLIT)
		families |= FAMILY_THRESHOLD;
	if (neighbours_have_equal_degrees(graph))
		families |= FAMILY_CLUSTER;
	return families | FAMILY_QUASI_THRESHOLD | FAMILY_COGRAPH;
}

unsigned
graph_families(const Graph *graph, unsigned wanted, Arena *arena)
{
	Arena mark = *arena;
	const int *by_degree = nodes_by_degree(graph, arena);
	unsigned families = families_by_degree(graph, by_degree, arena);

	if (wanted & (FAMILY_SPLIT_CLUSTER | FAMILY_BIPARTITE | FAMILY_BICLUSTER))
	{
		const int *sides = join_sides(graph, arena);

		if (is_split_cluster(graph, by_degree, sides, arena))
			families |= FAMILY_SPLIT_CLUSTER;
		families |= bipartite_families(graph, sides, arena);
	}
	if ((wanted & ~families & FAMILY_COGRAPH) && is_cograph(graph, arena))
		families |= FAMILY_COGRAPH;
	arena_rewind(arena, &mark);
	return families & wanted;
}
