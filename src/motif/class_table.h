/*
 * Sorts small graphs into isomorphism classes, and keeps a count for each class.
 *
 * A graph is given "raw": as the arcs of net/canon/small_canonical.h, with its nodes in any order.
 * A class has up to 8! raw spellings.  Those met lately are remembered in a cache of bounded size,
 * so few are canonicalised twice, and memory follows the number of classes.
 */
#ifndef MOTIF_CLASS_TABLE_H
#define MOTIF_CLASS_TABLE_H

#include "base/hash.h"
#include "base/string_table.h"
#include "net/canon/small_canonical.h"

#define MAX_MOTIF_CLASSES 4000000

typedef struct MotifClass
{
	uint64_t arcs; /* in canonical form */
	int64_t count;
	int node_count;
	int automorphism_count;
} MotifClass;

typedef struct RawClass
{
	uint64_t arcs; /* zero in a free slot */
	int number;
	uint32_t orbits; /* four bits for each node: its orbit in the canonical form */
} RawClass;

typedef struct ClassTable
{
	const Network *network; /* lends its direction and its labels */
	MotifClass *classes;	/* numbered as they are met; the array moves when it grows */
	int class_count;

	Arena *arena;
	int class_capacity;
	StringTable keys; /* by class */

	Arena cache_arena;
	RawClass *slots;
	uint32_t slot_mask;
	uint32_t used_slots;
	StringTable spellings; /* of labelled graphs */
	int *spelling_classes;
	int spelling_capacity;
} ClassTable;

extern ClassTable *class_table_create(const Network *network, Arena *arena);

/* Frees the cache, which is not in the arena.  No graph can be looked up after this. */
extern void class_table_close(ClassTable *table);

/* The number of a graph's class, which is added if it is new.  "labels" may be NULL. */
extern int class_table_find(ClassTable *table, int node_count, uint64_t arcs,
							const SmallLabels *labels);

/* Fills "labels" and returns it, or returns NULL for a class that was found without labels. */
extern const SmallLabels *class_table_labels(const ClassTable *table, int number,
											 SmallLabels *labels);

/* The class as the value of a motif column. */
extern Network class_table_motif(const ClassTable *table, int number, Arena *arena);

/* All numbers, by falling count.  Ties are in an order that depends on the classes alone. */
extern int *class_table_order(const ClassTable *table, Arena *arena);

/* The sum of the counts. */
extern double class_table_total(const ClassTable *table);

extern void refuse_count_overflow(void) __attribute__((noreturn, cold));

extern RawClass class_table_remember(ClassTable *table, int node_count, uint64_t arcs);

/* For a graph without labels, whose last node has an arc. */
static inline RawClass
class_table_lookup(ClassTable *table, int node_count, uint64_t arcs)
{
	for (uint64_t place = hash_mix(arcs);; place++)
	{
		const RawClass *slot = &table->slots[place & table->slot_mask];

		if (LIKELY(slot->arcs == arcs))
			return *slot;
		if (slot->arcs == 0)
			return class_table_remember(table, node_count, arcs);
	}
}

static inline int
raw_class_orbit(RawClass raw, int node)
{
	return (int) (raw.orbits >> 4 * node & 15);
}

static inline void
add_to_count(int64_t *count, int64_t more)
{
	if (UNLIKELY(__builtin_add_overflow(*count, more, count)))
		refuse_count_overflow();
}

/* Counts occurrences of a graph as class_table_lookup() takes it. */
static inline void
class_table_add(ClassTable *table, int node_count, uint64_t arcs, int64_t count)
{
	int number = class_table_lookup(table, node_count, arcs).number;

	add_to_count(&table->classes[number].count, count);
}

#endif
