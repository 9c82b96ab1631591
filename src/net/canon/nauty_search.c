/*
 * nauty walks the search tree and prunes it by the automorphisms that it finds.  It reaches the
 * graph only through a table of operations, and gets ours: they know of direction and labels, need
 * no matrix, and hear a cancel.  All that nauty allocates hangs from its own static variables, so
 * leaving it by longjmp loses nothing.
 *
 * nauty calls exit() when malloc() fails, and has no hook for that.  But it allocates only at its
 * start, and on its first step down to each level of the tree.  Just before both, we take that much
 * memory and give it back, so that a lack of it is our error instead.  Its variables may be
 * thread-local, and then the first call of any of its functions allocates too.
 */
#include "net/canon/nauty_search.h"

#include <nauty/nauty.h>
#include <stdlib.h>

#include "net/canon/refinement.h"

/* Automorphisms kept for pruning, each as two sets of nodes. */
#define KEPT_AUTOMORPHISMS 50

/* nauty takes a set of nodes from malloc() for each level. */
#define MAX_LEVEL_BYTES ((size_t) 256 << 20)

/* At its start it takes seven arrays of at most an int for each node, and a few sets. */
#define START_BYTES_FOR_NODE (8 * sizeof(int))
#define THREAD_LOCAL_BYTES ((size_t) 48 << 10)

/*
 * malloc() keeps a freed block of moderate size, and splits it for the next requests.  A large one
 * goes back to the system, and getting it again can take the padding of a new heap segment too.
 */
#define SPLITTABLE_BYTES 4096
#define KEPT_BYTES ((size_t) 64 << 10)
#define SEGMENT_BYTES ((size_t) 2 << 20)

/* The codes of refinements must stay below the one that nauty uses as an end mark. */
#define CODE_LIMIT 077777

/* nauty passes this around as both the graph and its canonical copy. */
typedef struct NautySearch
{
	const ColouredGraph *graph;
	Arena *scratch;
	Refiner refiner;
	int deepest_level;
	int *best_order;
	int *numbers; /* -1 for each node */
} NautySearch;

/* Whether nauty has been entered since it last freed its memory. */
static bool holds_memory = false;

static void
require_memory(size_t size)
{
	void *volatile block = malloc(size + (size < KEPT_BYTES ? SPLITTABLE_BYTES : SEGMENT_BYTES));

	if (block == NULL)
		host_out_of_memory("the search for the network's symmetries");
	free(block);
}

/* Nothing of ours allocates between this and nauty's step down. */
static void
prepare_next_level(NautySearch *search, int level, int words)
{
	if (level < search->deepest_level)
		return;
	if (sizeof(setword) * words * level > MAX_LEVEL_BYTES)
		host_refuse("network is too symmetric",
					"The search for its canonical form may hold at most 256 MB.");
	search->deepest_level = level;
	require_memory(sizeof(setword) * words);
}

static void
refine_level(graph *handle, int *order, int *levels, int level, int *cell_count, int *unused,
			 set *active, int *code, int words, int count)
{
	Refiner *refiner = &((NautySearch *) handle)->refiner;

	host_check_stack();
	refiner->nodes = order;
	refiner->cell_count = 0;
	refiner->trace = 0;
	for (int place = 0, start = 0; place < count; place++)
	{
		if (levels[place] > level)
			continue;
		refiner_add_cell(refiner, start, place + 1, ISELEMENT(active, start));
		start = place + 1;
	}
	refiner_run(refiner);
	for (int cell = 0; cell < count; cell = refiner->ends[cell])
		levels[refiner->ends[cell] - 1] = MIN_OF(levels[refiner->ends[cell] - 1], level);
	*cell_count = refiner->cell_count;
	*code = (int) (refiner->trace % CODE_LIMIT);
	prepare_next_level((NautySearch *) handle, level, words);
}

/* The first of the largest cells, which makes for a shallow tree. */
static int
choose_cell(graph *handle, int *order, int *levels, int level, int choice_level,
			boolean is_directed, int hint, int words, int count)
{
	int best = 0;
	int best_size = 0;

	if (hint >= 0 && levels[hint] > level && (hint == 0 || levels[hint - 1] <= level))
		return hint;
	for (int place = 0, start = 0; place < count; place++)
	{
		if (levels[place] > level)
			continue;
		if (place + 1 - start > best_size)
		{
			best = start;
			best_size = place + 1 - start;
		}
		start = place + 1;
	}
	return best;
}

static int
compare_orders(NautySearch *search, const int *a, const int *b)
{
	const ColouredGraph *graph = search->graph;
	Arena mark = *search->scratch;
	ColouredGraph first =
		coloured_subgraph(graph, a, graph->node_count, search->numbers, search->scratch);
	ColouredGraph second =
		b != NULL ? coloured_subgraph(graph, b, graph->node_count, search->numbers, search->scratch)
				  : *graph;
	int order = coloured_graph_compare(&first, &second);

	arena_rewind(search->scratch, &mark);
	return (order > 0) - (order < 0);
}

static boolean
is_automorphism(graph *handle, int *permutation, boolean is_directed, int words, int count)
{
	return compare_orders((NautySearch *) handle, permutation, NULL) == 0;
}

static int
compare_with_best(graph *handle, graph *best, int *order, int *same_rows, int words, int count)
{
	*same_rows = 0;
	return compare_orders((NautySearch *) handle, order, ((NautySearch *) best)->best_order);
}

static void
keep_best(graph *handle, graph *best, int *order, int same_rows, int words, int count)
{
	memcpy(((NautySearch *) best)->best_order, order, sizeof(int) * count);
}

/* nauty's shortcut holds only for undirected graphs without labels. */
static boolean
is_surely_symmetric(int *levels, int level, boolean is_directed, int count)
{
	return FALSE;
}

static dispatchvec operations = {
	.isautom = is_automorphism,
	.testcanlab = compare_with_best,
	.updatecan = keep_best,
	.refine = refine_level,
	.refine1 = refine_level,
	.cheapautom = is_surely_symmetric,
	.targetcell = choose_cell,
};

void
nauty_label(const ColouredGraph *coloured, Labelling labelling, Arena *scratch)
{
	int count = coloured->node_count;
	int words = SETWORDSNEEDED(count);
	int work_size = 2 * KEPT_AUTOMORPHISMS * words;
	Arena mark = *scratch;
	int *levels = ARENA_ARRAY(scratch, int, count);
	setword *work = ARENA_ARRAY(scratch, setword, work_size);
	NautySearch search = {
		.graph = coloured,
		.scratch = scratch,
		.refiner = refiner_of(coloured, scratch),
		.best_order = ARENA_ARRAY(scratch, int, count),
		.numbers = ARENA_UNSET(scratch, count),
	};
	optionblk options = {.getcanon = TRUE, .digraph = TRUE, .dispatch = &operations};
	statsblk statistics;

	for (int node = 0; node < count; node++)
	{
		labelling.nodes[node] = node;
		levels[node] = node + 1 < count && coloured->colours[node + 1] == coloured->colours[node];
	}
	require_memory(THREAD_LOCAL_BYTES + START_BYTES_FOR_NODE * count);
	holds_memory = true;
	nauty((graph *) &search, labelling.nodes, levels, NULL, labelling.orbits, &options, &statistics,
		  work, work_size, words, count, (graph *) &search);
	if (statistics.errstatus != 0)
		host_refuse("network is too large", "nauty cannot take that many nodes.");
	arena_rewind(scratch, &mark);
}

void
nauty_release(void)
{
	if (!holds_memory)
		return;
	nauty_freedyn();
	nautil_freedyn();
	holds_memory = false;
}
