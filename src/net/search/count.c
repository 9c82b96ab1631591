#include "net/search/count.h"

#include "net/search/backtrack.h"
#include "net/search/candidates.h"
#include "net/search/ranking.h"

static int
count_free(NetSearch *search, NodeList list)
{
	int count = list.count;

	search->work += search->depth + list.count / 16;
	if (list.count > 8 * search->depth)
	{
		for (int step = 0; step < search->depth; step++)
			count -= list_has(list, search->nodes[step]);
		return count;
	}
	for (int i = 0; i < list.count; i++)
		count -= search->owners[list.nodes[i]] != OWNER_NONE;
	return count;
}

static __attribute__((noreturn, cold)) void
refuse_overflow(void)
{
	host_refuse("number of occurrences is out of range for type bigint",
				"A count can be at most 9223372036854775807.");
}

static int64_t
binomial(int count, int chosen)
{
	int64_t result = 1;

	/* Each factor is split so that no product exceeds the next result. */
	for (int i = 1; i <= MIN_OF(chosen, count - chosen); i++)
	{
		int64_t factor = count - i + 1;
		int64_t whole;

		if (__builtin_mul_overflow(result / i, factor, &whole) ||
			__builtin_add_overflow(whole, result % i * factor / i, &result))
			refuse_overflow();
	}
	return result;
}

static bool
gains_from_ranking(const NetPlan *plan)
{
	for (int step = 2; step < plan->step_count; step++)
	{
		if (plan->steps[step].present_count > 1)
			return plan->steps[1].above == 0 || plan->steps[step].above == 0;
	}
	return false;
}

/* Such as the two ends of a path, which need only differ. */
static bool
ends_in_loose_pair(const NetPlan *plan)
{
	int last = plan->step_count - 1;

	return last > 0 && conflict_set_latest(&plan->steps[last].reliance) < last - 1;
}

static int64_t
count_pairs(NetSearch *search, NodeList first, int *scratch)
{
	NodeList second = list_candidates(search, search->depth + 1);

	search->work += MIN_OF(first.count, second.count);
	return (int64_t) count_free(search, first) * count_free(search, second) -
		   count_free(search, list_intersect(first, second, scratch));
}

int64_t
count_occurrences(NetSearch *search)
{
	const NetPlan *plan = search->plan;
	bool has_pair = ends_in_loose_pair(plan);
	int goal = has_pair ? plan->step_count - 2 : plan->tail;
	int *scratch = ARENA_ARRAY(search->arena, int, has_pair ? search->network.node_count : 0);
	const Level *level = &search->levels[goal];
	int64_t total = 0;

	if (search->network.edge_count >= LARGE_NETWORK && gains_from_ranking(plan))
		search->network = network_ranked_by_degree(&search->network, search->arena);
	while (backtrack_advance(search, goal))
	{
		NodeList list = {level->next, (int) (level->end - level->next)};
		int64_t count = has_pair ? count_pairs(search, list, scratch) : count_free(search, list);

		if (!has_pair && goal < plan->step_count - 1)
			count = binomial((int) count, plan->step_count - goal);
		if (__builtin_add_overflow(total, count, &total))
			refuse_overflow();
	}
	return total;
}
