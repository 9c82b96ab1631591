/*
 * A region's placements are found breadth-first, up to a limit.  Whether a class passes the limit
 * does not depend on where the search starts, but the part that it has seen by then does, and so is
 * of no use.
 */
#include "standardize/tautomer/best.h"

#include "standardize/tautomer/placement_set.h"
#include "standardize/tautomer/score.h"

/* Canonical tautomers are stored, so a change to any of these is a change of format. */
#define MAX_PLACEMENTS 16384
#define MAX_PLACED_NODES (1 << 21) /* over all placements */
#define MAX_TIES 1024

typedef struct PlacementSearch
{
	TautomerSpace *space;
	const TautomerRegion *region;
	PlacementSet seen;
	int **placements; /* as numbered by "seen" */
	int capacity;
	int limit;
} PlacementSearch;

static void
keep_placement(PlacementSearch *search, uint64_t key, HashProbe probe)
{
	Arena *arena = search->seen.arena;
	int *mates = ARENA_ARRAY(arena, int, search->region->node_count);
	int count = search->seen.count;

	space_save(search->space, search->region, mates);
	*ARENA_PUSH(arena, search->placements, count, search->capacity) = mates;
	placement_set_add(&search->seen, key, probe);
}

/* Most moves lead to placements that are known, and then no Kekulé form is looked for. */
static void
try_moves(PlacementSearch *search, int placement, int donor)
{
	TautomerSpace *space = search->space;

	for_each_link (link, &space->shifts.graph, donor)
	{
		uint64_t key;
		HashProbe probe;

		if (!space_may_move(space, link))
			continue;
		key = key_after_move(search->seen.keys[placement], donor, link->node);
		if (placement_set_has(&search->seen, key, &probe) || !space_move(space, link))
			continue;
		keep_placement(search, key, probe);
		space_restore(space, search->region, search->placements[placement]);
	}
}

static bool
find_placements(PlacementSearch *search)
{
	const TautomerRegion *region = search->region;
	HashProbe probe;

	placement_set_has(&search->seen, 0, &probe);
	keep_placement(search, 0, probe);
	for (int placement = 0; placement < search->seen.count; placement++)
	{
		host_check_cancel();
		space_restore(search->space, region, search->placements[placement]);
		for (int i = 0; i < region->node_count; i++)
		{
			if (space_can_give(search->space, region->nodes[i]))
				try_moves(search, placement, region->nodes[i]);
			if (search->seen.count > search->limit)
				return false;
		}
	}
	return true;
}

/* Moves the best to the front of the list. */
static int
count_best(PlacementSearch *search)
{
	int64_t best = INT64_MIN;
	int count = 0;

	for (int i = 0; i < search->seen.count; i++)
	{
		int64_t score;

		space_restore(search->space, search->region, search->placements[i]);
		score = score_region(search->space, search->region);
		count = score > best ? 0 : count;
		best = MAX_OF(best, score);
		if (score == best)
			search->placements[count++] = search->placements[i];
	}
	return count;
}

BestPlacements
find_best_placements(TautomerSpace *space, const TautomerRegion *region)
{
	StackArena stack;
	int size = region->node_count;
	PlacementSearch search = {space, region, .seen.arena = arena_on_stack(&stack),
							  .limit = MIN_OF(MAX_PLACEMENTS, MAX_PLACED_NODES / size)};
	bool is_complete = find_placements(&search);
	const int *given = search.placements[0];
	int count = is_complete ? count_best(&search) : 0;
	BestPlacements best = {.count = count <= MAX_TIES ? count : 0};

	best.mates = ARENA_ARRAY(space->arena, int, best.count *size);
	for (int i = 0; i < best.count; i++)
		memcpy(best.mates + (size_t) i * size, search.placements[i], sizeof(int) * size);
	space_restore(space, region, given);
	arena_release(&stack.arena);
	return best;
}
