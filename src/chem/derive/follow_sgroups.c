/*
 * A bracket is known by the bonds that cross it.  While they all stand, it holds what is left of
 * its atoms and whatever has been bonded to them: an acid's repeat unit may lose its sodium or gain
 * an ester.  If one is cut, or a new bond leads round it, there is no repeat unit any more.
 *
 * A mixture or a copolymer that is down to one part is none, and a multi-centre bond needs all its
 * atoms.
 */
#include "chem/derive/follow_sgroups.h"

typedef enum Side
{
	SIDE_UNKNOWN,
	SIDE_INNER,
	SIDE_OUTER, /* at the far end of a crossing bond */
} Side;

/* False if one of them is gone. */
static bool
mark_crossing_bonds(MoleculeChange change, const Sgroup *sgroup, const Graph *after, uint8_t *sides,
					bool *crosses)
{
	for (int i = 0; i < change.before->graph.edge_count; i++)
	{
		Edge edge = change.before->graph.edges[i];
		int inner = sgroup_has(sgroup, edge.from) ? edge.from : edge.to;
		int ends[] = {change.numbers[inner], change.numbers[edge_other_end(edge, inner)]};
		int bond;

		if (!sgroup_is_crossed_by(sgroup, edge) || (change.is_new_bond && change.is_new_bond[i]))
			continue;
		if (ends[0] < 0 || ends[1] < 0 || (bond = graph_find_edge(after, ends[0], ends[1])) < 0)
			return false;
		crosses[bond] = true;
		sides[ends[1]] = SIDE_OUTER;
	}
	return true;
}

static bool
refill_bracket(MoleculeChange change, const Sgroup *old, const Draft *after, Sgroup *bracket)
{
	const Graph *graph = &after->graph;
	uint8_t *sides = ARENA_ZEROS(after->arena, uint8_t, graph->node_count);
	bool *crosses = ARENA_ZEROS(after->arena, bool, graph->edge_count);
	int capacity = bracket->atom_count;

	if (bracket->atom_count == 0 || !mark_crossing_bonds(change, old, graph, sides, crosses))
		return false;
	for (int i = 0; i < bracket->atom_count; i++)
		sides[bracket->atoms[i]] = SIDE_INNER;
	for (int i = 0; i < bracket->atom_count; i++)
	{
		for_each_link (link, graph, bracket->atoms[i])
		{
			if (crosses[link->edge] || sides[link->node] == SIDE_INNER)
				continue;
			if (sides[link->node] == SIDE_OUTER)
				return false;
			sides[link->node] = SIDE_INNER;
			*ARENA_PUSH(after->arena, bracket->atoms, bracket->atom_count, capacity) = link->node;
		}
	}
	*bracket = sgroup_renumbered(bracket, NULL, after->arena);
	return true;
}

static bool
is_mixture(SgroupKind kind)
{
	return kind == SGROUP_MIXTURE || kind == SGROUP_FORMULATION;
}

static bool
is_down_to_one_part(const Draft *before, const int *parents, const bool *is_kept, int whole)
{
	SgroupKind kind = before->sgroups[whole].kind;
	int parts[2] = {0}; /* lost and kept */

	for (int i = 0; i < before->sgroup_count; i++)
		parts[is_kept[i]] += parents[i] == whole;
	return parts[1] < 2 &&
		   (is_mixture(kind) || (kind >= SGROUP_COPOLYMER && kind <= SGROUP_BLOCK && parts[0] > 0));
}

void
follow_sgroups(MoleculeChange change, Draft *after)
{
	const Draft *before = change.before;
	int count = before->sgroup_count;
	Sgroup *sgroups = ARENA_ARRAY(after->arena, Sgroup, count);
	bool *is_whole = ARENA_ARRAY(after->arena, bool, count);
	bool *is_kept = ARENA_ARRAY(after->arena, bool, count);
	int *parents = ARENA_ARRAY(after->arena, int, count);

	for (int i = 0; i < count; i++)
	{
		const Sgroup *old = &before->sgroups[i];
		Sgroup *sgroup = &sgroups[i];

		*sgroup = sgroup_renumbered(old, change.numbers, after->arena);
		parents[i] = sgroup_parent(before->sgroups, count, i);
		is_whole[i] = sgroup->atom_count == old->atom_count;
		is_kept[i] = old->kind != SGROUP_MULTICENTRE
						 ? refill_bracket(change, old, after, sgroup)
						 : is_whole[i] && sgroup->anchor >= 0 &&
							   after->atoms[sgroup->anchor].element == WILDCARD &&
							   graph_degree(&after->graph, sgroup->anchor) > 0;
	}
	for (int i = 0; i < count; i++)
		is_kept[i] &= is_whole[i] || !is_down_to_one_part(before, parents, is_kept, i);
	for (int i = 0; i < count; i++)
	{
		if (is_kept[i] &&
			(sgroups[i].kind != SGROUP_COMPONENT || parents[i] < 0 || is_kept[parents[i]]))
			draft_add_sgroup(after, sgroups[i]);
	}
}
