#include "edit/heuristics/auto.h"

#include "edit/heuristics/clusters.h"
#include "edit/heuristics/cut.h"
#include "edit/heuristics/local_search.h"
#include "edit/heuristics/mover.h"
#include "edit/heuristics/split.h"

/* Their own methods search better than one that knows nothing of them can. */
#define WELL_SEARCHED (FAMILY_CLUSTER | FAMILY_QUASI_THRESHOLD | FAMILY_BICLUSTER)

/* A family's method is passed over if that of a wider family can serve. */
static const struct
{
	GraphFamily family;
	GraphFamily wider;
	Method method;
} starts[] = {
	{FAMILY_SPLIT, FAMILY_NONE, edit_to_split},
	{FAMILY_THRESHOLD, FAMILY_SPLIT | FAMILY_QUASI_THRESHOLD, edit_to_threshold},
	{FAMILY_QUASI_THRESHOLD, FAMILY_NONE, anneal_forest},
	{FAMILY_SPLIT_CLUSTER, FAMILY_NONE, anneal_split_clusters},
	{FAMILY_CLUSTER, FAMILY_QUASI_THRESHOLD | FAMILY_SPLIT_CLUSTER, anneal_clusters},
	{FAMILY_BICLUSTER, FAMILY_BIPARTITE, anneal_biclusters},
	{FAMILY_BIPARTITE, FAMILY_NONE, anneal_cut},
};

void
edit_automatically(Task *task)
{
	const ForbiddenSet *set = task->job->set;

	for (int i = 0; i < COUNT_OF(starts) && !task_is_solved(task); i++)
	{
		if ((set->free_families & starts[i].family) && !(set->free_families & starts[i].wider))
			task_run(task, starts[i].method);
	}
	if (set->family == FAMILY_SPLIT)
		task->lower_bound = task->edits;

	if (task_is_solved(task) || (set->family & WELL_SEARCHED) != 0)
		return;
	if (set->family != FAMILY_SPLIT_CLUSTER)
		task_run(task, build_greedily);
	if (task->edits != NO_ANSWER && !task_is_over(task))
		task_run(task, search_locally);
}
