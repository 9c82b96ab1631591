/* countprint: input, output, order and hashing. */
#include "pg/fingerprint/countprint_value.h"

#include "utils/builtins.h"

#include "fingerprint/countprint_text.h"
#include "pg/ordering.h"
#include "pg/problems.h"
#include "pg/wire.h"

PG_FUNCTION_INFO_V1(countprint_in);
PG_FUNCTION_INFO_V1(countprint_out);
PG_FUNCTION_INFO_V1(countprint_recv);
PG_FUNCTION_INFO_V1(countprint_send);
PG_FUNCTION_INFO_V1(countprint_or_null);
PG_FUNCTION_INFO_V1(countprint_error);

Datum
countprint_of_tally(const FeatureTally *tally, CountprintKind kind)
{
	Problem problem;
	Countprint print;

	if (!tally_pack(tally, kind, &problem, &print))
		report_failure("countprint is too large", &problem);
	return bytes_datum(print.bytes, print.byte_count);
}

/* Returns 0 with a problem. */
static Datum
read_countprint(const char *input, Problem *problem)
{
	StackArena stack;
	Countprint print;
	Datum result = 0;

	if (countprint_read(input, arena_on_stack(&stack), problem, &print))
		result = bytes_datum(print.bytes, print.byte_count);
	arena_release(&stack.arena);
	return result;
}

static Datum
read_or_report(const char *input, struct Node *context)
{
	Problem problem;
	Datum result = read_countprint(input, &problem);

	if (result == 0)
		report_bad_input(context, "countprint", input, &problem, NULL);
	return result;
}

static char *
text_form(Datum datum)
{
	StackArena stack;
	Countprint print = countprint_of_datum(datum);
	char *result = pstrdup(countprint_write(&print, arena_on_stack(&stack)));

	arena_release(&stack.arena);
	return result;
}

Datum
countprint_in(PG_FUNCTION_ARGS)
{
	return read_or_report(PG_GETARG_CSTRING(0), fcinfo->context);
}

Datum
countprint_out(PG_FUNCTION_ARGS)
{
	PG_RETURN_CSTRING(text_form(PG_GETARG_DATUM(0)));
}

Datum
countprint_recv(PG_FUNCTION_ARGS)
{
	return read_or_report(receive_text_form((StringInfo) PG_GETARG_POINTER(0), "countprint"), NULL);
}

Datum
countprint_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(send_text_form(text_form(PG_GETARG_DATUM(0))));
}

Datum
countprint_or_null(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result = read_countprint(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem);

	fcinfo->isnull = result == 0;
	return result;
}

Datum
countprint_error(PG_FUNCTION_ARGS)
{
	Problem problem;

	if (read_countprint(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem) != 0)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(problem_detail(&problem)));
}

static Bytes
kind_and_counts(Datum datum, Bytes *contents)
{
	*contents = countprint_bytes(datum);
	return (Bytes){contents->data + 1, contents->size - 1};
}

DEFINE_ORDERING(countprint, kind_and_counts);
