#include "edit/task/task.h"

#include <math.h>
#include <time.h>

static double
now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return (double) time.tv_sec + 1e-9 * (double) time.tv_nsec;
}

void
job_start_clock(EditJob *job, double seconds)
{
	job->deadline = now() + seconds;
}

double
job_seconds_left(const EditJob *job)
{
	return isinf(job->deadline) ? INFINITY : job->deadline - now();
}

void
task_offer_flips(Task *task, const Pairs *flips)
{
	if (flips->count >= task->edits)
		return;
	host_check_cancel();
	if (flips->count > task->flips.capacity)
	{
		task->flips.items = ARENA_ARRAY(task->job->lasting, Edge, flips->count);
		task->flips.capacity = flips->count;
	}
	task->edits = task->flips.count = flips->count;
	for (int i = 0; i < flips->count; i++)
		task->flips.items[i] = flips->items[i];
}

/* Adds the edges that the first graph has and the second lacks. */
static void
add_difference(const Graph *first, const Graph *second, Pairs *pairs, Arena *arena)
{
	int *seen_from = ARENA_UNSET(arena, first->node_count);
	uint32_t ticks = 0;

	for (int node = 0; node < first->node_count; node++)
	{
		host_tick(&ticks);
		for_each_link (link, second, node)
			seen_from[link->node] = node;
		for_each_link (link, first, node)
		{
			if (node < link->node && seen_from[link->node] != node)
				pairs_add(pairs, (Edge){node, link->node}, arena);
		}
	}
}

void
task_offer_edges(Task *task, const Pairs *edges)
{
	Arena *arena = task->job->scratch;
	Graph edited = {
		.node_count = task->graph.node_count, .edge_count = edges->count, .edges = edges->items};
	Pairs flips = {0};

	graph_link(&edited, arena);
	add_difference(&task->graph, &edited, &flips, arena);
	add_difference(&edited, &task->graph, &flips, arena);
	task_offer_flips(task, &flips);
}

void
task_run(Task *task, Method method)
{
	Arena mark = *task->job->scratch;

	host_check_cancel();
	method(task);
	arena_rewind(task->job->scratch, &mark);
}

int *
random_order(int count, EditJob *job)
{
	int *order = ARENA_ZEROS(job->scratch, int, count);
	uint32_t ticks = 0;

	for (int i = 0; i < count; i++)
	{
		int other = random_below(&job->random, i + 1);

		host_tick(&ticks);
		order[i] = order[other];
		order[other] = i;
	}
	return order;
}

TrivialGraph
task_trivial_graph(const Task *task)
{
	const ForbiddenSet *set = task->job->set;

	if (task->graph.node_count < set->edgeless_size)
		return TRIVIAL_EDGELESS;
	return task->graph.node_count < set->complete_size ? TRIVIAL_COMPLETE : TRIVIAL_NONE;
}
