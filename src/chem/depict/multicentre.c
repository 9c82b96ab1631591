/*
 * A multi-centre bond runs from a metal to an anchor, which has no bond to the ring that it stands
 * for.  For the layout, the metal is tied to two neighbouring atoms of the ring instead.  That
 * makes a triangle, so the metal faces the middle of one side, and the real bond later runs through
 * that side to the ring's centre.  In ferrocene the two triangles share the iron, and so stand
 * opposite.
 *
 * Many files have a bond from the metal to each carbon instead.  All but two of those spokes are
 * left out of the layout, to the same effect.
 */
#include "chem/depict/multicentre.h"

#include <limits.h>

#include "chem/depict/branches.h"
#include "chem/perceive/rings.h"

#define FEWEST_SPOKES 4

/* A metal and the atoms that it faces. */
typedef struct Face
{
	int metal;
	Sgroup atoms;
} Face;

typedef struct Faces
{
	Face *items;
	int count;
	int capacity;
	bool *replaces; /* by bond */
} Faces;

static void
add_anchored_face(const Draft *draft, const Sgroup *group, Faces *faces)
{
	for_each_link (link, &draft->graph, group->anchor)
	{
		faces->replaces[link->edge] = true;
		*ARENA_PUSH(draft->arena, faces->items, faces->count, faces->capacity) =
			(Face){link->node, *group};
	}
}

/* The carbons that are bonded to the metal, and to "first" by way of each other. */
static void
add_spoked_face(const Draft *draft, int metal, const Link *first, Faces *faces)
{
	const Graph *graph = &draft->graph;
	int *spokes = ARENA_ARRAY(draft->arena, int, graph_degree(graph, metal));
	Sgroup ring = {.atoms = ARENA_ARRAY(draft->arena, int, graph_degree(graph, metal))};

	faces->replaces[spokes[0] = first->edge] = true;
	ring.atoms[ring.atom_count++] = first->node;
	for (int i = 0; i < ring.atom_count; i++)
	{
		for_each_link (link, graph, ring.atoms[i])
		{
			int spoke = graph_find_edge(graph, link->node, metal);

			if (spoke < 0 || faces->replaces[spoke] || draft->atoms[link->node].element != CARBON)
				continue;
			faces->replaces[spokes[ring.atom_count] = spoke] = true;
			ring.atoms[ring.atom_count++] = link->node;
		}
	}
	if (ring.atom_count >= FEWEST_SPOKES)
		*ARENA_PUSH(draft->arena, faces->items, faces->count, faces->capacity) =
			(Face){metal, sgroup_renumbered(&ring, NULL, draft->arena)};
	for (int i = 0; ring.atom_count < FEWEST_SPOKES && i < ring.atom_count; i++)
		faces->replaces[spokes[i]] = false;
}

static Faces
find_faces(const Draft *draft)
{
	Faces faces = {.replaces = ARENA_ZEROS(draft->arena, bool, draft->graph.edge_count)};

	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (draft->sgroups[i].kind == SGROUP_MULTICENTRE)
			add_anchored_face(draft, &draft->sgroups[i], &faces);
	}
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (!element_is_metal(draft->atoms[atom].element))
			continue;
		for_each_link (link, &draft->graph, atom)
		{
			if (!faces.replaces[link->edge] && draft->atoms[link->node].element == CARBON)
				add_spoked_face(draft, atom, link, &faces);
		}
	}
	return faces;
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
bool
tie_multicentre_bonds(const Draft *draft, Draft *tied)
{
	Faces faces = find_faces(draft);

	*tied = *draft;
	if (faces.count == 0)
		return true;
	make_room(tied, 0, 2 * faces.count);
	tied->graph.edge_count = 0;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (faces.replaces[bond])
			continue;
		tied->bonds[tied->graph.edge_count] = (Bond){.kind = draft->bonds[bond].kind};
		tied->graph.edges[tied->graph.edge_count++] = draft->graph.edges[bond];
	}
	for (int i = 0; i < faces.count; i++)
	{
		Edge side = barest_side(&draft->graph, &faces.items[i].atoms);

		host_check_cancel();
		tie(tied, faces.items[i].metal, side.from);
		tie(tied, faces.items[i].metal, side.to);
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
