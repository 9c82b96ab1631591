#include "pg/motif/motif_rows.h"

#include "funcapi.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#include "motif/census/census.h"

#define MOST_COLUMNS 8

/* Exact as a double, in which shares of the samples are worked out. */
#define MAX_SAMPLES INT64CONST(1000000000000000)

void
check_argument_range(const char *name, int64 value, int64 lowest, int64 highest)
{
	if (value < lowest || value > highest)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s must be between %lld and %lld, not %lld", name, (long long) lowest,
					   (long long) highest, (long long) value));
}

int
motif_size_argument(FunctionCallInfo fcinfo, int argument)
{
	check_argument_range("size", PG_GETARG_INT32(argument), MIN_MOTIF_SIZE, MAX_MOTIF_SIZE);
	return PG_GETARG_INT32(argument);
}

int64
samples_argument(FunctionCallInfo fcinfo, int argument)
{
	check_argument_range("samples", PG_GETARG_INT64(argument), 1, MAX_SAMPLES);
	return PG_GETARG_INT64(argument);
}

bool
is_second_method(FunctionCallInfo fcinfo, int argument, const char *first, const char *second)
{
	const char *method = text_to_cstring(PG_GETARG_TEXT_PP(argument));

	if (pg_strcasecmp(method, first) != 0 && pg_strcasecmp(method, second) != 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("unknown method \"%s\"", method),
				errhint("The methods are \"%s\" and \"%s\".", first, second));
	return pg_strcasecmp(method, second) == 0;
}

Datum
motif_datum(const ClassTable *table, int number)
{
	StackArena stack;
	Network motif = class_table_motif(table, number, arena_on_stack(&stack));
	Datum datum = netgraph_datum(&motif);

	arena_release(&stack.arena);
	return datum;
}

void
return_motif_row(FunctionCallInfo fcinfo, const ClassTable *table, int number, Datum *values,
				 bool *is_null)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	bool none_null[MOST_COLUMNS] = {false};

	CHECK_FOR_INTERRUPTS();
	values[0] = motif_datum(table, number);
	tuplestore_putvalues(result->setResult, result->setDesc, values,
						 is_null != NULL ? is_null : none_null);
	pfree(DatumGetPointer(values[0]));
}

void
return_class_counts(FunctionCallInfo fcinfo, const ClassTable *table, int64 min_count)
{
	const int *order = class_table_order(table, table->arena);
	double total = class_table_total(table);

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int i = 0; i < table->class_count; i++)
	{
		int64 count = table->classes[order[i]].count;
		Datum values[] = {0, Int64GetDatum(count), Float8GetDatum((double) count / total)};

		if (count < Max(min_count, 1))
			break;
		return_motif_row(fcinfo, table, order[i], values, NULL);
	}
}
