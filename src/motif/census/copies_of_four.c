/*
 * Most shapes follow from degrees and from the triangles on each edge, as in ESCAPE (Pinar,
 * Seshadhri and Vishal).  A node of degree d is the centre of C(d, 3) claws, and an edge in t
 * triangles is the middle of C(t, 2) diamonds.  Two wedges with the same ends make a four-cycle.
 * Only cliques are searched for, as triangles among a node's neighbours.
 *
 * Nodes are numbered by falling degree, and a cycle is counted from its lowest node.  So no wedge
 * runs through a node with more neighbours than its top.
 */
#include "motif/census/copies_of_four.h"

#include "base/bits.h"
#include "base/cpu.h"

Wedges
wedges_start(const Adjacency *graph, int node_count, Arena *arena)
{
	return (Wedges){
		.live = memcpy(ARENA_ARRAY(arena, int, node_count), graph->first, sizeof(int) * node_count),
		.counts = ARENA_ZEROS(arena, int, node_count),
		.ends = ARENA_ARRAY(arena, int, node_count),
		.is_beside_top = ARENA_ZEROS(arena, uint8_t, node_count)};
}

void
wedges_gather(Wedges *wedges, const Adjacency *graph, int top)
{
	const int *nodes = graph->nodes;
	int *counts = wedges->counts;
	int *ends = wedges->ends;
	int end_count = 0;

	for (int i = wedges->live[top]; i < graph->first[top + 1]; i++)
	{
		int middle = nodes[i];
		int stop = graph->first[middle + 1];

		host_check_cancel();
		wedges->is_beside_top[middle] = true;
		for (int j = ++wedges->live[middle]; j < stop; j++)
		{
			ends[end_count] = nodes[j];
			end_count += counts[nodes[j]]++ == 0;
		}
	}
	wedges->end_count = end_count;
}

void
wedges_clear(Wedges *wedges, const Adjacency *graph, int top)
{
	for (int i = 0; i < wedges->end_count; i++)
		wedges->counts[wedges->ends[i]] = 0;
	for (int i = wedges->live[top]; i < graph->first[top + 1]; i++)
		wedges->is_beside_top[graph->nodes[i]] = false;
}

/* Adds the triangles whose lowest node is the top to each of their edges, at both ends. */
static void
add_triangles(const Wedges *wedges, const Adjacency *graph, int top, int *edge_triangles)
{
	const uint8_t *is_beside_top = wedges->is_beside_top;
	const int *nodes = graph->nodes;

	for (int i = wedges->live[top]; i < graph->first[top + 1]; i++)
	{
		int middle = nodes[i];
		int stop = graph->first[middle + 1];

		if (wedges->counts[middle] == 0)
			continue;
		edge_triangles[i] += wedges->counts[middle];
		edge_triangles[wedges->live[middle] - 1] += wedges->counts[middle];
		for (int j = wedges->live[middle]; j < stop; j++)
			edge_triangles[j] += is_beside_top[nodes[j]];
	}
}

static void
count_triangles_and_cycles(const Adjacency *graph, int node_count, Progress *progress,
						   Arena *scratch, Copies *copies)
{
	Wedges wedges = wedges_start(graph, node_count, scratch);

	for (int top = 0; top < node_count; top++)
	{
		int64_t cycles = 0;

		if (progress != NULL)
			progress_update(progress, graph->first[top], graph->first[node_count]);
		wedges_gather(&wedges, graph, top);
		for (int i = 0; i < wedges.end_count; i++)
			cycles += choose_2(wedges.counts[wedges.ends[i]]);
		copies->of[GRAPH_CYCLE_4] += cycles;
		add_triangles(&wedges, graph, top, copies->edge_triangles);
		wedges_clear(&wedges, graph, top);
	}
}

static void
sum_over_nodes(const Adjacency *graph, int node_count, Copies *copies)
{
	WideCount *of = copies->of;
	int64_t corners = 0;
	uint32_t ticks = 0;

	for (int node = 0; node < node_count; node++)
	{
		int64_t degree = adjacency_degree(graph, node);
		int64_t sides = 0;
		int64_t onward = 0;
		int64_t diamonds = 0;

		host_tick(&ticks);
		for (int i = graph->first[node]; i < graph->first[node + 1]; i++)
		{
			sides += copies->edge_triangles[i];
			onward += adjacency_degree(graph, graph->nodes[i]) - 1;
			diamonds += choose_2(copies->edge_triangles[i]);
		}
		corners += sides / 2;
		of[GRAPH_CLAW] += (WideCount) choose_2(degree) * (degree - 2);
		of[GRAPH_PATH_4] += (WideCount) onward * (degree - 1);
		of[GRAPH_PAW] += (WideCount) (sides / 2) * (degree - 2);
		of[GRAPH_DIAMOND] += diamonds;
	}
	copies->triangles = corners / 3;
	of[GRAPH_CLAW] /= 3;
	of[GRAPH_PATH_4] = of[GRAPH_PATH_4] / 2 - corners;
	of[GRAPH_DIAMOND] /= 2;
}

/* Row i of the matrix has the lower neighbours of node i. */
ALWAYS_INLINE int64_t
triangles_in_matrix(const uint64_t *rows, int row_count, int words)
{
	int64_t triangles = 0;

	for (int i = 2; i < row_count; i++)
	{
		const uint64_t *row = &rows[(size_t) i * words];

		if (words > 1)
			host_check_cancel();
		for (int word = 0; word < words; word++)
		{
			for (uint64_t rest = row[word]; rest != 0; rest &= rest - 1)
			{
				const uint64_t *other = &rows[(size_t) (64 * word + lowest_bit(rest)) * words];

				for (int k = 0; k <= word; k++)
					triangles += __builtin_popcountll(row[k] & other[k]);
			}
		}
	}
	return triangles;
}

TARGET_POPCOUNT static int64_t
triangles_with_popcount(const uint64_t *rows, int row_count, int words)
{
	if (words == 1)
		return triangles_in_matrix(rows, row_count, 1);
	return triangles_in_matrix(rows, row_count, words);
}

/* The cliques whose highest node this is.  "places" is all -1, before and after. */
static int64_t
cliques_below(const Adjacency *graph, const int *edge_triangles, int node, int *places,
			  int *corners, Arena *scratch)
{
	Arena mark = *scratch;
	int count = 0;
	int64_t cliques;
	uint64_t *rows;
	int words;

	for (int i = graph->first[node]; i < graph->first[node + 1] && graph->nodes[i] < node; i++)
	{
		corners[count] = graph->nodes[i];
		count += edge_triangles[i] >= 2;
	}
	if (count < 3)
		return 0;
	words = WORDS_FOR_BITS(count);
	rows = ARENA_ZEROS(scratch, uint64_t, (size_t) count * words);
	for (int i = 0; i < count; i++)
	{
		int corner = corners[i];

		host_check_cancel();
		places[corner] = i;

		/* The list goes on to "node", which ends the loop. */
		for (const int *lower = adjacency_neighbours(graph, corner); *lower < corner; lower++)
		{
			if (places[*lower] >= 0)
				bits_add(&rows[(size_t) i * words], places[*lower]);
		}
	}
	for (int i = 0; i < count; i++)
		places[corners[i]] = -1;
	cliques = cpu_has_popcount() ? triangles_with_popcount(rows, count, words)
								 : triangles_in_matrix(rows, count, words);
	arena_rewind(scratch, &mark);
	return cliques;
}

/* A node has few neighbours of higher degree, so the links among them fit a small bit matrix. */
static void
count_cliques(const Adjacency *graph, int node_count, Arena *scratch, Copies *copies)
{
	int *places = ARENA_UNSET(scratch, node_count);
	int *corners = ARENA_ARRAY(scratch, int, node_count);

	for (int node = 0; node < node_count; node++)
		copies->of[GRAPH_CLIQUE_4] +=
			cliques_below(graph, copies->edge_triangles, node, places, corners, scratch);
}

void
count_copies_of_four(const Adjacency *graph, int node_count, Progress *progress, Arena *arena,
					 Copies *copies)
{
	Arena mark;

	*copies = (Copies){.edge_triangles = ARENA_ZEROS(arena, int, graph->first[node_count])};
	mark = *arena;
	count_triangles_and_cycles(graph, node_count, progress, arena, copies);
	arena_rewind(arena, &mark);
	sum_over_nodes(graph, node_count, copies);
	if (copies->of[GRAPH_DIAMOND] > 0)
		count_cliques(graph, node_count, arena, copies);
	arena_rewind(arena, &mark);
}
