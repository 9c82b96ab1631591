#include "edit/edit.h"

#include <math.h>

#include "edit/exact/branch.h"
#include "edit/exact/exact.h"
#include "edit/heuristics/auto.h"
#include "edit/heuristics/grow.h"
#include "edit/heuristics/mover.h"
#include "edit/heuristics/random_flip.h"
#include "edit/heuristics/two_k.h"
#include "edit/task/components.h"
#include "edit/task/packing.h"

/* Walger's tables are for this many. */
#define WALGER_RUNS 5

#define RANDOM_RUNS (OPTION_ITERATIONS | OPTION_SEED)

static const struct
{
	const char *name;
	Method run;
	int usual_runs; /* 0 for one run, whatever "iterations" says */
	unsigned options;
} methods[EDIT_METHOD_COUNT] = {
	[EDIT_AUTO] = {"auto", edit_automatically, 1, RANDOM_RUNS},
	[EDIT_EXACT] = {"exact", edit_automatically, 1, RANDOM_RUNS | OPTION_TIME_LIMIT},
	[EDIT_RANDOM_FLIP] = {"random-flip", edit_by_random_flips, WALGER_RUNS, RANDOM_RUNS},
	[EDIT_RANDOM_FLIP_UNCHANGED] = {"random-flip-unchanged", edit_by_random_flips, WALGER_RUNS,
									RANDOM_RUNS},
	[EDIT_EXTEND] = {"extend", edit_by_extending, WALGER_RUNS, RANDOM_RUNS},
	[EDIT_GROW_REDUCE] = {"grow-reduce", edit_by_growing, WALGER_RUNS,
						  RANDOM_RUNS | OPTION_NODE_ORDER},
	[EDIT_EXPLORED_GROW_REDUCE] = {"explored-grow-reduce", edit_by_growing, WALGER_RUNS,
								   RANDOM_RUNS | OPTION_NODE_ORDER},
	[EDIT_2K] = {"2k", edit_by_2k, 0, 0},
	[EDIT_QUASI_THRESHOLD_MOVER] = {"quasi-threshold-mover", edit_by_moving, 0, RANDOM_RUNS},
};

bool
edit_method_uses(EditMethod method, EditOption option)
{
	return (methods[method].options & option) != 0;
}

const char *
edit_method_name(int method)
{
	return method < EDIT_METHOD_COUNT ? methods[method].name : NULL;
}

const char *
node_order_name(int order)
{
	static const char *const names[NODE_ORDER_COUNT + 1] = {
		[ORDER_RANDOM] = "random",
		[ORDER_DEGREE_ASCENDING] = "degree-ascending",
		[ORDER_DEGREE_DESCENDING] = "degree-descending",
		[ORDER_CONFLICTS_ASCENDING] = "conflicts-ascending",
		[ORDER_CONFLICTS_DESCENDING] = "conflicts-descending",
	};

	return names[order];
}

static bool
method_fits(EditMethod method, const ForbiddenSet *set, int node_count, Problem *problem)
{
	bool grows =
		method == EDIT_EXTEND || method == EDIT_GROW_REDUCE || method == EDIT_EXPLORED_GROW_REDUCE;
	const char *misfit = NULL;

#ifndef MOTIF_WITH_GLPK
	if (method == EDIT_EXACT)
	{
		problem_report(problem, PROBLEM_UNSUPPORTED, "This build of motif has no GLPK.");
		return problem_hint(problem, "Install libglpk-dev and build motif again.");
	}
#endif
	if (method == EDIT_2K && set->family != FAMILY_CLUSTER)
		misfit = "The method is for the class \"cluster\" only.";
	else if (method == EDIT_QUASI_THRESHOLD_MOVER && set->family != FAMILY_QUASI_THRESHOLD)
		misfit = "The method is for the class \"quasi-threshold\" only.";
	else if (grows && node_count >= MAX_OF(set->edgeless_size, set->complete_size))
		misfit =
			"The method starts from an edgeless or a complete graph, and the set forbids both.";
	if (misfit == NULL)
		return true;
	problem_report(problem, PROBLEM_INVALID, "%s", misfit);
	return problem_hint(problem, "The methods \"auto\" and \"exact\" take any set.");
}

/* Of a task that is not free as it stands. */
static bool
size_fits(const Task *task, Problem *problem)
{
	const EditOptions *options = task->job->options;
	int size = task->graph.node_count;

	if (size > EDIT_MAX_DENSE_NODES && task_trivial_graph(task) != TRIVIAL_EDGELESS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "The network has %d nodes, and the limit is %d where an edgeless "
							  "graph is forbidden.",
							  size, EDIT_MAX_DENSE_NODES);
	if (size > EDIT_MAX_EXACT_NODES && options->method == EDIT_EXACT &&
		isinf(options->time_limit) && task->job->set->family != FAMILY_SPLIT)
	{
		problem_report(problem, PROBLEM_TOO_LARGE,
					   "%d nodes must be edited together, and the limit is %d.", size,
					   EDIT_MAX_EXACT_NODES);
		return problem_hint(problem, "Use the method \"auto\", or give a time_limit.");
	}
	return true;
}

static void
run_heuristic(Task *task)
{
	const EditOptions *options = task->job->options;
	int usual = methods[options->method].usual_runs;
	int runs = usual == 0 ? 1 : options->iterations > 0 ? options->iterations : usual;

	/* What a component gets does not depend on how many numbers the others drew. */
	task->job->random = (Random){hash_chain(options->seed, task->nodes[0])};
	task->lower_bound = 1;
	task_run(task, pack_conflicts);
	for (int i = 0; i == 0 || (i < runs && !task_is_over(task)); i++)
		task_run(task, methods[options->method].run);
}

static EditOutcome
gather(const Task *tasks, int count, EditResult *result, Arena *arena)
{
	uint32_t ticks = 0;

	for (const Task *task = tasks; task < tasks + count; task++)
	{
		if (task->edits == NO_ANSWER)
			return task_is_solved(task) ? EDIT_NONE_EXISTS : EDIT_NONE_FOUND;
		result->lower_bound += task->lower_bound;
		for (int i = 0; i < task->flips.count; i++)
		{
			int a = task->nodes[task->flips.items[i].from];
			int b = task->nodes[task->flips.items[i].to];

			host_tick(&ticks);
			pairs_add(&result->flips, (Edge){MIN_OF(a, b), MAX_OF(a, b)}, arena);
		}
	}
	return EDIT_FOUND;
}

/* Every part has an answer before the exact method spends the time on any. */
static bool
run_tasks(EditJob *job, Task *tasks, int count, Problem *problem)
{
	for (int i = 0; i < count; i++)
	{
		host_check_cancel();
		if (graph_is_free(&tasks[i].graph, job->set, job->scratch))
			tasks[i].edits = 0;
		else if (!size_fits(&tasks[i], problem))
			return false;
	}
	for (int i = 0; i < count; i++)
	{
		if (!task_is_solved(&tasks[i]))
			run_heuristic(&tasks[i]);
	}
	for (int i = 0; i < count && job->options->method == EDIT_EXACT; i++)
	{
		if (!task_is_over(&tasks[i]) && tasks[i].graph.node_count <= EDIT_MAX_EXACT_NODES &&
			!edit_exactly(&tasks[i], problem))
			return false;
	}
	return true;
}

EditOutcome
edit_graph(const Graph *graph, const ForbiddenSet *set, const EditOptions *options,
		   EditResult *result, Problem *problem, Arena *arena)
{
	Arena scratch;
	EditJob job = {.set = set,
				   .options = options,
				   .edge_count = graph->edge_count,
				   .lasting = arena,
				   .scratch = &scratch};
	Task *tasks;
	int count;
	bool finished;

	*result = (EditResult){0};
	if (forbidden_excludes_size(set, graph->node_count))
		return EDIT_NONE_EXISTS;
	if (!method_fits(options->method, set, graph->node_count, problem))
		return EDIT_REFUSED;
	job_start_clock(&job, edit_method_uses(options->method, OPTION_TIME_LIMIT) ? options->time_limit
																			   : INFINITY);
	arena_init(&scratch, arena->owner);
	tasks = split_into_tasks(&job, graph, set->connected, &count);
	finished = run_tasks(&job, tasks, count, problem);
	arena_release(&scratch);
	return finished ? gather(tasks, count, result, arena) : EDIT_REFUSED;
}

void
edit_release_solver(void)
{
	release_glpk();
}
