#include "net/search/sharing.h"

#include "net/search/backtrack.h"
#include "net/search/taken_edges.h"

/* The steps around a hub would otherwise pass the same taken edges for each match. */
static void
drop_taken_candidates(NetSearch *search, int number)
{
	NodeList *list = &search->levels[number].listed;

	while (list->count > 0 && !edges_are_free(search, &search->plan->steps[number], list->nodes[0]))
		*list = (NodeList){list->nodes + 1, list->count - 1};
}

/* The search goes on from the first step that has lost an edge. */
static void
take_edges(NetSearch *search)
{
	const NetStep *steps = search->plan->steps;
	int last = search->plan->step_count - 1;
	int kept = 0;

	for (int step = 0; step <= last; step++)
		use_edges(search, &steps[step], search->nodes[step], true);
	for (int step = 0; step <= last; step++)
		drop_taken_candidates(search, step);
	while (kept < last && edges_are_free(search, &steps[kept], search->nodes[kept]))
		kept++;
	backtrack_unwind(search, kept);
}

static void
drop_taken_nodes(const NetSearch *search, NodeList *list)
{
	while (list->count > 0 && search->owners[list->nodes[0]] == OWNER_PAST_MATCH)
		*list = (NodeList){list->nodes + 1, list->count - 1};
}

static void
take_nodes(NetSearch *search)
{
	backtrack_unwind(search, 0);
	for (int step = 0; step < search->plan->step_count; step++)
		search->owners[search->nodes[step]] = OWNER_PAST_MATCH;

	/* A pattern's later components would otherwise pass the same taken nodes for each match. */
	for (int step = 1; step < search->plan->step_count; step++)
	{
		drop_taken_nodes(search, &search->levels[step].domain);
		drop_taken_nodes(search, &search->levels[step].listed);
	}
}

int64_t
count_greedily(NetSearch *search, Sharing sharing)
{
	int64_t count = 0;

	if (sharing == SHARE_NODES)
		search->taken = no_edge_taken(&search->network, search->arena);
	for (; backtrack_advance(search, search->plan->step_count); count++)
	{
		if (sharing == SHARE_NODES)
			take_edges(search);
		else
			take_nodes(search);
	}
	return count;
}
