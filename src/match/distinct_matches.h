/* The sets of atoms that have matched, so that each is reported once. */
#ifndef MOTIF_MATCH_DISTINCT_MATCHES_H
#define MOTIF_MATCH_DISTINCT_MATCHES_H

#include "base/hash_table.h"

typedef struct DistinctMatches
{
	Arena *arena;
	uint64_t mapping_count;
	uint64_t *last_mappings; /* by atom: the latest mapping that had it, from 1 */
	HashTable table;
	uint16_t **blocks; /* the sets' atoms, several sets to a block */
	int block_count;
	int block_capacity;
} DistinctMatches;

static inline DistinctMatches
distinct_matches_start(int atom_count, Arena *arena)
{
	return (DistinctMatches){.arena = arena,
							 .last_mappings = ARENA_ZEROS(arena, uint64_t, atom_count)};
}

/* Returns whether the atoms, in whatever order, are a new set.  All sets have one size. */
extern bool distinct_matches_add(DistinctMatches *matches, const int *images, int count);

#endif
