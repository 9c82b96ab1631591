/*
 * Molfiles and CXSMILES blocks show stereo as a chemist draws it.  In 2D, a wedge speaks of the
 * atom at its tip alone.  Each wedge at a centre is read by itself, and they must agree: one up and
 * one down among three evenly spread bonds fit both enantiomers, so that centre has no parity.
 *
 * A wedge at a flat atom can only mean an axis, that of an allene or of a hindered single bond.  A
 * value cannot hold those, so they are refused.
 */
#include "chem/perceive/drawn_stereo.h"

#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"

#define ROUNDED_DEPTH 1e-3
#define STRAY_DEPTH 0.1 /* too little for any centre to be a pyramid */
#define SMALLEST_RING_WITH_AXIS 7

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

/* A nitrogen is flat beside a double bond, as in a pyrrole or an amide. */
static bool
is_trigonal(const Draft *draft, int atom)
{
	int element = draft->atoms[atom].element;

	return graph_degree(&draft->graph, atom) == 3 && element <= NEON &&
		   (element == NITROGEN || draft_is_unsaturated(draft, atom));
}

/* A flat atom with a branched neighbour, as an ortho substituent makes one. */
static bool
can_end_axis(const Draft *draft, int axis, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (link->edge != axis && graph_degree(&draft->graph, link->node) >= 3)
			return is_trigonal(draft, atom);
	}
	return false;
}

/* Whether a wedge from "atom" shows the twist about another of its bonds. */
static bool
shows_axis(const Draft *draft, int atom, const Link *wedge, bool rings_are_known)
{
	/* One that ends at a possible centre was more likely drawn the wrong way round. */
	if (graph_degree(&draft->graph, wedge->node) >= 3 && !is_trigonal(draft, wedge->node))
		return false;
	for_each_link (axis, &draft->graph, atom)
	{
		const Bond *bond = &draft->bonds[axis->edge];

		if (axis != wedge && (bond->kind == BOND_SINGLE || bond->kind == BOND_AROMATIC) &&
			!(rings_are_known && bond->in_ring && bond->smallest_ring < SMALLEST_RING_WITH_AXIS) &&
			(draft_is_unsaturated(draft, atom) || draft_is_unsaturated(draft, axis->node)) &&
			can_end_axis(draft, axis->edge, atom) && can_end_axis(draft, axis->edge, axis->node))
			return true;
	}
	return false;
}

/* Few drawings come this far, so the rings are found on demand, in "ringed", a copy. */
static bool
check_no_axis(Draft *draft, Draft *ringed, int atom, const Link *wedge)
{
	if (ends_allene(draft, atom))
		return refuse_stereo(draft, "Allene", atom);
	if (!shows_axis(draft, atom, wedge, false))
		return true;
	if (ringed->atoms == NULL)
	{
		*ringed = draft_copy(draft);
		if (!find_rings(ringed))
			return false;
	}
	return !shows_axis(ringed, atom, wedge, true) || refuse_stereo(draft, "Atropisomer", atom);
}

static bool
read_wedges(Draft *draft, Draft *ringed, const StereoDrawing *drawing, int atom, int dimensions)
{
	int degree = graph_degree(&draft->graph, atom);
	bool shown[PARITY_CLOCKWISE + 1] = {false};

	for_each_link (link, &draft->graph, atom)
	{
		if (!is_wedge_from(draft, drawing, link->edge, atom))
			continue;
		if (!check_no_axis(draft, ringed, atom, link))
			return false;
		if (dimensions != 2)
			continue;
		if (degree > 4)
			return refuse_stereo(draft, "Non-tetrahedral", atom);
		if (degree >= 3 &&
			(!draft_is_unsaturated(draft, atom) || draft->atoms[atom].element > NEON))
			shown[parity_after(parity_with_wedge(&draft->graph, drawing->points, atom, link->node),
							   drawing->bonds[link->edge].mark == MARK_HASH)] = true;
	}
	if (shown[PARITY_CLOCKWISE] && shown[PARITY_ANTICLOCKWISE])
		draft->atoms[atom].parity = PARITY_NONE;
	else if (shown[PARITY_CLOCKWISE] || shown[PARITY_ANTICLOCKWISE])
		draft->atoms[atom].parity =
			shown[PARITY_CLOCKWISE] ? PARITY_CLOCKWISE : PARITY_ANTICLOCKWISE;
	return true;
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
	int degree = graph_degree(&draft->graph, atom);
	Parity parity;

	if ((degree != 3 && degree != 4) || !keeps_its_shape(draft, atom))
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

bool
drawing_read_centres(Draft *draft, const StereoDrawing *drawing, int dimensions)
{
	Draft ringed = {0};

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (graph_degree(&draft->graph, atom) < 2)
			continue;
		if (drawing_leaves_centre_open(draft, drawing, atom))
			draft->atoms[atom].parity = PARITY_NONE;
		else if (!read_wedges(draft, &ringed, drawing, atom, dimensions))
			return false;
		else if (dimensions == 3)
			read_shape(draft, drawing, atom);
	}
	return true;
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
