/*
 * The core's hash table: it finds the items of the caller's own array by their hashes.  It knows
 * only their numbers, so the caller compares them:
 *
 * 	HashProbe probe = hash_table_probe(&table, hash, arena);
 *
 * 	for (int item; (item = hash_table_next(&table, &probe)) >= 0;)
 * 		if (equal(&items[item], wanted))
 * 			return item;
 * 	hash_table_add(&table, probe, count++);
 *
 * For strings and other runs of bytes, see string_table.h.  That and a few tables in the innermost
 * loops of a census keep their keys in their slots instead, which saves a cache miss for each
 * lookup.
 */
#ifndef MOTIF_BASE_HASH_TABLE_H
#define MOTIF_BASE_HASH_TABLE_H

#include "base/arena.h"
#include "base/assertion.h"

typedef struct HashSlot
{
	uint32_t hash;
	int item; /* -1 if free */
} HashSlot;

/* Starts as all zeros.  Linear probing; at most three quarters are full. */
typedef struct HashTable
{
	HashSlot *slots;
	uint32_t slot_count; /* a power of two */
	uint32_t item_count;
} HashTable;

typedef struct HashProbe
{
	uint32_t hash;
	uint32_t place;
} HashProbe;

/* Makes room for that many items in all. */
extern void hash_table_reserve(HashTable *table, size_t item_count, Arena *arena);

/* Forgets the items, and keeps the room. */
extern void hash_table_clear(HashTable *table);

/* Starts a lookup, with room to add an item at its end.  The low bits of "hash" must be well mixed.
 */
static inline HashProbe
hash_table_probe(HashTable *table, uint64_t hash, Arena *arena)
{
	if (UNLIKELY(table->item_count >= table->slot_count / 4 * 3))
		hash_table_reserve(table, (size_t) table->item_count + 1, arena);
	return (HashProbe){(uint32_t) hash, (uint32_t) hash};
}

/* The next item that may have the hash, or -1. */
static inline int
hash_table_next(const HashTable *table, HashProbe *probe)
{
	for (;;)
	{
		HashSlot slot = table->slots[probe->place & (table->slot_count - 1)];

		if (slot.item < 0)
			return -1;
		probe->place++;
		if (slot.hash == probe->hash)
			return slot.item;
	}
}

/* For a probe that has come to its end. */
static inline void
hash_table_add(HashTable *table, HashProbe probe, int item)
{
	HashSlot *slot = &table->slots[probe.place & (table->slot_count - 1)];

	ASSERT(slot->item < 0 && item >= 0);
	*slot = (HashSlot){probe.hash, item};
	table->item_count++;
}

#endif
