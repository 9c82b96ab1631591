/*
 * The steps of a backtracking search that have a part in a dead end.  The search may jump back to
 * the latest of them (Prosser's conflict-directed backjumping).
 *
 * Only the latest few are named.  Too large a set is safe, so all before those count as members.
 */
#ifndef MOTIF_CONFLICT_SET_H
#define MOTIF_CONFLICT_SET_H

#include "base/host.h"

#define NAMED_STEPS 14

/* Starts as all zeros. */
typedef struct ConflictSet
{
	uint16_t floor; /* all steps before it are members */
	uint16_t count;
	uint16_t steps[NAMED_STEPS]; /* ascending, and none below the floor */
} ConflictSet;

static inline ConflictSet
conflict_set_all_before(int step)
{
	return (ConflictSet){.floor = (uint16_t) step};
}

/* -1 if there is none. */
static inline int
conflict_set_latest(const ConflictSet *conflicts)
{
	return conflicts->count > 0 ? conflicts->steps[conflicts->count - 1] : conflicts->floor - 1;
}

static inline void
conflict_set_raise_floor(ConflictSet *conflicts, int floor)
{
	int kept = 0;

	if (floor <= conflicts->floor)
		return;
	for (int i = 0; i < conflicts->count; i++)
	{
		if (conflicts->steps[i] >= floor)
			conflicts->steps[kept++] = conflicts->steps[i];
	}
	conflicts->floor = (uint16_t) floor;
	conflicts->count = (uint16_t) kept;
}

/* A step of -1 is ignored. */
static inline void
conflict_set_add(ConflictSet *conflicts, int step)
{
	int place;

	if (UNLIKELY(conflicts->count == NAMED_STEPS))
		conflict_set_raise_floor(conflicts, conflicts->steps[0] + 1);
	for (place = conflicts->count; place > 0 && conflicts->steps[place - 1] > step;)
		place--;
	if (step < conflicts->floor || (place > 0 && conflicts->steps[place - 1] == step))
		return;
	for (int i = conflicts->count++; i > place; i--)
		conflicts->steps[i] = conflicts->steps[i - 1];
	conflicts->steps[place] = (uint16_t) step;
}

static inline void
conflict_set_merge(ConflictSet *conflicts, const ConflictSet *other)
{
	conflict_set_raise_floor(conflicts, other->floor);
	for (int i = 0; i < other->count; i++)
		conflict_set_add(conflicts, other->steps[i]);
}

/* Forgets the steps from this one on. */
static inline void
conflict_set_cut(ConflictSet *conflicts, int step)
{
	while (conflicts->count > 0 && conflicts->steps[conflicts->count - 1] >= step)
		conflicts->count--;
	conflicts->floor = (uint16_t) MIN_OF(conflicts->floor, step);
}

#endif
