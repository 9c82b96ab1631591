/*
 * Each node in turn adds its terms to a raw sum for every shape.  At the end each sum loses the
 * terms in which two nodes of the shape coincide, which are copies of smaller shapes.
 *
 * A shape with a node that is joined to all others is a shape of four nodes in that node's
 * neighbourhood, so the densest shapes come from count_copies_of_four().
 */
#include "motif/census/copies_of_five.h"

#include "motif/census/copies_of_four.h"

typedef struct Sums
{
	const Adjacency *graph;
	const int *edge_triangles;
	WideCount *of;

	Wedges wedges;
	int *places;  /* by node, in the neighbourhood at hand; otherwise -1 */
	int *shared;  /* by higher node: how many neighbours it shares with the node at hand */
	int *sharers; /* those for which that is not zero */
	int *weights; /* by node; zero between uses */
} Sums;

static inline WideCount
six_times_choose_3(int64_t n)
{
	return (WideCount) (n * (n - 1)) * (n - 2);
}

/* The shapes that need no more than degrees and the triangles on each edge. */
static void
add_local_terms(const Sums *sums, int node)
{
	const Adjacency *graph = sums->graph;
	int64_t degree = adjacency_degree(graph, node);
	WideCount *of = sums->of;
	int64_t triangles = 0;
	int64_t onward = 0;
	int64_t onward_squares = 0;
	int64_t horns = 0;
	int64_t diamonds = 0;

	for (int i = graph->first[node]; i < graph->first[node + 1]; i++)
	{
		int64_t others = adjacency_degree(graph, graph->nodes[i]) - 1;
		int64_t on_edge = sums->edge_triangles[i];

		triangles += on_edge;
		onward += others;
		onward_squares += others * others;
		horns += on_edge * (others - 1);
		diamonds += choose_2(on_edge);
	}
	triangles /= 2;
	of[GRAPH_STAR_5] += six_times_choose_3(degree) * (degree - 3);
	of[GRAPH_FORK] += (WideCount) choose_2(degree - 1) * onward;
	of[GRAPH_PATH_5] += (onward * onward - onward_squares) / 2;
	of[GRAPH_CRICKET] += (WideCount) choose_2(degree - 2) * triangles;
	of[GRAPH_TADPOLE] += (WideCount) triangles * onward;
	of[GRAPH_BULL] += (WideCount) horns * (degree - 2);
	of[GRAPH_BUTTERFLY] += choose_2(triangles);
	of[GRAPH_DART] += (WideCount) diamonds * (degree - 3);
}

/* A 4-cycle with a tail on any node, or a roof on any edge. */
static void
add_banners_and_houses(const Sums *sums, int top)
{
	const Adjacency *graph = sums->graph;
	const Wedges *wedges = &sums->wedges;

	for (int i = 0; i < wedges->end_count; i++)
		sums->of[GRAPH_BANNER] +=
			(WideCount) choose_2(wedges->counts[wedges->ends[i]]) *
			(adjacency_degree(graph, top) + adjacency_degree(graph, wedges->ends[i]) - 4);
	for (int i = wedges->live[top]; i < graph->first[top + 1]; i++)
	{
		int middle = graph->nodes[i];
		int64_t cycles = 0;
		int64_t roofs = 0;

		for (int j = wedges->live[middle]; j < graph->first[middle + 1]; j++)
		{
			int64_t on_wedge = wedges->counts[graph->nodes[j]] - 1;

			cycles += on_wedge;
			roofs += on_wedge * sums->edge_triangles[j];
		}
		sums->of[GRAPH_BANNER] += (WideCount) cycles * (adjacency_degree(graph, middle) - 2);
		sums->of[GRAPH_HOUSE] += (WideCount) cycles * sums->edge_triangles[i] + roofs;
	}
}

/* Two wedges from the top and an edge between their ends.  Neither may pass the other's end. */
static void
add_five_cycles(const Sums *sums)
{
	const Adjacency *graph = sums->graph;
	const Wedges *wedges = &sums->wedges;

	for (int i = 0; i < wedges->end_count; i++)
	{
		int x = wedges->ends[i];
		int stop = graph->first[x + 1];
		int64_t cycles = 0;

		host_check_cancel();
		for (int j = wedges->live[x]; j < stop && graph->nodes[j] < x; j++)
		{
			int y = graph->nodes[j];

			cycles += (int64_t) (wedges->counts[x] - wedges->is_beside_top[y]) *
					  (wedges->counts[y] - wedges->is_beside_top[x]);
		}
		sums->of[GRAPH_CYCLE_5] += cycles;
	}
}

/*
 * Two wedges with the same middle close no 5-cycle.  They are a triangle with a tail that ends
 * below all its corners.  This takes those away for the triangles whose lowest corner is the top.
 */
static void
drop_false_cycles(const Sums *sums, int top)
{
	const Adjacency *graph = sums->graph;
	const Wedges *wedges = &sums->wedges;
	int64_t sides = 0;

	for (int i = wedges->live[top]; i < graph->first[top + 1]; i++)
	{
		int corner = graph->nodes[i];
		int64_t triangles = wedges->counts[corner];

		sides += triangles;
		sums->of[GRAPH_CYCLE_5] -=
			(WideCount) triangles * (wedges->live[corner] - 1 - graph->first[corner]);
	}
	sums->of[GRAPH_CYCLE_5] -= (WideCount) (sides / 2) * (wedges->live[top] - graph->first[top]);
}

/*
 * The graph among those neighbours of the centre that are on a triangle with it.  "members" gets
 * their numbers in the whole graph.  The same triangles are the raw sum of the kites.
 */
static Adjacency
neighbourhood_of(const Sums *sums, int centre, int *members, int *member_count, Arena *arena)
{
	const Adjacency *graph = sums->graph;
	int *first = ARENA_ZEROS(arena, int, adjacency_degree(graph, centre) + 1);
	int *ends = ARENA_ARRAY(arena, int, adjacency_degree(graph, centre));
	int64_t tips = 0;
	int count = 0;
	int *nodes;

	for (int i = graph->first[centre]; i < graph->first[centre + 1]; i++)
	{
		if (sums->edge_triangles[i] == 0)
			continue;
		members[count] = graph->nodes[i];
		ends[count] = first[count];
		first[count + 1] = first[count] + sums->edge_triangles[i];
		sums->places[graph->nodes[i]] = count++;
	}
	nodes = ARENA_ARRAY(arena, int, first[count]);
	for (int a = 0; a < count; a++)
	{
		int member = members[a];

		host_check_cancel();
		for (int j = graph->first[member]; j < graph->first[member + 1] && graph->nodes[j] < member;
			 j++)
		{
			int b = sums->places[graph->nodes[j]];

			if (b < 0)
				continue;
			nodes[ends[a]++] = b;
			nodes[ends[b]++] = a;
			tips += sums->edge_triangles[j] - 1;
		}
	}
	for (int a = 0; a < count; a++)
		sums->places[members[a]] = -1;
	sums->of[GRAPH_KITE] += (WideCount) tips * (adjacency_degree(graph, centre) - 2);
	*member_count = count;
	return (Adjacency){first, nodes, NULL};
}

static void
add_cones(const Sums *sums, int centre, const Adjacency *around, int member_count, Arena *arena)
{
	WideCount *of = sums->of;
	Copies base;

	count_copies_of_four(around, member_count, NULL, arena, &base);
	of[GRAPH_LOLLIPOP] += (WideCount) base.triangles * (adjacency_degree(sums->graph, centre) - 3);
	of[GRAPH_GEM] += base.of[GRAPH_PATH_4];
	of[GRAPH_BOOK] += base.of[GRAPH_CLAW];
	of[GRAPH_HATTED_CLIQUE] += base.of[GRAPH_PAW];
	of[GRAPH_WHEEL] += base.of[GRAPH_CYCLE_4];
	of[GRAPH_NEAR_CLIQUE] += base.of[GRAPH_DIAMOND];
	of[GRAPH_CLIQUE_5] += base.of[GRAPH_CLIQUE_4];
}

/* Fills sums->shared for the nodes above this one, and returns how many sharers there are. */
static int
count_shared_neighbours(const Sums *sums, int node)
{
	const Adjacency *graph = sums->graph;
	const int *nodes = graph->nodes;
	int count = 0;

	for (int i = graph->first[node]; i < graph->first[node + 1]; i++)
	{
		host_check_cancel();

		/* The list goes back to "node", which ends the loop. */
		for (int j = graph->first[nodes[i] + 1] - 1; nodes[j] > node; j--)
		{
			sums->sharers[count] = nodes[j];
			count += sums->shared[nodes[j]]++ == 0;
		}
	}
	return count;
}

/* Two linked neighbours of the node, a higher node beside both, and a third shared neighbour. */
static void
add_braced_bicliques(const Sums *sums, int node, const Adjacency *around, const int *members,
					 int member_count)
{
	const Adjacency *graph = sums->graph;
	const int *nodes = graph->nodes;
	int *weights = sums->weights;

	for (int a = 0; a < member_count; a++)
	{
		int last = graph->first[members[a] + 1] - 1;
		int64_t found = 0;

		if (around->nodes[around->first[a + 1] - 1] < a)
			continue;
		for (int j = last; nodes[j] > node; j--)
			weights[nodes[j]] = sums->shared[nodes[j]] - 2;
		for (int i = around->first[a + 1] - 1; i >= around->first[a] && around->nodes[i] > a; i--)
		{
			for (int j = graph->first[members[around->nodes[i]] + 1] - 1; nodes[j] > node; j--)
				found += weights[nodes[j]];
		}
		for (int j = last; nodes[j] > node; j--)
			weights[nodes[j]] = 0;
		sums->of[GRAPH_BRACED_BICLIQUE] += found;
		host_check_cancel();
	}
}

static void
add_neighbourhood_terms(const Sums *sums, int node)
{
	int degree = adjacency_degree(sums->graph, node);
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	int *members = ARENA_ARRAY(arena, int, degree);
	int member_count;
	Adjacency around = neighbourhood_of(sums, node, members, &member_count, arena);
	int sharer_count = count_shared_neighbours(sums, node);

	if (member_count >= 3)
		add_cones(sums, node, &around, member_count, arena);
	add_braced_bicliques(sums, node, &around, members, member_count);
	for (int i = 0; i < sharer_count; i++)
	{
		sums->of[GRAPH_BICLIQUE_2_3] += six_times_choose_3(sums->shared[sums->sharers[i]]);
		sums->shared[sums->sharers[i]] = 0;
	}
	arena_release(arena);
}

static void
correct_sums(WideCount *of, WideCount triangles)
{
	of[GRAPH_STAR_5] /= 24;
	of[GRAPH_FORK] -= 2 * of[GRAPH_PAW];
	of[GRAPH_PATH_5] -= 4 * of[GRAPH_CYCLE_4] + 2 * of[GRAPH_PAW] + 3 * triangles;
	of[GRAPH_TADPOLE] -= 4 * of[GRAPH_DIAMOND] + 2 * of[GRAPH_PAW] + 6 * triangles;
	of[GRAPH_BULL] = of[GRAPH_BULL] / 2 - 2 * of[GRAPH_DIAMOND];
	of[GRAPH_BANNER] -= 2 * of[GRAPH_DIAMOND];
	of[GRAPH_BUTTERFLY] -= 2 * of[GRAPH_DIAMOND];
	of[GRAPH_HOUSE] -= 4 * of[GRAPH_DIAMOND];
	of[GRAPH_KITE] -= 12 * of[GRAPH_CLIQUE_4];
	of[GRAPH_BICLIQUE_2_3] /= 6;

	/* These were counted from each of their nodes that is joined to all others. */
	of[GRAPH_BOOK] /= 2;
	of[GRAPH_HATTED_CLIQUE] /= 2;
	of[GRAPH_NEAR_CLIQUE] /= 3;
	of[GRAPH_CLIQUE_5] /= 5;
}

void
count_copies_of_five(const Adjacency *graph, int node_count, Progress *progress, Arena *arena,
					 Copies *copies)
{
	Sums sums = {.graph = graph, .of = copies->of};

	count_copies_of_four(graph, node_count, NULL, arena, copies);
	sums.edge_triangles = copies->edge_triangles;
	sums.wedges = wedges_start(graph, node_count, arena);
	sums.places = ARENA_UNSET(arena, node_count);
	sums.shared = ARENA_ZEROS(arena, int, node_count);
	sums.sharers = ARENA_ARRAY(arena, int, node_count);
	sums.weights = ARENA_ZEROS(arena, int, node_count);
	for (int node = 0; node < node_count; node++)
	{
		host_check_cancel();
		if (progress != NULL)
			progress_update(progress, graph->first[node], graph->first[node_count]);
		add_local_terms(&sums, node);
		wedges_gather(&sums.wedges, graph, node);
		add_banners_and_houses(&sums, node);
		add_five_cycles(&sums);
		drop_false_cycles(&sums, node);
		wedges_clear(&sums.wedges, graph, node);
		if (adjacency_degree(graph, node) >= 3)
			add_neighbourhood_terms(&sums, node);
	}
	correct_sums(copies->of, copies->triangles);
}
