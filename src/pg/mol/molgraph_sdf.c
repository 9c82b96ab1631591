/* molgraph_read_sdf: the records of an SD file as rows. */
#include "pg/values.h"

#include "funcapi.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "chem/molfile/sdf.h"
#include "pg/problems.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

enum
{
	RESULT_RECORD,
	RESULT_NAME,
	RESULT_MOL,
	RESULT_PROPERTIES,
	RESULT_ERROR,
	RESULT_COLUMNS,
};

typedef struct SdfCursor
{
	Span rest;
	int64 line;
} SdfCursor;

PG_FUNCTION_INFO_V1(molgraph_read_sdf);

static SdfCursor *
open_cursor(Datum file)
{
	SdfCursor *cursor = palloc(sizeof(SdfCursor));
	text *copy = DatumGetTextPCopy(file);
	char *chars = VARDATA(copy);

	*cursor = (SdfCursor){{chars, normalize_line_ends(chars, VARSIZE(copy) - VARHDRSZ)}, 1};
	if (span_starts_with(cursor->rest, BYTE_ORDER_MARK))
		cursor->rest = span_after(cursor->rest, strlen(BYTE_ORDER_MARK));
	return cursor;
}

static bool
next_record(SdfCursor *cursor, Span *record, int64 *line)
{
	while (cursor->rest.length > 0)
	{
		size_t length = sdf_record_length(cursor->rest);

		CHECK_FOR_INTERRUPTS();
		*record = (Span){cursor->rest.chars, length > 0 ? length : cursor->rest.length};
		*line = cursor->line;
		cursor->rest = span_after(cursor->rest, record->length);
		cursor->line += (int64) span_count_line_ends(*record);
		if (!sdf_record_is_blank(*record))
			return true;
	}
	return false;
}

static void
push_string(JsonbParseState **state, JsonbIteratorToken token, Span span)
{
	JsonbValue value = {.type = jbvString,
						.val.string = {.len = (int) span.length, .val = (char *) span.chars}};

	pushJsonbValue(state, token, &value);
}

static Datum
fields_as_jsonb(const SdfRecord *record)
{
	JsonbParseState *state = NULL;

	pushJsonbValue(&state, WJB_BEGIN_OBJECT, NULL);
	for (int i = 0; i < record->field_count; i++)
	{
		push_string(&state, WJB_KEY, record->fields[i].name);
		push_string(&state, WJB_VALUE, record->fields[i].value);
	}
	return JsonbPGetDatum(JsonbValueToJsonb(pushJsonbValue(&state, WJB_END_OBJECT, NULL)));
}

static Datum
record_as_row(Span source, int64 line, int number, TupleDesc description)
{
	StackArena stack;
	Datum values[RESULT_COLUMNS] = {[RESULT_RECORD] = Int32GetDatum(number)};
	bool nulls[RESULT_COLUMNS] = {false};
	Problem problem;
	SdfRecord record;
	Molecule molecule;
	bool ok = sdf_read_record(source, line, arena_on_stack(&stack), &problem, &record, &molecule);

	values[RESULT_NAME] =
		PointerGetDatum(cstring_to_text_with_len(record.title.chars, (int) record.title.length));
	values[RESULT_PROPERTIES] = fields_as_jsonb(&record);
	if (ok)
		values[RESULT_MOL] = bytes_datum(molecule.bytes, molecule.size);
	else
		values[RESULT_ERROR] = CStringGetTextDatum(problem_detail(&problem));
	nulls[RESULT_NAME] = record.title.length == 0;
	nulls[ok ? RESULT_ERROR : RESULT_MOL] = true;
	arena_release(&stack.arena);
	return HeapTupleGetDatum(heap_form_tuple(description, values, nulls));
}

Datum
molgraph_read_sdf(PG_FUNCTION_ARGS)
{
	FuncCallContext *call;
	Span record;
	int64 line;
	Datum row;

	if (SRF_IS_FIRSTCALL())
	{
		MemoryContext caller;

		call = SRF_FIRSTCALL_INIT();
		caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
		call->user_fctx = open_cursor(PG_GETARG_DATUM(0));
		get_call_result_type(fcinfo, NULL, &call->tuple_desc);
		BlessTupleDesc(call->tuple_desc);
		MemoryContextSwitchTo(caller);
	}
	call = SRF_PERCALL_SETUP();
	if (!next_record(call->user_fctx, &record, &line))
		SRF_RETURN_DONE(call);
	row = record_as_row(record, line, (int) call->call_cntr + 1, call->tuple_desc);
	SRF_RETURN_NEXT(call, row);
}
