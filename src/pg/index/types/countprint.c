/*
 * countprint in the indexes.
 *
 * A feature with count n is read as n items: its first occurrence, its second, and so on.  The
 * similarity of two countprints is then that of their sets of items, and each item is hashed to a
 * bit.  Items can share a bit, so the bits only bound the similarity from above, and the operator
 * has the last word.
 *
 * A bit that only one side has stands for at least one item that the other lacks.  The query's
 * items beyond its number of bits, its surplus, may all be shared.  So the bound is the similarity
 * of the bits with the surplus added to both sides.  Take a query of 42 items in 40 bits, and a row
 * that has 30 of those bits and 15 others.  They share at most 32 items and differ in at least 25,
 * so their Tanimoto similarity is at most 32 / 57.
 *
 * Stored indexes hold these bits, so their number and their hashing cannot change.
 */
#include "pg/index/types/define.h"

#include "pg/index/types/native.h"
#include "pg/fingerprint/countprint_value.h"
#include "pg/fingerprint/similarity_search.h"

/* Planning must cost less than a rare search does, so only about this many features are read. */
#define FEATURES_TRIED 10000

/* The highest prime that fits a byte.  No two powers of two in a size leave the same remainder. */
#define KIND_MODULUS 251

/* The bound is tight while few items share a bit.  A drug has some 400 atom pairs. */
static int
bit_count_for(CountprintKind kind)
{
	bool is_morgan = scheme_has_radius(kind.scheme) || kind.size == UNFOLDED_SIZE;

	return is_morgan || kind.scheme == SCHEME_TORSION ? 2048 : 8192;
}

/* An index has one byte to tell the kinds of a scheme apart. */
static FingerprintKind
kind_of_bits(CountprintKind kind)
{
	return (FingerprintKind){SCHEME_OF_COUNTS + kind.scheme,
							 (kind.size % KIND_MODULUS + kind.radius) % KIND_MODULUS,
							 bit_count_for(kind)};
}

static FingerprintKind
kind_of(Datum value)
{
	return kind_of_bits(countprint_of_datum(value).kind);
}

static void
fill_bits(Datum value, uint8_t *bits, int word_count)
{
	Countprint print = countprint_of_datum(value);

	countprint_fill_bits(&print, bits, bit_count_for(print.kind));
}

static Condition
make_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	Countprint query = countprint_of_datum(argument);
	FingerprintKind kind = kind_of_bits(query.kind);
	uint8_t *bits = ARENA_ZEROS(arena, uint8_t, kind.bit_count / 8);
	Measure measure = measure_of_strategy(strategy);

	countprint_fill_bits(&query, bits, kind.bit_count);
	return (Condition){CONDITION_SIMILAR,
					   .bits = bits,
					   .fingerprint = kind,
					   .measure = measure,
					   .threshold = threshold_setting(measure),
					   .surplus = query.total - count_string_bits(bits, kind.bit_count / 8)};
}

static double
estimate_hits(const ColumnSample *sample, Strategy strategy, Datum argument, Arena *arena)
{
	Countprint query = countprint_of_datum(argument);
	Measure measure = measure_of_strategy(strategy);
	int tried = Min(sample->count, FEATURES_TRIED / (query.feature_count + 1) + 1);
	int hits = 0;

	for (int i = 0; i < tried; i++)
	{
		Countprint row =
			countprint_of_datum(sample->values[spread_position(i, tried, sample->count)]);

		hits +=
			countprints_are_alike(query.kind, row.kind) &&
			similarity(measure, countprint_overlap(&query, &row)) >= *threshold_setting(measure);
	}
	return (double) hits * sample->count / tried;
}

const IndexedType indexed_countprint = {
	.strategies = 1 << STRATEGY_TANIMOTO | 1 << STRATEGY_DICE | 1 << STRATEGY_TANIMOTO_DISTANCE |
				  1 << STRATEGY_DICE_DISTANCE,
	.fingerprint_kind = kind_of,
	.fill_bits = fill_bits,
	.make_condition = make_condition,
	.estimate_hits = estimate_hits,
};

DEFINE_INDEXED_TYPE(countprint, &indexed_countprint);
DEFINE_INDEXED_DISTANCE(countprint, &indexed_countprint);
