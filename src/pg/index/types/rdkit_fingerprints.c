/* bfp and sfp in the indexes: as fingerprint and countprint, under the cartridge's thresholds. */
#include "pg/index/types/define.h"

#include "pg/fingerprint/countprint_value.h"
#include "pg/fingerprint/similarity_search.h"
#include "pg/index/types/native.h"
#include "pg/rdkit/bfp.h"
#include "pg/rdkit/settings.h"

/* Planning must cost less than a rare search does, so only this many values are tried. */
#define VALUES_TRIED 200
#define SPARSE_VALUES_TRIED 40

#define THRESHOLD_STRATEGIES (1 << STRATEGY_TANIMOTO | 1 << STRATEGY_DICE)

static FingerprintKind
bfp_kind(Datum value)
{
	return bfp_view(value).kind;
}

static void
copy_bits(Datum value, uint8_t *bits, int word_count)
{
	Fingerprint print = bfp_view(value);

	memcpy(bits, print.bits, print.size);
}

/* An empty query is like an empty row.  A surplus of one makes the bound allow for that. */
static Condition
bfp_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	Fingerprint query = bfp_view(argument);
	uint8_t *bits = ARENA_ZEROS(arena, uint8_t, 8 * WORDS_FOR_BITS(query.kind.bit_count));
	Measure measure = measure_of_strategy(strategy);
	bool is_empty = count_string_bits(query.bits, query.size) == 0;

	memcpy(bits, query.bits, query.size);
	return (Condition){CONDITION_SIMILAR,
					   .bits = bits,
					   .fingerprint = query.kind,
					   .measure = measure,
					   .threshold = rdkit_threshold(measure),
					   .surplus = is_empty,
					   .is_exact = !is_empty};
}

static double
estimate_bfps(const ColumnSample *sample, Strategy strategy, Datum query, Arena *arena)
{
	Condition condition = bfp_condition(strategy, query, 0, arena);
	int tried = Min(sample->count, VALUES_TRIED);
	int hits = 0;

	for (int i = 0; i < tried; i++)
	{
		Fingerprint row = bfp_view(sample->values[spread_position(i, tried, sample->count)]);

		hits += fingerprints_are_alike(condition.fingerprint, row.kind) &&
				condition_admits(&condition, row.bits, row.size);
	}
	return (double) hits * sample->count / tried;
}

static const IndexedType indexed_bfp = {
	.strategies =
		THRESHOLD_STRATEGIES | 1 << STRATEGY_TANIMOTO_DISTANCE | 1 << STRATEGY_DICE_DISTANCE,
	.fingerprint_kind = bfp_kind,
	.fill_bits = copy_bits,
	.make_condition = bfp_condition,
	.estimate_hits = estimate_bfps,
};

static FingerprintKind
sfp_kind(Datum value)
{
	return indexed_countprint.fingerprint_kind(value);
}

static void
hash_counts(Datum value, uint8_t *bits, int word_count)
{
	indexed_countprint.fill_bits(value, bits, word_count);
}

static Condition
sfp_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	Condition condition = indexed_countprint.make_condition(strategy, argument, word_count, arena);

	condition.threshold = rdkit_threshold(condition.measure);
	return condition;
}

static double
estimate_sfps(const ColumnSample *sample, Strategy strategy, Datum argument, Arena *arena)
{
	Countprint query = countprint_of_datum(argument);
	Measure measure = measure_of_strategy(strategy);
	int tried = Min(sample->count, SPARSE_VALUES_TRIED);
	int hits = 0;

	for (int i = 0; i < tried; i++)
	{
		Countprint row =
			countprint_of_datum(sample->values[spread_position(i, tried, sample->count)]);

		hits += countprints_are_alike(query.kind, row.kind) &&
				similarity(measure, countprint_overlap(&query, &row)) >= *rdkit_threshold(measure);
	}
	return (double) hits * sample->count / tried;
}

static const IndexedType indexed_sfp = {
	.strategies = THRESHOLD_STRATEGIES,
	.fingerprint_kind = sfp_kind,
	.fill_bits = hash_counts,
	.make_condition = sfp_condition,
	.estimate_hits = estimate_sfps,
};

DEFINE_INDEXED_TYPE(motif_rdkit_bfp, &indexed_bfp);
DEFINE_INDEXED_DISTANCE(motif_rdkit_bfp, &indexed_bfp);
DEFINE_INDEXED_TYPE(motif_rdkit_sfp, &indexed_sfp);
