/*
 * coordgen gives no coordinates to a molecule of more than 40 rings, and takes memory that doubles
 * with each ring of a chain of them.  So an oligonucleotide or a polysaccharide is cut at bonds
 * that lie in no ring, into pieces of a few rings each.
 *
 * A cut bond a-b stays in both pieces, as a-b' and a'-b, where the stubs a' and b' keep the angles
 * right.  Joining lays a'-b on a-b'.  That leaves a choice of two mirror images, and the one that
 * leads away from the piece before it is taken.
 */
#include "chem/depict/pieces.h"

#include "chem/depict/branches.h"

#define MOST_RINGS_UNCUT 16
#define RINGS_IN_PIECE 8

typedef struct BondTree
{
	int *order; /* breadth first */
	int *parent_bonds;
} BondTree;

static BondTree
span_draft(const Draft *draft)
{
	const Graph *graph = &draft->graph;
	BondTree tree = {ARENA_ARRAY(draft->arena, int, graph->node_count),
					 ARENA_UNSET(draft->arena, graph->node_count)};
	bool *seen = ARENA_ZEROS(draft->arena, bool, graph->node_count);

	for (int root = 0, count = 0, next = 0; root < graph->node_count; root++)
	{
		if (!seen[root])
			tree.order[count++] = root;
		for (seen[root] = true; next < count; next++)
		{
			for_each_link (link, graph, tree.order[next])
			{
				if (seen[link->node])
					continue;
				seen[link->node] = true;
				tree.parent_bonds[link->node] = link->edge;
				tree.order[count++] = link->node;
			}
		}
	}
	return tree;
}

/* By atom: whether to cut the bond to its parent.  Rings are counted up from the leaves. */
static bool *
choose_cuts(const Draft *draft, BondTree tree)
{
	const Graph *graph = &draft->graph;
	int *rings_below = ARENA_ZEROS(draft->arena, int, graph->node_count);
	bool *is_cut = ARENA_ZEROS(draft->arena, bool, graph->node_count);

	for (int bond = 0; bond < graph->edge_count; bond++)
		rings_below[graph->edges[bond].from] +=
			tree.parent_bonds[graph->edges[bond].from] != bond &&
			tree.parent_bonds[graph->edges[bond].to] != bond;
	for (int i = graph->node_count - 1; i >= 0; i--)
	{
		int atom = tree.order[i];
		int bond = tree.parent_bonds[atom];
		int parent;

		if (bond < 0)
			continue;
		parent = edge_other_end(graph->edges[bond], atom);
		is_cut[atom] = rings_below[atom] > 0 &&
					   rings_below[atom] + rings_below[parent] > RINGS_IN_PIECE &&
					   !draft->bonds[bond].in_ring && draft->bonds[bond].kind == BOND_SINGLE;
		rings_below[parent] += is_cut[atom] ? 0 : rings_below[atom];
	}
	return is_cut;
}

/* The stub for "to" comes first. */
static void
cut_bond(CutDraft *cut, int bond, Edge edge)
{
	Draft *draft = &cut->draft;
	Graph *graph = &draft->graph;

	cut->cuts[cut->cut_count++] = edge;
	graph->edges[bond] = (Edge){edge.from, graph->node_count};
	draft->atoms[graph->node_count++] = draft->atoms[edge.to];
	draft->bonds[graph->edge_count] = draft->bonds[bond];
	graph->edges[graph->edge_count++] = (Edge){graph->node_count, edge.to};
	draft->atoms[graph->node_count++] = draft->atoms[edge.from];
}

CutDraft
cut_into_pieces(const Draft *whole)
{
	const Graph *graph = &whole->graph;
	CutDraft cut = {*whole};
	BondTree tree;
	const bool *is_cut;

	if (graph->edge_count - graph->node_count + whole->blocks.component_count <= MOST_RINGS_UNCUT)
		return cut;
	tree = span_draft(whole);
	is_cut = choose_cuts(whole, tree);
	cut.cuts = ARENA_ARRAY(whole->arena, Edge, graph->node_count);
	make_room(&cut.draft, 2 * graph->node_count, graph->node_count);
	for (int i = 0; i < graph->node_count; i++)
	{
		int atom = tree.order[i];
		int bond = tree.parent_bonds[atom];

		if (is_cut[atom])
			cut_bond(&cut, bond, (Edge){edge_other_end(graph->edges[bond], atom), atom});
	}
	graph_link(&cut.draft.graph, whole->arena);
	cut.draft.blocks = graph_blocks(&cut.draft.graph, whole->arena);
	return cut;
}

/* Lists the piece that has an atom. */
static int
piece_of(const Draft *draft, int atom, int *atoms)
{
	return atoms_between(draft, atom, (Edge){atom, atom}, atoms);
}

static void
join_piece(const Draft *draft, Edge bond, int first_stub, Point *points)
{
	int *atoms = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	Point behind = centre_of_atoms(points, atoms, piece_of(draft, bond.from, atoms));
	int count = piece_of(draft, bond.to, atoms);
	Point was = point_direction(points[first_stub + 1], points[bond.to]);
	Point wanted = point_direction(points[bond.from], points[first_stub]);
	Point turn = {point_dot(was, wanted), point_cross(was, wanted).z};
	Point pivot = points[first_stub + 1];
	Point ahead;

	for (int i = 0; i < count; i++)
	{
		Point arm = point_minus(points[atoms[i]], pivot);

		points[atoms[i]] = point_along(point_along(points[bond.from], arm, turn.x),
									   (Point){-arm.y, arm.x}, turn.y);
	}
	ahead = point_minus(centre_of_atoms(points, atoms, count), points[bond.from]);
	if (point_cross(wanted, ahead).z *
			point_cross(wanted, point_minus(behind, points[bond.from])).z >
		0)
		mirror_atoms(points, atoms, count, bond);
}

void
join_pieces(const CutDraft *cut, Point *points)
{
	int first_stub = cut->draft.graph.node_count - 2 * cut->cut_count;

	for (int i = 0; i < cut->cut_count; i++)
	{
		Arena mark = *cut->draft.arena;

		join_piece(&cut->draft, cut->cuts[i], first_stub + 2 * i, points);
		arena_rewind(cut->draft.arena, &mark);
	}
}
