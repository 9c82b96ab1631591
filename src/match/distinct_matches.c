#include "match/distinct_matches.h"

#include "base/hash.h"

typedef struct SeenSet
{
	struct SeenSet *next;
	uint64_t hash;
	uint16_t atoms[];
} SeenSet;

static void
grow_buckets(DistinctMatches *matches)
{
	size_t count = MAX_OF(16, 4 * matches->bucket_count);
	SeenSet **buckets = ARENA_ZEROS(matches->arena, SeenSet *, count);
	uint32_t ticks = 0;

	for (size_t i = 0; i < matches->bucket_count; i++)
	{
		host_tick(&ticks);
		for (SeenSet *set = matches->buckets[i], *next; set != NULL; set = next)
		{
			next = set->next;
			set->next = buckets[set->hash & (count - 1)];
			buckets[set->hash & (count - 1)] = set;
		}
	}
	matches->buckets = buckets;
	matches->bucket_count = count;
}

bool
distinct_matches_add(DistinctMatches *matches, const int *images, int count)
{
	uint64_t mapping = ++matches->mapping_count;
	uint64_t hash = 0;
	SeenSet **bucket;
	SeenSet *set;

	for (int i = 0; i < count; i++)
	{
		matches->last_mappings[images[i]] = mapping;
		hash += hash_chain(0, images[i]);
	}
	if (matches->seen_count == matches->bucket_count)
		grow_buckets(matches);
	bucket = &matches->buckets[hash & (matches->bucket_count - 1)];
	for (set = *bucket; set != NULL; set = set->next)
	{
		int same = 0;

		while (set->hash == hash && same < count &&
			   matches->last_mappings[set->atoms[same]] == mapping)
			same++;
		if (same == count)
			return false;
	}
	set = arena_alloc(matches->arena, sizeof(SeenSet) + sizeof(uint16_t) * count);
	set->next = *bucket;
	set->hash = hash;
	for (int i = 0; i < count; i++)
		set->atoms[i] = (uint16_t) images[i];
	*bucket = set;
	matches->seen_count++;
	return true;
}
