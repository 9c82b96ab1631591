#include "chem/depict/backbone.h"

/* By atom: its bond towards "end", or -1. */
static int *
bonds_towards(const Draft *draft, int end)
{
	int *bonds = ARENA_UNSET(draft->arena, draft->graph.node_count);
	int *queue = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	int count = 1;

	queue[0] = end;
	for (int i = 0; i < count; i++)
	{
		for_each_link (link, &draft->graph, queue[i])
		{
			if (link->node == end || bonds[link->node] >= 0)
				continue;
			bonds[link->node] = link->edge;
			queue[count++] = link->node;
		}
	}
	return bonds;
}

static Alignment
zigzag_between(const Draft *draft, int start, int end)
{
	const int *bonds = bonds_towards(draft, end);
	Alignment chain = {0, ARENA_ARRAY(draft->arena, int, draft->graph.node_count),
					   ARENA_ARRAY(draft->arena, Point, draft->graph.node_count)};

	for (int atom = start;; atom = edge_other_end(draft->graph.edges[bonds[atom]], atom))
	{
		chain.places[chain.count] = (Point){chain.count * sqrt(3) / 2, chain.count % 2 * 0.5};
		chain.atoms[chain.count++] = atom;
		if (atom == end)
			return chain;
		if (bonds[atom] < 0 || draft->bonds[bonds[atom]].in_ring)
			return (Alignment){0};
	}
}

Alignment
backbone_alignment(const Draft *draft)
{
	int most_atoms = 0;
	int ends[2] = {0};

	for (int i = 0; i < draft->sgroup_count; i++)
	{
		const Sgroup *group = &draft->sgroups[i];
		int *bonds;

		if (group->kind == SGROUP_MULTICENTRE || group->atom_count <= most_atoms ||
			sgroup_crossing_bonds(group, &draft->graph, draft->arena, &bonds) != 2)
			continue;
		most_atoms = group->atom_count;
		for (int side = 0; side < 2; side++)
		{
			Edge edge = draft->graph.edges[bonds[side]];

			ends[side] = sgroup_has(group, edge.from) ? edge.to : edge.from;
		}
	}
	return most_atoms > 0 ? zigzag_between(draft, ends[0], ends[1]) : (Alignment){0};
}
