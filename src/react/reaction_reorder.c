/*
 * The canonical order breaks ties between symmetric atoms by the order of its input.  That is no
 * fault for a molecule, but it decides which of two methyl groups gets which map number.  So the
 * input is first put in an order that is itself canonical.
 */
#include "react/reaction_reorder.h"

#include <stdlib.h>

#include "base/sort.h"
#include "chem/perceive/canonical.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/stereo_groups.h"

OutputOrder
stored_order_of_unpacked(Draft *draft)
{
	Problem problem;
	int *order;

	draft->blocks = graph_blocks(&draft->graph, draft->arena);
	order = canonical_order(draft);
	draft->problem = &problem;
	if (draft->has_stereo_groups && !number_stereo_groups(draft, &order))
		host_refuse("reaction is too complex", problem.detail);
	draft->problem = NULL;
	return output_order(draft, order);
}

/* By atom: its place among the ranks. */
static int *
places_of(const int *ranks, int count, Arena *arena)
{
	uint64_t *keys = ARENA_ARRAY(arena, uint64_t, count);
	int *places = ARENA_ARRAY(arena, int, count);

	for (int atom = 0; atom < count; atom++)
		keys[atom] = (uint64_t) ranks[atom] << 16 | (uint64_t) atom;
	sort_distinct_keys(keys, count);
	for (int place = 0; place < count; place++)
		places[(uint16_t) keys[place]] = place;
	return places;
}

static void
renumber_bonds(const Draft *draft, const int *places, Draft *copy)
{
	const Graph *graph = &draft->graph;
	uint64_t *keys = ARENA_ARRAY(draft->arena, uint64_t, graph->edge_count);

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		uint64_t from = places[graph->edges[bond].from];
		uint64_t to = places[graph->edges[bond].to];

		keys[bond] = MIN_OF(from, to) << 32 | MAX_OF(from, to) << 16 | (uint64_t) bond;
	}
	sort_distinct_keys(keys, graph->edge_count);
	for (int i = 0; i < graph->edge_count; i++)
	{
		int bond = (uint16_t) keys[i];
		Edge edge = graph->edges[bond];
		int first = places[edge.from] < places[edge.to] ? edge.from : edge.to;

		copy->graph.edges[i] = (Edge){places[first], places[edge_other_end(edge, first)]};
		copy->bonds[i] = draft->bonds[bond];
		copy->bonds[i].kind = draft_kind_from(draft, bond, first);
		if (copy->bonds[i].parity != PARITY_NONE)
			copy->bonds[i].parity = bond_parity_under(draft, bond, places);
	}
	graph_link(&copy->graph, draft->arena);
}

static void
renumber_annex(const Draft *draft, const int *places, Draft *copy)
{
	copy->arrangement_count = copy->arrangement_capacity = 0;
	copy->sgroup_count = copy->sgroup_capacity = 0;
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		Arrangement renumbered = arrangement_renumbered(&draft->arrangements[i], places);

		draft_add_arrangement(copy, arrangement_normal_form(&renumbered));
	}
	for (int i = 0; i < draft->sgroup_count; i++)
		draft_add_sgroup(copy, sgroup_renumbered(&draft->sgroups[i], places, draft->arena));
	if (copy->arrangement_count > 0)
		qsort(copy->arrangements, copy->arrangement_count, sizeof(Arrangement),
			  arrangement_compare);
	if (copy->sgroup_count > 0)
		qsort(copy->sgroups, copy->sgroup_count, sizeof(Sgroup), sgroup_compare);
}

typedef struct GroupRenumbering
{
	int count;
	int numbers[MAX_GROUPED_CENTRES + 1]; /* by old number */
	bool inverted[MAX_GROUPED_CENTRES + 1];
} GroupRenumbering;

/* A group's first member gives it its number and its orientation. */
static bool
is_inverted(GroupRenumbering *groups, int group, bool if_first)
{
	int old = stereo_group_number(group);

	if (groups->numbers[old] == 0)
	{
		groups->numbers[old] = ++groups->count;
		groups->inverted[old] = if_first;
	}
	return groups->inverted[old];
}

/* A group's number and orientation mean nothing, so they too must follow from the atom order. */
static void
renumber_groups(Draft *draft)
{
	GroupRenumbering *groups = ARENA_ZEROS(draft->arena, GroupRenumbering, 1);
	Atom *end = draft->atoms + draft->graph.node_count;

	for (Atom *atom = draft->atoms; atom < end; atom++)
	{
		if (atom->group != 0 && atom->parity != PARITY_NONE &&
			is_inverted(groups, atom->group, atom->parity == PARITY_CLOCKWISE))
			atom->parity = parity_after((Parity) atom->parity, 1);
	}
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		Arrangement *arrangement = &draft->arrangements[i];
		Arrangement mirrored = arrangement_mirrored(arrangement);
		int group = group_of_arrangement(draft, arrangement);

		mirrored = arrangement_normal_form(&mirrored);
		if (group != 0 &&
			is_inverted(groups, group, arrangement_compare(&mirrored, arrangement) < 0))
			*arrangement = mirrored;
	}
	for (Atom *atom = draft->atoms; atom < end; atom++)
	{
		if (atom->group != 0)
			atom->group = (uint16_t) stereo_group(
				stereo_group_is_or(atom->group), groups->numbers[stereo_group_number(atom->group)]);
	}
}

static Draft
renumbered_draft(const Draft *draft, const int *places)
{
	Draft copy = *draft;

	copy.atoms = ARENA_ARRAY(draft->arena, Atom, draft->graph.node_count);
	copy.bonds = ARENA_ARRAY(draft->arena, Bond, draft->graph.edge_count);
	copy.graph.edges = ARENA_ARRAY(draft->arena, Edge, draft->graph.edge_count);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		copy.atoms[places[atom]] = draft->atoms[atom];
		if (draft->atoms[atom].parity != PARITY_NONE)
			copy.atoms[places[atom]].parity = centre_parity_under(draft, atom, places);
	}
	renumber_bonds(draft, places, &copy);
	if (draft_has_annex(draft))
		renumber_annex(draft, places, &copy);
	if (copy.has_stereo_groups)
		renumber_groups(&copy);
	return copy;
}

int *
symmetry_by_ranks(const Draft *draft, const int *ranks)
{
	int *places = places_of(ranks, draft->graph.node_count, draft->arena);
	Arena mark = *draft->arena;
	Draft copy = renumbered_draft(draft, places);
	OutputOrder output = stored_order_of_unpacked(&copy);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		places[atom] = output.numbers[places[atom]];
	arena_rewind(draft->arena, &mark);
	return places;
}
