/* Estimates of a census. */
#include "pg/motif/motif_rows.h"

#include <math.h>

#include "funcapi.h"
#include "utils/array.h"

#include "base/merge_sort.h"
#include "motif/sample/esa.h"
#include "motif/sample/rand_esu.h"

#define DEFAULT_SAMPLES 100000

PG_FUNCTION_INFO_V1(motif_sample);
PG_FUNCTION_INFO_V1(motif_estimate);

enum SampleArgument
{
	ARG_NETWORK,
	ARG_SIZE,
	ARG_METHOD,
	ARG_FRACTION,
	ARG_PROBABILITIES,
	ARG_SAMPLES,
	ARG_LABELLED,
	ARG_SEED
};

static double
checked_probability(const char *name, double value)
{
	if (!(value > 0 && value <= 1))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s must be above 0 and at most 1, not %g", name, value));
	return value;
}

static void
read_probabilities(ArrayType *array, int size, double *probabilities)
{
	if (ARR_NDIM(array) != 1 || ARR_DIMS(array)[0] != size || array_contains_nulls(array))
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("probabilities must be a list of %d numbers, one for each node of a subgraph",
				   size));
	for (int place = 0; place < size; place++)
		probabilities[place] =
			checked_probability("probabilities", ((const float8 *) ARR_DATA_PTR(array))[place]);
}

static void
check_amounts(FunctionCallInfo fcinfo, bool is_esa)
{
	int for_rand_esu = !PG_ARGISNULL(ARG_FRACTION) + !PG_ARGISNULL(ARG_PROBABILITIES);

	if (is_esa && for_rand_esu > 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("method \"esa\" takes samples, not fraction or probabilities"));
	if (for_rand_esu + !PG_ARGISNULL(ARG_SAMPLES) > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("only one of fraction, probabilities and samples can be given"));
}

static double *
draw_sample(FunctionCallInfo fcinfo, int size, bool is_esa, ClassTable *table)
{
	LinkGraph graph = link_graph_of(table->network, PG_GETARG_BOOL(ARG_LABELLED), table->arena);
	Random random = {hash_mix(PG_GETARG_INT64(ARG_SEED))};
	int64 samples =
		PG_ARGISNULL(ARG_SAMPLES) ? DEFAULT_SAMPLES : samples_argument(fcinfo, ARG_SAMPLES);
	double probabilities[SMALL_MAX_NODES];

	if (is_esa)
		return esa_sample(&graph, size, samples, &random, table);
	if (!PG_ARGISNULL(ARG_PROBABILITIES))
		read_probabilities(PG_GETARG_ARRAYTYPE_P(ARG_PROBABILITIES), size, probabilities);
	else if (!PG_ARGISNULL(ARG_FRACTION))
		rand_esu_probabilities(checked_probability("fraction", PG_GETARG_FLOAT8(ARG_FRACTION)),
							   size, probabilities);
	else
		rand_esu_probabilities(
			(double) samples / fmax(esa_estimate_total(&graph, size, &random), (double) samples),
			size, probabilities);
	return rand_esu_sample(&graph, size, probabilities, &random, table);
}

static int
by_falling_estimate(uint64_t a, uint64_t b, const void *context)
{
	const double *estimates = context;

	return (estimates[a] < estimates[b]) - (estimates[a] > estimates[b]);
}

static void
return_estimates(FunctionCallInfo fcinfo, const ClassTable *table, const double *estimates)
{
	uint64_t *order = ARENA_ARRAY(table->arena, uint64_t, table->class_count);
	double total = 0;

	for (int i = 0; i < table->class_count; i++)
	{
		order[i] = i;
		total += estimates[i];
	}
	merge_sort(order, table->class_count, by_falling_estimate, estimates, table->arena);
	for (int i = 0; i < table->class_count; i++)
	{
		int number = (int) order[i];
		Datum values[] = {0, Float8GetDatum(estimates[number]),
						  Float8GetDatum(estimates[number] / total),
						  Int64GetDatum(table->classes[number].count)};

		return_motif_row(fcinfo, table, number, values, NULL);
	}
}

Datum
motif_sample(PG_FUNCTION_ARGS)
{
	Arena arena = {0};
	const double *estimates;
	ClassTable *table;
	Network network;
	bool is_esa;

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);

	/* Strict, but for the arguments that default to NULL. */
	if (PG_ARGISNULL(ARG_NETWORK) || PG_ARGISNULL(ARG_SIZE) || PG_ARGISNULL(ARG_METHOD) ||
		PG_ARGISNULL(ARG_LABELLED) || PG_ARGISNULL(ARG_SEED))
		return (Datum) 0;
	is_esa = is_second_method(fcinfo, ARG_METHOD, "rand-esu", "esa");
	check_amounts(fcinfo, is_esa);
	network = netgraph_view(PG_GETARG_DATUM(ARG_NETWORK));
	table = class_table_create(&network, &arena);
	estimates = draw_sample(fcinfo, motif_size_argument(fcinfo, ARG_SIZE), is_esa, table);
	class_table_close(table);
	return_estimates(fcinfo, table, estimates);
	arena_release(&arena);
	return (Datum) 0;
}

Datum
motif_estimate(PG_FUNCTION_ARGS)
{
	int size = motif_size_argument(fcinfo, 1);
	Network network = netgraph_view(PG_GETARG_DATUM(0));
	Random random = {hash_mix(PG_GETARG_INT64(2))};
	Arena arena = {0};
	LinkGraph graph = link_graph_of(&network, false, &arena);
	double total = esa_estimate_total(&graph, size, &random);

	arena_release(&arena);
	PG_RETURN_FLOAT8(rint(total));
}
