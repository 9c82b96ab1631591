/*
 * Molfiles and CXSMILES blocks show stereo as a chemist draws it.  In 2D, a wedge speaks of the
 * atom at its tip alone.  Each wedge at a centre is read by itself, and they must agree: one up and
 * one down among three evenly spread bonds fit both enantiomers, so that centre has no parity.
 *
 * A wedge at a flat atom, or at one with more than four bonds, is left to drawn_arrangements.c.
 */
#include "chem/perceive/drawn_stereo.h"

#include "chem/perceive/drawn_arrangements.h"
#include "chem/perceive/valence.h"

#define ROUNDED_DEPTH 1e-3
#define STRAY_DEPTH 0.1 /* too little for any centre to be a pyramid */

static bool
is_wedge(DrawnBond bond)
{
	return bond.mark == MARK_WEDGE || bond.mark == MARK_HASH;
}

static bool
is_wedge_from(const Draft *draft, const StereoDrawing *drawing, int bond, int atom)
{
	int kind = draft->bonds[bond].kind;

	return is_wedge(drawing->bonds[bond]) && drawing->bonds[bond].tip == atom &&
		   kind != BOND_DOUBLE && kind != BOND_TRIPLE;
}

static bool
has_wedges(const Draft *draft, const StereoDrawing *drawing)
{
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (is_wedge(drawing->bonds[bond]))
			return true;
	}
	return false;
}

int
drawing_settle_dimensions(const Draft *draft, StereoDrawing *drawing)
{
	double depth = 0;
	bool is_spread = false;

	if (drawing->points == NULL)
		return 0;
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		Point offset = point_minus(drawing->points[atom], drawing->points[0]);

		depth = MAX_OF(depth, fabs(offset.z));
		is_spread |= offset.x != 0 || offset.y != 0;
	}
	if (depth > ROUNDED_DEPTH &&
		!((drawing->is_called_flat || depth < STRAY_DEPTH) && has_wedges(draft, drawing)))
		return 3;
	for (int atom = 0; depth > 0 && atom < draft->graph.node_count; atom++)
		drawing->points[atom].z = 0;
	return is_spread ? 2 : 0;
}

static void
read_wedges(Draft *draft, const StereoDrawing *drawing, int atom)
{
	bool shown[PARITY_CLOCKWISE + 1] = {false};

	for_each_link (link, &draft->graph, atom)
	{
		if (is_wedge_from(draft, drawing, link->edge, atom) &&
			(!draft_is_unsaturated(draft, atom) || draft->atoms[atom].element > NEON))
			shown[parity_after(parity_with_wedge(&draft->graph, drawing->points, atom, link->node),
							   drawing->bonds[link->edge].mark == MARK_HASH)] = true;
	}
	if (shown[PARITY_CLOCKWISE] && shown[PARITY_ANTICLOCKWISE])
		draft->atoms[atom].parity = PARITY_NONE;
	else if (shown[PARITY_CLOCKWISE] || shown[PARITY_ANTICLOCKWISE])
		draft->atoms[atom].parity =
			shown[PARITY_CLOCKWISE] ? PARITY_CLOCKWISE : PARITY_ANTICLOCKWISE;
}

/* Any amine or phosphine of a conformer is a pyramid, so that says nothing of the compound. */
static bool
keeps_its_shape(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return atom->element == SULFUR || atom->element == SELENIUM ||
		   draft_connections(draft, i) + work_out_valence(draft, i, atom).implied_hydrogens == 4;
}

static void
read_shape(Draft *draft, const StereoDrawing *drawing, int atom)
{
	Parity parity;

	if (!keeps_its_shape(draft, atom))
		return;
	parity = parity_in_space(&draft->graph, drawing->points, atom);
	if (parity != PARITY_NONE)
		draft->atoms[atom].parity = parity;
}

bool
drawing_leaves_centre_open(const Draft *draft, const StereoDrawing *drawing, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		DrawnBond bond = drawing->bonds[link->edge];

		if (bond.mark == MARK_WAVY && bond.tip == atom &&
			draft->bonds[link->edge].kind != BOND_DOUBLE)
			return true;
	}
	return false;
}

void
drawing_read_centres(Draft *draft, const StereoDrawing *drawing, int dimensions)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		int degree = graph_degree(&draft->graph, atom);

		if (degree < 2 || degree > 4)
			continue;
		if (drawing_leaves_centre_open(draft, drawing, atom))
			draft->atoms[atom].parity = PARITY_NONE;
		else if (degree >= 3 && dimensions == 2)
			read_wedges(draft, drawing, atom);
		else if (degree >= 3 && dimensions == 3)
			read_shape(draft, drawing, atom);
	}
	drawing_read_arrangements(draft, drawing, dimensions);
}

bool
drawing_leaves_bond_open(const Draft *draft, const StereoDrawing *drawing, int bond)
{
	const Graph *graph = &draft->graph;
	int ends[] = {graph->edges[bond].from, graph->edges[bond].to};

	for (int i = 0; i < 2; i++)
	{
		for_each_link (link, graph, ends[i])
		{
			if (drawing->bonds[link->edge].mark == MARK_WAVY)
				return true;
		}
	}
	return drawing->bonds[bond].mark == MARK_CROSSED;
}
