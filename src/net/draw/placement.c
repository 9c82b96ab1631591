/*
 * Stress majorization moves nodes until their distances on paper follow those in the network.  It
 * runs from several starts, and the result with the least clutter wins.
 */
#include "net/draw/placement.h"

#include "base/graph.h"
#include "base/random.h"

#define STARTS 16
#define SWEEPS 150
#define OVERSHOOT 1.8 /* without it, a path takes thousands of sweeps to straighten */

/* A node this near to another, or to an edge that is not its own, misleads the eye. */
#define CLEARANCE 0.3

typedef struct Sketch
{
	int count;
	int *distances; /* for each pair of nodes */
	Edge *edges;
	int edge_count;
} Sketch;

#define DISTANCE(sketch, a, b) ((sketch)->distances[(a) * (sketch)->count + (b)])

static void
find_distances(Sketch *sketch)
{
	int count = sketch->count;
	int longest = 1;

	for (int i = 0; i < count * count; i++)
		sketch->distances[i] = i % (count + 1) == 0 ? 0 : count;
	for (const Edge *edge = sketch->edges; edge < sketch->edges + sketch->edge_count; edge++)
		DISTANCE(sketch, edge->from, edge->to) = DISTANCE(sketch, edge->to, edge->from) = 1;
	for (int via = 0; via < count; via++)
	{
		for (int i = 0; i < count * count; i++)
			sketch->distances[i] =
				MIN_OF(sketch->distances[i],
					   DISTANCE(sketch, i / count, via) + DISTANCE(sketch, via, i % count));
	}

	/* Components keep a little further apart than their own nodes. */
	for (int i = 0; i < count * count; i++)
		longest = MAX_OF(longest, sketch->distances[i] % count);
	for (int i = 0; i < count * count; i++)
		sketch->distances[i] = MIN_OF(sketch->distances[i], longest + 1);
}

static Sketch
sketch_of(const Network *network, Arena *arena)
{
	Adjacency lists = network_undirected_adjacency(network, arena);
	Sketch sketch = {
		.count = network->node_count,
		.distances = ARENA_ARRAY(arena, int, network->node_count * network->node_count),
		.edges = ARENA_ARRAY(arena, Edge, network->pair_count),
	};

	for (int node = 0; node < sketch.count; node++)
	{
		for (int i = lists.first[node]; i < lists.first[node + 1] && lists.nodes[i] < node; i++)
			sketch.edges[sketch.edge_count++] = (Edge){lists.nodes[i], node};
	}
	find_distances(&sketch);
	return sketch;
}

static void
relax(const Sketch *sketch, Spot *spots)
{
	for (int step = 0; step < SWEEPS * sketch->count; step++)
	{
		int node = step % sketch->count;
		Spot sum = {0};
		double weights = 0;

		for (int other = 0; other < sketch->count; other++)
		{
			double distance = DISTANCE(sketch, node, other);

			if (other == node)
				continue;
			sum = spot_along(
				sum, spot_along(spots[other], spot_direction(spots[other], spots[node]), distance),
				1 / (distance * distance));
			weights += 1 / (distance * distance);
		}
		sum = spot_along((Spot){0}, sum, 1 / weights);
		spots[node] = spot_along(spots[node], spot_minus(sum, spots[node]), OVERSHOOT);
	}
}

static double
side_of(const Spot *spots, Edge edge, int node)
{
	Spot along = spot_minus(spots[edge.to], spots[edge.from]);
	Spot across = spot_minus(spots[node], spots[edge.from]);

	return along.x * across.y - along.y * across.x;
}

static bool
straddles(const Spot *spots, Edge line, Edge edge)
{
	return side_of(spots, line, edge.from) * side_of(spots, line, edge.to) < -1e-9;
}

static double
distance_to_edge(const Spot *spots, Edge edge, int node)
{
	Spot direction = spot_direction(spots[edge.from], spots[edge.to]);
	Spot offset = spot_minus(spots[node], spots[edge.from]);
	double reach = fmin(fmax(offset.x * direction.x + offset.y * direction.y, 0),
						spot_length(spot_minus(spots[edge.to], spots[edge.from])));

	return spot_length(spot_along(offset, direction, -reach));
}

static double
clutter_of(const Sketch *sketch, const Spot *spots)
{
	double clutter = 0;

	for (int a = 0; a < sketch->count; a++)
	{
		for (int b = 0; b < a; b++)
			clutter +=
				pow(spot_length(spot_minus(spots[a], spots[b])) / DISTANCE(sketch, a, b) - 1, 2);
	}
	for (const Edge *edge = sketch->edges; edge < sketch->edges + sketch->edge_count; edge++)
	{
		host_check_cancel();
		for (int node = 0; node < sketch->count; node++)
		{
			if (node != edge->from && node != edge->to)
				clutter += 40 * fmax(CLEARANCE - distance_to_edge(spots, *edge, node), 0);
		}
		for (const Edge *other = sketch->edges; other < edge; other++)
			clutter += 0.3 * (straddles(spots, *edge, *other) && straddles(spots, *other, *edge));
	}
	return clutter;
}

/* On a circle no edge runs through a node, so dense networks often do best there. */
static void
place_on_circle(int count, Random *random, Spot *spots)
{
	double radius = 0.5 / sin(M_PI / count);

	for (int node = 0; node < count; node++)
	{
		int other = random_below(random, node + 1);

		spots[node] = spots[other];
		spots[other] = spot_along((Spot){0}, spot_on_circle(2 * M_PI * node / count), radius);
	}
}

/* Turns the picture so that this direction points down. */
static void
turn(Spot *spots, int count, Spot down)
{
	for (int node = 0; node < count; node++)
		spots[node] = (Spot){spots[node].x * down.y - spots[node].y * down.x,
							 spots[node].x * down.x + spots[node].y * down.y};
}

/* The direction in which the picture is thinnest.  That is always square to a line of two nodes. */
static Spot
thinnest_direction(const Spot *spots, int count)
{
	Spot best = {0, 1};
	double least = INFINITY;

	for (int i = 0; i < count * count; i++)
	{
		Spot along = spot_direction(spots[i % count], spots[i / count]);
		double low = INFINITY;
		double high = -INFINITY;

		for (int node = 0; node < count && i % count != i / count; node++)
		{
			double depth = spots[node].y * along.x - spots[node].x * along.y;

			low = fmin(low, depth);
			high = fmax(high, depth);
		}
		if (high >= low && high - low < least - 1e-3)
		{
			least = high - low;
			best = (Spot){-along.y, along.x};
		}
	}
	return best;
}

static void
orient(const Network *network, Spot *spots)
{
	Spot flow = {0};

	for (int node = 0; node < network->node_count && network->is_directed; node++)
	{
		for (int i = network->out.first[node]; i < network->out.first[node + 1]; i++)
			flow = spot_along(flow, spot_direction(spots[node], spots[network->out.nodes[i]]), 1);
	}
	turn(spots, network->node_count,
		 spot_length(flow) > 0.3 ? spot_direction((Spot){0}, flow)
								 : thinnest_direction(spots, network->node_count));
}

Spot *
place_nodes(const Network *network, Arena *arena)
{
	Sketch sketch = sketch_of(network, arena);
	Spot *best = ARENA_ZEROS(arena, Spot, sketch.count);
	Spot *spots = ARENA_ZEROS(arena, Spot, sketch.count);
	double least = INFINITY;
	Random random = {0};

	for (int round = 0; round < 2 * STARTS && sketch.count > 1; round++)
	{
		double clutter;

		host_check_cancel();
		if (round % 2 == 0)
			place_on_circle(sketch.count, &random, spots);
		else
			relax(&sketch, spots);
		clutter = clutter_of(&sketch, spots);
		if (clutter < least)
		{
			least = clutter;
			memcpy(best, spots, sizeof(Spot) * sketch.count);
		}
	}
	orient(network, best);
	return best;
}
