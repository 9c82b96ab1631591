#include "standardize/tautomer/space.h"

#include "chem/perceive/rings.h"

static void
assign_roles(TautomerSpace *space)
{
	const PiGraph *pi = &space->pi;

	for (int node = 0; node < pi->graph.node_count; node++)
		space->roles[node] =
			space->shifts.may_be_paired[node] ? MATCHING_REQUIRED : MATCHING_EXCLUDED;
	for (int edge = 0; edge < pi->graph.edge_count; edge++)
	{
		Edge ends = pi->graph.edges[edge];

		if (pi->mates[ends.from] == ends.to && !space->shifts.is_open[edge])
			space->roles[ends.from] = space->roles[ends.to] = MATCHING_EXCLUDED;
	}
}

static void
unite(int *parents, int a, int b)
{
	parents[find_root(parents, a)] = find_root(parents, b);
}

static void
find_circuits(TautomerSpace *space)
{
	const Graph *graph = &space->pi.graph;
	int *parents = space->circuit_of;

	for (int node = 0; node < graph->node_count; node++)
		parents[node] = node;
	for (int edge = 0; edge < graph->edge_count; edge++)
	{
		Edge ends = graph->edges[edge];

		if (space->shifts.is_open[edge] && space->roles[ends.from] != MATCHING_EXCLUDED &&
			space->roles[ends.to] != MATCHING_EXCLUDED)
			unite(parents, ends.from, ends.to);
	}
	for (int node = 0; node < graph->node_count; node++)
		parents[node] = find_root(parents, node);
}

/* Circuits that share a ring are scored together. */
static int *
join_circuits_by_rings(const TautomerSpace *space)
{
	const Draft *draft = &space->given.draft;
	int count = space->pi.graph.node_count;
	int *parents =
		memcpy(ARENA_ARRAY(space->arena, int, count), space->circuit_of, sizeof(int) * count);

	for (const Ring *ring = draft->rings; ring < draft->rings + draft->ring_count; ring++)
	{
		if (!ring_may_be_aromatic(&space->aromaticity, ring))
			continue;
		for (int i = 1; i < ring->size; i++)
			unite(parents, ring->atoms[i], ring->atoms[0]);
	}
	return parents;
}

static bool
is_free(const TautomerSpace *space, int node)
{
	return space->roles[node] != MATCHING_EXCLUDED && space->mates[node] >= 0;
}

/* The first node's old mate must find a way to take the second's place. */
bool
space_make_double(TautomerSpace *space, Edge ends)
{
	int *mates = space->mates;
	int old_mate = mates[ends.from];
	bool is_possible;

	if (old_mate == ends.to)
		return true;
	if (!is_free(space, ends.from) || !is_free(space, ends.to))
		return false;
	mates[ends.from] = mates[old_mate] = -1;
	is_possible = alternating_tree_grow(space->tree, mates, old_mate)[ends.to];
	if (is_possible)
		alternating_tree_free_node(space->tree, ends.to, mates);
	mates[ends.from] = is_possible ? ends.to : old_mate;
	mates[mates[ends.from]] = ends.from;
	return is_possible;
}

/* Goes to a Kekulé form in which the path alternates, if there is one. */
static bool
align_path(TautomerSpace *space, const Link *link)
{
	const Shift *shift = &space->shifts.paths[link->edge];
	const int *nodes = shift->nodes;
	int first = link->node != nodes[0];
	int end = first;
	bool is_aligned;

	/* Each double bond is held while the next is made. */
	for (; end < shift->last && space_make_double(space, (Edge){nodes[end], nodes[end + 1]});
		 end += 2)
		space->roles[nodes[end]] = space->roles[nodes[end + 1]] = MATCHING_EXCLUDED;
	is_aligned = end >= shift->last;
	while (end > first)
		space->roles[nodes[--end]] = MATCHING_REQUIRED;
	return is_aligned;
}

static void
flip_path(TautomerSpace *space, const Shift *shift, int acceptor)
{
	for (int i = acceptor == shift->nodes[0]; i < shift->last; i += 2)
	{
		space->mates[shift->nodes[i]] = shift->nodes[i + 1];
		space->mates[shift->nodes[i + 1]] = shift->nodes[i];
	}
	space->mates[acceptor] = -1;
}

bool
space_move(TautomerSpace *space, const Link *link)
{
	if (!align_path(space, link))
		return false;
	flip_path(space, &space->shifts.paths[link->edge], link->node);
	return true;
}

static bool
has_move(TautomerSpace *space, int donor)
{
	for_each_link (link, &space->shifts.graph, donor)
	{
		if (space_may_move(space, link) && align_path(space, link))
			return true;
	}
	return false;
}

static void
list_region_nodes(TautomerSpace *space)
{
	int count = space->pi.graph.node_count;
	int *nodes = ARENA_ARRAY(space->arena, int, count);

	for (int node = 0; node < count; node++)
	{
		if (space->region_of[node] >= 0)
			space->regions[space->region_of[node]].node_count++;
	}
	for (int i = 0; i < space->region_count; i++)
	{
		space->regions[i].nodes = nodes;
		nodes += space->regions[i].node_count;
		space->regions[i].node_count = 0;
	}
	for (int node = 0; node < count; node++)
	{
		TautomerRegion *region = &space->regions[MAX_OF(space->region_of[node], 0)];

		if (space->region_of[node] >= 0)
			region->nodes[region->node_count++] = node;
	}
}

static void
list_region_rings(TautomerSpace *space, int *parents, const int *region_of_root)
{
	const Draft *draft = &space->given.draft;

	for (const Ring *ring = draft->rings; ring < draft->rings + draft->ring_count; ring++)
	{
		int region = region_of_root[find_root(parents, ring->atoms[0])];
		RingSet *set;

		if (region < 0 || !ring_may_be_aromatic(&space->aromaticity, ring))
			continue;
		set = &space->regions[region].rings;
		*ARENA_PUSH(space->arena, set->rings, set->count, set->capacity) = *ring;
	}
	for (int i = 0; i < space->region_count; i++)
	{
		if (space->regions[i].rings.count > 1)
			ring_set_find_fusions(&space->regions[i].rings, space->arena);
	}
}

static void
find_regions(TautomerSpace *space)
{
	int count = space->pi.graph.node_count;
	int *parents = join_circuits_by_rings(space);
	int *region_of_root = ARENA_UNSET(space->arena, count);

	for (int node = 0; node < count; node++)
	{
		int *region = &region_of_root[find_root(parents, node)];

		if (*region < 0 && space_can_give(space, node) && has_move(space, node))
			*region = space->region_count++;
	}
	space->region_of = ARENA_ARRAY(space->arena, int, count);
	for (int node = 0; node < count; node++)
		space->region_of[node] =
			space->roles[node] == MATCHING_EXCLUDED ? -1 : region_of_root[find_root(parents, node)];
	if (space->region_count == 0)
		return;
	space->regions = ARENA_ZEROS(space->arena, TautomerRegion, space->region_count);
	list_region_nodes(space);
	list_region_rings(space, parents, region_of_root);
}

bool
space_open(TautomerSpace *space, const Molecule *molecule, Arena *arena, Problem *problem)
{
	Draft *draft = &space->given.draft;
	int count;

	*space = (TautomerSpace){.arena = arena, .given = edit_thaw(molecule, FORM_KEKULE, arena)};
	space->pi = pi_graph_of(draft);
	space->shifts = find_shifts(&space->pi, arena);
	count = space->pi.graph.node_count;
	space->mates = memcpy(ARENA_ARRAY(arena, int, count), space->pi.mates, sizeof(int) * count);
	if (space->shifts.graph.edge_count == 0)
		return true;
	draft->problem = problem;
	if (molecule->closure_count > 0 && !find_rings(draft))
		return false;

	space->roles = ARENA_ARRAY(arena, uint8_t, count);
	space->circuit_of = ARENA_ARRAY(arena, int, count);
	space->tree =
		alternating_tree_create(&space->pi.graph, space->roles, space->shifts.is_open, arena);
	space->aromaticity = ring_state_create(draft, &space->pi, &space->shifts);
	assign_roles(space);
	find_circuits(space);
	find_regions(space);

	/* Looking for moves may have changed the Kekulé form. */
	memcpy(space->mates, space->pi.mates, sizeof(int) * count);
	return true;
}

static void
drop_stereo(Draft *draft)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		draft->atoms[atom].parity = draft->atoms[atom].group = 0;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		draft->bonds[bond].parity = PARITY_NONE;
	draft->arrangement_count = 0;
}

static void
place_hydrogens(const PiGraph *pi, const int *mates, Draft *draft)
{
	for (int node = 0; node < pi->graph.node_count; node++)
	{
		int gain = (mates[node] < 0) - (pi->mates[node] < 0);
		Atom *atom;

		if (gain == 0 || pi->nodes[node].atom < 0)
			continue;
		atom = &draft->atoms[pi->nodes[node].atom];
		atom->hydrogens = (int16_t) (atom->hydrogens + gain);
		if (pi->nodes[node].classes == SITE_CYANIDE)
			atom->charge = (int16_t) (atom->charge + gain);
		if (atom->element != PHOSPHORUS)
			atom->parity = atom->group = 0;
	}
}

static void
place_double_bonds(const PiGraph *pi, const int *mates, Draft *draft)
{
	for (int i = 0; i < pi->graph.edge_count; i++)
	{
		const PiEdge *edge = &pi->edges[i];
		int kind = edge->kind + (mates[pi->graph.edges[i].from] == pi->graph.edges[i].to);

		if (edge->bond < 0 || draft->bonds[edge->bond].kind == kind)
			continue;
		draft->bonds[edge->bond].kind = (uint8_t) kind;
		draft->bonds[edge->bond].parity = PARITY_NONE;
	}
}

Edit
space_edit(const TautomerSpace *space, const int *mates, bool with_stereo)
{
	Edit edit = space->given;

	edit.draft = draft_copy(&space->given.draft);
	place_hydrogens(&space->pi, mates, &edit.draft);
	place_double_bonds(&space->pi, mates, &edit.draft);
	if (!with_stereo)
		drop_stereo(&edit.draft);
	return edit;
}

bool
space_has_stereo(const TautomerSpace *space)
{
	const Draft *draft = &space->given.draft;
	bool found = draft->arrangement_count > 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		found |= draft->atoms[atom].parity != PARITY_NONE;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		found |= draft->bonds[bond].parity != PARITY_NONE;
	return found;
}
