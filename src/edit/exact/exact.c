/*
 * Walger's integer program (see program.h), solved in three stages that each shrink the next. Twins
 * are merged (twins.c).  A dual ascent raises the lower bound and fixes the pairs that cannot
 * differ in a better answer (ascent.c).  Branch and cut closes the gap that is left (branch.c).
 *
 * The task's lower bound is true at every moment, so the work can stop at any time.
 */
#include "edit/exact/exact.h"

#include "edit/exact/ascent.h"
#include "edit/exact/branch.h"
#include "edit/exact/separate.h"
#include "edit/heuristics/local_search.h"

static void
raise_bound(const Program *program, int proved)
{
	Task *task = program->task;

	/* To reach the cutoff without an answer is to prove that there is none. */
	if (proved >= program_cutoff(program))
		proved = task->edits;
	task->lower_bound = MAX_OF(task->lower_bound, proved);
}

static bool
solve(Task *task, bool any_answer_will_do, Problem *problem)
{
	Arena mark = *task->job->scratch;
	Program program;
	int proved = 0;

	program_init(&program, task);
	program_plan_separation(&program);
	program.any_answer_will_do = any_answer_will_do;
	if (task->edits != NO_ANSWER)
		raise_bound(&program, program_ascend(&program));
	if (!task_is_over(task))
	{
		program_drop_rows(&program, 0);
		proved = program_branch(&program, problem);
		raise_bound(&program, proved);
	}
	arena_rewind(task->job->scratch, &mark);
	return proved >= 0;
}

/* If no free graph has some number of nodes, none has more; and few are quicker to prove. */
static bool
try_fewer_nodes(Task *task, Problem *problem)
{
	for (int size = 2; size < task->graph.node_count && !task_is_over(task); size++)
	{
		Task smaller = {.job = task->job, .graph.node_count = size, .edits = NO_ANSWER};

		graph_link(&smaller.graph, task->job->lasting);
		task_run(&smaller, build_greedily);
		if (smaller.edits == NO_ANSWER && !solve(&smaller, true, problem))
			return false;
		if (smaller.lower_bound == NO_ANSWER)
			task->lower_bound = NO_ANSWER;
	}
	return true;
}

bool
edit_exactly(Task *task, Problem *problem)
{
	if (task->edits == NO_ANSWER && !try_fewer_nodes(task, problem))
		return false;
	return task_is_over(task) || solve(task, false, problem);
}
