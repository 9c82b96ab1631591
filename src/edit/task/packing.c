#include "edit/task/packing.h"

#include "edit/forbidden/finder.h"

/* Keeps the time linear.  Small graphs may spend the spare work as well. */
#define WORK_PER_LINK 200
#define SPARE_WORK 1000000

void
pack_conflicts(Task *task)
{
	EditJob *job = task->job;
	MutableGraph graph = mutable_copy(&task->graph, job->scratch);
	MutableGraph taken = mutable_edgeless(&task->graph, job->scratch);
	SubgraphFinder finder = {.graph = &graph, .set = job->set, .taken = &taken};
	const int *by_degree = nodes_by_degree(&task->graph, job->scratch);
	int64_t work_per_link = WORK_PER_LINK + SPARE_WORK / MAX_OF(job->edge_count, 1);
	int packed = 0;

	/* Nodes of low degree have the fewest chances, so they go first. */
	for (int i = graph.node_count - 1; i >= 0 && job_seconds_left(job) > 0; i--)
	{
		for_each_link (link, &task->graph, by_degree[i])
		{
			Edge pairs[SHAPE_MAX_PAIRS];
			Edge edge = {by_degree[i], link->node};

			if (finder.work > 4 * work_per_link * task->graph.edge_count)
				break;
			finder.rotation = (uint32_t) hash_mix(link->edge);
			finder.work_limit = finder.work + work_per_link;
			if (mutable_has(&taken, edge.from, edge.to) || count_conflicts(&finder, edge, 1) == 0)
				continue;
			for (int p = conflict_pairs(&finder.conflict, pairs) - 1; p >= 0; p--)
			{
				finder.work += mutable_flip_work(&taken, pairs[p]);
				mutable_flip(&taken, pairs[p]);
			}
			packed++;
		}
	}
	task->lower_bound = MAX_OF(task->lower_bound, packed);
}
