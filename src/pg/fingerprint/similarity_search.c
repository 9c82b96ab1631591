/* The similarity functions and operators, and their thresholds. */
#include "pg/fingerprint/similarity_search.h"

#include <math.h>

#include "utils/guc.h"

PG_FUNCTION_INFO_V1(fingerprint_tanimoto);
PG_FUNCTION_INFO_V1(fingerprint_dice);
PG_FUNCTION_INFO_V1(fingerprint_tversky);
PG_FUNCTION_INFO_V1(fingerprint_tanimoto_similar);
PG_FUNCTION_INFO_V1(fingerprint_dice_similar);
PG_FUNCTION_INFO_V1(fingerprint_tanimoto_distance);
PG_FUNCTION_INFO_V1(fingerprint_dice_distance);
PG_FUNCTION_INFO_V1(fingerprint_within);
PG_FUNCTION_INFO_V1(fingerprint_ball);
PG_FUNCTION_INFO_V1(fingerprint_in_ball);

#define DEFAULT_THRESHOLD 0.5

static double thresholds[] = {
	[MEASURE_TANIMOTO] = DEFAULT_THRESHOLD, [MEASURE_DICE] = DEFAULT_THRESHOLD};

void
define_similarity_settings(void)
{
	DefineCustomRealVariable("motif.tanimoto_threshold",
							 "Sets the least Tanimoto similarity that the % operator accepts.",
							 NULL, &thresholds[MEASURE_TANIMOTO], DEFAULT_THRESHOLD, 0, 1,
							 PGC_USERSET, GUC_EXPLAIN, NULL, NULL, NULL);
	DefineCustomRealVariable("motif.dice_threshold",
							 "Sets the least Dice similarity that the # operator accepts.", NULL,
							 &thresholds[MEASURE_DICE], DEFAULT_THRESHOLD, 0, 1, PGC_USERSET,
							 GUC_EXPLAIN, NULL, NULL, NULL);
}

const double *
threshold_setting(Measure measure)
{
	return &thresholds[measure];
}

static Overlap
overlap_between(Fingerprint a, Fingerprint b)
{
	require_alike(a.kind, b.kind);
	return count_overlap(a.bits, b.bits, a.size);
}

static Overlap
overlap_of_arguments(FunctionCallInfo fcinfo)
{
	return overlap_between(fingerprint_view(PG_GETARG_DATUM(0)),
						   fingerprint_view(PG_GETARG_DATUM(1)));
}

static double
similarity_of_arguments(FunctionCallInfo fcinfo, Measure measure)
{
	return similarity(measure, overlap_of_arguments(fcinfo));
}

Datum
fingerprint_tanimoto(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(similarity_of_arguments(fcinfo, MEASURE_TANIMOTO));
}

Datum
fingerprint_dice(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(similarity_of_arguments(fcinfo, MEASURE_DICE));
}

Datum
fingerprint_tanimoto_similar(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(similarity_of_arguments(fcinfo, MEASURE_TANIMOTO) >=
				   thresholds[MEASURE_TANIMOTO]);
}

Datum
fingerprint_dice_similar(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(similarity_of_arguments(fcinfo, MEASURE_DICE) >= thresholds[MEASURE_DICE]);
}

Datum
fingerprint_tanimoto_distance(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(1 - similarity_of_arguments(fcinfo, MEASURE_TANIMOTO));
}

Datum
fingerprint_dice_distance(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(1 - similarity_of_arguments(fcinfo, MEASURE_DICE));
}

static double
tversky_weight(const char *name, double weight)
{
	if (!isfinite(weight) || weight < 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s must be finite and not negative, but is %g", name, weight));
	return weight;
}

Datum
fingerprint_tversky(PG_FUNCTION_ARGS)
{
	double alpha = tversky_weight("alpha", PG_GETARG_FLOAT8(2));
	double beta = tversky_weight("beta", PG_GETARG_FLOAT8(3));

	PG_RETURN_FLOAT8(tversky_similarity(overlap_of_arguments(fcinfo), alpha, beta));
}

static double
checked_threshold(double threshold)
{
	if (!(threshold >= 0 && threshold <= 1))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("threshold must be from 0 to 1, not %g", threshold));
	return threshold;
}

Datum
fingerprint_within(PG_FUNCTION_ARGS)
{
	double threshold = checked_threshold(PG_GETARG_FLOAT8(2));

	PG_RETURN_BOOL(similarity_of_arguments(fcinfo, MEASURE_TANIMOTO) >= threshold);
}

/* An index condition has one argument, so the planner packs a threshold and a fingerprint. */
Datum
fingerprint_ball(PG_FUNCTION_ARGS)
{
	Bytes centre = fingerprint_bytes(PG_GETARG_DATUM(0));
	double threshold = checked_threshold(PG_GETARG_FLOAT8(1));
	uint8_t *ball = palloc(sizeof(threshold) + centre.size);

	memcpy(ball, &threshold, sizeof(threshold));
	memcpy(ball + sizeof(threshold), centre.data, centre.size);
	return bytes_datum(ball, (int) sizeof(threshold) + centre.size);
}

static FingerprintQuery
unpack_ball(Datum datum)
{
	Bytes ball = datum_bytes(datum);
	double threshold;
	Bytes centre = {ball.data + sizeof(threshold), ball.size - (int) sizeof(threshold)};

	if (!fingerprint_is_well_formed(centre))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument is not a result of fingerprint_ball()"));
	memcpy(&threshold, ball.data, sizeof(threshold));
	return (FingerprintQuery){fingerprint_of_bytes(centre), MEASURE_TANIMOTO,
							  checked_threshold(threshold)};
}

Datum
fingerprint_in_ball(PG_FUNCTION_ARGS)
{
	FingerprintQuery ball = unpack_ball(PG_GETARG_DATUM(1));
	Overlap overlap = overlap_between(fingerprint_view(PG_GETARG_DATUM(0)), ball.fingerprint);

	PG_RETURN_BOOL(similarity(ball.measure, overlap) >= ball.threshold);
}

FingerprintQuery
fingerprint_query(Strategy strategy, Datum argument)
{
	Measure measure = measure_of_strategy(strategy);

	if (strategy == STRATEGY_BALL)
		return unpack_ball(argument);
	return (FingerprintQuery){fingerprint_view(argument), measure, thresholds[measure]};
}

void
require_indexable(FingerprintKind kind)
{
	if (kind.bit_count > MAX_INDEXED_BITS)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("an indexed fingerprint may have at most %d bits, not %d", MAX_INDEXED_BITS,
					   kind.bit_count));
}
