/* A set of unordered pairs of nodes: a bit matrix for few nodes, and a hash table for many. */
#ifndef MOTIF_PAIR_SET_H
#define MOTIF_PAIR_SET_H

#include "base/arena.h"
#include "base/bits.h"
#include "base/hash.h"

#define MOST_MATRIX_NODES 16384
#define MATRIX_BITS_FOR_EACH_PAIR 8192 /* a matrix that is emptier is not worth clearing */

typedef struct PairSet
{
	uint64_t *words;	 /* the matrix, or the table's keys, where zero is a free slot */
	uint32_t slot_count; /* zero for a matrix */
} PairSet;

static inline PairSet
pair_set_create(int node_count, int most_pairs, Arena *arena)
{
	int64_t bits = (int64_t) node_count * node_count / 2;
	uint32_t slot_count = 2 * most_pairs + 1;

	if (node_count <= MOST_MATRIX_NODES && bits / MATRIX_BITS_FOR_EACH_PAIR <= most_pairs)
		return (PairSet){ARENA_ZEROS(arena, uint64_t, WORDS_FOR_BITS(bits)), 0};
	return (PairSet){ARENA_ZEROS(arena, uint64_t, slot_count), slot_count};
}

/* Numbers the pairs of different nodes from 1. */
static inline uint64_t
pair_key(int a, int b)
{
	uint64_t high = MAX_OF(a, b);

	return high * (high - 1) / 2 + MIN_OF(a, b) + 1;
}

static inline uint32_t
pair_set_next_slot(const PairSet *set, uint32_t slot)
{
	return slot + 1 < set->slot_count ? slot + 1 : 0;
}

/* The slot that has the key, or the free one where it belongs. */
static inline uint32_t
pair_set_slot(const PairSet *set, uint64_t key)
{
	uint32_t slot = hash_reduce(hash_mix(key), set->slot_count);

	while (set->words[slot] != key && set->words[slot] != 0)
		slot = pair_set_next_slot(set, slot);
	return slot;
}

static inline bool
pair_set_has(const PairSet *set, int a, int b)
{
	if (set->slot_count == 0)
		return bits_have(set->words, (int) pair_key(a, b) - 1);
	return set->words[pair_set_slot(set, pair_key(a, b))] != 0;
}

static inline void
pair_set_add(PairSet *set, int a, int b)
{
	if (set->slot_count == 0)
		bits_add(set->words, (int) pair_key(a, b) - 1);
	else
		set->words[pair_set_slot(set, pair_key(a, b))] = pair_key(a, b);
}

/* The pair must be in the set. */
static inline void
pair_set_remove(PairSet *set, int a, int b)
{
	uint64_t key = pair_key(a, b);
	uint32_t slot;

	if (set->slot_count == 0)
	{
		set->words[(key - 1) / 64] &= ~bit_at((int) key - 1);
		return;
	}
	slot = pair_set_slot(set, key);
	set->words[slot] = 0;

	/* The hole would hide the keys that follow it, so they find their slots again. */
	while ((key = set->words[slot = pair_set_next_slot(set, slot)]) != 0)
	{
		set->words[slot] = 0;
		set->words[pair_set_slot(set, key)] = key;
	}
}

#endif
