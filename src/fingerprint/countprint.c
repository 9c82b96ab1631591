#include "fingerprint/countprint.h"

#include <stdlib.h>

#include "base/hash.h"
#include "base/merge_sort.h"

/* Up to this many entries are sorted by a method that is quadratic at worst. */
#define SHORT_TALLY 1024
#define BUCKETS 128

/* Further occurrences of a feature set no bits. */
#define INDEXED_OCCURRENCES 64

void
tally_add_countprint(FeatureTally *tally, const Countprint *print, int sign)
{
	for (int i = 0; i < print->feature_count; i++)
	{
		FeatureCount entry = countprint_entry(print, i);

		tally_add(tally, entry.feature, sign * entry.count);
	}
}

static bool
is_in_order(const FeatureTally *tally)
{
	for (int i = 1; i < tally->count; i++)
	{
		if (tally->entries[i - 1].feature > tally->entries[i].feature)
			return false;
	}
	return true;
}

/* Features are hashes, so after a pass over their highest bits few are out of place. */
static void
sort_short(const FeatureCount *entries, int count, uint32_t size, FeatureCount *sorted)
{
	int shift = MAX_OF(highest_bit((size - 1) | 1) + 1 - highest_bit(BUCKETS), 0);
	uint16_t starts[BUCKETS + 1] = {0};

	for (int i = 0; i < count; i++)
		starts[(entries[i].feature >> shift) + 1]++;
	for (int bucket = 0, sum = 0; bucket < BUCKETS; bucket++)
		starts[bucket] = (uint16_t) (sum += starts[bucket]);
	for (int i = 0; i < count; i++)
		sorted[starts[entries[i].feature >> shift]++] = entries[i];
	for (int i = 1; i < count; i++)
	{
		FeatureCount entry = sorted[i];
		int place = i;

		for (; place > 0 && sorted[place - 1].feature > entry.feature; place--)
			sorted[place] = sorted[place - 1];
		sorted[place] = entry;
	}
}

static void
sort_long(const FeatureCount *entries, int count, Arena *arena, FeatureCount *sorted)
{
	uint64_t *keys = ARENA_ARRAY(arena, uint64_t, count);

	for (int i = 0; i < count; i++)
		keys[i] = (uint64_t) entries[i].feature << 32 | (uint32_t) entries[i].count;
	merge_sort(keys, count, NULL, NULL, arena);
	for (int i = 0; i < count; i++)
		sorted[i] = (FeatureCount){(uint32_t) (keys[i] >> 32), (int32_t) keys[i]};
}

static const FeatureCount *
sorted_entries(const FeatureTally *tally, uint32_t size)
{
	FeatureCount *sorted;

	if (is_in_order(tally))
		return tally->entries;
	sorted = ARENA_ARRAY(tally->arena, FeatureCount, tally->count);
	if (tally->count <= SHORT_TALLY)
		sort_short(tally->entries, tally->count, size, sorted);
	else
		sort_long(tally->entries, tally->count, tally->arena, sorted);
	return sorted;
}

/* A count is cut to 32 bits, which matters only if the total is refused. */
static int
sum_repeats(const FeatureCount *sorted, int count, FeatureCount *sums, int64_t *total)
{
	int64_t sum = 0;
	int kept = 0;

	for (int i = 0; i < count; i++)
	{
		int64_t ends_run = i + 1 == count || sorted[i + 1].feature != sorted[i].feature;

		sum += sorted[i].count;
		sums[kept] = (FeatureCount){sorted[i].feature, (int32_t) sum};
		kept += (int) (ends_run & (sum != 0));
		*total += llabs(sum) * ends_run;
		sum *= 1 - ends_run;
	}
	return kept;
}

static bool
needs_wide_entries(CountprintKind kind, const FeatureCount *entries, int count, int total)
{
	bool is_wide = kind.size > UINT16_MAX + 1;

	for (int i = 0; total > INT16_MAX && i < count; i++)
		is_wide |= abs(entries[i].count) > INT16_MAX;
	return is_wide;
}

static Countprint
pack_entries(CountprintKind kind, const FeatureCount *entries, int count, int total, Arena *arena)
{
	bool is_wide = needs_wide_entries(kind, entries, count, total);
	int byte_count = COUNTPRINT_HEADER_BYTES + count * (is_wide ? 8 : 4);
	uint8_t *bytes = arena_alloc(arena, byte_count);
	uint8_t *next = bytes + COUNTPRINT_HEADER_BYTES;

	bytes[0] = COUNTPRINT_FORMAT;
	bytes[1] = (uint8_t) kind.scheme;
	bytes[2] = (uint8_t) kind.radius;
	bytes[3] = is_wide;
	store_u32(bytes + 4, kind.size);
	store_u32(bytes + 8, total);
	for (int i = 0; i < count; i++, next += 4)
	{
		FeatureCount entry = entries[i];

		store_u32(next, is_wide ? entry.feature : entry.feature << 16 | (uint16_t) entry.count);
		if (is_wide)
			store_u32(next += 4, entry.count);
	}
	return countprint_view(bytes, byte_count);
}

bool
tally_pack(const FeatureTally *tally, CountprintKind kind, Problem *problem, Countprint *print)
{
	FeatureCount *sums = ARENA_ARRAY(tally->arena, FeatureCount, tally->count);
	int64_t total = 0;
	int count = sum_repeats(sorted_entries(tally, kind.size), tally->count, sums, &total);

	if (total > MAX_COUNTPRINT_TOTAL)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "Without their signs, the counts add up to more than %d.",
							  MAX_COUNTPRINT_TOTAL);
	if (count > MAX_COUNTPRINT_FEATURES)
		return problem_report(problem, PROBLEM_TOO_LARGE, "There are more than %d features.",
							  MAX_COUNTPRINT_FEATURES);
	*print = pack_entries(kind, sums, count, (int) total, tally->arena);
	return true;
}

/* Signs are ignored, as in RDKit.  No step branches on the features, which nothing can predict. */
Overlap
countprint_overlap(const Countprint *a, const Countprint *b)
{
	int common = 0;

	for (int i = 0, j = 0; i < a->feature_count && j < b->feature_count;)
	{
		FeatureCount x = countprint_entry(a, i);
		FeatureCount y = countprint_entry(b, j);

		common += MIN_OF(abs(x.count), abs(y.count)) & -(x.feature == y.feature);
		i += x.feature <= y.feature;
		j += y.feature <= x.feature;
	}
	return (Overlap){a->total, b->total, common};
}

void
countprint_fill_bits(const Countprint *print, uint8_t *bits, int bit_count)
{
	uint32_t ticks = 0;

	for (int i = 0; i < print->feature_count; i++)
	{
		FeatureCount entry = countprint_entry(print, i);
		int occurrences = MIN_OF(abs(entry.count), INDEXED_OCCURRENCES);

		host_tick(&ticks);
		for (int occurrence = 0; occurrence < occurrences; occurrence++)
			bytes_add_bit(bits, hash_reduce(hash_chain(entry.feature, occurrence), bit_count));
	}
}
