/*
 * A multi-centre bond runs from a metal to an anchor, which has no bond to the ring that it stands
 * for.  For the layout, the metal is tied to two neighbouring atoms of the ring instead.  That
 * makes a triangle, so the metal faces the middle of one side, and the real bond later runs through
 * that side to the ring's centre.  In ferrocene the two triangles share the iron, and so stand
 * opposite.
 */
#include "chem/depict/multicentre.h"

#include <limits.h>

#include "chem/depict/branches.h"
#include "chem/perceive/rings.h"

bool
has_multicentre_bonds(const Draft *draft)
{
	bool found = false;

	for (int i = 0; i < draft->sgroup_count; i++)
		found |= draft->sgroups[i].kind == SGROUP_MULTICENTRE;
	return found;
}

/* The bond of the group that is farthest from its substituents; one atom twice if it has none. */
static Edge
barest_side(const Graph *graph, const Sgroup *group)
{
	Edge best = {group->atoms[0], group->atoms[0]};
	int least = INT_MAX;

	for (int i = 0; i < group->atom_count; i++)
	{
		for_each_link (link, graph, group->atoms[i])
		{
			int ends[] = {group->atoms[i], link->node};
			int load = 0;

			for (int end = 0; end < 2; end++)
			{
				for_each_link (next, graph, ends[end])
					load += 2 + graph_degree(graph, next->node);
			}
			if (load < least && sgroup_has(group, link->node))
			{
				least = load;
				best = (Edge){ends[0], ends[1]};
			}
		}
	}
	return best;
}

static void
tie(Draft *tied, int metal, int atom)
{
	Graph *graph = &tied->graph;

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];

		if ((edge.from == metal && edge.to == atom) || (edge.from == atom && edge.to == metal))
			return;
	}
	if (metal == atom)
		return;
	tied->bonds[graph->edge_count] = (Bond){.kind = BOND_SINGLE};
	graph->edges[graph->edge_count++] = (Edge){metal, atom};
}

/* The ties would give the ends of a double bond too many neighbours, so no bond keeps its stereo.
 */
static void
copy_ordinary_bonds(const Draft *draft, Draft *tied)
{
	bool *is_anchor = ARENA_ZEROS(draft->arena, bool, draft->graph.node_count);

	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (draft->sgroups[i].kind == SGROUP_MULTICENTRE)
			is_anchor[draft->sgroups[i].anchor] = true;
	}
	tied->graph.edge_count = 0;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (is_anchor[edge.from] || is_anchor[edge.to])
			continue;
		tied->bonds[tied->graph.edge_count] = (Bond){.kind = draft->bonds[bond].kind};
		tied->graph.edges[tied->graph.edge_count++] = edge;
	}
}

bool
tie_multicentre_bonds(const Draft *draft, Draft *tied)
{
	*tied = *draft;
	make_room(tied, 0, 2 * draft->sgroup_count);
	copy_ordinary_bonds(draft, tied);
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		const Sgroup *group = &draft->sgroups[i];
		Edge side;

		if (group->kind != SGROUP_MULTICENTRE || graph_degree(&draft->graph, group->anchor) == 0)
			continue;
		host_check_cancel();
		side = barest_side(&draft->graph, group);
		tie(tied, graph_links(&draft->graph, group->anchor)->node, side.from);
		tie(tied, graph_links(&draft->graph, group->anchor)->node, side.to);
	}
	graph_link(&tied->graph, draft->arena);
	return find_rings(tied);
}

void
place_anchors(const Draft *draft, Point *points)
{
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		const Sgroup *group = &draft->sgroups[i];

		if (group->kind == SGROUP_MULTICENTRE)
			points[group->anchor] = centre_of_atoms(points, group->atoms, group->atom_count);
	}
}
