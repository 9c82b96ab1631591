/* A bipartite subgraph with many edges.  A node's place is its side. */
#include "edit/heuristics/cut.h"

#include "edit/heuristics/anneal.h"

static void
load_sides(Annealer *annealer)
{
	const Graph *graph = &annealer->task->graph;

	annealer->edits = 0;
	for (int e = 0; e < graph->edge_count; e++)
		annealer->edits +=
			annealer->places[graph->edges[e].from] == annealer->places[graph->edges[e].to];
}

static void
move_across(Annealer *annealer, int node, int temperature)
{
	Random *random = &annealer->task->job->random;
	int neighbours_on[2] = {0, 0};
	AnnealMove choice = NO_CHOICE;

	host_tick(&annealer->ticks);
	for_each_link (link, &annealer->task->graph, node)
		neighbours_on[annealer->places[link->node]]++;
	for (int side = 0; side < 2; side++)
		consider(&choice, side, neighbours_on[annealer->places[node]] - neighbours_on[side], random,
				 temperature);
	annealer->places[node] = choice.option;
	annealer->edits -= choice.saving;
}

void
anneal_cut(Task *task)
{
	const Graph *graph = &task->graph;
	int *sides = ARENA_ZEROS(task->job->scratch, int, graph->node_count);
	Annealer annealer = {.task = task, .places = sides, .load = load_sides, .move = move_across};
	Pairs flips = {0};

	anneal(&annealer);
	for (int e = 0; e < graph->edge_count; e++)
	{
		if (sides[graph->edges[e].from] == sides[graph->edges[e].to])
			pairs_add(&flips, graph->edges[e], task->job->scratch);
	}
	task_offer_flips(task, &flips);
}
