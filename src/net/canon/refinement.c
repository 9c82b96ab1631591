#include "net/canon/refinement.h"

#include "base/hash.h"
#include "base/merge_sort.h"

Refiner
refiner_of(const ColouredGraph *graph, Arena *arena)
{
	int count = graph->node_count;

	return (Refiner){
		.graph = graph,
		.scratch = arena,
		.nodes = ARENA_ARRAY(arena, int, count),
		.places = ARENA_ARRAY(arena, int, count),
		.cells = ARENA_ARRAY(arena, int, count),
		.ends = ARENA_ARRAY(arena, int, count),
		.waiting = ARENA_ARRAY(arena, int, count),
		.is_waiting = ARENA_ZEROS(arena, bool, count),
		.keys = ARENA_ZEROS(arena, uint64_t, count),
		.touched_counts = ARENA_ZEROS(arena, int, count),
		.touched = ARENA_ARRAY(arena, uint64_t, count),
		.sorted = ARENA_ARRAY(arena, uint64_t, count),
	};
}

static void
add_waiting(Refiner *refiner, int cell)
{
	if (refiner->is_waiting[cell])
		return;
	refiner->is_waiting[cell] = true;
	refiner->waiting[refiner->waiting_count++] = cell;
}

void
refiner_add_cell(Refiner *refiner, int start, int end, bool is_waiting)
{
	for (int place = start; place < end; place++)
	{
		host_tick(&refiner->ticks);
		refiner->places[refiner->nodes[place]] = place;
		refiner->cells[refiner->nodes[place]] = start;
	}
	refiner->ends[start] = end;
	refiner->cell_count++;
	if (is_waiting)
		add_waiting(refiner, start);
}

/* A node with a key moves to the back of its cell, so that a split never visits the others. */
static inline void
add_to_key(Refiner *refiner, int node, uint64_t amount)
{
	int cell = refiner->cells[node];

	host_tick(&refiner->ticks);
	if (refiner->ends[cell] == cell + 1)
		return;
	if (refiner->keys[node] == 0)
	{
		int place = refiner->ends[cell] - ++refiner->touched_counts[cell];
		int other = refiner->nodes[place];

		if (refiner->touched_counts[cell] == 1)
			refiner->touched[refiner->touched_count++] = cell;
		refiner->nodes[refiner->places[other] = refiner->places[node]] = other;
		refiner->nodes[refiner->places[node] = place] = node;
	}
	refiner->keys[node] += amount;
}

static int
compare_keys(uint64_t a, uint64_t b, const void *context)
{
	const uint64_t *keys = context;

	return (keys[a] > keys[b]) - (keys[a] < keys[b]);
}

/* What the largest piece would split, the cell has split already, or the other pieces will. */
static void
add_pieces(Refiner *refiner, int cell, int end)
{
	int spared = cell;

	for (int piece = cell; piece < end && !refiner->is_waiting[cell]; piece = refiner->ends[piece])
	{
		if (refiner->ends[piece] - piece > refiner->ends[spared] - spared)
			spared = piece;
	}
	for (int piece = cell; piece < end; piece = refiner->ends[piece])
	{
		if (piece != spared)
			add_waiting(refiner, piece);
	}
}

static void
split_cell(Refiner *refiner, int cell)
{
	int end = refiner->ends[cell];
	int count = refiner->touched_counts[cell];
	int piece = cell;
	uint64_t piece_key = 0;

	for (int i = 0; i < count; i++)
		refiner->sorted[i] = refiner->nodes[end - count + i];
	merge_sort(refiner->sorted, count, compare_keys, refiner->keys, refiner->scratch);
	for (int i = 0, place = end - count; i < count; i++, place++)
	{
		int node = (int) refiner->sorted[i];

		host_tick(&refiner->ticks);
		if (refiner->keys[node] != piece_key && place > cell)
		{
			refiner->ends[piece] = place;
			refiner->cell_count++;
			refiner->trace = hash_chain(hash_chain(refiner->trace, place), refiner->keys[node]);
			piece = place;
		}
		piece_key = refiner->keys[node];
		refiner->keys[node] = 0;
		refiner->nodes[place] = node;
		refiner->places[node] = place;
		refiner->cells[node] = piece;
	}
	refiner->ends[piece] = end;
	refiner->touched_counts[cell] = 0;
	add_pieces(refiner, cell, end);
}

static void
split_touched_cells(Refiner *refiner)
{
	merge_sort(refiner->touched, refiner->touched_count, NULL, NULL, refiner->scratch);
	for (int i = 0; i < refiner->touched_count; i++)
		split_cell(refiner, (int) refiner->touched[i]);
	refiner->touched_count = 0;
}

/* The arcs are copied, with their halves swapped, for the cell may split itself. */
static void
split_by_cell(Refiner *refiner, int cell, uint64_t *arcs)
{
	const ColouredGraph *graph = refiner->graph;
	int count = 0;

	for (int place = cell; place < refiner->ends[cell]; place++)
	{
		int node = refiner->nodes[place];

		tick_node(graph, node, &refiner->ticks);
		for (int i = graph->first[node]; i < graph->first[node + 1]; i++)
			arcs[count++] = graph->arcs[i] << 32 | graph->arcs[i] >> 32;
	}
	if (!graph->has_one_link)
		merge_sort(arcs, count, NULL, NULL, refiner->scratch);
	for (int i = 0; i < count; i++)
	{
		add_to_key(refiner, (int) (arcs[i] & UINT32_MAX), 1);
		if (i + 1 == count || arcs[i + 1] >> 32 != arcs[i] >> 32)
			split_touched_cells(refiner);
	}
}

void
refiner_run(Refiner *refiner)
{
	const ColouredGraph *graph = refiner->graph;
	Arena mark = *refiner->scratch;
	uint64_t *arcs = ARENA_ARRAY(refiner->scratch, uint64_t, graph->first[graph->node_count]);

	while (refiner->waiting_count > 0)
	{
		int cell = refiner->waiting[--refiner->waiting_count];

		refiner->is_waiting[cell] = false;
		if (refiner->cell_count < graph->node_count)
			split_by_cell(refiner, cell, arcs);
	}
	arena_rewind(refiner->scratch, &mark);
}

ColouredGraph
refined_graph(const ColouredGraph *graph, const uint64_t *keys, int *origins, Arena *arena)
{
	int count = graph->node_count;
	int *colours = ARENA_ARRAY(arena, int, count);
	Arena mark = *arena;
	Refiner refiner = refiner_of(graph, arena);
	ColouredGraph refined;

	refiner.nodes = origins;
	for (int node = 0, start = 0; node < count; node++)
	{
		origins[node] = node;
		if (node + 1 < count && graph->colours[node + 1] == graph->colours[node])
			continue;
		refiner_add_cell(&refiner, start, node + 1, true);
		start = node + 1;
	}
	for (int node = 0; node < count; node++)
	{
		if (keys[node] != 0)
			add_to_key(&refiner, node, keys[node]);
	}
	split_touched_cells(&refiner);
	refiner_run(&refiner);
	for (int place = 0; place < count; place++)
		colours[place] = refiner.cells[origins[place]];
	arena_rewind(arena, &mark);
	refined = coloured_subgraph(graph, origins, count, ARENA_UNSET(arena, count), arena);
	refined.colours = colours;
	return refined;
}
