/*
 * Backtracking over a ShapePlan.  A step's node must be joined to exactly those earlier nodes that
 * the plan names, since conflicts are induced.  With a matrix, its candidates are an AND of rows
 * and their complements; without one, the shortest neighbour list is filtered.
 *
 * A flip can only make or break conflicts that hold both its nodes, so the editor searches through
 * that pair alone.  For the path a-b-c and the pair u, v there are two plans: u-v is an edge of the
 * path, or u and v are its ends.  Each conflict is found by exactly one plan, once.
 */
#include "edit/forbidden/finder.h"

#include "base/hash.h"

/* The searches return true to stop. */
static bool place_node(SubgraphFinder *finder, const ShapePlan *plan, int depth);

static inline bool
spend_work(SubgraphFinder *finder, int steps)
{
	host_tick(&finder->ticks);
	finder->work += steps;
	return finder_gave_up(finder);
}

static inline int
lowest_allowed(const SubgraphFinder *finder, ShapeStep step)
{
	int lowest = 0;

	for (unsigned rest = step.above; rest != 0; rest &= rest - 1)
		lowest = MAX_OF(lowest, finder->conflict.nodes[lowest_bit(rest)] + 1);
	return lowest;
}

/* The nodes in one word of the matrix that can take a step. */
static inline uint64_t
candidates_in_word(const SubgraphFinder *finder, ShapeStep step, int depth, int word)
{
	const MutableGraph *graph = finder->graph;
	uint64_t candidates = word == graph->row_words - 1 ? low_bits(graph->node_count) : UINT64_MAX;

	for (int i = 0; i < depth; i++)
	{
		int node = finder->conflict.nodes[i];

		candidates &= mutable_row(graph, node)[word] ^ ((uint64_t) mask_has(step.adjacent, i) - 1);
		candidates &= ~((uint64_t) (node >> 6 == word) << (node & 63));
		if (finder->taken != NULL)
			candidates &= ~mutable_row(finder->taken, node)[word];
	}
	return candidates;
}

static bool
place_by_matrix(SubgraphFinder *finder, const ShapePlan *plan, int depth)
{
	ShapeStep step = plan->steps[depth];
	int lowest = lowest_allowed(finder, step);
	int words = finder->graph->row_words - lowest / 64;
	int offset = (int) hash_reduce((uint64_t) finder->rotation << 32, words);
	uint64_t preferred = UINT64_MAX << ((finder->rotation >> depth) & 63);

	if (spend_work(finder, words + 1))
		return true;
	for (int i = 0; i < words; i++, offset = offset + 1 < words ? offset + 1 : 0)
	{
		int word = lowest / 64 + offset;
		uint64_t rest = candidates_in_word(finder, step, depth, word);

		if (offset == 0)
			rest &= UINT64_MAX << (lowest & 63);
		if (rest != 0 && depth == plan->size - 1 && count_bits(rest) < finder->missing)
		{
			finder->missing -= count_bits(rest);
			continue;
		}
		while (rest != 0)
		{
			int bit = lowest_bit((rest & preferred) != 0 ? rest & preferred : rest);

			rest ^= bit_at(bit);
			finder->conflict.nodes[depth] = 64 * word + bit;
			if (place_node(finder, plan, depth + 1))
				return true;
		}
	}
	return false;
}

/* The shortest list that holds all candidates for a step, or NULL if it has no neighbour yet. */
static const Neighbours *
shortest_list(const SubgraphFinder *finder, unsigned adjacent, int *owner)
{
	const Neighbours *shortest = NULL;

	for (; adjacent != 0; adjacent &= adjacent - 1)
	{
		int step = lowest_bit(adjacent);
		const Neighbours *list = &finder->graph->lists[finder->conflict.nodes[step]];

		if (shortest == NULL || list->count < shortest->count)
		{
			shortest = list;
			*owner = step;
		}
	}
	return shortest;
}

/* Whether a node from the list of step "owner" agrees with the first "depth" that are placed. */
static inline bool
node_fits(const SubgraphFinder *finder, ShapeStep step, int depth, int owner, int node)
{
	if (finder->graph->lists[node].count < step.degree)
		return false;
	for (int i = 0; i < depth; i++)
	{
		int placed = finder->conflict.nodes[i];

		if (placed == node ||
			(i != owner &&
			 mutable_has(finder->graph, placed, node) != mask_has(step.adjacent, i)) ||
			(finder->taken != NULL && mutable_has(finder->taken, placed, node)))
			return false;
	}
	return true;
}

/* Whether the first two nodes leave a candidate for a later step.  It saves a walk round a hub. */
static bool
step_has_candidate(SubgraphFinder *finder, ShapeStep step)
{
	int owner = -1;
	const Neighbours *list = shortest_list(finder, step.adjacent & 3, &owner);

	for (int i = 0; list != NULL && i < list->count; i++)
	{
		if (spend_work(finder, 2) || node_fits(finder, step, 2, owner, list->nodes[i]))
			return true;
	}
	return list == NULL;
}

static bool
place_by_lists(SubgraphFinder *finder, const ShapePlan *plan, int depth)
{
	ShapeStep step = plan->steps[depth];
	int owner = -1;
	const Neighbours *list = shortest_list(finder, step.adjacent, &owner);
	int lowest = lowest_allowed(finder, step);
	int first = list != NULL ? neighbours_position(list, lowest) : lowest;
	int count = (list != NULL ? list->count : finder->graph->node_count) - first;
	int offset = (int) hash_reduce((uint64_t) finder->rotation << 32, count);

	for (int later = 3; depth == 2 && later < plan->size; later++)
	{
		if (!step_has_candidate(finder, plan->steps[later]))
			return false;
	}
	for (int i = 0; i < count; i++, offset = offset + 1 < count ? offset + 1 : 0)
	{
		int node = list != NULL ? list->nodes[first + offset] : first + offset;

		if (spend_work(finder, 2))
			return true;
		finder->conflict.nodes[depth] = node;
		if (node_fits(finder, step, depth, owner, node) && place_node(finder, plan, depth + 1))
			return true;
	}
	return false;
}

static bool
place_node(SubgraphFinder *finder, const ShapePlan *plan, int depth)
{
	if (depth == plan->size)
	{
		finder->conflict.size = depth;
		return --finder->missing == 0;
	}
	return finder->graph->matrix != NULL ? place_by_matrix(finder, plan, depth)
										 : place_by_lists(finder, plan, depth);
}

int
count_conflicts(SubgraphFinder *finder, Edge through, int limit)
{
	const MutableGraph *graph = finder->graph;
	int given = through.from == through.to ? 1 : 2;
	const ShapePlans *plans = given == 1 ? &finder->set->through_node : &finder->set->through_pair;
	bool joined = mutable_has(graph, through.from, through.to);
	int index = (int) hash_reduce((uint64_t) finder->rotation << 48, plans->count);

	finder->missing = limit;
	finder->conflict.nodes[0] = through.from;
	finder->conflict.nodes[1] = through.to;
	if (spend_work(finder, 2 + plans->count / 4))
		return 0;
	for (int i = 0; i < plans->count; i++, index = index + 1 < plans->count ? index + 1 : 0)
	{
		const ShapePlan *plan = &plans->items[index];

		if (graph->lists[through.from].count < plan->steps[0].degree ||
			(given == 2 && (plan->steps[1].adjacent != joined ||
							graph->lists[through.to].count < plan->steps[1].degree)))
			continue;
		if (place_node(finder, plan, given))
			break;
	}
	return limit - finder->missing;
}

bool
find_anywhere(SubgraphFinder *finder, const ShapePlans *plans)
{
	finder->missing = 1;
	for (int i = 0; i < plans->count; i++)
	{
		if (place_node(finder, &plans->items[i], 0))
			break;
	}
	return finder->missing == 0;
}

int
conflict_pairs(const Conflict *conflict, Edge pairs[SHAPE_MAX_PAIRS])
{
	int count = 0;

	for (int a = 0; a < conflict->size; a++)
	{
		for (int b = 0; b < a; b++)
			pairs[count++] = (Edge){conflict->nodes[b], conflict->nodes[a]};
	}
	return count;
}
