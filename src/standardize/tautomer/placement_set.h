/*
 * The placements that a search has met.  A placement's key is the XOR of a random word for each
 * node at which it differs from the first, so a move's key is known before the move is made.
 */
#ifndef MOTIF_TAUTOMER_PLACEMENT_SET_H
#define MOTIF_TAUTOMER_PLACEMENT_SET_H

#include "base/hash.h"
#include "base/hash_table.h"

/* Starts as all zeros but for the arena. */
typedef struct PlacementSet
{
	Arena *arena;
	HashTable table;
	uint64_t *keys; /* in the order in which they were added */
	int count;
	int capacity;
} PlacementSet;

static inline uint64_t
node_key(int node)
{
	return hash_mix(node + 1);
}

static inline uint64_t
key_after_move(uint64_t key, int donor, int acceptor)
{
	return key ^ node_key(donor) ^ node_key(acceptor);
}

/* If the key is new, the probe is where to add it. */
static inline bool
placement_set_has(PlacementSet *set, uint64_t key, HashProbe *probe)
{
	*probe = hash_table_probe(&set->table, key, set->arena);
	for (int item; (item = hash_table_next(&set->table, probe)) >= 0;)
	{
		if (set->keys[item] == key)
			return true;
	}
	return false;
}

static inline void
placement_set_add(PlacementSet *set, uint64_t key, HashProbe probe)
{
	hash_table_add(&set->table, probe, set->count);
	*ARENA_PUSH(set->arena, set->keys, set->count, set->capacity) = key;
}

#endif
