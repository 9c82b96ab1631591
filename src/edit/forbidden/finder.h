/* Finds and counts the forbidden subgraphs of a graph that is being edited: its conflicts. */
#ifndef MOTIF_FINDER_H
#define MOTIF_FINDER_H

#include "edit/forbidden/forbidden_set.h"
#include "edit/forbidden/mutable_graph.h"

typedef struct Conflict
{
	int size;
	int nodes[SHAPE_MAX_NODES];
} Conflict;

typedef struct SubgraphFinder
{
	const MutableGraph *graph;
	const ForbiddenSet *set;
	const MutableGraph *taken; /* pairs that no conflict may hold, or NULL */
	uint32_t rotation;		   /* chooses which conflict comes first */
	int64_t work;			   /* steps so far: a clock that is the same in every run */
	int64_t work_limit;		   /* a search gives up there, unless it is 0 */
	Conflict conflict;		   /* the one at which a count reached its limit */
	int missing;			   /* from that limit, during a search */
	uint32_t ticks;
} SubgraphFinder;

/* Then a count may have been too low. */
static inline bool
finder_gave_up(const SubgraphFinder *finder)
{
	return finder->work_limit != 0 && finder->work > finder->work_limit;
}

/* Counts the conflicts that hold both nodes, up to a limit.  The two may be the same. */
extern int count_conflicts(SubgraphFinder *finder, Edge through, int limit);

/* With plans that are given no node. */
extern bool find_anywhere(SubgraphFinder *finder, const ShapePlans *plans);

/* Returns how many there are. */
extern int conflict_pairs(const Conflict *conflict, Edge pairs[SHAPE_MAX_PAIRS]);

#endif
