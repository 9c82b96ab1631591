/*
 * Stress majorization (Gansner, Koren and North, 2004).  Two atoms that are d bonds apart would
 * like the distance that they have in a zigzag chain.  Each atom in turn moves to the mean of the
 * places that the others propose for it, weighted by 1/d^2.  The start is each atom's distance
 * along two long axes of the graph.  A sheet of rings comes out flat, and a cage as if seen
 * through.
 */
#include "chem/depict/stress.h"

#define MOST_ROUNDS 200
#define MOST_PAIR_VISITS 1e8

typedef struct BondDistances
{
	int *atoms; /* those of the component, nearest first */
	int count;
	int *steps; /* by atom */
} BondDistances;

static BondDistances
distances_from(const Draft *draft, int start)
{
	const Graph *graph = &draft->graph;
	BondDistances found = {ARENA_ARRAY(draft->arena, int, graph->node_count), 1,
						   ARENA_UNSET(draft->arena, graph->node_count)};

	found.atoms[0] = start;
	found.steps[start] = 0;
	for (int i = 0; i < found.count; i++)
	{
		for_each_link (link, graph, found.atoms[i])
		{
			if (found.steps[link->node] >= 0)
				continue;
			found.steps[link->node] = found.steps[found.atoms[i]] + 1;
			found.atoms[found.count++] = link->node;
		}
	}
	return found;
}

static BondDistances
distances_from_farthest(const Draft *draft, BondDistances from)
{
	return distances_from(draft, from.atoms[from.count - 1]);
}

/* Returns the atoms.  A little noise parts those that both axes put in one place. */
static BondDistances
place_along_axes(const Draft *draft, int first_atom, Point *points)
{
	BondDistances west = distances_from_farthest(draft, distances_from(draft, first_atom));
	BondDistances east = distances_from_farthest(draft, west);
	BondDistances north;
	int pole = first_atom;

	for (int i = 0; i < west.count; i++)
	{
		int atom = west.atoms[i];

		if (MIN_OF(west.steps[atom], east.steps[atom]) > MIN_OF(west.steps[pole], east.steps[pole]))
			pole = atom;
	}
	north = distances_from(draft, pole);
	for (int i = 0; i < west.count; i++)
	{
		int atom = west.atoms[i];
		double x = (west.steps[atom] - east.steps[atom]) / 2.0;

		points[atom] = (Point){x + 0.1 * sin(atom), north.steps[atom] - fabs(x) + 0.1 * cos(atom)};
	}
	return west;
}

static void
relax_atom(const Draft *draft, int atom, Point *points)
{
	Arena mark = *draft->arena;
	BondDistances others = distances_from(draft, atom);
	Point sum = {0};
	double total = 0;

	host_check_cancel();
	for (int i = 1; i < others.count; i++)
	{
		Point other = points[others.atoms[i]];
		double steps = others.steps[others.atoms[i]];
		double length = steps == 1 ? 1 : steps * sqrt(3) / 2;

		sum = point_along(sum, point_along(other, point_direction(other, points[atom]), length),
						  1 / (steps * steps));
		total += 1 / (steps * steps);
	}
	points[atom] = point_along((Point){0}, sum, 1 / total);
	arena_rewind(draft->arena, &mark);
}

void
place_by_stress(const Draft *draft, int first_atom, Point *points)
{
	BondDistances component = place_along_axes(draft, first_atom, points);
	int rounds = (int) fmin(MOST_ROUNDS, MOST_PAIR_VISITS / component.count / component.count);

	for (int round = 0; round < rounds; round++)
	{
		for (int i = 0; i < component.count; i++)
			relax_atom(draft, component.atoms[i], points);
	}
}
