/* moltransform: input, output and equality.  A value is its text; each query compiles it anew. */
#include "pg/reaction/moltransform.h"

#include "utils/builtins.h"

#include "pg/ordering.h"
#include "pg/problems.h"
#include "pg/wire.h"
#include "react/rxn.h"
#include "react/transform/transform.h"

PG_FUNCTION_INFO_V1(moltransform_in);
PG_FUNCTION_INFO_V1(moltransform_out);
PG_FUNCTION_INFO_V1(moltransform_recv);
PG_FUNCTION_INFO_V1(moltransform_send);
PG_FUNCTION_INFO_V1(moltransform_or_null);
PG_FUNCTION_INFO_V1(moltransform_error);

Datum
moltransform_datum(const char *smarts)
{
	char *contents = psprintf("%c%s", MOLTRANSFORM_FORMAT, smarts);
	Datum result = bytes_datum(contents, (int) strlen(contents) + 1);

	pfree(contents);
	return result;
}

static bool
read_moltransform(const char *input, Problem *problem, Datum *result)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Transform transform;
	bool is_good = is_rxn_file(input) ? transform_from_rxn(input, arena, problem, &transform)
									  : transform_from_smarts(input, arena, problem, &transform);

	*result = is_good ? moltransform_datum(transform.smarts) : (Datum) 0;
	arena_release(arena);
	return is_good;
}

static Datum
read_or_report(const char *input, struct Node *context)
{
	Problem problem;
	Datum result;

	if (!read_moltransform(input, &problem, &result))
		report_bad_input(context, is_rxn_file(input) ? "RXN file" : "reaction SMARTS", input,
						 &problem, NULL);
	return result;
}

Datum
moltransform_in(PG_FUNCTION_ARGS)
{
	return read_or_report(PG_GETARG_CSTRING(0), fcinfo->context);
}

Datum
moltransform_out(PG_FUNCTION_ARGS)
{
	PG_RETURN_CSTRING(pstrdup(moltransform_smarts(PG_GETARG_DATUM(0))));
}

Datum
moltransform_recv(PG_FUNCTION_ARGS)
{
	return read_or_report(receive_text_form((StringInfo) PG_GETARG_POINTER(0), "moltransform"),
						  NULL);
}

Datum
moltransform_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(send_text_form(moltransform_smarts(PG_GETARG_DATUM(0))));
}

Datum
moltransform_or_null(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	fcinfo->isnull = !read_moltransform(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result);
	return result;
}

Datum
moltransform_error(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	if (read_moltransform(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result))
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(problem_detail(&problem)));
}

static Bytes
text_span(Datum datum, Bytes *contents)
{
	*contents = moltransform_bytes(datum);
	return (Bytes){contents->data + 1, contents->size - 1};
}

DEFINE_ORDERING(moltransform, text_span);
