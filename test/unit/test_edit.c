/* Editing, against a table of all graphs of up to seven nodes.  A graph is a mask of its pairs. */
#include "unit.h"

#include <math.h>

#ifdef MOTIF_WITH_GLPK
#include <glpk.h>
#endif

#include "edit/edit.h"
#include "edit/exact/exact.h"
#include "edit/forbidden/classes.h"
#include "edit/heuristics/editor.h"
#include "edit/heuristics/random_flip.h"

#define MOST_NODES 7
#define MOST_SHAPE_NODES 5

/* A set as the code under test sees it, and by size a table of the masks that hold a member. */
typedef struct Case
{
	const char *name;
	ForbiddenSet set;
	bool *is_forbidden[MOST_SHAPE_NODES + 1];
} Case;

typedef struct Small
{
	int size;
	uint32_t mask;
} Small;

static int
pair_count(int size)
{
	return size * (size - 1) / 2;
}

static uint32_t
pair_bit(int a, int b)
{
	return 1U << (pair_count(MAX_OF(a, b)) + MIN_OF(a, b));
}

static uint32_t
mask_of_pairs(const Edge *pairs, int count)
{
	uint32_t mask = 0;

	for (int i = 0; i < count; i++)
		mask ^= pair_bit(pairs[i].from, pairs[i].to);
	return mask;
}

static Graph
graph_of(Small small, Arena *arena)
{
	SmallGraph shape = {.size = small.size};

	for (int a = 0; a < small.size; a++)
	{
		for (int b = 0; b < small.size; b++)
			shape.adjacent[a] |= (a != b && (small.mask & pair_bit(a, b))) << b;
	}
	return shape_graph(&shape, arena);
}

static Small
random_small(int size, Random *random)
{
	int percent = 20 + random_below(random, 60);
	Small small = {size, 0};

	for (int pair = 0; pair < pair_count(size); pair++)
		small.mask |= (uint32_t) (random_below(random, 100) < percent) << pair;
	return small;
}

/* Marks the graph under every numbering that starts with images[0 .. depth - 1]. */
static void
forbid_numberings(bool *table, const Graph *graph, int *images, int depth, unsigned used)
{
	uint32_t mask = 0;

	for (int image = 0; depth < graph->node_count && image < graph->node_count; image++)
	{
		images[depth] = image;
		if (!mask_has(used, image))
			forbid_numberings(table, graph, images, depth + 1, used | 1U << image);
	}
	if (depth < graph->node_count)
		return;
	for (int e = 0; e < graph->edge_count; e++)
		mask |= pair_bit(images[graph->edges[e].from], images[graph->edges[e].to]);
	table[mask] = true;
}

/* The forbidden subgraphs whose nodes include "required". */
static int
conflicts_in(const Case *tried, Small small, unsigned required)
{
	int count = 0;

	for (unsigned nodes = required; nodes < 1U << small.size; nodes = (nodes + 1) | required)
	{
		uint32_t induced = 0;
		int pair = 0;

		if (count_bits(nodes) > MOST_SHAPE_NODES)
			continue;
		for (unsigned a = nodes; a != 0; a &= a - 1)
		{
			for (unsigned b = nodes & ~a; b != 0; b &= b - 1)
				induced |= (uint32_t) !!(small.mask & pair_bit(lowest_bit(a), lowest_bit(b)))
						   << pair++;
		}
		count += tried->is_forbidden[count_bits(nodes)][induced];
	}
	return count;
}

/* A graph that holds a smaller one adds nothing to the set, and is not counted. */
static void
drop_redundant(Case *made)
{
	for (int size = 1; size <= MOST_SHAPE_NODES; size++)
	{
		for (uint32_t mask = 0; mask < 1U << pair_count(size); mask++)
		{
			if (made->is_forbidden[size][mask])
				made->is_forbidden[size][mask] = conflicts_in(made, (Small){size, mask}, 0) == 1;
		}
	}
}

/* The named classes, then random sets. */
static Case
numbered_case(int number, Random *random, Arena *arena)
{
	Case made = {.name = class_name(number) != NULL ? class_name(number) : "a random set"};
	int count = 1 + random_below(random, 3);
	Graph *graphs = class_graphs(made.name, &count, arena);
	int images[MOST_SHAPE_NODES] = {0};
	Problem problem;

	if (graphs == NULL)
	{
		graphs = ARENA_ARRAY(arena, Graph, count);
		for (int i = 0; i < count; i++)
			graphs[i] = graph_of(random_small(3 + random_below(random, 3), random), arena);
	}
	for (int size = 0; size <= MOST_SHAPE_NODES; size++)
		made.is_forbidden[size] = ARENA_ZEROS(arena, bool, 1 << pair_count(size));
	for (int i = 0; i < count; i++)
		forbid_numberings(made.is_forbidden[graphs[i].node_count], &graphs[i], images, 0, 0);
	drop_redundant(&made);
	expect(forbidden_compile(graphs, count, &made.set, &problem, arena), "%s", made.name);
	return made;
}

/* Tries every way to join the next node to a free graph.  Returns the fewest edits below "best". */
static int
brute_force(const Case *tried, Small input, Small built, int edits, int best)
{
	int shift = pair_count(built.size);

	if (built.size == input.size)
		return edits;
	for (uint32_t flips = 0; flips < 1U << built.size; flips++)
	{
		uint32_t row = ((input.mask >> shift) ^ flips) & ((1U << built.size) - 1);
		Small grown = {built.size + 1, built.mask | row << shift};

		if (edits + count_bits(flips) < best && conflicts_in(tried, grown, 1U << built.size) == 0)
			best = brute_force(tried, input, grown, edits + count_bits(flips), best);
	}
	return best;
}

static int
fewest_edits(const Case *tried, Small input)
{
	return brute_force(tried, input, (Small){0, 0}, 0, NO_ANSWER);
}

static void
expect_answer(const Case *tried, Small input, const Pairs *flips, int lower_bound, int fewest)
{
	uint32_t mask = mask_of_pairs(flips->items, flips->count);

	expect(count_bits(mask) == flips->count, "%s, %x: a pair twice", tried->name, input.mask);
	expect(conflicts_in(tried, (Small){input.size, input.mask ^ mask}, 0) == 0, "%s, %x: not free",
		   tried->name, input.mask);
	expect(lower_bound <= fewest, "%s, %x: bound %d above %d", tried->name, input.mask, lower_bound,
		   fewest);
}

typedef void (*Check)(const Case *tried, Small input, Random *random, Arena *arena);

static void
for_cases(int sets, int graphs_for_each, Check check, Arena *arena)
{
	Random random = {sets};

	for (int number = 0; number < rounds(sets); number++)
	{
		Arena mark = *arena;
		Case tried = numbered_case(number, &random, arena);

		for (int i = 0; i < graphs_for_each; i++)
			check(&tried, random_small(MOST_NODES - i % 3, &random), &random, arena);
		arena_rewind(arena, &mark);
	}
}

static void
check_counts(const Case *tried, Small input, Random *random, Arena *arena)
{
	Graph graph = graph_of(input, arena);
	MutableGraph copy = mutable_copy(&graph, arena);
	SubgraphFinder finder = {
		.graph = &copy, .set = &tried->set, .rotation = (uint32_t) random_next(random)};
	Edge through = {random_below(random, input.size), random_below(random, input.size)};
	int wanted = conflicts_in(tried, input, 1U << through.from | 1U << through.to);

	expect(graph_is_free(&graph, &tried->set, arena) == (conflicts_in(tried, input, 0) == 0),
		   "%s, %x: freeness", tried->name, input.mask);
	expect(count_conflicts(&finder, through, INT_MAX) == wanted, "%s, %x: count by matrix",
		   tried->name, input.mask);
	copy.matrix = NULL;
	expect(count_conflicts(&finder, through, INT_MAX) == wanted, "%s, %x: count by lists",
		   tried->name, input.mask);
}

static void
test_counts(Arena *arena)
{
	for_cases(100, 40, check_counts, arena);
}

static void
check_methods(const Case *tried, Small input, Random *random, Arena *arena)
{
	Graph graph = graph_of(input, arena);
	int fewest = fewest_edits(tried, input);

	for (int method = 0; method < EDIT_METHOD_COUNT; method++)
	{
		EditOptions options = {method,
							   1,
							   random_below(random, NODE_ORDER_COUNT),
							   INFINITY,
							   random_next(random),
							   EDIT_SOLVER_MEGABYTES};
		EditResult result;
		Problem problem;
		EditOutcome outcome = edit_graph(&graph, &tried->set, &options, &result, &problem, arena);

		if (outcome == EDIT_FOUND)
			expect_answer(tried, input, &result.flips, result.lower_bound, fewest);
		if (outcome == EDIT_NONE_EXISTS)
			expect(fewest == NO_ANSWER, "%s, %x: a false proof", tried->name, input.mask);
		if (method == EDIT_AUTO)
			expect((outcome == EDIT_FOUND) == (fewest != NO_ANSWER), "%s, %x: auto gave up",
				   tried->name, input.mask);
	}
}

static void
test_methods(Arena *arena)
{
	for_cases(30, 3, check_methods, arena);
}

/* Each family's own test against a search for its forbidden graphs, where both answers are common.
 */
static void
test_families(Arena *arena)
{
	Random random = {1};

	for (int number = 0; class_name(number) != NULL; number++)
	{
		Case tried = numbered_case(number, &random, arena);
		Small small = {MOST_NODES, 0};

		for (int step = 0; tried.set.family != FAMILY_NONE && step < rounds(4000); step++)
		{
			Arena mark = *arena;
			Small next = {MOST_NODES,
						  small.mask ^ 1U << random_below(&random, pair_count(MOST_NODES))};
			Graph graph = graph_of(next, arena);
			bool is_free = conflicts_in(&tried, next, 0) == 0;

			expect(graph_is_free(&graph, &tried.set, arena) == is_free, "%s, %x", tried.name,
				   next.mask);
			if (is_free || random_below(&random, 20) == 0)
				small = next;
			if (conflicts_in(&tried, small, 0) > 2)
				small.mask = 0;
			arena_rewind(arena, &mark);
		}
	}
}

#ifdef MOTIF_WITH_GLPK

static const EditOptions exact_options = {
	.method = EDIT_EXACT, .time_limit = INFINITY, .solver_megabytes = EDIT_SOLVER_MEGABYTES};

/* The heuristics solve small graphs, which would hide a bound that is too high.  So leave them out.
 */
static bool
solve_alone(Task *task, const ForbiddenSet *set, const EditOptions *options, uint64_t seed,
			Problem *problem, Arena *arena)
{
	Arena scratch;
	EditJob job = {
		.set = set, .options = options, .random = {seed}, .lasting = arena, .scratch = &scratch};
	bool solved;

	task->job = &job;
	task->edits = NO_ANSWER;
	job_start_clock(&job, options->time_limit);
	arena_init(&scratch, NULL);
	if (seed % 4 > 0)
		task_run(task, edit_by_random_flips);
	solved = edit_exactly(task, problem);
	arena_release(&scratch);
	task->job = NULL;
	return solved;
}

static void
check_exact_alone(const Case *tried, Small input, Random *random, Arena *arena)
{
	Task task = {.graph = graph_of(input, arena)};
	int fewest = fewest_edits(tried, input);
	Problem problem;

	expect(solve_alone(&task, &tried->set, &exact_options, random_next(random), &problem, arena),
		   "%s, %x: the solver failed", tried->name, input.mask);
	expect(task.edits == fewest && task.lower_bound == fewest, "%s, %x: %d to %d for %d",
		   tried->name, input.mask, task.lower_bound, task.edits, fewest);
	if (task.edits != NO_ANSWER)
		expect_answer(tried, input, &task.flips, task.lower_bound, fewest);
}

static void
test_exact_alone(Arena *arena)
{
	for_cases(50, 6, check_exact_alone, arena);
}

static Graph
random_graph(int size, int percent, Random *random, Arena *arena)
{
	Graph graph = {.node_count = size, .edges = ARENA_ARRAY(arena, Edge, pair_count(size))};

	for (int a = 0; a < size; a++)
	{
		for (int b = a + 1; b < size; b++)
		{
			if (random_below(random, 100) < percent)
				graph.edges[graph.edge_count++] = (Edge){a, b};
		}
	}
	graph_link(&graph, arena);
	return graph;
}

/* For each set of nodes, tries every cluster that its lowest node can be in. */
static int
fewest_cluster_edits(const Graph *graph, Arena *arena)
{
	SmallGraph shape = shape_of_graph(graph);
	int *savings = ARENA_ZEROS(arena, int, 1 << shape.size); /* as one cluster */
	int *best = ARENA_ZEROS(arena, int, 1 << shape.size);

	for (unsigned nodes = 1; nodes < 1U << shape.size; nodes++)
	{
		unsigned rest = nodes & (nodes - 1);

		savings[nodes] = savings[rest] + 2 * count_bits(shape.adjacent[lowest_bit(nodes)] & rest) -
						 count_bits(rest);
		best[nodes] = savings[nodes];
		for (unsigned others = rest; others != 0; others = (others - 1) & rest)
			best[nodes] = MAX_OF(best[nodes], best[others] + savings[nodes ^ others]);
	}
	return graph->edge_count - best[(1 << shape.size) - 1];
}

/* Star inequalities need more than seven nodes to matter. */
static void
test_larger_clusters(Arena *arena)
{
	Random random = {2};
	Case cluster = numbered_case(0, &random, arena);

	for (int i = 0; i < rounds(30); i++)
	{
		Task task = {.graph = random_graph(SHAPE_MAX_NODES, 20 + i % 60, &random, arena)};
		int fewest = fewest_cluster_edits(&task.graph, arena);
		Problem problem;

		expect(solve_alone(&task, &cluster.set, &exact_options, i, &problem, arena) &&
				   task.edits == fewest && task.lower_bound == fewest,
			   "graph %d: %d to %d for %d", i, task.lower_bound, task.edits, fewest);
	}
}

static void
test_solver_memory(Arena *arena)
{
	Random random = {3};
	Case cograph = numbered_case(1, &random, arena);
	EditOptions options = {.method = EDIT_EXACT, .time_limit = INFINITY, .solver_megabytes = 0};
	Task task = {.graph = random_graph(12, 50, &random, arena)};
	Problem problem;

	expect(!solve_alone(&task, &cograph.set, &options, 1, &problem, arena) &&
			   problem.kind == PROBLEM_TOO_LARGE && strstr(problem.detail, "limit of 0 MB") != NULL,
		   "no refusal");
	expect(glp_free_env() == 1, "GLPK still holds memory");
	options.time_limit = 1e6;
	expect(solve_alone(&task, &cograph.set, &options, 1, &problem, arena) &&
			   task.lower_bound < task.edits && task.edits != NO_ANSWER,
		   "no answer with a time limit");
	expect(glp_free_env() == 1, "GLPK still holds memory");
}

static void
test_solver_in_use(Arena *arena)
{
	Random random = {3};
	Case cograph = numbered_case(1, &random, arena);
	Task task = {.graph = random_graph(12, 50, &random, arena)};
	glp_prob *theirs = glp_create_prob();
	Problem problem;

	expect(!solve_alone(&task, &cograph.set, &exact_options, 1, &problem, arena) &&
			   problem.kind == PROBLEM_UNSUPPORTED,
		   "no refusal");
	edit_release_solver();
	expect(glp_add_rows(theirs, 1) == 1, "their problem is gone");
	glp_free_env();
}

#endif

UNIT_SUITE(edit)
{
	run_test("conflicts are counted as brute force counts them", test_counts);
	run_test("families are recognised", test_families);
	run_test("every method gives a free graph and a true bound", test_methods);
#ifdef MOTIF_WITH_GLPK
	run_test("the integer program finds the optimum from a poor start", test_exact_alone);
	run_test("it does so for clusters of twelve nodes", test_larger_clusters);
	run_test("GLPK stops at its limit of memory, and is freed", test_solver_memory);
	run_test("another user of GLPK is left alone", test_solver_in_use);
#endif
}
