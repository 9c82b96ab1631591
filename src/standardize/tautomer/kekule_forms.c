/* A bond is held single by closing its edge, and double by excluding its nodes. */
#include "standardize/tautomer/kekule_forms.h"

static bool
is_double(const TautomerSpace *space, Edge ends)
{
	return space->mates[ends.from] == ends.to;
}

static bool
make_single(TautomerSpace *space, Edge ends)
{
	if (!is_double(space, ends))
		return true;
	for_each_link (link, &space->pi.graph, ends.from)
	{
		if (link->node != ends.to && space->shifts.is_open[link->edge] &&
			space_make_double(space, (Edge){ends.from, link->node}))
			return true;
	}
	return false;
}

EdgeList
find_unsettled_edges(TautomerSpace *space)
{
	const PiGraph *pi = &space->pi;
	EdgeList list = {0};
	int capacity = 0;

	for (int i = 0; i < space->region_count; i++)
		space_perceive(space, &space->regions[i]);
	for (int edge = 0; edge < pi->graph.edge_count; edge++)
	{
		Edge ends = pi->graph.edges[edge];

		if (!pi->edges[edge].in_ring || !space->shifts.is_open[edge] ||
			space->region_of[ends.from] < 0 ||
			space->aromaticity.aromatic_bonds[pi->edges[edge].bond])
			continue;
		if (is_double(space, ends) ? make_single(space, ends) : space_make_double(space, ends))
			*ARENA_PUSH(space->arena, list.edges, list.count, capacity) = edge;
	}
	return list;
}

static bool
visit_forms_with_double(TautomerSpace *space, Edge ends, EdgeList rest, FormVisitor visit,
						void *state)
{
	bool goes_on;

	space->roles[ends.from] = space->roles[ends.to] = MATCHING_EXCLUDED;
	goes_on = visit_kekule_forms(space, rest, visit, state);
	space->roles[ends.from] = space->roles[ends.to] = MATCHING_REQUIRED;
	return goes_on;
}

bool
visit_kekule_forms(TautomerSpace *space, EdgeList unsettled, FormVisitor visit, void *state)
{
	EdgeList rest;
	bool goes_on = true;
	int edge;
	Edge ends;

	if (unsettled.count == 0)
		return visit(state);
	host_check_stack();
	rest = (EdgeList){unsettled.edges + 1, unsettled.count - 1};
	edge = unsettled.edges[0];
	ends = space->pi.graph.edges[edge];
	if (make_single(space, ends))
	{
		space->shifts.is_open[edge] = false;
		goes_on = visit_kekule_forms(space, rest, visit, state);
		space->shifts.is_open[edge] = true;
	}
	if (goes_on && space_make_double(space, ends))
		goes_on = visit_forms_with_double(space, ends, rest, visit, state);
	return goes_on;
}
