/* Split and threshold graphs: the nodes of highest degree become a clique, the rest independent. */
#include "edit/heuristics/split.h"

/* Optimal, by Hammer and Simeone's theorem. */
void
edit_to_split(Task *task)
{
	Arena *arena = task->job->scratch;
	const Graph *graph = &task->graph;
	const int *by_degree = nodes_by_degree(graph, arena);
	int size = split_clique_size(graph, by_degree);
	bool *in_clique = ARENA_ZEROS(arena, bool, graph->node_count);
	Pairs edges = {0};

	for (int i = 0; i < size; i++)
	{
		host_check_cancel();
		in_clique[by_degree[i]] = true;
		for (int j = 0; j < i; j++)
			pairs_add(&edges, (Edge){by_degree[j], by_degree[i]}, arena);
	}
	for (int e = 0; e < graph->edge_count; e++)
	{
		if (in_clique[graph->edges[e].from] != in_clique[graph->edges[e].to])
			pairs_add(&edges, graph->edges[e], arena);
	}
	task_offer_edges(task, &edges);
}

/*
 * Each node outside the clique is joined to the first reach[node] in it, as many as suit it best.
 * Grows the clique up to a size, and returns the size at which the fewest edits were needed.
 */
static int
grow_clique(const Graph *graph, const int *by_degree, int most, int *reach, Arena *arena)
{
	int *neighbours = ARENA_ZEROS(arena, int, graph->node_count); /* in the clique */
	int *savings = ARENA_ZEROS(arena, int, graph->node_count);
	int64_t total = 0;
	int64_t best_total = 0;
	int best_size = 0;

	memset(reach, 0, sizeof(int) * graph->node_count);
	for (int size = 1; size <= most; size++)
	{
		int node = by_degree[size - 1];

		host_check_cancel();
		total += 2 * neighbours[node] - (size - 1) - savings[node];
		savings[node] = INT_MAX;
		reach[node] = size - 1;
		for_each_link (link, graph, node)
		{
			int saving = 2 * ++neighbours[link->node] - size;

			if (saving > savings[link->node])
			{
				total += saving - savings[link->node];
				savings[link->node] = saving;
				reach[link->node] = size;
			}
		}
		if (total > best_total)
		{
			best_total = total;
			best_size = size;
		}
	}
	return best_size;
}

void
edit_to_threshold(Task *task)
{
	Arena *arena = task->job->scratch;
	const Graph *graph = &task->graph;
	const int *by_degree = nodes_by_degree(graph, arena);
	int *reach = ARENA_ARRAY(arena, int, graph->node_count);
	int size = grow_clique(graph, by_degree, graph->node_count, reach, arena);
	Pairs edges = {0};

	grow_clique(graph, by_degree, size, reach, arena);
	for (int node = 0; node < graph->node_count; node++)
	{
		for (int i = 0; i < reach[node]; i++)
			pairs_add(&edges, (Edge){by_degree[i], node}, arena);
	}
	task_offer_edges(task, &edges);
}
