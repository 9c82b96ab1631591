/*
 * Moves atoms until each double bond shows the cis or trans that it has.
 *
 * A molfile states the stereo of a double bond only through its coordinates, so a wrong drawing is
 * another molecule.  coordgen gets most bonds right, but not all in rings and crowded chains.
 *
 * The repair is a greedy search whose move is a mirror: the atoms between two pivots are reflected
 * in the line through them, which keeps their bond lengths.  If but-2-ene is drawn cis and should
 * be trans, one methyl is mirrored in the double bond.  In cyclooctene that would mirror the whole
 * ring, so one end of the bond is mirrored in the line through its two ring neighbours instead.
 * Only as a last resort is a bond stretched.
 *
 * A move is kept only if it leaves fewer bonds wrong, so the search ends.  If any is still wrong
 * then, there is an error and no drawing.
 */
#include "chem/depict/depiction.h"

#include "chem/depict/branches.h"

static bool
is_drawn_wrong(const Depiction *depiction, int bond)
{
	Parity parity = (Parity) depiction->draft.bonds[bond].parity;

	return parity != PARITY_NONE &&
		   parity != parity_across(&depiction->draft.graph, depiction->points, bond);
}

static int
count_wrong_bonds(const Depiction *depiction)
{
	int count = 0;

	for (int bond = 0; bond < depiction->draft.graph.edge_count; bond++)
		count += is_drawn_wrong(depiction, bond);
	return count;
}

/* A branch on the same side of a double bond as its fellow substituent, or -1. */
static int
crowded_branch(const Depiction *depiction, int bond, int end)
{
	const Draft *draft = &depiction->draft;
	const Point *points = depiction->points;
	Edge edge = draft->graph.edges[bond];
	Point axis = point_minus(points[edge.to], points[edge.from]);
	double agreement = 1;
	int branch = -1;

	for_each_link (link, &draft->graph, end)
	{
		if (link->edge == bond)
			continue;
		agreement *= point_cross(axis, point_minus(points[link->node], points[end])).z;
		if (!draft->bonds[link->edge].in_ring)
			branch = link->node;
	}
	return graph_degree(&draft->graph, end) == 3 && agreement > 0 ? branch : -1;
}

/* Programs disagree on a double bond with both substituents of one end on the same side. */
static void
spread_substituents(Depiction *depiction)
{
	const Draft *draft = &depiction->draft;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		for (int i = 0; draft->bonds[bond].parity != PARITY_NONE && i < 2; i++)
		{
			int branch = crowded_branch(depiction, bond, i == 0 ? edge.from : edge.to);
			Arena mark = *draft->arena;
			int *atoms;

			if (branch < 0)
				continue;
			host_check_cancel();
			atoms = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
			mirror_atoms(depiction->points, atoms, atoms_between(draft, branch, edge, atoms), edge);
			arena_rewind(draft->arena, &mark);
		}
	}
}

/* Mirrors what lies between two atoms, and keeps that if it leaves fewer bonds wrong. */
static bool
try_mirror(Depiction *depiction, const int *starts, int start_count, Edge pivots, Edge axis)
{
	Arena *arena = depiction->draft.arena;
	Arena mark = *arena;
	size_t size = sizeof(Point) * depiction->draft.graph.node_count;
	Point *before = memcpy(arena_alloc(arena, size), depiction->points, size);
	int *atoms = ARENA_ARRAY(arena, int, depiction->draft.graph.node_count);
	int wrong = count_wrong_bonds(depiction);
	bool is_better;

	host_check_cancel();
	for (int i = 0; i < start_count; i++)
	{
		Point now = depiction->points[starts[i]];

		if (now.x == before[starts[i]].x && now.y == before[starts[i]].y)
			mirror_atoms(depiction->points, atoms,
						 atoms_between(&depiction->draft, starts[i], pivots, atoms), axis);
	}
	spread_substituents(depiction);
	is_better = count_wrong_bonds(depiction) < wrong;
	if (!is_better)
		memcpy(depiction->points, before, size);
	arena_rewind(arena, &mark);
	return is_better;
}

static bool
try_push(Depiction *depiction, int atom, Edge pivots)
{
	return try_mirror(depiction, &atom, 1, pivots, pivots);
}

/* A chain is turned about the bond.  In a ring, one end is pushed through to the other side. */
static bool
mend_at(Depiction *depiction, int bond, int end)
{
	const Draft *draft = &depiction->draft;
	int partner = edge_other_end(draft->graph.edges[bond], end);
	int substituents[2];
	int count = 0;

	for_each_link (link, &draft->graph, end)
	{
		if (link->edge == bond)
			continue;
		substituents[count++] = link->node;
		if (draft->bonds[bond].in_ring && draft->bonds[link->edge].in_ring &&
			try_push(depiction, end, (Edge){partner, link->node}))
			return true;
	}
	return try_mirror(depiction, substituents, count, draft->graph.edges[bond],
					  draft->graph.edges[bond]);
}

/*
 * In a tight ring the end alone may not get through, so its neighbour goes instead or as well.
 * Mirrored across the double bond itself, the neighbour gets through but stretches a bond.
 */
static bool
mend_beside(Depiction *depiction, int bond, int end, bool stretch)
{
	const Draft *draft = &depiction->draft;
	Edge edge = draft->graph.edges[bond];

	for_each_link (near, &draft->graph, end)
	{
		if (near->edge == bond || !draft->bonds[near->edge].in_ring)
			continue;
		for_each_link (far, &draft->graph, near->node)
		{
			Edge pivots = {end, far->node};

			if (far->node == end || !draft->bonds[far->edge].in_ring)
				continue;
			if (stretch
					? try_mirror(depiction, &near->node, 1, pivots, edge)
					: try_push(depiction, near->node, pivots) ||
						  try_push(depiction, end, (Edge){edge_other_end(edge, end), far->node}))
				return true;
		}
	}
	return false;
}

static bool
mend(Depiction *depiction, int bond)
{
	Edge edge = depiction->draft.graph.edges[bond];

	return mend_at(depiction, bond, edge.to) || mend_at(depiction, bond, edge.from) ||
		   mend_beside(depiction, bond, edge.to, false) ||
		   mend_beside(depiction, bond, edge.from, false) ||
		   mend_beside(depiction, bond, edge.to, true) ||
		   mend_beside(depiction, bond, edge.from, true);
}

static void
turn_by_sixty_degrees(Point *points, const int *atoms, int count, Point centre)
{
	for (int i = 0; i < count; i++)
	{
		Point arm = point_minus(points[atoms[i]], centre);

		points[atoms[i]] =
			point_along(point_along(centre, arm, 0.5), (Point){-arm.y, arm.x}, sqrt(3) / 2);
	}
}

/* coordgen may straighten a crowded chain, and no mirror mends that. */
static void
bend_straight_ends(Depiction *depiction, int bond)
{
	const Draft *draft = &depiction->draft;
	Edge edge = draft->graph.edges[bond];
	int ends[] = {edge.from, edge.to};

	for (int i = 0; i < 2; i++)
	{
		Arena mark = *draft->arena;
		int *atoms;
		int count;

		if (end_shows_a_side(&draft->graph, depiction->points, bond, ends[i]))
			continue;
		host_check_cancel();
		atoms = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
		count = atoms_between(draft, ends[1 - i], edge, atoms);
		turn_by_sixty_degrees(depiction->points, atoms, count, depiction->points[ends[i]]);
		arena_rewind(draft->arena, &mark);
	}
}

bool
mend_double_bonds(Depiction *depiction)
{
	const Draft *draft = &depiction->draft;
	bool mended = true;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (!draft->bonds[bond].in_ring && is_drawn_wrong(depiction, bond))
			bend_straight_ends(depiction, bond);
	}
	spread_substituents(depiction);
	while (mended)
	{
		mended = false;
		for (int bond = 0; bond < draft->graph.edge_count; bond++)
			mended |= is_drawn_wrong(depiction, bond) && mend(depiction, bond);
	}
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (is_drawn_wrong(depiction, bond))
			return problem_report(
				draft->problem, PROBLEM_UNSUPPORTED,
				"No drawing was found that shows the stereo of the bond between atoms %d and %d.",
				draft->graph.edges[bond].from + 1, draft->graph.edges[bond].to + 1);
	}
	return true;
}
