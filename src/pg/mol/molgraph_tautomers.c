/* A molecule's tautomers: their list, the canonical one, and a pattern that finds them. */
#include "pg/mol/mol_value.h"

#include "funcapi.h"
#include "utils/tuplestore.h"

#include "pg/problems.h"
#include "standardize/tautomer/tautomer.h"

PG_FUNCTION_INFO_V1(molgraph_tautomers);
PG_FUNCTION_INFO_V1(molgraph_canonical_tautomer);
PG_FUNCTION_INFO_V1(molpattern_tautomers);

typedef struct TautomerRows
{
	ReturnSetInfo *result;
	int32 rows_left;
} TautomerRows;

static bool
put_tautomer(void *state, const Molecule *tautomer, const int *numbers)
{
	TautomerRows *rows = state;
	Datum value = bytes_datum(tautomer->bytes, tautomer->size);
	bool is_null = false;

	tuplestore_putvalues(rows->result->setResult, rows->result->setDesc, &value, &is_null);
	pfree(DatumGetPointer(value));
	return --rows->rows_left > 0;
}

Datum
molgraph_tautomers(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	TautomerRows rows = {(ReturnSetInfo *) fcinfo->resultinfo, PG_GETARG_INT32(1)};
	StackArena stack;
	Problem problem;

	if (rows.rows_left < 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("max_tautomers must be at least 1, not %d", rows.rows_left));
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	if (!molecule_visit_tautomers(&molecule, arena_on_stack(&stack), &problem, put_tautomer, &rows))
		report_failure("cannot list the tautomers of the molecule", &problem);
	arena_release(&stack.arena);
	PG_RETURN_VOID();
}

Datum
molgraph_canonical_tautomer(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	Molecule canonical;
	Datum result;

	if (!molecule_canonical_tautomer(&molecule, arena_on_stack(&stack), &problem, &canonical))
		report_failure("cannot find the canonical tautomer of the molecule", &problem);
	result = bytes_datum(canonical.bytes, canonical.size);
	arena_release(&stack.arena);
	return result;
}

Datum
molpattern_tautomers(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	const char *smarts = smarts_of_tautomers(&molecule, arena_on_stack(&stack), &problem);
	Datum result;

	if (smarts == NULL)
		report_failure("cannot make a pattern for the tautomers of the molecule", &problem);
	result = molpattern_datum(span_of(smarts));
	arena_release(&stack.arena);
	return result;
}
