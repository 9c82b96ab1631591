#include "net/search/backtrack.h"

#include "net/search/candidates.h"
#include "net/search/taken_edges.h"

/* The work between two looks at the world outside, and before a search counts as long. */
#define PAUSE_INTERVAL 2048
#define LONG_SEARCH 1000000

NetSearch *
backtrack_create(const NetPlan *plan, const Network *network, const LabelBinding *labels,
				 Arena *arena)
{
	NetSearch *search = ARENA_ARRAY(arena, NetSearch, 1);

	*search = (NetSearch){
		.plan = plan,
		.network = *network,
		.labels = *labels,
		.arena = arena,
		.levels = ARENA_ZEROS(arena, Level, plan->step_count + 1),
		.nodes = ARENA_ARRAY(arena, int, plan->step_count),
		.dead_ends = ARENA_ZEROS(arena, DeadEnds, plan->step_count),
		.owners = ARENA_ZEROS(arena, uint16_t, network->node_count),
		.next_pause = PAUSE_INTERVAL,
		.budget = INT64_MAX,
	};
	search->labels.network = &search->network;
	for (int step = 0; step < plan->step_count; step++)
		search->dead_ends[step].leader = plan->steps[step].leader;
	return search;
}

static inline void
lift_nodes(NetSearch *search, int step)
{
	while (search->depth > MAX_OF(step, 0))
		search->owners[search->nodes[--search->depth]] = OWNER_NONE;
	search->depth = step;
}

/* False if the search has ended, or is to give up. */
static bool
pause_search(NetSearch *search)
{
	const Level *root = search->levels;

	host_check_cancel();
	search->next_pause = search->work + PAUSE_INTERVAL;
	if (search->is_hopeless != NULL && search->work > LONG_SEARCH)
	{
		if (search->is_hopeless(search->query, &search->network))
		{
			lift_nodes(search, NO_STEP);
			return false;
		}
		search->is_hopeless = NULL;
	}
	if (search->task != NULL && search->work > LONG_SEARCH)
	{
		if (search->progress.task == NULL)
			search->progress = progress_start(search->task);
		progress_update(&search->progress, (double) (root->next - root->domain.nodes - 1),
						root->domain.count);
	}
	return search->work < search->budget;
}

static inline bool
is_available(NetSearch *search, const NetStep *step, int node)
{
	int owner = search->owners[node];

	search->work++;
	if (owner != OWNER_NONE)
	{
		if (owner != OWNER_PAST_MATCH)
			dead_ends_note_step(&search->dead_ends[search->depth], node, owner - 1);
		return false;
	}
	return adjacency_degree(&search->network.in, node) >= step->in_degree &&
		   adjacency_degree(&search->network.out, node) >= step->out_degree &&
		   (search->taken.flags == NULL || edges_are_free(search, step, node));
}

/*
 * Holds back a candidate for each later twin.  Otherwise a star would try each subset of the leaves
 * of a hub that has one too few.
 */
static inline void
open_level(NetSearch *search)
{
	const NetStep *step = &search->plan->steps[search->depth];
	Level *level = &search->levels[search->depth];
	NodeList list = list_candidates(search, search->depth);
	const DeadEnds *dead_ends = &search->dead_ends[search->depth];
	int needed = step->later_twins;

	dead_ends_start(search->dead_ends, search->depth, &step->reliance,
					step->above != NO_STEP ? search->nodes[step->above] + 1 : 0);
	level->next = list.nodes;
	level->end = list.nodes + list.count;
	level->stop = level->end;
	while (needed > 0 && level->stop > level->next)
		needed -= is_available(search, step, *--level->stop);
	if (dead_ends->ceiling != NO_CEILING)
		level->stop = MIN_OF(level->stop, list_from(list, dead_ends->ceiling).nodes);
}

/* Moves on to the first candidate that can be placed. */
static inline bool
seek_candidate(NetSearch *search)
{
	const NetStep *step = &search->plan->steps[search->depth];
	Level *level = &search->levels[search->depth];

	while (level->next < level->stop && !is_available(search, step, *level->next))
		level->next++;
	return level->next < level->stop;
}

void
backtrack_unwind(NetSearch *search, int step)
{
	lift_nodes(search, step);
	if (step != NO_STEP)
		dead_ends_note_match(search->dead_ends, step, search->nodes[step]);
}

bool
backtrack_advance(NetSearch *search, int goal)
{
	if (!search->is_begun)
		open_level(search);
	else if (search->depth == goal)
		backtrack_unwind(search, goal - 1);
	search->is_begun = true;
	while (search->depth != NO_STEP)
	{
		int node;

		if (UNLIKELY(++search->work >= search->next_pause) && !pause_search(search))
			return false;
		if (!seek_candidate(search))
		{
			lift_nodes(search, dead_ends_jump(search->dead_ends, search->depth, search->nodes));
			continue;
		}
		if (search->depth == goal)
			return true;
		node = *search->levels[search->depth].next++;
		search->levels[search->depth].placed_at = search->work;
		search->nodes[search->depth++] = node;
		search->owners[node] = (uint16_t) search->depth;
		if (search->depth == search->plan->step_count)
			return true;
		open_level(search);
	}
	progress_finish(&search->progress);
	return false;
}
