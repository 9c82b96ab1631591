/*
 * Most molecules need no more untangling than a mirror at a single bond or two, which changes no
 * length, angle or stereo.  Each such bond is tried in turn, and a mirror is kept if the two sides
 * then crowd each other less.  Only pairs across the bond need measuring, since all others move
 * together.  Two bonds cannot cross without bringing two of their atoms within NEAREST_TIDY.
 */
#include "chem/depict/branches.h"

/* In bond lengths. */
#define NEAREST_TIDY 0.85
#define NEAREST_AT_EASE 1.25
#define TIDY_STRETCH 0.12

#define SWEEPS 3
#define MAX_UNTANGLED_ATOMS 1000 /* the work grows with their cube */

void
make_room(Draft *draft, int more_atoms, int more_bonds)
{
	Graph *graph = &draft->graph;
	Atom *atoms = ARENA_ARRAY(draft->arena, Atom, graph->node_count + more_atoms);
	Bond *bonds = ARENA_ARRAY(draft->arena, Bond, graph->edge_count + more_bonds);
	Edge *edges = ARENA_ARRAY(draft->arena, Edge, graph->edge_count + more_bonds);

	draft->atoms = memcpy(atoms, draft->atoms, sizeof(Atom) * graph->node_count);
	draft->bonds = memcpy(bonds, draft->bonds, sizeof(Bond) * graph->edge_count);
	graph->edges = memcpy(edges, graph->edges, sizeof(Edge) * graph->edge_count);
}

Point
centre_of_atoms(const Point *points, const int *atoms, int count)
{
	Point sum = {0};

	for (int i = 0; i < count; i++)
		sum = point_along(sum, points[atoms[i]], 1.0 / count);
	return sum;
}

int
atoms_between(const Draft *draft, int start, Edge pivots, int *atoms)
{
	bool *seen = ARENA_ZEROS(draft->arena, bool, draft->graph.node_count);
	int count = 0;

	seen[pivots.from] = seen[pivots.to] = seen[start] = true;
	atoms[count++] = start;
	for (int i = 0; i < count; i++)
	{
		for_each_link (link, &draft->graph, atoms[i])
		{
			if (!seen[link->node])
				atoms[count++] = link->node;
			seen[link->node] = true;
		}
	}
	return count;
}

void
mirror_atoms(Point *points, const int *atoms, int count, Edge line)
{
	Point origin = points[line.from];
	Point axis = point_direction(origin, points[line.to]);

	for (int i = 0; i < count; i++)
	{
		Point *point = &points[atoms[i]];
		Point foot = point_along(origin, axis, point_dot(point_minus(*point, origin), axis));

		*point = point_along(foot, point_minus(foot, *point), 1);
	}
}

static double
squared_distance(Point a, Point b)
{
	return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/* Each side starts with its end of the bond, which a mirror leaves as near to all as it was. */
static double
crowding_across(const Point *points, int *const *sides, const int *counts)
{
	double sum = 0;

	for (int i = 1; i < counts[0]; i++)
	{
		for (int j = 1; j < counts[1]; j++)
		{
			double lack = NEAREST_AT_EASE * NEAREST_AT_EASE -
						  squared_distance(points[sides[0][i]], points[sides[1][j]]);

			sum += lack > 0 ? lack * lack : 0;
		}
	}
	return sum;
}

static bool
mirror_if_better(const Draft *draft, Point *points, Edge edge)
{
	Arena mark = *draft->arena;
	int *sides[] = {ARENA_ARRAY(draft->arena, int, draft->graph.node_count),
					ARENA_ARRAY(draft->arena, int, draft->graph.node_count)};
	int counts[] = {atoms_between(draft, edge.from, edge, sides[0]),
					atoms_between(draft, edge.to, edge, sides[1])};
	int smaller = counts[1] < counts[0];
	double before = crowding_across(points, sides, counts);
	bool is_better = false;

	host_check_cancel();
	if (before > 0)
	{
		mirror_atoms(points, sides[smaller], counts[smaller], edge);
		is_better = crowding_across(points, sides, counts) < before - 0.01;
		if (!is_better)
			mirror_atoms(points, sides[smaller], counts[smaller], edge);
	}
	arena_rewind(draft->arena, &mark);
	return is_better;
}

void
untangle(const Draft *draft, Point *points)
{
	const Graph *graph = &draft->graph;
	bool moved = graph->node_count <= MAX_UNTANGLED_ATOMS;

	for (int sweep = 0; moved && sweep < SWEEPS; sweep++)
	{
		moved = false;
		for (int bond = 0; bond < graph->edge_count; bond++)
		{
			Edge edge = graph->edges[bond];

			if (!draft->bonds[bond].in_ring && draft->bonds[bond].parity == PARITY_NONE &&
				graph_degree(graph, edge.from) > 1 && graph_degree(graph, edge.to) > 1)
				moved |= mirror_if_better(draft, points, edge);
		}
	}
}

bool
is_tidy(const Draft *draft, const Point *points)
{
	const Graph *graph = &draft->graph;
	const int *components = draft->blocks.component_of_node;

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];

		if (fabs(point_length(point_minus(points[edge.from], points[edge.to])) - 1) > TIDY_STRETCH)
			return false;
	}
	for (int a = 0; a < graph->node_count; a++)
	{
		for (int b = 0; b < a; b++)
		{
			if (squared_distance(points[a], points[b]) < NEAREST_TIDY * NEAREST_TIDY &&
				components[a] == components[b])
				return false;
		}
	}
	return true;
}
