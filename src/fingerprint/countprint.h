/*
 * A countprint: features, each with a count other than zero, in ascending order.  It is read in
 * place at any alignment, and equal ones have equal bytes.  docs/formats.md describes them.
 */
#ifndef MOTIF_FINGERPRINT_COUNTPRINT_H
#define MOTIF_FINGERPRINT_COUNTPRINT_H

#include "base/popcount.h"
#include "fingerprint/scheme.h"

#define COUNTPRINT_FORMAT 1
#define COUNTPRINT_HEADER_BYTES 12

/* So that the totals of two countprints add up within an int. */
#define MAX_COUNTPRINT_TOTAL 1000000000
#define MAX_COUNTPRINT_FEATURES 10000000

/* The size of a countprint whose features are whole hashes. */
#define UNFOLDED_SIZE UINT32_MAX

typedef struct CountprintKind
{
	Scheme scheme;
	int radius;
	uint32_t size; /* every feature is below it */
} CountprintKind;

typedef struct FeatureCount
{
	uint32_t feature;
	int32_t count; /* negative in a difference */
} FeatureCount;

typedef struct Countprint
{
	const uint8_t *bytes;
	int byte_count;
	CountprintKind kind;
	int total; /* of the counts without their signs */
	int feature_count;
	bool is_wide; /* features and counts have four bytes each, rather than two */
} Countprint;

static inline Countprint
countprint_view(const uint8_t *bytes, int byte_count)
{
	bool is_wide = bytes[3] != 0;

	return (Countprint){bytes,
						byte_count,
						{(Scheme) bytes[1], bytes[2], load_u32(bytes + 4)},
						(int) load_u32(bytes + 8),
						(byte_count - COUNTPRINT_HEADER_BYTES) >> (is_wide ? 3 : 2),
						is_wide};
}

static inline FeatureCount
countprint_entry(const Countprint *print, int i)
{
	const uint8_t *entries = print->bytes + COUNTPRINT_HEADER_BYTES;

	if (print->is_wide)
		return (FeatureCount){load_u32(entries + 8 * i), (int32_t) load_u32(entries + 8 * i + 4)};
	return (FeatureCount){load_u16(entries + 4 * i), (int16_t) load_u16(entries + 4 * i + 2)};
}

static inline bool
countprints_are_alike(CountprintKind a, CountprintKind b)
{
	return a.scheme == b.scheme && a.radius == b.radius && a.size == b.size;
}

/* Features in any order, and with repeats, on their way into a countprint. */
typedef struct FeatureTally
{
	Arena *arena;
	FeatureCount *entries;
	int count;
	int capacity;
} FeatureTally;

static inline void
tally_add(FeatureTally *tally, uint32_t feature, int32_t count)
{
	*ARENA_PUSH(tally->arena, tally->entries, tally->count, tally->capacity) =
		(FeatureCount){feature, count};
}

/* Adds a countprint's features with their counts, or with the opposite if "sign" is -1. */
extern void tally_add_countprint(FeatureTally *tally, const Countprint *print, int sign);

/* Sums the repeats, and leaves out what comes to zero.  False if the result passes a limit. */
extern bool tally_pack(const FeatureTally *tally, CountprintKind kind, Problem *problem,
					   Countprint *print);

/* The totals of two like countprints, and the sum of the lesser count of each feature. */
extern Overlap countprint_overlap(const Countprint *a, const Countprint *b);

/* Sets the bits that stand for it in an index.  pg/index/types/countprint.c has the idea. */
extern void countprint_fill_bits(const Countprint *print, uint8_t *bits, int bit_count);

#endif
