/* The substructure operators, and the functions that list and count matches. */
#include "pg/mol/query.h"

#include "catalog/pg_type.h"
#include "funcapi.h"
#include "utils/array.h"
#include "utils/tuplestore.h"

#include "pg/mol/mol_value.h"

PG_FUNCTION_INFO_V1(molgraph_contains);
PG_FUNCTION_INFO_V1(molgraph_within);
PG_FUNCTION_INFO_V1(molgraph_contains_pattern);
PG_FUNCTION_INFO_V1(molpattern_within);
PG_FUNCTION_INFO_V1(molgraph_matches);
PG_FUNCTION_INFO_V1(molgraph_matches_pattern);
PG_FUNCTION_INFO_V1(molgraph_match_count);
PG_FUNCTION_INFO_V1(molgraph_match_count_pattern);

/* The summaries come first, so that a column of queries is compiled only where it may match. */
static inline bool
contains_molecule(FunctionCallInfo fcinfo, int whole_argument, int part_argument)
{
	Bytes whole = molgraph_bytes(cached_argument(fcinfo, whole_argument));
	Bytes part = molgraph_bytes(cached_argument(fcinfo, part_argument));

	return summary_covers(summary_load(whole.data + MOLECULE_SUMMARY_AT),
						  summary_load(part.data + MOLECULE_SUMMARY_AT)) &&
		   matcher_finds(cached_query(fcinfo, part_argument, STRATEGY_CONTAINS)->matcher,
						 whole.data, whole.size);
}

Datum
molgraph_contains(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(contains_molecule(fcinfo, 0, 1));
}

Datum
molgraph_within(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(contains_molecule(fcinfo, 1, 0));
}

Datum
molgraph_contains_pattern(PG_FUNCTION_ARGS)
{
	const MolQuery *query = cached_query(fcinfo, 1, STRATEGY_PATTERN);

	PG_RETURN_BOOL(query_is_in(query, molgraph_bytes(cached_argument(fcinfo, 0))));
}

Datum
molpattern_within(PG_FUNCTION_ARGS)
{
	const MolQuery *query = cached_query(fcinfo, 0, STRATEGY_PATTERN);

	PG_RETURN_BOOL(query_is_in(query, molgraph_bytes(cached_argument(fcinfo, 1))));
}

static void
visit_matches(FunctionCallInfo fcinfo, Strategy kind, MatchVisitor visit, void *state)
{
	const MolQuery *query = cached_query(fcinfo, 1, kind);
	Molecule molecule = molgraph_view(cached_argument(fcinfo, 0));
	StackArena stack;

	if (!search_plan_may_match(query->plan, molecule.bytes))
		return;
	if (!matcher_visit_matches(query->matcher, &molecule, arena_on_stack(&stack), visit, state))
		ereport(
			ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("too many distinct matches"),
			errdetail("Telling them apart would pass the limit of %d MB.", MAX_MATCH_MEGABYTES));
	arena_release(&stack.arena);
}

typedef struct MatchRows
{
	ReturnSetInfo *result;
	int room;
} MatchRows;

static bool
add_row(void *state, const int *atoms, int atom_count)
{
	MatchRows *rows = state;
	Datum *numbers = palloc(sizeof(Datum) * atom_count);
	bool is_null = false;
	Datum array;

	for (int i = 0; i < atom_count; i++)
		numbers[i] = Int32GetDatum(atoms[i] + 1);
	array = PointerGetDatum(
		construct_array(numbers, atom_count, INT4OID, sizeof(int32), true, TYPALIGN_INT));
	tuplestore_putvalues(rows->result->setResult, rows->result->setDesc, &array, &is_null);
	pfree(DatumGetPointer(array));
	pfree(numbers);
	return --rows->room > 0;
}

static Datum
list_matches(FunctionCallInfo fcinfo, Strategy kind)
{
	MatchRows rows = {(ReturnSetInfo *) fcinfo->resultinfo, PG_GETARG_INT32(2)};

	if (rows.room < 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("max_matches must not be negative, but is %d", rows.room));
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	if (rows.room > 0)
		visit_matches(fcinfo, kind, add_row, &rows);
	PG_RETURN_VOID();
}

Datum
molgraph_matches(PG_FUNCTION_ARGS)
{
	return list_matches(fcinfo, STRATEGY_CONTAINS);
}

Datum
molgraph_matches_pattern(PG_FUNCTION_ARGS)
{
	return list_matches(fcinfo, STRATEGY_PATTERN);
}

static bool
count_match(void *state, const int *atoms, int atom_count)
{
	++*(int32 *) state;
	return true;
}

static Datum
count_matches(FunctionCallInfo fcinfo, Strategy kind)
{
	int32 count = 0;

	visit_matches(fcinfo, kind, count_match, &count);
	PG_RETURN_INT32(count);
}

Datum
molgraph_match_count(PG_FUNCTION_ARGS)
{
	return count_matches(fcinfo, STRATEGY_CONTAINS);
}

Datum
molgraph_match_count_pattern(PG_FUNCTION_ARGS)
{
	return count_matches(fcinfo, STRATEGY_PATTERN);
}
