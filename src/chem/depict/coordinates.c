/*
 * Flat coordinates from coordgen.  It can take minutes over a large molecule and has no way to be
 * interrupted, so it runs in the helper program.
 *
 * Most of its time goes into a search for the least crowded of many drawings.  So it is first asked
 * for a rough one, without that search, which a few mirrors usually make tidy.  Macrocycles are
 * slow to build even roughly, and seldom come out tidy, so they get the search at once.
 */
#include "chem/depict/depiction.h"

#ifdef MOTIF_WITH_COORDGEN

#include "chem/depict/branches.h"
#include "chem/depict/pieces.h"
#include "chem/depict/stress.h"
#include "chem/helper/layout.h"
#include "chem/helper/tasks.h"
#include "chem/perceive/stereo.h"

/* A molfile keeps four decimals, and what is checked here must hold for what is written. */
#define GRID 1000.0

#define SMALLEST_MACROCYCLE 9

/* Told of a metal, coordgen takes its bonds for mere nearness; a wildcard it leaves out. */
static LayoutAtom
describe_atom(const Draft *draft, int i)
{
	int element = draft->atoms[i].element;
	bool is_plain = element == HYDROGEN || (element != WILDCARD && element_is_organic(element));

	return (LayoutAtom){is_plain ? element : SILICON, draft->atoms[i].charge,
						draft->blocks.component_of_node[i]};
}

static int
layout_order(int kind)
{
	return kind >= BOND_DOUBLE && kind <= BOND_QUADRUPLE ? MIN_OF(kind, BOND_TRIPLE) : BOND_SINGLE;
}

static LayoutBond
describe_bond(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];
	Edge edge = draft->graph.edges[i];
	LayoutBond described = {
		{edge.from, edge.to}, layout_order(bond->kind), {-1, -1}, bond->parity == PARITY_CIS};

	for (int end = 0; bond->parity != PARITY_NONE && end < 2; end++)
		described.substituents[end] =
			first_substituent(&draft->graph, i, described.ends[end], NULL);
	return described;
}

static int
largest_ring(const Draft *draft)
{
	int size = 0;

	for (int i = 0; i < draft->ring_count; i++)
		size = MAX_OF(size, draft->rings[i].size);
	return size;
}

static HelperMessage
layout_request(const Draft *draft, const Alignment *alignment, bool is_rough)
{
	const Graph *graph = &draft->graph;
	LayoutOptions *options = ARENA_ZEROS(draft->arena, LayoutOptions, 1);
	LayoutAtom *atoms = ARENA_ARRAY(draft->arena, LayoutAtom, graph->node_count);
	LayoutBond *bonds = ARENA_ARRAY(draft->arena, LayoutBond, graph->edge_count);

	options->component_count = draft->blocks.component_count;
	options->largest_ring = largest_ring(draft);
	options->is_rough = is_rough;
	for (int i = 0; i < graph->node_count; i++)
		atoms[i] = describe_atom(draft, i);
	for (int i = 0; alignment != NULL && i < alignment->count; i++)
	{
		LayoutAtom *atom = &atoms[alignment->atoms[i]];

		atom->has_wish = true;
		atom->x = alignment->places[i].x;
		atom->y = alignment->places[i].y;
	}
	for (int i = 0; i < graph->edge_count; i++)
		bonds[i] = describe_bond(draft, i);
	return (HelperMessage){TASK_LAYOUT,
						   {[LAYOUT_OPTIONS] = MESSAGE_ARRAY(options, 1),
							[LAYOUT_ATOMS] = MESSAGE_ARRAY(atoms, graph->node_count),
							[LAYOUT_BONDS] = MESSAGE_ARRAY(bonds, graph->edge_count)}};
}

static void
place_leftovers(const Draft *draft, const LayoutAtom *atoms, Point *points)
{
	bool *is_done = ARENA_ZEROS(draft->arena, bool, draft->blocks.component_count);

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		if (!is_done[atoms[i].component] && !atoms[i].is_placed &&
			graph_degree(&draft->graph, i) > 0)
			place_by_stress(draft, i, points);
		is_done[atoms[i].component] = true;
	}
}

static bool
ask_coordgen(const Draft *draft, const Alignment *alignment, bool is_rough, Point *points)
{
	HelperMessage request = layout_request(draft, alignment, is_rough);
	HelperMessage reply;
	const LayoutAtom *placed;

	if (!host_ask_helper(&request, &reply, draft->arena) ||
		reply.parts[LAYOUT_ATOMS].size != request.parts[LAYOUT_ATOMS].size)
		return false;
	placed = reply.parts[LAYOUT_ATOMS].bytes;
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		if (!(fabs(placed[i].x) + fabs(placed[i].y) < 4 * MAX_DEPICTED_ATOMS))
			return false;
		points[i] = (Point){placed[i].x, placed[i].y};
	}
	place_leftovers(draft, placed, points);
	return true;
}

/* Branches that have a place to keep are not mirrored. */
static bool
place_pieces(Depiction *depiction, const CutDraft *cut, const Alignment *alignment, bool is_rough)
{
	const Draft *draft = &depiction->draft;
	Point *points = ARENA_ARRAY(draft->arena, Point, cut->draft.graph.node_count);

	if (!ask_coordgen(&cut->draft, alignment, is_rough, points))
		return false;
	join_pieces(cut, points);
	if (alignment == NULL)
		untangle(draft, points);
	for (int i = 0; i < draft->graph.node_count; i++)
		depiction->points[i] =
			(Point){round(points[i].x * GRID) / GRID, round(points[i].y * GRID) / GRID};
	return true;
}

bool
place_atoms(Depiction *depiction, const Alignment *alignment)
{
	const Draft *draft = &depiction->draft;
	CutDraft cut = cut_into_pieces(draft);

	if (alignment != NULL && alignment->count < 2)
		alignment = NULL;
	if (draft->graph.edge_count == 0 ||
		(alignment == NULL && largest_ring(draft) < SMALLEST_MACROCYCLE &&
		 place_pieces(depiction, &cut, NULL, true) && is_tidy(draft, depiction->points)))
		return true;
	return place_pieces(depiction, &cut, alignment, false) ||
		   problem_report(draft->problem, PROBLEM_UNSUPPORTED,
						  "coordgen finds no coordinates for it.");
}

#else

bool
place_atoms(Depiction *depiction, const Alignment *alignment)
{
	problem_report(depiction->draft.problem, PROBLEM_UNSUPPORTED,
				   "motif was built without coordgen.");
	return problem_hint(depiction->draft.problem,
						"Install libcoordgen-dev and g++, and build motif again.");
}

#endif
