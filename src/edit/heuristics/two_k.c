/*
 * The 2K heuristic for cluster editing (Walger, section 6.1.1).  Chen and Meng's kernel merges a
 * neighbourhood that is nearly a clique and nearly cut off; each round here asks less of it.
 *
 * The weight between two groups of nodes is their edges less their non-edges, and groups with a
 * positive weight are neighbours.
 */
#include "edit/heuristics/two_k.h"

#include "edit/heuristics/clusters.h"

typedef struct Groups
{
	int *of_node; /* a union-find forest */
	int *sizes;	  /* by root */
	Graph graph;  /* of the roots, with an edge wherever the input has any */
	int *edge_counts;
	int *inside;  /* by root: the centre of the last neighbourhood that held it */
	bool *merged; /* in this round */
	uint32_t ticks;
} Groups;

static int64_t
link_weight(const Groups *groups, int from, const Link *link)
{
	return 2 * (int64_t) groups->edge_counts[link->edge] -
		   (int64_t) groups->sizes[from] * groups->sizes[link->node];
}

static void
contract(Groups *groups, const Graph *input, Arena *arena)
{
	Graph multiple = {.node_count = input->node_count,
					  .edges = ARENA_ARRAY(arena, Edge, input->edge_count)};
	Graph *graph = &groups->graph;
	int *edge_to = ARENA_UNSET(arena, input->node_count);

	for (int e = 0; e < input->edge_count; e++)
	{
		host_tick(&groups->ticks);
		multiple.edges[multiple.edge_count++] =
			(Edge){find_root(groups->of_node, input->edges[e].from),
				   find_root(groups->of_node, input->edges[e].to)};
	}
	graph_link(&multiple, arena);
	*graph = (Graph){.node_count = input->node_count, .edges = multiple.edges};
	groups->edge_counts = ARENA_ZEROS(arena, int, input->edge_count);
	for (int root = 0; root < input->node_count; root++)
	{
		int first = graph->edge_count;

		host_tick(&groups->ticks);
		for_each_link (link, &multiple, root)
		{
			if (link->node <= root)
				continue;
			if (edge_to[link->node] < first)
			{
				edge_to[link->node] = graph->edge_count;
				graph->edges[graph->edge_count++] = (Edge){root, link->node};
			}
			groups->edge_counts[edge_to[link->node]]++;
		}
	}
	graph_link(graph, arena);
	groups->inside = ARENA_UNSET(arena, input->node_count);
	groups->merged = ARENA_ZEROS(arena, bool, input->node_count);
}

/* Lists a group and its neighbours.  Returns how many, or 0 if this round has changed any. */
static int
list_neighbourhood(Groups *groups, int centre, int *members)
{
	int count = 1;

	members[0] = centre;
	for_each_link (link, &groups->graph, centre)
	{
		if (link_weight(groups, centre, link) > 0)
			members[count++] = link->node;
	}
	for (int i = 0; i < count; i++)
	{
		if (groups->merged[members[i]])
			return 0;
		groups->inside[members[i]] = centre;
	}
	return count;
}

static bool
should_merge(Groups *groups, const int *members, int count, double strictness)
{
	int64_t size = 0;
	int64_t pairs = 0;	/* between the groups */
	int64_t edges = 0;	/* of those pairs */
	int64_t joined = 0; /* the positive weights among the groups */
	int64_t cut = 0;

	for (int i = 0; i < count; i++)
	{
		pairs += size * groups->sizes[members[i]];
		size += groups->sizes[members[i]];
	}
	for (int i = 0; i < count; i++)
	{
		for_each_link (link, &groups->graph, members[i])
		{
			int64_t weight = MAX_OF(link_weight(groups, members[i], link), 0);

			host_tick(&groups->ticks);
			if (groups->inside[link->node] != members[0])
				cut += weight;
			else if (members[i] < link->node)
			{
				edges += groups->edge_counts[link->edge];
				joined += weight;
			}
			if (strictness * (double) cut >= (double) size)
				return false;
		}
	}

	/* In the end the rule allows anything, so refuse what is worse than deleting the edges. */
	return 2 * edges > pairs &&
		   strictness * (double) (2 * (joined + pairs - 2 * edges) + cut) < (double) size;
}

/* Returns whether another round can merge anything. */
static bool
merge_round(Groups *groups, double strictness, Arena *arena)
{
	const int *by_degree = nodes_by_degree(&groups->graph, arena);
	int *members = ARENA_ARRAY(arena, int, groups->graph.node_count);
	bool unfinished = false;

	for (int i = groups->graph.node_count - 1; i >= 0; i--)
	{
		int centre = by_degree[i];
		int count = list_neighbourhood(groups, centre, members);

		host_tick(&groups->ticks);
		unfinished |= count > 1 && strictness > 0;
		if (count < 2 || !should_merge(groups, members, count, strictness))
			continue;
		unfinished = true;
		for (int j = 0; j < count; j++)
		{
			groups->merged[members[j]] = true;
			groups->of_node[members[j]] = centre;
		}
	}
	return unfinished;
}

void
edit_by_2k(Task *task)
{
	Arena *arena = task->job->scratch;
	int count = task->graph.node_count;
	Groups groups = {.of_node = ARENA_ARRAY(arena, int, count)};
	double strictness = 1;
	bool unfinished = true;

	for (int node = 0; node < count; node++)
		groups.of_node[node] = node;
	while (unfinished)
	{
		Arena mark = *arena;

		groups.sizes = ARENA_ZEROS(arena, int, count);
		for (int node = 0; node < count; node++)
		{
			groups.of_node[node] = find_root(groups.of_node, node);
			groups.sizes[groups.of_node[node]]++;
		}
		contract(&groups, &task->graph, arena);
		unfinished = merge_round(&groups, strictness, arena);
		strictness = 0.99 * strictness - 0.01;
		arena_rewind(arena, &mark);
	}
	task_offer_clusters(task, groups.of_node);
}
