/*
 * Flat coordinates from coordgen.  It can take minutes over a large molecule and has no way to be
 * interrupted, so it runs in the helper program.
 */
#include "chem/depict/depiction.h"

#ifdef MOTIF_WITH_COORDGEN

#include "chem/helper/layout.h"
#include "chem/helper/tasks.h"
#include "chem/perceive/stereo.h"

/* A molfile keeps four decimals, and what is checked here must hold for what is written. */
#define GRID 1000.0

/* Told of a metal, coordgen takes its bonds for mere nearness; a wildcard it leaves out. */
static LayoutAtom
describe_atom(const Draft *draft, int i)
{
	int element = draft->atoms[i].element;
	bool is_plain = element == HYDROGEN || (element != WILDCARD && element_is_organic(element));

	return (LayoutAtom){is_plain ? element : SILICON, draft->atoms[i].charge,
						draft->blocks.component_of_node[i]};
}

static LayoutBond
describe_bond(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];
	Edge edge = draft->graph.edges[i];
	LayoutBond described = {{edge.from, edge.to},
							bond->kind >= BOND_DONATES || bond->kind == BOND_ZERO ? BOND_SINGLE
													   : MIN_OF(bond->kind, BOND_TRIPLE),
							{-1, -1},
							bond->parity == PARITY_CIS};

	for (int end = 0; bond->parity != PARITY_NONE && end < 2; end++)
		described.substituents[end] =
			first_substituent(&draft->graph, i, described.ends[end], NULL);
	return described;
}

static HelperMessage
layout_request(const Draft *draft)
{
	const Graph *graph = &draft->graph;
	LayoutOptions *options = ARENA_ZEROS(draft->arena, LayoutOptions, 1);
	LayoutAtom *atoms = ARENA_ARRAY(draft->arena, LayoutAtom, graph->node_count);
	LayoutBond *bonds = ARENA_ARRAY(draft->arena, LayoutBond, graph->edge_count);

	options->component_count = draft->blocks.component_count;
	for (int i = 0; i < draft->ring_count; i++)
		options->largest_ring = MAX_OF(options->largest_ring, draft->rings[i].size);
	for (int i = 0; i < graph->node_count; i++)
		atoms[i] = describe_atom(draft, i);
	for (int i = 0; i < graph->edge_count; i++)
		bonds[i] = describe_bond(draft, i);
	return (HelperMessage){TASK_LAYOUT,
						   {[LAYOUT_OPTIONS] = MESSAGE_ARRAY(options, 1),
							[LAYOUT_ATOMS] = MESSAGE_ARRAY(atoms, graph->node_count),
							[LAYOUT_BONDS] = MESSAGE_ARRAY(bonds, graph->edge_count)}};
}

static bool
ask_coordgen(Depiction *depiction)
{
	const Draft *draft = &depiction->draft;
	HelperMessage request = layout_request(draft);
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
		depiction->points[i] =
			(Point){round(placed[i].x * GRID) / GRID, round(placed[i].y * GRID) / GRID};
	}
	return true;
}

bool
place_atoms(Depiction *depiction)
{
	const Draft *draft = &depiction->draft;

	if (draft->graph.edge_count > 0 && !ask_coordgen(depiction))
		return problem_report(draft->problem, PROBLEM_UNSUPPORTED,
							  "coordgen finds no coordinates for it.");
	return mend_double_bonds(depiction);
}

#else

bool
place_atoms(Depiction *depiction)
{
	problem_report(depiction->draft.problem, PROBLEM_UNSUPPORTED,
				   "motif was built without coordgen.");
	return problem_hint(depiction->draft.problem,
						"Install libcoordgen-dev and g++, and build motif again.");
}

#endif
