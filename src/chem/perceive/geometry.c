/*
 * A centre's parity is the sign of the volume that its four ligands span, taken in ascending order.
 * A flat drawing is given depth first: the wedged neighbour is lifted straight above the centre,
 * and the others are put at unit distance from it, so that only the order of the bonds round the
 * centre counts.
 *
 * A double bond is cis if its two lowest-numbered substituents lie on one side of its line, which
 * the cross products with that line tell.
 *
 * Where rounding of the coordinates could decide, the answer is PARITY_NONE.  The molfile writer
 * chooses its wedges with these same functions, so what it draws is read back.
 */
#include "chem/perceive/geometry.h"

#include "chem/perceive/stereo.h"

#define FLAT_VOLUME 0.1		/* in cubic ångströms, spanned by three bonds */
#define STRAIGHT_SINE 0.035 /* two degrees */
#define NUDGE 1e-4
#define SAME_DIRECTION 1e-3 /* as near as rounded coordinates can tell */

static int
sorted_neighbours(const Graph *graph, int atom, int *neighbours)
{
	int count = 0;

	for_each_link (link, graph, atom)
	{
		int i = count++;

		for (; i > 0 && neighbours[i - 1] > link->node; i--)
			neighbours[i] = neighbours[i - 1];
		neighbours[i] = link->node;
	}
	return count;
}

static Parity
parity_of_corners(const Point *corners, double least_volume)
{
	double volume = point_dot(
		point_minus(corners[1], corners[0]),
		point_cross(point_minus(corners[2], corners[0]), point_minus(corners[3], corners[0])));

	if (fabs(volume) <= least_volume)
		return PARITY_NONE;
	return volume < 0 ? PARITY_ANTICLOCKWISE : PARITY_CLOCKWISE;
}

/* The centre stands in for a missing ligand: both are on the same side of the other three. */
Parity
parity_in_space(const Graph *graph, const Point *points, int atom)
{
	Point corners[4] = {[3] = points[atom]};
	int neighbours[4];
	int count = sorted_neighbours(graph, atom, neighbours);

	for (int i = 0; i < count; i++)
		corners[i] = points[neighbours[i]];
	return parity_of_corners(corners, FLAT_VOLUME);
}

Parity
parity_with_wedge(const Graph *graph, const Point *points, int atom, int raised)
{
	/* In a T whose stem is the wedge, the missing ligand is opposite the stem. */
	Point corners[4] = {
		[3] = point_along((Point){0}, point_direction(points[raised], points[atom]), NUDGE)};
	int neighbours[4];
	int count = sorted_neighbours(graph, atom, neighbours);

	for (int i = 0; i < count; i++)
		corners[i] = neighbours[i] == raised ? (Point){0, 0, 1}
											 : point_direction(points[atom], points[neighbours[i]]);

	/* Two plain bonds on top of each other could be swapped, so only rounding would decide. */
	for (int i = 0; i < count; i++)
	{
		for (int j = 0; j < i; j++)
		{
			if (point_length(point_minus(corners[i], corners[j])) < SAME_DIRECTION)
				return PARITY_NONE;
		}
	}
	return parity_of_corners(corners, 0);
}

/* The way from a double bond's line to the lowest-numbered substituent of one end. */
static Point
side_of_end(const Graph *graph, const Point *points, int bond, int end)
{
	Point axis = point_direction(points[graph->edges[bond].from], points[graph->edges[bond].to]);
	int first = first_substituent(graph, bond, end, NULL);
	Point side = {0};

	for_each_link (link, graph, end)
	{
		Point normal = point_cross(axis, point_direction(points[end], points[link->node]));

		if (link->edge != bond && point_length(normal) > STRAIGHT_SINE)
			side = point_along(side, normal, link->node == first ? 1 : -1);
	}
	return point_length(side) > STRAIGHT_SINE ? side : (Point){0};
}

bool
end_shows_a_side(const Graph *graph, const Point *points, int bond, int end)
{
	return point_length(side_of_end(graph, points, bond, end)) > 0;
}

Parity
parity_across(const Graph *graph, const Point *points, int bond)
{
	double agreement = point_dot(side_of_end(graph, points, bond, graph->edges[bond].from),
								 side_of_end(graph, points, bond, graph->edges[bond].to));

	return agreement > 0 ? PARITY_CIS : agreement < 0 ? PARITY_TRANS : PARITY_NONE;
}
