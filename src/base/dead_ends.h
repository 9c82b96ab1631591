/*
 * What one step of a backtracking search learns from its dead ends.
 *
 * Its conflict set lets the search jump over steps that had no part in them.  That is too little
 * for twins: like steps that take ascending candidates from one list, such as the starts of a
 * hundred equal fragments.  With one candidate too few, they would try every subset.  So a twin
 * also keeps a ceiling: from there up, its candidates failed for reasons that lie before the first
 * twin, the leader.  The ceiling holds until the leader starts afresh.
 */
#ifndef MOTIF_DEAD_ENDS_H
#define MOTIF_DEAD_ENDS_H

#include "base/conflict_set.h"

#define NO_CEILING INT32_MAX

/* Starts as all zeros, but for the leader. */
typedef struct DeadEnds
{
	int leader;		/* the step itself, if it is no later twin */
	int ceiling;	/* on candidates */
	int reach;		/* no candidate from here up has failed because of the leader or a later step */
	uint64_t visit; /* of a leader, counts its fresh starts; of a twin, the one that it has seen */
	ConflictSet conflicts; /* for the candidates that have failed since the step started */
	ConflictSet for_ceiling;
} DeadEnds;

/*
 * "all" is by step.  "reliance" has the steps that the list of candidates depends on.  Of those
 * from the leader on, there may only be an earlier twin, which rules out all below "lowest".
 */
static inline void
dead_ends_start(DeadEnds *all, int step, const ConflictSet *reliance, int lowest)
{
	DeadEnds *own = &all[step];

	own->conflicts = *reliance;
	own->reach = lowest;
	if (own->leader == step || own->visit != all[own->leader].visit)
	{
		own->visit = all[own->leader].visit + (own->leader == step);
		own->ceiling = NO_CEILING;
	}
	else if (own->ceiling != NO_CEILING)
		conflict_set_merge(&own->conflicts, &own->for_ceiling);
}

static inline void
dead_ends_note_step(DeadEnds *own, int candidate, int conflicting_step)
{
	conflict_set_add(&own->conflicts, conflicting_step);
	if (conflicting_step >= own->leader)
		own->reach = MAX_OF(own->reach, candidate + 1);
}

static inline void
dead_ends_note(DeadEnds *own, int candidate, const ConflictSet *conflicts)
{
	conflict_set_merge(&own->conflicts, conflicts);
	if (conflict_set_latest(conflicts) >= own->leader)
		own->reach = MAX_OF(own->reach, candidate + 1);
}

/* For a candidate that has led to a match: nothing is learnt, and no step may be jumped over. */
static inline void
dead_ends_note_match(DeadEnds *all, int step, int candidate)
{
	all[step].conflicts = conflict_set_all_before(step);
	all[step].reach = MAX_OF(all[step].reach, candidate + 1);
}

/*
 * For a step that has run out of candidates.  Returns the step that is to go on, or -1, and hands
 * it the conflict set.  "placed" is by step.
 */
static inline int
dead_ends_jump(DeadEnds *all, int step, const int *placed)
{
	DeadEnds *own = &all[step];
	int target = conflict_set_latest(&own->conflicts);

	if (own->leader != step && own->reach < own->ceiling)
	{
		own->ceiling = own->reach;
		own->for_ceiling = own->conflicts;
		conflict_set_cut(&own->for_ceiling, own->leader);
	}
	if (target >= 0)
	{
		conflict_set_cut(&own->conflicts, target);
		dead_ends_note(&all[target], placed[target], &own->conflicts);
	}
	return target;
}

#endif
