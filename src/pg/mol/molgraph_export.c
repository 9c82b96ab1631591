/* A molecule in other spellings: InChI, molfiles and SD records. */
#include "pg/mol/mol_value.h"

#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "chem/describe/inchi.h"
#include "chem/molfile/molfile.h"
#include "chem/molfile/sdf_write.h"
#include "pg/problems.h"

PG_FUNCTION_INFO_V1(molgraph_inchi);
PG_FUNCTION_INFO_V1(molgraph_inchikey);
PG_FUNCTION_INFO_V1(molgraph_to_molfile);
PG_FUNCTION_INFO_V1(molgraph_to_sdf);

static Datum
finish_text(FunctionCallInfo fcinfo, const char *text, Arena *arena)
{
	Datum result = text != NULL ? CStringGetTextDatum(text) : (Datum) 0;

	arena_release(arena);
	fcinfo->isnull = text == NULL;
	return result;
}

static Datum
write_inchi(FunctionCallInfo fcinfo, bool as_key)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	const char *inchi;

	if (!molecule_to_inchi(&molecule, as_key, arena_on_stack(&stack), &problem, &inchi))
		report_failure("cannot make the molecule's InChI", &problem);
	return finish_text(fcinfo, inchi, &stack.arena);
}

Datum
molgraph_inchi(PG_FUNCTION_ARGS)
{
	return write_inchi(fcinfo, false);
}

Datum
molgraph_inchikey(PG_FUNCTION_ARGS)
{
	return write_inchi(fcinfo, true);
}

Datum
molgraph_to_molfile(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	const char *molfile =
		molecule_to_molfile(&molecule, PG_GETARG_BOOL(1), arena_on_stack(&stack), &problem);

	if (molfile == NULL)
		report_failure("cannot write the molecule as a molfile", &problem);
	return finish_text(fcinfo, molfile, &stack.arena);
}

/* As "->>" gives it. */
static Span
json_as_text(JsonbValue *value)
{
	if (value->type == jbvString)
		return (Span){value->val.string.val, value->val.string.len};
	return span_of(JsonbToCString(NULL, &JsonbValueToJsonb(value)->root, 0));
}

/* An SD file says that a value is missing by leaving its field out. */
static void
add_fields(SdfRecord *record, Jsonb *properties)
{
	JsonbIterator *iterator = JsonbIteratorInit(&properties->root);
	JsonbValue key;
	JsonbValue value;

	if (!JB_ROOT_IS_OBJECT(properties))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("properties must be a JSON object"));
	record->fields = palloc(sizeof(DataField) * JB_ROOT_COUNT(properties));
	JsonbIteratorNext(&iterator, &key, true);
	while (JsonbIteratorNext(&iterator, &key, true) == WJB_KEY)
	{
		CHECK_FOR_INTERRUPTS();
		JsonbIteratorNext(&iterator, &value, true);
		if (value.type != jbvNull)
			record->fields[record->field_count++] =
				(DataField){json_as_text(&key), json_as_text(&value)};
	}
}

/* Not strict, or string_agg() would drop each molecule that has no name. */
Datum
molgraph_to_sdf(PG_FUNCTION_ARGS)
{
	SdfRecord record = {span_of(PG_ARGISNULL(1) ? "" : text_to_cstring(PG_GETARG_TEXT_PP(1)))};
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Molecule molecule;
	Problem problem;
	const char *text;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	if (!PG_ARGISNULL(2))
		add_fields(&record, PG_GETARG_JSONB_P(2));
	molecule = molgraph_view(PG_GETARG_DATUM(0));
	record.molfile = molecule_to_molfile(&molecule, false, arena, &problem);
	text = record.molfile != NULL ? sdf_write_record(&record, arena, &problem) : NULL;
	if (text == NULL)
		report_failure("cannot write the SD record", &problem);
	return finish_text(fcinfo, text, arena);
}
