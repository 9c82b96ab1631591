/*
 * The rigid motion that brings atoms nearest to their places, by least squares (Procrustes).  With
 * both sets centred, the best angle in the plane is atan2(sum of cross products, sum of dot
 * products).  The mirror image is tried too.
 *
 * One atom that cannot reach its place, such as the end of a chain that is part of a ring here,
 * would tilt all the others.  So the fit is repeated with less weight on the atoms that missed.
 */
#include "chem/depict/alignment.h"

#include "chem/depict/box.h"

#define REWEIGHTINGS 8
#define TOLERATED_MISS 0.1 /* in bond lengths */

/* About "from", which then goes to "to". */
typedef struct Motion
{
	bool mirrors;
	double cosine;
	double sine;
	Point from;
	Point to;
} Motion;

static Point
moved(const Motion *motion, Point point)
{
	double x = point.x - motion->from.x;
	double y = (motion->mirrors ? -1 : 1) * (point.y - motion->from.y);

	return (Point){motion->to.x + motion->cosine * x - motion->sine * y,
				   motion->to.y + motion->sine * x + motion->cosine * y};
}

static double
miss(const Motion *motion, const Point *points, const Alignment *alignment, int i)
{
	return point_length(
		point_minus(moved(motion, points[alignment->atoms[i]]), alignment->places[i]));
}

/* From 1 for an atom in its place towards 0.  All weigh the same before the first fit. */
static double
weight(const Motion *last, const Point *points, const Alignment *alignment, int i)
{
	return last != NULL ? 1 / (1 + pow(miss(last, points, alignment, i) / TOLERATED_MISS, 2)) : 1;
}

static Motion
fit_once(const Motion *last, bool mirrors, const Point *points, const Alignment *alignment)
{
	Motion motion = {mirrors, 1, 0};
	Point from = {0};
	Point to = {0};
	double total = 0;
	double dots = 0;
	double crosses = 0;

	for (int i = 0; i < alignment->count; i++)
	{
		double share = weight(last, points, alignment, i);

		from = point_along(from, points[alignment->atoms[i]], share);
		to = point_along(to, alignment->places[i], share);
		total += share;
	}
	motion.from = point_along((Point){0}, from, 1 / total);
	to = point_along((Point){0}, to, 1 / total);
	for (int i = 0; i < alignment->count; i++)
	{
		double share = weight(last, points, alignment, i);
		Point arm = moved(&motion, points[alignment->atoms[i]]);
		Point wanted = point_minus(alignment->places[i], to);

		dots += share * point_dot(arm, wanted);
		crosses += share * point_cross(arm, wanted).z;
	}
	return (Motion){mirrors, cos(atan2(crosses, dots)), sin(atan2(crosses, dots)), motion.from, to};
}

/* Returns about how many atoms it brings to their places. */
static double
fit(bool mirrors, const Point *points, const Alignment *alignment, Motion *motion)
{
	double placed = 0;

	*motion = fit_once(NULL, mirrors, points, alignment);
	for (int round = 0; round < REWEIGHTINGS; round++)
		*motion = fit_once(motion, mirrors, points, alignment);
	for (int i = 0; i < alignment->count; i++)
		placed += weight(motion, points, alignment, i);
	return placed;
}

/* How high a frame of that shape must be. */
static double
frame_height(const Motion *motion, const Point *points, int count, double aspect)
{
	Box box = EMPTY_BOX;

	for (int i = 0; i < count; i++)
		box_cover(&box, moved(motion, points[i]), (Point){0.7, 0.7});
	return fmax(box_size(box).x / aspect, box_size(box).y);
}

/*
 * coordgen stands rings on a corner, and a steroid in its usual way, so a turn must gain much.  A
 * turn by 60 degrees still leaves the rings so, and must gain less.
 */
static Motion
turn_to_suit(const Point *points, int count, double aspect)
{
	Motion best = {false, 1, 0};
	double least = frame_height(&best, points, count, aspect);

	for (int degrees = -60; degrees <= 90; degrees += 30)
	{
		Motion turn = {false, cos(degrees * M_PI / 180), sin(degrees * M_PI / 180)};
		double height =
			frame_height(&turn, points, count, aspect) * (degrees % 60 == 0 ? 1.2 : 1.35);

		best = height < least ? turn : best;
		least = fmin(least, height);
	}
	return best;
}

bool
align_points(Point *points, int point_count, const Alignment *alignment)
{
	Motion best;
	Motion mirrored;

	if (alignment->count < 2 && alignment->aspect == 0)
		return false;
	if (alignment->count < 2)
		best = turn_to_suit(points, point_count, alignment->aspect);
	else if (fit(true, points, alignment, &mirrored) > fit(false, points, alignment, &best) + 0.01)
		best = mirrored;
	for (int i = 0; i < point_count; i++)
		points[i] = moved(&best, points[i]);
	return best.mirrors;
}
