/*
 * Wedges are found by trial, and drawn_arrangements.c judges each, so what is drawn is read back.
 * An axis needs one.  A centre tries every way to mark its bonds, 729 at most, and takes the one
 * that spreads its ligands most evenly in space.
 */
#include "chem/perceive/arrangement_wedges.h"

#include "chem/perceive/arrangements.h"
#include "chem/perceive/drawn_arrangements.h"

#define RADIANS_IN_DEGREE (M_PI / 180)
#define COST_OF_WEDGE 0.01
#define COST_OF_WEDGED_APEX 10 /* chemists draw those in the plane */

static void
turn_branch(const Draft *draft, Point *points, int centre, int ligand, double degrees)
{
	Arena mark = *draft->arena;
	int *queue = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	bool *seen = ARENA_ZEROS(draft->arena, bool, draft->graph.node_count);
	Point pivot = points[centre];
	Point bond = point_minus(points[ligand], pivot);
	double turn = degrees * RADIANS_IN_DEGREE - atan2(bond.y, bond.x);
	int count = 1;

	host_check_cancel();
	queue[0] = ligand;
	seen[centre] = seen[ligand] = true;
	for (int i = 0; i < count; i++)
	{
		Point arm = point_minus(points[queue[i]], pivot);

		points[queue[i]] = (Point){pivot.x + arm.x * cos(turn) - arm.y * sin(turn),
								   pivot.y + arm.x * sin(turn) + arm.y * cos(turn)};
		for_each_link (link, &draft->graph, queue[i])
		{
			if (!seen[link->node])
				queue[count++] = link->node;
			seen[link->node] = true;
		}
	}
	arena_rewind(draft->arena, &mark);
}

/* Turning would break a ring, or change the sides of a double bond. */
static bool
can_turn_branches(const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (draft->bonds[link->edge].in_ring || draft->bonds[link->edge].parity != PARITY_NONE)
			return false;
	}
	return true;
}

void
spread_arranged_ligands(const Draft *draft, Point *points)
{
	static const double degrees[][MAX_PLACES] = {[SHAPE_SQUARE] = {30, 150, 210, 330},
												 [SHAPE_BIPYRAMID] = {90, 180, 330, 30, 270},
												 [SHAPE_OCTAHEDRON] = {90, 30, 150, 210, 330, 270}};

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const Arrangement *centre = &draft->arrangements[i];

		if (centre->shape == SHAPE_AXIS || !can_turn_branches(draft, centre->ends[0]))
			continue;
		for (int place = 0; place < MAX_PLACES; place++)
		{
			if (ligand_is_atom(centre->ligands[place]))
				turn_branch(draft, points, centre->ends[0], centre->ligands[place],
							degrees[centre->shape][place]);
		}
	}
}

/* A wedge speaks of every axis at its tip. */
static bool
can_wedge_axis(const Draft *draft, const StereoDrawing *drawing, int end, int far_end,
			   const Link *wedge)
{
	BondKind kind = (BondKind) draft->bonds[wedge->edge].kind;

	for_each_link (link, &draft->graph, end)
	{
		if (link->edge != wedge->edge && link->node != far_end &&
			can_be_atropisomer_bond(draft, link->edge))
			return false;
	}
	return drawing->bonds[wedge->edge].mark == MARK_NONE &&
		   (kind == BOND_SINGLE || kind == BOND_AROMATIC);
}

/* Other programs take a wedge for one at either of its atoms, so those between axes come last. */
static bool
joins_axes(const Draft *draft, const Link *wedge)
{
	for_each_link (link, &draft->graph, wedge->node)
	{
		if (can_be_atropisomer_bond(draft, link->edge))
			return true;
	}
	return false;
}

bool
wedge_axis(const Draft *draft, StereoDrawing *drawing, const Arrangement *axis)
{
	int dimensions = drawing->points != NULL ? 2 : 0;

	for (int try = 0; try < 2 * shape_place_count(SHAPE_AXIS); try++)
	{
		int place = try % shape_place_count(SHAPE_AXIS);
		int end = arrangement_bearer(axis, place);
		Link wedge = {axis->ligands[place]};

		if (!ligand_is_atom(wedge.node))
			continue;
		wedge.edge = graph_find_edge(&draft->graph, end, wedge.node);
		if (!can_wedge_axis(draft, drawing, end, arrangement_bearer(axis, place ^ 2), &wedge) ||
			(try == place && joins_axes(draft, &wedge)))
			continue;
		for (int is_hash = 0; is_hash <= 1; is_hash++)
		{
			drawing->bonds[wedge.edge] = (DrawnBond){is_hash ? MARK_HASH : MARK_WEDGE, end};
			if (drawing_shows(draft, drawing, dimensions, axis))
				return true;
		}
		drawing->bonds[wedge.edge].mark = MARK_NONE;
	}
	return false;
}

/* A choice has a digit in base 3 for each free bond. */
static void
mark_bonds(StereoDrawing *drawing, int atom, const int *bonds, int count, int choice)
{
	static const int marks[] = {MARK_NONE, MARK_WEDGE, MARK_HASH};

	for (int i = 0; i < count; i++, choice /= 3)
		drawing->bonds[bonds[i]] = (DrawnBond){marks[choice % 3], atom};
}

static double
crowding(const Draft *draft, const StereoDrawing *drawing, const Arrangement *centre)
{
	int atom = centre->ends[0];
	int last = shape_place_count(centre->shape) - 1;
	double sum = 0;

	for_each_link (a, &draft->graph, atom)
	{
		bool is_apex = a->node == centre->ligands[0] || a->node == centre->ligands[last];

		if (drawing->bonds[a->edge].mark != MARK_NONE)
			sum += is_apex ? COST_OF_WEDGED_APEX : COST_OF_WEDGE;
		for (const Link *b = graph_links(&draft->graph, atom); b < a; b++)
		{
			double cosine = point_dot(drawn_direction(drawing, 2, atom, a),
									  drawn_direction(drawing, 2, atom, b));

			sum += cosine > 0 ? cosine * cosine : 0;
		}
	}
	return sum;
}

static void
wedge_centre(const Draft *draft, StereoDrawing *drawing, const Arrangement *centre)
{
	int atom = centre->ends[0];
	int bonds[MAX_PLACES];
	int count = 0;
	int choices = 1;
	int best = 0;
	double least = INFINITY;

	for_each_link (link, &draft->graph, atom)
	{
		BondKind kind = (BondKind) draft->bonds[link->edge].kind;

		/* A molfile starts a dative bond at its donor, and a wedge at its tip. */
		if (drawing->bonds[link->edge].mark != MARK_NONE || kind != BOND_SINGLE)
			continue;
		bonds[count++] = link->edge;
		choices *= 3;
	}
	host_check_cancel();
	for (int choice = 1; choice < choices; choice++)
	{
		mark_bonds(drawing, atom, bonds, count, choice);
		if (drawing_shows(draft, drawing, 2, centre) && crowding(draft, drawing, centre) < least)
		{
			least = crowding(draft, drawing, centre);
			best = choice;
		}
	}
	mark_bonds(drawing, atom, bonds, count, best);
}

StereoDrawing
drawing_of_marks(const Draft *draft, Point *points, const uint8_t *marks)
{
	DrawnBond *bonds = ARENA_ARRAY(draft->arena, DrawnBond, draft->graph.edge_count);

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		bonds[bond] = (DrawnBond){marks[bond], draft->graph.edges[bond].from};
	return (StereoDrawing){points, bonds};
}

void
wedge_arrangements(Draft *draft, Point *points, uint8_t *marks)
{
	StereoDrawing drawing;

	if (draft->arrangement_count == 0)
		return;
	drawing = drawing_of_marks(draft, points, marks);
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		if (draft->arrangements[i].shape == SHAPE_AXIS)
			wedge_axis(draft, &drawing, &draft->arrangements[i]);
		else
			wedge_centre(draft, &drawing, &draft->arrangements[i]);
	}
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge *edge = &draft->graph.edges[bond];
		DrawnBond drawn = drawing.bonds[bond];

		if (drawn.mark != marks[bond])
			*edge = (Edge){drawn.tip, edge_other_end(*edge, drawn.tip)};
		marks[bond] = (uint8_t) drawn.mark;
	}
}
