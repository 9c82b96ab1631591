#include "net/canon/reduce_components.h"

#include "base/graph.h"
#include "base/merge_sort.h"

typedef struct Component
{
	int *nodes; /* ascending, and later in canonical order */
	int count;
	ColouredGraph form; /* numbered in that order */
} Component;

static int *
cell_sizes(const ColouredGraph *graph, Arena *arena)
{
	int *sizes = ARENA_ARRAY(arena, int, graph->node_count);

	for (int start = 0, end = 0; start < graph->node_count;)
	{
		while (end < graph->node_count && graph->colours[end] == graph->colours[start])
			end++;
		for (int size = end - start; start < end; start++)
			sizes[start] = size;
	}
	return sizes;
}

/* What holds for one node holds for its whole cell, so an arc goes at both its ends or at none. */
static ColouredGraph
without_complete_joins(const ColouredGraph *graph, Arena *arena)
{
	ColouredGraph rest = *graph;
	const int *sizes = cell_sizes(graph, arena);
	uint32_t ticks = 0;

	rest.first = ARENA_ZEROS(arena, int, graph->node_count + 1);
	rest.arcs = ARENA_ARRAY(arena, Arc, graph->first[graph->node_count]);
	for (int node = 0, kept = 0; node < graph->node_count; rest.first[++node] = kept)
	{
		for (int i = graph->first[node]; i < graph->first[node + 1];)
		{
			Arc head = graph->arcs[i];
			int colour = graph->colours[arc_node(head)];
			int start = kept;
			int missing = sizes[arc_node(head)] - (colour == graph->colours[node]);

			for (; i < graph->first[node + 1] && graph->colours[arc_node(graph->arcs[i])] == colour;
				 i++)
			{
				host_tick(&ticks);
				missing -= arc_link(graph->arcs[i]) == arc_link(head);
				rest.arcs[kept++] = graph->arcs[i];
			}
			if (missing == 0)
				kept = start;
		}
	}
	return rest;
}

static int *
component_roots(const ColouredGraph *graph, Arena *arena)
{
	int *roots = ARENA_ARRAY(arena, int, graph->node_count);
	uint32_t ticks = 0;

	for (int node = 0; node < graph->node_count; node++)
	{
		roots[node] = node;
		for (int i = graph->first[node]; i < graph->first[node + 1]; i++)
		{
			int a = find_root(roots, node);
			int b = find_root(roots, MIN_OF(arc_node(graph->arcs[i]), node));

			host_tick(&ticks);
			roots[MAX_OF(a, b)] = MIN_OF(a, b);
		}
	}
	for (int node = 0; node < graph->node_count; node++)
		roots[node] = roots[roots[node]];
	return roots;
}

/* Those with an arc. */
static Component *
find_components(const ColouredGraph *graph, Arena *arena, int *count)
{
	int *roots = component_roots(graph, arena);
	int *tallies = ARENA_ZEROS(arena, int, graph->node_count); /* by root: its size, then number */
	Component *components;

	*count = 0;
	for (int node = 0; node < graph->node_count; node++)
		*count += ++tallies[roots[node]] == 2;
	components = ARENA_ARRAY(arena, Component, *count);
	for (int node = 0, next = 0; node < graph->node_count; node++)
	{
		Component *component;

		if (coloured_degree(graph, node) == 0)
			continue;
		if (roots[node] == node)
		{
			components[next] = (Component){.nodes = ARENA_ARRAY(arena, int, tallies[node])};
			tallies[node] = next++;
		}
		component = &components[tallies[roots[node]]];
		component->nodes[component->count++] = node;
	}
	return components;
}

/* Fills the orbits that the component has by itself. */
static void
solve_component(const ColouredGraph *graph, Component *component, int *numbers, Labelling whole,
				EquitableLabeller label_part, Arena *arena)
{
	Arena mark = *arena;
	ColouredGraph part =
		coloured_subgraph(graph, component->nodes, component->count, numbers, arena);
	Labelling inner = labelling_for(component->count, arena);

	label_part(&part, inner, arena);
	lift_labelling(inner, component->nodes, component->count, whole);
	memcpy(component->nodes, whole.nodes, sizeof(int) * component->count);
	arena_rewind(arena, &mark);
	component->form = coloured_subgraph(graph, component->nodes, component->count, numbers, arena);
}

static int
compare_components(uint64_t a, uint64_t b, const void *context)
{
	const Component *components = context;

	host_check_cancel();
	return coloured_graph_compare(&components[a].form, &components[b].form);
}

/* Returns how many there are. */
static int
place_lone_nodes(const ColouredGraph *graph, Labelling labelling)
{
	int count = 0;

	for (int node = 0; node < graph->node_count; node++)
	{
		if (coloured_degree(graph, node) > 0)
			continue;
		labelling.nodes[count++] = node;
		labelling.orbits[node] = node > 0 && graph->colours[node] == graph->colours[node - 1]
									 ? labelling.orbits[node - 1]
									 : node;
	}
	return count;
}

static void
place_components(const Component *components, int count, int place, Labelling labelling,
				 Arena *scratch)
{
	uint64_t *sorted = ARENA_ARRAY(scratch, uint64_t, count);

	for (int i = 0; i < count; i++)
		sorted[i] = i;
	merge_sort(sorted, count, compare_components, components, scratch);
	for (int i = 0; i < count; i++)
	{
		const Component *component = &components[sorted[i]];
		bool is_copy = i > 0 && compare_components(sorted[i - 1], sorted[i], components) == 0;

		for (int j = 0; j < component->count; j++, place++)
		{
			labelling.nodes[place] = component->nodes[j];
			if (is_copy)
				labelling.orbits[component->nodes[j]] =
					labelling.orbits[labelling.nodes[place - component->count]];
		}
	}
}

bool
label_by_components(const ColouredGraph *graph, Labelling labelling, EquitableLabeller label_part,
					Arena *scratch)
{
	ColouredGraph rest = without_complete_joins(graph, scratch);
	int count;
	Component *components = find_components(&rest, scratch, &count);
	int *numbers = ARENA_UNSET(scratch, graph->node_count);

	if (count == 1 && components[0].count == graph->node_count &&
		rest.first[rest.node_count] == graph->first[graph->node_count])
		return false;
	for (int i = 0; i < count; i++)
		solve_component(&rest, &components[i], numbers, labelling, label_part, scratch);
	place_components(components, count, place_lone_nodes(&rest, labelling), labelling, scratch);
	return true;
}
