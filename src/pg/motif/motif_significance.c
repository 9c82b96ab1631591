/* Random networks with the same degrees, and how a census stands out from theirs. */
#include "pg/motif/motif_rows.h"

#include <math.h>

#include "funcapi.h"

#include "motif/census/census.h"
#include "motif/significance/direct.h"
#include "motif/significance/significance.h"
#include "motif/significance/switching.h"
#include "pg/net/ignored_arguments.h"

/* As in sql/parts. */
#define DEFAULT_RANDOM_NETWORKS 1000
#define DEFAULT_SWITCHES 10
#define DEFAULT_SAMPLES 100000

PG_FUNCTION_INFO_V1(motif_significance);
PG_FUNCTION_INFO_V1(netgraph_shuffle);

enum SignificanceArgument
{
	ARG_NETWORK,
	ARG_SIZE,
	ARG_RANDOM_NETWORKS,
	ARG_METHOD,
	ARG_LABELLED,
	ARG_SEED,
	ARG_SWITCHES,
	ARG_SAMPLES
};

enum SignificanceColumn
{
	RESULT_MOTIF,
	RESULT_COUNT,
	RESULT_CONCENTRATION,
	RESULT_RANDOM_CONCENTRATION,
	RESULT_RANDOM_MEAN,
	RESULT_RANDOM_STDDEV,
	RESULT_Z_SCORE,
	RESULT_P_VALUE,
	RESULT_COLUMNS
};

typedef struct SignificanceRow
{
	Datum values[RESULT_COLUMNS];
	bool is_null[RESULT_COLUMNS];
} SignificanceRow;

static void
set_number(SignificanceRow *row, int column, double value)
{
	row->values[column] = Float8GetDatum(value);
	row->is_null[column] = false;
}

/* All that random networks would tell is NULL. */
static SignificanceRow
observed_row(int64 count, double total)
{
	SignificanceRow row = {.values[RESULT_COUNT] = Int64GetDatum(count)};

	for (int column = RESULT_RANDOM_CONCENTRATION; column < RESULT_COLUMNS; column++)
		row.is_null[column] = true;
	set_number(&row, RESULT_CONCENTRATION, count > 0 ? (double) count / total : 0);
	return row;
}

static void
set_random_counts(SignificanceRow *row, const RandomCounts *counts, int networks)
{
	double deviation = networks > 1 ? sqrt(counts->squares / (networks - 1)) : 0;

	set_number(row, RESULT_RANDOM_CONCENTRATION, counts->concentrations / networks);
	set_number(row, RESULT_RANDOM_MEAN, counts->mean);
	if (networks > 1)
		set_number(row, RESULT_RANDOM_STDDEV, deviation);
	if (deviation > 0)
		set_number(row, RESULT_Z_SCORE, ((double) counts->observed - counts->mean) / deviation);

	/* The network itself counts as one of them, so that no p-value claims to be zero. */
	set_number(row, RESULT_P_VALUE, (networks - counts->fewer + 1.0) / (networks + 1.0));
}

/* One of "counts" and "concentrations" is NULL. */
static void
return_significance(FunctionCallInfo fcinfo, const ClassTable *table, const RandomCounts *counts,
					const double *concentrations)
{
	const int *order = class_table_order(table, table->arena);
	double total = class_table_total(table);

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int i = 0; i < table->class_count; i++)
	{
		int number = order[i];
		SignificanceRow row = observed_row(table->classes[number].count, total);

		if (table->classes[number].count == 0 && (counts == NULL || counts[number].mean == 0))
			continue;
		if (counts != NULL)
			set_random_counts(&row, &counts[number], PG_GETARG_INT32(ARG_RANDOM_NETWORKS));
		if (concentrations != NULL)
			set_number(&row, RESULT_RANDOM_CONCENTRATION, concentrations[number]);
		return_motif_row(fcinfo, table, number, row.values, row.is_null);
	}
}

static int
positive_argument(FunctionCallInfo fcinfo, int argument, const char *name)
{
	check_argument_range(name, PG_GETARG_INT32(argument), 1, PG_INT32_MAX);
	return PG_GETARG_INT32(argument);
}

static void
notice_unused_arguments(FunctionCallInfo fcinfo, bool is_direct)
{
	FmgrInfo *flinfo = fcinfo->flinfo;

	if (flinfo->fn_extra == NULL)
		flinfo->fn_extra = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(IgnoredArguments));
	if (!is_direct && PG_GETARG_INT64(ARG_SAMPLES) != DEFAULT_SAMPLES)
		notice_ignored_argument(flinfo->fn_extra, is_direct, "switching", ARG_SAMPLES, "samples");
	if (is_direct && PG_GETARG_INT32(ARG_RANDOM_NETWORKS) != DEFAULT_RANDOM_NETWORKS)
		notice_ignored_argument(flinfo->fn_extra, is_direct, "direct", ARG_RANDOM_NETWORKS,
								"random_networks");
	if (is_direct && PG_GETARG_INT32(ARG_SWITCHES) != DEFAULT_SWITCHES)
		notice_ignored_argument(flinfo->fn_extra, is_direct, "direct", ARG_SWITCHES, "switches");
}

Datum
motif_significance(PG_FUNCTION_ARGS)
{
	int size = motif_size_argument(fcinfo, ARG_SIZE);
	bool is_direct = is_second_method(fcinfo, ARG_METHOD, "switching", "direct");
	int networks =
		is_direct ? 0 : positive_argument(fcinfo, ARG_RANDOM_NETWORKS, "random_networks");
	int switches = positive_argument(fcinfo, ARG_SWITCHES, "switches");
	int64 samples = samples_argument(fcinfo, ARG_SAMPLES);
	Random random = {hash_mix(PG_GETARG_INT64(ARG_SEED))};
	Network network = netgraph_view(PG_GETARG_DATUM(ARG_NETWORK));
	Arena arena = {0};
	ClassTable *table = class_table_create(&network, &arena);
	LinkGraph graph = link_graph_of(&network, PG_GETARG_BOOL(ARG_LABELLED), &arena);

	notice_unused_arguments(fcinfo, is_direct);
	census_count(&graph, size, WHOLE, "motif_significance, census", table);
	if (is_direct)
		return_significance(fcinfo, table, NULL,
							significance_direct(&graph, size, samples, &random, table));
	else
		return_significance(
			fcinfo, table,
			significance_by_switching(&graph, size, networks, switches, &random, table), NULL);
	class_table_close(table);
	arena_release(&arena);
	return (Datum) 0;
}

Datum
netgraph_shuffle(PG_FUNCTION_ARGS)
{
	int switches = positive_argument(fcinfo, 3, "switches");
	Network network = netgraph_view(PG_GETARG_DATUM(0));
	Random random = {hash_mix(PG_GETARG_INT64(1))};
	Arena arena = {0};
	LinkGraph graph = link_graph_of(&network, true, &arena);
	Switcher switcher = switcher_start(&graph, PG_GETARG_BOOL(2), &arena);
	NetworkBuilder builder;
	Datum shuffled;

	switcher_run(&switcher, switches, &random, "netgraph_shuffle");
	switcher_build(&switcher, &network, &builder, &arena);
	shuffled = netgraph_from_builder(&builder);
	arena_release(&arena);
	return shuffled;
}
