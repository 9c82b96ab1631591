/* molpattern: input, output and equality.  A value is its text; each query compiles it anew. */
#include "pg/ordering.h"

#include "utils/builtins.h"

#include "chem/molfile/molecule_read.h"
#include "chem/smiles/cxsmiles.h"
#include "match/pattern.h"
#include "pg/mol/mol_value.h"
#include "pg/problems.h"
#include "pg/wire.h"

PG_FUNCTION_INFO_V1(molpattern_in);
PG_FUNCTION_INFO_V1(molpattern_out);
PG_FUNCTION_INFO_V1(molpattern_recv);
PG_FUNCTION_INFO_V1(molpattern_send);
PG_FUNCTION_INFO_V1(molpattern_or_null);
PG_FUNCTION_INFO_V1(molpattern_error);
PG_FUNCTION_INFO_V1(molpattern_from_smiles);

/* Leaves out white space and any name. */
static Datum
pack_smarts(const char *input)
{
	return molpattern_datum(line_without_name(input));
}

static bool
read_molpattern(const char *input, Problem *problem, Datum *result)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	const char *smarts = NULL;
	Pattern pattern;

	if (is_molfile(input))
		smarts = pattern_from_molfile(input, arena, problem, &pattern);
	else if (pattern_from_smarts(input, arena, problem, &pattern))
		smarts = input;
	*result = smarts != NULL ? pack_smarts(smarts) : (Datum) 0;
	arena_release(arena);
	return smarts != NULL;
}

static Datum
read_or_report(const char *input, struct Node *context)
{
	Problem problem;
	Datum result;

	if (!read_molpattern(input, &problem, &result))
		report_bad_input(context, is_molfile(input) ? "query molfile" : "SMARTS", input, &problem,
						 NULL);
	return result;
}

Datum
molpattern_in(PG_FUNCTION_ARGS)
{
	return read_or_report(PG_GETARG_CSTRING(0), fcinfo->context);
}

Datum
molpattern_out(PG_FUNCTION_ARGS)
{
	PG_RETURN_CSTRING(pstrdup(molpattern_smarts(molpattern_bytes(PG_GETARG_DATUM(0)))));
}

Datum
molpattern_recv(PG_FUNCTION_ARGS)
{
	return read_or_report(receive_text_form((StringInfo) PG_GETARG_POINTER(0), "molpattern"), NULL);
}

Datum
molpattern_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(send_text_form(molpattern_smarts(molpattern_bytes(PG_GETARG_DATUM(0)))));
}

Datum
molpattern_or_null(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	fcinfo->isnull = !read_molpattern(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result);
	return result;
}

Datum
molpattern_error(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	if (read_molpattern(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result))
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(problem_detail(&problem)));
}

Datum
molpattern_from_smiles(PG_FUNCTION_ARGS)
{
	const char *input = text_to_cstring(PG_GETARG_TEXT_PP(0));
	StackArena stack;
	Problem problem;
	const char *smarts = smarts_from_smiles(input, arena_on_stack(&stack), &problem);
	Datum result = 0;

	if (smarts == NULL)
		report_bad_input(NULL, "SMILES", input, &problem, NULL);
	else
		result = read_or_report(smarts, NULL);
	arena_release(&stack.arena);
	return result;
}

static Bytes
text_span(Datum datum, Bytes *contents)
{
	*contents = molpattern_bytes(datum);
	return (Bytes){contents->data + 1, contents->size - 1};
}

DEFINE_ORDERING(molpattern, text_span);
