/* The stereo of a connection table: what its drawing shows, or else its parity fields. */
#include "chem/molfile/ctab.h"

#include "chem/perceive/drawn_stereo.h"

/* The field counts a hydrogen atom last, whatever its number. */
static Parity
stated_parity(const Ctab *ctab, int atom)
{
	const Draft *draft = &ctab->draft;
	int code = ctab->atoms[atom].parity;
	int swaps = 0;

	for_each_link (link, &draft->graph, atom)
	{
		for_each_link (other, &draft->graph, atom)
			swaps += draft->atoms[link->node].element == HYDROGEN &&
					 draft->atoms[other->node].element != HYDROGEN && other->node > link->node;
	}
	return code == 1 || code == 2 ? parity_after(PARITY_CLOCKWISE, swaps + code - 1) : PARITY_NONE;
}

static StereoDrawing
drawing_of(const Ctab *ctab)
{
	const Graph *graph = &ctab->draft.graph;
	DrawnBond *bonds = ARENA_ARRAY(ctab->draft.arena, DrawnBond, graph->edge_count);

	for (int i = 0; i < graph->edge_count; i++)
		bonds[i] = (DrawnBond){ctab->bonds[i].mark, graph->edges[i].from};
	return (StereoDrawing){ctab->points, bonds, ctab->is_called_flat};
}

void
ctab_assign_stereo(Ctab *ctab)
{
	Draft *draft = &ctab->draft;
	StereoDrawing drawing = drawing_of(ctab);
	int dimensions = drawing_settle_dimensions(draft, &drawing);

	for (int atom = 0; dimensions == 0 && atom < draft->graph.node_count; atom++)
	{
		int degree = graph_degree(&draft->graph, atom);

		if (degree == 3 || degree == 4)
			draft->atoms[atom].parity = stated_parity(ctab, atom);
	}
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].kind == BOND_DOUBLE &&
			!drawing_leaves_bond_open(draft, &drawing, bond))
			draft->bonds[bond].parity = parity_across(&draft->graph, ctab->points, bond);
	}
	drawing_read_centres(draft, &drawing, dimensions);
}
