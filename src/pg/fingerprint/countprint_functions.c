/* Comparing, combining and listing countprints. */
#include "pg/fingerprint/countprint_value.h"

#include "funcapi.h"
#include "miscadmin.h"
#include "utils/tuplestore.h"

#include "pg/fingerprint/similarity_search.h"
#include "pg/ordering.h"

PG_FUNCTION_INFO_V1(countprint_features);

static char *
kind_name(CountprintKind kind)
{
	const char *radius = scheme_has_radius(kind.scheme) ? psprintf("%d", kind.radius) : "";

	return psprintf("%s%s:%u", scheme_names[kind.scheme], radius, kind.size);
}

static void
get_like_arguments(FunctionCallInfo fcinfo, const char *action, Countprint *a, Countprint *b)
{
	*a = countprint_of_datum(PG_GETARG_DATUM(0));
	*b = countprint_of_datum(PG_GETARG_DATUM(1));
	if (unlikely(!countprints_are_alike(a->kind, b->kind)))
		ereport(
			ERROR, errcode(ERRCODE_DATA_EXCEPTION),
			errmsg("cannot %s countprints of different kinds", action),
			errdetail("One is %s, and the other is %s.", kind_name(a->kind), kind_name(b->kind)));
}

static double
similarity_of_arguments(FunctionCallInfo fcinfo, Measure measure)
{
	Countprint a;
	Countprint b;

	get_like_arguments(fcinfo, "compare", &a, &b);
	return similarity(measure, countprint_overlap(&a, &b));
}

static Datum
similarity_datum(FunctionCallInfo fcinfo, Measure measure)
{
	PG_RETURN_FLOAT8(similarity_of_arguments(fcinfo, measure));
}

static Datum
distance_datum(FunctionCallInfo fcinfo, Measure measure)
{
	PG_RETURN_FLOAT8(1 - similarity_of_arguments(fcinfo, measure));
}

static Datum
reaches_threshold(FunctionCallInfo fcinfo, Measure measure)
{
	PG_RETURN_BOOL(similarity_of_arguments(fcinfo, measure) >= *threshold_setting(measure));
}

DEFINE_SQL_FUNCTION(countprint_tanimoto, similarity_datum(fcinfo, MEASURE_TANIMOTO))
DEFINE_SQL_FUNCTION(countprint_dice, similarity_datum(fcinfo, MEASURE_DICE))
DEFINE_SQL_FUNCTION(countprint_tanimoto_distance, distance_datum(fcinfo, MEASURE_TANIMOTO))
DEFINE_SQL_FUNCTION(countprint_dice_distance, distance_datum(fcinfo, MEASURE_DICE))
DEFINE_SQL_FUNCTION(countprint_tanimoto_similar, reaches_threshold(fcinfo, MEASURE_TANIMOTO))
DEFINE_SQL_FUNCTION(countprint_dice_similar, reaches_threshold(fcinfo, MEASURE_DICE))

static Datum
combine_arguments(FunctionCallInfo fcinfo, int sign)
{
	StackArena stack;
	FeatureTally tally = {arena_on_stack(&stack)};
	Countprint a;
	Countprint b;
	Datum result;

	get_like_arguments(fcinfo, "combine", &a, &b);
	tally_add_countprint(&tally, &a, 1);
	tally_add_countprint(&tally, &b, sign);
	result = countprint_of_tally(&tally, a.kind);
	arena_release(&stack.arena);
	return result;
}

DEFINE_SQL_FUNCTION(countprint_add, combine_arguments(fcinfo, 1))
DEFINE_SQL_FUNCTION(countprint_subtract, combine_arguments(fcinfo, -1))

Datum
countprint_features(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Countprint print = countprint_of_datum(PG_GETARG_DATUM(0));

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int i = 0; i < print.feature_count; i++)
	{
		FeatureCount entry = countprint_entry(&print, i);
		Datum row[] = {Int64GetDatum(entry.feature), Int32GetDatum(entry.count)};
		bool nulls[lengthof(row)] = {false};

		CHECK_FOR_INTERRUPTS();
		tuplestore_putvalues(result->setResult, result->setDesc, row, nulls);
	}
	PG_RETURN_VOID();
}
