/* From a drawing to parities: wedges in 2D, the shape itself in 3D. */
#include "chem/molfile/ctab.h"

#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"

#define FLAT_DEPTH 1e-3

static int
count_dimensions(const Ctab *ctab)
{
	int dimensions = 0;

	for (int atom = 0; atom < ctab->draft.graph.node_count; atom++)
	{
		Point offset = point_minus(ctab->points[atom], ctab->points[0]);

		if (fabs(offset.z) > FLAT_DEPTH)
			return 3;
		if (offset.x != 0 || offset.y != 0)
			dimensions = 2;
	}
	return dimensions;
}

/* The first bond that starts at an atom and has one of two marks, or NULL. */
static const Link *
marked_link(const Ctab *ctab, int atom, BondMark one, BondMark other)
{
	for_each_link (link, &ctab->draft.graph, atom)
	{
		const CtabBond *bond = &ctab->bonds[link->edge];

		if ((bond->mark == (int) one || bond->mark == (int) other) && bond->type == TYPE_SINGLE &&
			ctab->draft.graph.edges[link->edge].from == atom)
			return link;
	}
	return NULL;
}

static bool
ends_allene(const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (draft->bonds[link->edge].kind == BOND_DOUBLE && draft_is_cumulated(draft, link->node) &&
			draft->atoms[atom].element == CARBON)
			return true;
	}
	return false;
}

static bool
read_wedge(Ctab *ctab, int atom)
{
	Draft *draft = &ctab->draft;
	const Link *wedge = marked_link(ctab, atom, MARK_WEDGE, MARK_HASH);
	int element = draft->atoms[atom].element;
	int degree = graph_degree(&draft->graph, atom);

	if (wedge == NULL)
		return true;
	if (ends_allene(draft, atom))
		return refuse_stereo(draft, "Allene", atom);
	if (degree > 4)
		return refuse_stereo(draft, "Non-tetrahedral", atom);
	if (degree >= 3 && (!draft_is_unsaturated(draft, atom) || element > NEON))
		draft->atoms[atom].parity =
			parity_after(parity_with_wedge(&draft->graph, ctab->points, atom, wedge->node),
						 ctab->bonds[wedge->edge].mark == MARK_HASH);
	return true;
}

/* Every amine and phosphine of a conformer is a pyramid, so that says nothing about the compound.
 */
static bool
keeps_its_shape(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return atom->element == SULFUR || atom->element == SELENIUM ||
		   draft_connections(draft, i) + work_out_valence(draft, i, atom).implied_hydrogens == 4;
}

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

static bool
is_left_open(const Ctab *ctab, int bond)
{
	const Graph *graph = &ctab->draft.graph;
	int ends[] = {graph->edges[bond].from, graph->edges[bond].to};

	for (int i = 0; i < 2; i++)
	{
		for_each_link (link, graph, ends[i])
		{
			if (ctab->bonds[link->edge].mark == MARK_WAVY)
				return true;
		}
	}
	return ctab->bonds[bond].mark == MARK_CROSSED;
}

bool
ctab_assign_stereo(Ctab *ctab)
{
	Draft *draft = &ctab->draft;
	int dimensions = count_dimensions(ctab);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		int degree = graph_degree(&draft->graph, atom);

		if (degree < 2 || marked_link(ctab, atom, MARK_WAVY, MARK_WAVY) != NULL)
			continue;
		if (dimensions == 2 && !read_wedge(ctab, atom))
			return false;
		if (dimensions == 3 && (degree == 3 || degree == 4) && keeps_its_shape(draft, atom))
			draft->atoms[atom].parity = parity_in_space(&draft->graph, ctab->points, atom);
		if (dimensions == 0 && (degree == 3 || degree == 4))
			draft->atoms[atom].parity = stated_parity(ctab, atom);
	}
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].kind == BOND_DOUBLE && !is_left_open(ctab, bond))
			draft->bonds[bond].parity = parity_across(&draft->graph, ctab->points, bond);
	}
	return true;
}
