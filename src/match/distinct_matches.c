#include "match/distinct_matches.h"

#include "base/hash.h"

/* Sets never move, since an array that doubles would reach the limit on memory sooner. */
#define SETS_IN_BLOCK 32

static uint16_t *
set_at(const DistinctMatches *matches, int number, int count)
{
	return matches->blocks[number / SETS_IN_BLOCK] + (size_t) count * (number % SETS_IN_BLOCK);
}

static bool
is_latest_mapping(const DistinctMatches *matches, const uint16_t *atoms, int count)
{
	for (int i = 0; i < count; i++)
	{
		if (matches->last_mappings[atoms[i]] != matches->mapping_count)
			return false;
	}
	return true;
}

bool
distinct_matches_add(DistinctMatches *matches, const int *images, int count)
{
	int number = (int) matches->table.item_count;
	uint64_t hash = 0;
	HashProbe probe;
	uint16_t *atoms;

	matches->mapping_count++;
	for (int i = 0; i < count; i++)
	{
		matches->last_mappings[images[i]] = matches->mapping_count;
		hash += hash_chain(0, images[i]);
	}
	probe = hash_table_probe(&matches->table, hash, matches->arena);
	for (int known; (known = hash_table_next(&matches->table, &probe)) >= 0;)
	{
		if (is_latest_mapping(matches, set_at(matches, known, count), count))
			return false;
	}
	if (number % SETS_IN_BLOCK == 0)
		*ARENA_PUSH(matches->arena, matches->blocks, matches->block_count,
					matches->block_capacity) =
			ARENA_ARRAY(matches->arena, uint16_t, SETS_IN_BLOCK * count);
	atoms = set_at(matches, number, count);
	for (int i = 0; i < count; i++)
		atoms[i] = (uint16_t) images[i];
	hash_table_add(&matches->table, probe, number);
	return true;
}
