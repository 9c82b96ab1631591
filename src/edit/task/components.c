#include "edit/task/components.h"

/* For each node, one node that stands for its component. */
static int *
find_roots(const Graph *graph, bool apart, Arena *arena)
{
	int *roots = ARENA_ZEROS(arena, int, graph->node_count);
	uint32_t ticks = 0;

	if (!apart)
		return roots;
	for (int node = 0; node < graph->node_count; node++)
		roots[node] = node;
	for (int e = 0; e < graph->edge_count; e++)
	{
		int from = find_root(roots, graph->edges[e].from);

		host_tick(&ticks);
		roots[find_root(roots, graph->edges[e].to)] = from;
	}
	for (int node = 0; node < graph->node_count; node++)
	{
		host_tick(&ticks);
		roots[node] = find_root(roots, node);
	}
	return roots;
}

/* Makes room for each component of two nodes or more, and says which task a root has. */
static Task *
empty_tasks(EditJob *job, const Graph *graph, const int *roots, int *task_of_root, int *count)
{
	int *sizes = ARENA_ZEROS(job->scratch, int, graph->node_count);
	int *degrees = ARENA_ZEROS(job->scratch, int, graph->node_count);
	int *start = ARENA_ZEROS(job->scratch, int, graph->node_count + 2); /* by size */
	Task *tasks;

	for (int node = 0; node < graph->node_count; node++)
	{
		sizes[roots[node]]++;
		degrees[roots[node]] += graph_degree(graph, node);
	}
	for (int root = 0; root < graph->node_count; root++)
		start[sizes[root] + 1] += sizes[root] > 1;
	for (int size = 0; size <= graph->node_count; size++)
		start[size + 1] += start[size];
	*count = start[graph->node_count + 1];
	tasks = ARENA_ARRAY(job->lasting, Task, *count);
	for (int root = 0; root < graph->node_count; root++)
	{
		if (sizes[root] < 2)
			continue;
		host_check_cancel();
		task_of_root[root] = start[sizes[root]]++;
		tasks[task_of_root[root]] =
			(Task){.job = job,
				   .graph.edges = ARENA_ARRAY(job->lasting, Edge, degrees[root] / 2),
				   .nodes = ARENA_ARRAY(job->lasting, int, sizes[root]),
				   .edits = NO_ANSWER};
	}
	return tasks;
}

Task *
split_into_tasks(EditJob *job, const Graph *graph, bool apart, int *count)
{
	Arena mark = *job->scratch;
	const int *roots = find_roots(graph, apart, job->scratch);
	int *task_of_root = ARENA_UNSET(job->scratch, graph->node_count);
	int *numbers = ARENA_ARRAY(job->scratch, int, graph->node_count);
	Task *tasks = empty_tasks(job, graph, roots, task_of_root, count);
	uint32_t ticks = 0;

	for (int node = 0; node < graph->node_count; node++)
	{
		host_tick(&ticks);
		if (task_of_root[roots[node]] >= 0)
		{
			Task *task = &tasks[task_of_root[roots[node]]];

			numbers[node] = task->graph.node_count++;
			task->nodes[numbers[node]] = node;
		}
	}
	for (int e = 0; e < graph->edge_count; e++)
	{
		Edge edge = graph->edges[e];
		Graph *part = &tasks[task_of_root[roots[edge.from]]].graph;

		host_tick(&ticks);
		part->edges[part->edge_count++] = (Edge){numbers[edge.from], numbers[edge.to]};
	}
	for (int i = 0; i < *count; i++)
	{
		host_check_cancel();
		graph_link(&tasks[i].graph, job->lasting);
	}
	arena_rewind(job->scratch, &mark);
	return tasks;
}
