#include "net/search/search.h"

#include "net/search/backtrack.h"
#include "net/search/parts.h"

/* In nodes looked at.  Past the second, finding all of a pattern's symmetries is worth its cost. */
#define BUDGET_FOR_ESTIMATE 2000
#define QUICK_PLAN_BUDGET 100000

typedef enum SearchResult
{
	SEARCH_ABSENT,
	SEARCH_FOUND,
	SEARCH_GIVEN_UP,
} SearchResult;

static SearchResult find_one(NetQuery *query, const Network *network, int64_t budget);

NetQuery *
net_query(const Network *pattern, MatchMode mode, const Hierarchy *hierarchy, Arena *arena)
{
	NetQuery *query = ARENA_ARRAY(arena, NetQuery, 1);

	*query = (NetQuery){label_tree(pattern, hierarchy, arena), mode, arena};
	return query;
}

static void
find_parts(NetQuery *query)
{
	const Network *pattern = &query->labels.pattern;
	MatchMode mode = query->mode == MATCH_INDUCED ? MATCH_INDUCED : MATCH_PLAIN;
	int count;
	const int *components = network_components(pattern, query->arena, &count);

	query->parts = ARENA_ARRAY(query->arena, NetQuery *, count);
	for (int i = 0; i < count && count > 1; i++)
	{
		Network part = pattern_component(pattern, components, i, query->arena);

		query->parts[query->part_count++] =
			net_query(&part, mode, query->labels.hierarchy, query->arena);
	}
}

/*
 * A component that occurs nowhere fails partly on nodes that the others have taken.  So they are in
 * its conflict set, and a search would try it again for each placing of them.
 */
static bool
lacks_a_part(NetQuery *query, const Network *network)
{
	if (query->parts == NULL)
		find_parts(query);
	for (int i = 0; i < query->part_count; i++)
	{
		if (find_one(query->parts[i], network, INT64_MAX) == SEARCH_ABSENT)
			return true;
	}
	return false;
}

NetSearch *
net_search_start(NetQuery *query, const Network *network, Arena *arena)
{
	const Network *pattern = &query->labels.pattern;
	LabelBinding labels;
	NetSearch *search;
	const NetPlan *plan;

	if (!has_room_for(network, pattern) || !bind_labels(&query->labels, network, arena, &labels))
		return NULL;
	if (pattern->node_count > PATTERN_MAX_NODES)
		host_refuse("pattern is too large", "A pattern may have at most 1000 nodes.");
	if (network->edge_count >= LARGE_NETWORK && pattern->labels.count > 2)
		plan = net_plan(&query->labels, query->mode, count_fitting_labels(&labels, arena), arena);
	else if (query->plan != NULL)
		plan = query->plan;
	else
		plan = query->plan = net_plan(&query->labels, query->mode, NULL, query->arena);
	search = backtrack_create(plan, network, &labels, arena);
	search->is_hopeless = lacks_a_part;
	search->query = query;
	return search;
}

bool
net_search_next(NetSearch *search, int *nodes)
{
	if (!backtrack_advance(search, search->plan->step_count))
		return false;
	for (int step = 0; step < search->plan->step_count; step++)
		nodes[search->plan->steps[step].node] = search->nodes[step];
	return true;
}

static SearchResult
find_one(NetQuery *query, const Network *network, int64_t budget)
{
	const Network *pattern = &query->labels.pattern;
	SearchResult result = SEARCH_ABSENT;
	StackArena stack;
	NetSearch *search;

	if (pattern->node_count > 0 && network->size == pattern->size &&
		memcmp(network->bytes, pattern->bytes, network->size) == 0)
		return SEARCH_FOUND;
	search = net_search_start(query, network, arena_on_stack(&stack));
	if (search != NULL)
	{
		search->budget = budget;
		if (backtrack_advance(search, search->plan->tail))
			result = SEARCH_FOUND;
		else if (search->depth != NO_STEP)
			result = SEARCH_GIVEN_UP;
	}
	arena_release(&stack.arena);
	return result;
}

bool
net_query_is_in(NetQuery *query, const Network *network)
{
	SearchResult result = find_one(query, network, QUICK_PLAN_BUDGET);

	if (result != SEARCH_GIVEN_UP)
		return result == SEARCH_FOUND;
	if (query->thorough == NULL)
	{
		query->thorough = ARENA_ARRAY(query->arena, NetQuery, 1);
		*query->thorough = (NetQuery){query->labels, MATCH_PLAIN, query->arena};
	}
	return find_one(query->thorough, network, INT64_MAX) == SEARCH_FOUND;
}

bool
net_query_is_plainly_in(NetQuery *query, const Network *network)
{
	return query->labels.pattern.node_count <= PATTERN_MAX_NODES &&
		   find_one(query, network, BUDGET_FOR_ESTIMATE) == SEARCH_FOUND;
}

int64_t
net_query_count(NetQuery *query, const Network *network, Sharing sharing)
{
	StackArena stack;
	NetSearch *search = net_search_start(query, network, arena_on_stack(&stack));
	int64_t count = 0;

	if (sharing == SHARE_NODES && query->labels.pattern.edge_count == 0)
		sharing = SHARE_ANYTHING;
	if (search != NULL)
	{
		search->task = "counting occurrences";
		count =
			sharing == SHARE_ANYTHING ? count_occurrences(search) : count_greedily(search, sharing);
	}
	arena_release(&stack.arena);
	return count;
}
