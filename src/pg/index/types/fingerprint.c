/* fingerprint in the indexes: the value's own bits, so each condition is exact. */
#include "pg/index/types/define.h"

#include "pg/fingerprint/similarity_search.h"

/* Planning must cost less than a rare search does, so only this many values are tried. */
#define FINGERPRINTS_TRIED 200

static FingerprintKind
kind_of(Datum value)
{
	return fingerprint_view(value).kind;
}

static void
copy_bits(Datum value, uint8_t *bits, int word_count)
{
	Fingerprint fingerprint = fingerprint_view(value);

	memcpy(bits, fingerprint.bits, fingerprint.size);
}

static Condition
make_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	FingerprintQuery query = fingerprint_query(strategy, argument);
	int own_words = WORDS_FOR_BITS(query.fingerprint.kind.bit_count);
	uint8_t *bits = ARENA_ZEROS(arena, uint8_t, 8 * own_words);
	Condition condition = {CONDITION_SIMILAR, .bits = bits, .fingerprint = query.fingerprint.kind,
						   .measure = query.measure, .is_exact = true};

	memcpy(bits, query.fingerprint.bits, query.fingerprint.size);
	if (strategy == STRATEGY_CONTAINS)
	{
		condition.kind = CONDITION_SCREEN;
		condition.screen = screen_for_bits(bits, own_words, arena);
	}
	else if (strategy == STRATEGY_WITHIN)
		condition.kind = CONDITION_WITHIN;
	else if (strategy == STRATEGY_BALL)
		condition.threshold =
			memcpy(ARENA_ARRAY(arena, double, 1), &query.threshold, sizeof(double));
	else
		condition.threshold = threshold_setting(query.measure);
	return condition;
}

static double
estimate_hits(const ColumnSample *sample, Strategy strategy, Datum query, Arena *arena)
{
	Condition condition = make_condition(strategy, query, 0, arena);
	int tried = Min(sample->count, FINGERPRINTS_TRIED);
	int hits = 0;

	for (int i = 0; i < tried; i++)
	{
		Fingerprint row =
			fingerprint_view(sample->values[spread_position(i, tried, sample->count)]);

		/* Unlike fingerprints are an error only if the query ever compares them. */
		hits += fingerprints_are_alike(condition.fingerprint, row.kind) &&
				condition_admits(&condition, row.bits, row.size);
	}
	return (double) hits * sample->count / tried;
}

static const IndexedType indexed_fingerprint = {
	.strategies = ((2 << LAST_STRATEGY) - 2) & ~(1 << STRATEGY_PATTERN),
	.fingerprint_kind = kind_of,
	.fill_bits = copy_bits,
	.make_condition = make_condition,
	.estimate_hits = estimate_hits,
};

DEFINE_INDEXED_TYPE(fingerprint, &indexed_fingerprint);
DEFINE_INDEXED_DISTANCE(fingerprint, &indexed_fingerprint);
