#include "net/canon/reduction.h"

#include "base/hash.h"
#include "net/canon/nauty_search.h"
#include "net/canon/reduce_components.h"
#include "net/canon/reduce_twins.h"
#include "net/canon/refinement.h"

/* The search for short cycles around a node follows at most this many arcs. */
#define BALL_ARCS 512

static void label_equitable(const ColouredGraph *graph, Labelling labelling, Arena *scratch);

void
label_with_keys(const ColouredGraph *graph, const uint64_t *keys, Labelling labelling,
				Arena *scratch)
{
	Arena mark = *scratch;
	int *origins = ARENA_ARRAY(scratch, int, graph->node_count);
	ColouredGraph refined = refined_graph(graph, keys, origins, scratch);
	Labelling inner = labelling_for(graph->node_count, scratch);

	label_equitable(&refined, inner, scratch);
	lift_labelling(inner, origins, graph->node_count, labelling);
	arena_rewind(scratch, &mark);
}

static bool
label_by_colours(const ColouredGraph *graph, Labelling labelling, Arena *scratch)
{
	for (int node = 0; node < graph->node_count; node++)
	{
		if (node > 0 && graph->colours[node] == graph->colours[node - 1])
			return false;
		labelling.nodes[node] = labelling.orbits[node] = node;
	}
	return true;
}

/* Strips leaves until none is left.  A stripped node's degree becomes zero. */
static int *
core_degrees(const ColouredGraph *graph, Arena *arena)
{
	int *degrees = ARENA_ARRAY(arena, int, graph->node_count);
	uint32_t ticks = 0;

	for (int node = 0; node < graph->node_count; node++)
		degrees[node] = coloured_degree(graph, node);
	for (int start = 0; start < graph->node_count; start++)
	{
		for (int leaf = start; degrees[leaf] == 1;)
		{
			const Arc *arc = graph->arcs + graph->first[leaf];

			tick_node(graph, leaf, &ticks);
			while (degrees[arc_node(*arc)] == 0)
				arc++;
			degrees[leaf] = 0;
			leaf = arc_node(*arc);
			degrees[leaf]--;
		}
	}
	return degrees;
}

/*
 * Nodes of one colour bear isomorphic trees, and have lists of arcs that are laid out alike.  So
 * children follow their parents in any order, and are in one orbit if their parents are.
 */
static void
place_trees(const ColouredGraph *graph, int *is_placed, int placed_count, Labelling labelling)
{
	uint32_t ticks = 0;

	for (int place = 0; place < placed_count; place++)
	{
		int parent = labelling.nodes[place];
		const Arc *arcs = graph->arcs + graph->first[parent];
		const Arc *model = graph->arcs + graph->first[labelling.orbits[parent]];

		for (int i = 0, group = 0; i < coloured_degree(graph, parent); i++)
		{
			int child = arc_node(arcs[i]);

			host_tick(&ticks);
			if (graph->colours[child] != graph->colours[arc_node(arcs[group])])
				group = i;
			if (is_placed[child])
				continue;
			is_placed[child] = true;
			labelling.nodes[placed_count++] = child;
			labelling.orbits[child] = arc_node(model[group]);
		}
	}
}

/* The graph is no tree itself, for the arcs at a tree's centre join cells completely. */
static bool
label_without_trees(const ColouredGraph *graph, Labelling labelling, Arena *scratch)
{
	int *degrees = core_degrees(graph, scratch);
	int *nodes = ARENA_ARRAY(scratch, int, graph->node_count);
	int count = 0;
	ColouredGraph core;
	Labelling inner;

	for (int node = 0; node < graph->node_count; node++)
	{
		if (degrees[node] > 0)
			nodes[count++] = node;
	}
	if (count == graph->node_count)
		return false;
	core = coloured_subgraph(graph, nodes, count, ARENA_UNSET(scratch, graph->node_count), scratch);
	inner = labelling_for(count, scratch);
	label_equitable(&core, inner, scratch);
	lift_labelling(inner, nodes, count, labelling);
	place_trees(graph, degrees, count, labelling);
	return true;
}

/* Hashes the sizes of the layers around a node, and the arcs within each.  "depths" is all -1. */
static uint64_t
hash_ball(const ColouredGraph *graph, int centre, int *depths)
{
	int ball[BALL_ARCS + 1] = {centre};
	int count = 1;
	int arcs = coloured_degree(graph, centre);
	uint64_t hash = 0;

	depths[centre] = 0;
	for (int start = 0, end = 1; start < end && arcs <= BALL_ARCS; end = count)
	{
		int inner_arcs = 0;

		for (; start < end; start++)
		{
			for (int i = graph->first[ball[start]]; i < graph->first[ball[start] + 1]; i++)
			{
				int neighbour = arc_node(graph->arcs[i]);

				inner_arcs += depths[neighbour] == depths[ball[start]];
				if (depths[neighbour] >= 0)
					continue;
				depths[neighbour] = depths[ball[start]] + 1;
				ball[count++] = neighbour;
				arcs += coloured_degree(graph, neighbour);
			}
		}
		hash = hash_chain(hash_chain(hash, count), inner_arcs);
	}
	while (count > 0)
		depths[ball[--count]] = -1;
	return hash;
}

static bool
label_by_cycles(const ColouredGraph *graph, Labelling labelling, Arena *scratch)
{
	uint64_t *keys = ARENA_ARRAY(scratch, uint64_t, graph->node_count);
	int *depths = ARENA_UNSET(scratch, graph->node_count);
	bool splits_cell = false;

	for (int node = 0; node < graph->node_count; node++)
	{
		host_check_cancel();
		keys[node] = hash_ball(graph, node, depths);
		splits_cell |= node > 0 && graph->colours[node] == graph->colours[node - 1] &&
					   keys[node] != keys[node - 1];
	}
	if (splits_cell)
		label_with_keys(graph, keys, labelling, scratch);
	return splits_cell;
}

static bool
step_components(const ColouredGraph *graph, Labelling labelling, Arena *scratch)
{
	return label_by_components(graph, labelling, label_equitable, scratch);
}

static bool
step_twins(const ColouredGraph *graph, Labelling labelling, Arena *scratch)
{
	return label_without_twins(graph, labelling, label_with_keys, scratch);
}

/* A step returns false if it does not apply, and may assume that no earlier one does. */
static void
label_equitable(const ColouredGraph *graph, Labelling labelling, Arena *scratch)
{
	static bool (*const steps[])(const ColouredGraph *, Labelling, Arena *) = {
		label_by_colours, step_components, label_without_trees, step_twins, label_by_cycles,
	};

	host_check_stack();
	for (int i = 0; i < COUNT_OF(steps); i++)
	{
		Arena mark = *scratch;
		bool is_done;

		host_check_cancel();
		is_done = steps[i](graph, labelling, scratch);
		arena_rewind(scratch, &mark);
		if (is_done)
			return;
	}
	nauty_label(graph, labelling, scratch);
}
