/* A growing list of pairs of nodes. */
#ifndef MOTIF_TASK_PAIRS_H
#define MOTIF_TASK_PAIRS_H

#include "base/graph.h"

typedef struct Pairs
{
	Edge *items;
	int count;
	int capacity;
} Pairs;

static inline void
pairs_add(Pairs *pairs, Edge pair, Arena *arena)
{
	*ARENA_PUSH(arena, pairs->items, pairs->count, pairs->capacity) = pair;
}

#endif
