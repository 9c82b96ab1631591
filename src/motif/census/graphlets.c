#include "motif/census/graphlets.h"

#include "motif/census/copies_of_five.h"
#include "motif/census/copies_of_four.h"

/* Returns how many edges there are, and gives each as its arcs. */
static int
read_shape(GraphName shape, uint64_t *edges, uint64_t *all)
{
	Edge ends[NAMED_GRAPH_MAX_EDGES];
	int count = named_graph_read(&named_graphs[shape], ends).edge_count;

	*all = 0;
	for (int i = 0; i < count; i++)
	{
		edges[i] = link_arcs(LINK_MUTUAL, ends[i].from, ends[i].to);
		*all |= edges[i];
	}
	return count;
}

static bool
is_connected(uint64_t arcs, int size)
{
	unsigned reached = 1;

	for (int step = 1; step < size; step++)
	{
		for (int node = 0; node < size; node++)
			reached |= reached >> node & 1 ? arcs >> SMALL_MAX_NODES * node & 0xff : 0;
	}
	return reached == low_bits(size);
}

/*
 * An induced shape holds a copy of a sparser one for each connected proper subset of its edges. So,
 * densest first, the copies that are left of a shape are the induced ones.
 */
static void
count_induced(WideCount *copies, int size, ClassTable *table)
{
	int first = size == 4 ? GRAPH_PATH_4 : GRAPH_PATH_5;
	int last = size == 4 ? GRAPH_CLIQUE_4 : GRAPH_CLIQUE_5;
	uint64_t edges[NAMED_GRAPH_MAX_EDGES];
	int classes[GRAPHLET_COUNT];
	uint64_t all;

	for (int shape = first; shape <= last; shape++)
	{
		read_shape(shape, edges, &all);
		classes[shape] = class_table_lookup(table, size, all).number;
	}
	for (int shape = last; shape >= first; shape--)
	{
		int edge_count = read_shape(shape, edges, &all);

		if (copies[shape] > INT64_MAX)
			refuse_count_overflow();
		add_to_count(&table->classes[classes[shape]].count, (int64_t) copies[shape]);

		/* In the order of a Gray code, each subset differs from the last by one edge. */
		for (int step = 1; copies[shape] != 0 && step < 1 << edge_count; step++)
		{
			int number;

			all ^= edges[lowest_bit(step)];
			if (!is_connected(all, size))
				continue;
			number = class_table_lookup(table, size, all).number;
			for (int sparser = first; sparser < shape; sparser++)
				copies[sparser] -= classes[sparser] == number ? copies[shape] : 0;
		}
	}
}

/* The graph without the nodes below "lowest". */
static Adjacency
graph_from(const LinkGraph *graph, int lowest, Arena *arena)
{
	const Adjacency *whole = &graph->adjacency;
	int *first = ARENA_ZEROS(arena, int, graph->node_count - lowest + 1);
	int *nodes = ARENA_ARRAY(arena, int, whole->first[graph->node_count] - whole->first[lowest]);
	uint32_t ticks = 0;
	int count = 0;

	for (int node = lowest; node < graph->node_count; node++)
	{
		host_tick(&ticks);
		for (int i = whole->first[node]; i < whole->first[node + 1]; i++)
		{
			if (whole->nodes[i] >= lowest)
				nodes[count++] = whole->nodes[i] - lowest;
		}
		first[node - lowest + 1] = count;
	}
	return (Adjacency){first, nodes, NULL};
}

static Copies
copies_from(const LinkGraph *graph, int lowest, int size, Progress *progress)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Adjacency rest = lowest == 0 ? graph->adjacency : graph_from(graph, lowest, arena);
	Copies copies;

	if (size == 4)
		count_copies_of_four(&rest, graph->node_count - lowest, progress, arena, &copies);
	else
		count_copies_of_five(&rest, graph->node_count - lowest, progress, arena, &copies);
	arena_release(arena);
	copies.edge_triangles = NULL;
	return copies;
}

/* Parts take runs of roots that have equal shares of the links. */
static int
first_root(const LinkGraph *graph, int64_t part, int parts)
{
	const int *first = graph->adjacency.first;
	int root = 0;

	while (first[root] < first[graph->node_count] * part / parts)
		root++;
	return root;
}

void
graphlets_count(const LinkGraph *graph, int size, WorkShare part, const char *task,
				ClassTable *table)
{
	int from = first_root(graph, part.number, part.count);
	int end = first_root(graph, (int64_t) part.number + 1, part.count);
	Progress progress = progress_start(task);

	if (from < end)
	{
		Copies copies = copies_from(graph, from, size, &progress);
		Copies later = copies_from(graph, end, size, NULL);

		for (int shape = 0; shape < GRAPHLET_COUNT; shape++)
			copies.of[shape] -= later.of[shape];
		count_induced(copies.of, size, table);
	}
	progress_finish(&progress);
}
