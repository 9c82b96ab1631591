#include "pg/rdkit/cartridge_values.h"

#include "mb/pg_wchar.h"

#include "pg/problems.h"

#define RECORD_VALUE_AT 3
#define RECORD_VALUE_BYTES (RECORD_BYTES - RECORD_VALUE_AT)
#define QUOTED_CHARACTERS 1000

static int
size_without_attachment(const Molecule *molecule)
{
	const uint8_t *end = molecule->bytes + molecule->size;

	while (end > molecule->records[1].bytes && load_u16(end - RECORD_BYTES) == ANNEX_ATOM)
		end -= RECORD_BYTES;
	return (int) (end - molecule->bytes);
}

char *
mol_attached_text(const Molecule *molecule, Arena *arena)
{
	int start = size_without_attachment(molecule);
	size_t count = (molecule->size - start) / RECORD_BYTES;
	char *text = ARENA_ZEROS(arena, char, count *RECORD_VALUE_BYTES + 1);

	for (size_t i = 0; i < count; i++)
		memcpy(text + i * RECORD_VALUE_BYTES,
			   molecule->bytes + start + i * RECORD_BYTES + RECORD_VALUE_AT, RECORD_VALUE_BYTES);
	return text;
}

Datum
mol_with_attachment(const Molecule *molecule, Attachment kind, const char *text)
{
	size_t start = size_without_attachment(molecule);
	size_t length = strlen(text);
	size_t count = length / RECORD_VALUE_BYTES + 1;
	size_t size = VARHDRSZ + start + count * RECORD_BYTES;
	struct varlena *value = palloc0(size);
	uint8_t *record = (uint8_t *) VARDATA(value) + start;

	SET_VARSIZE(value, size);
	memcpy(VARDATA(value), molecule->bytes, start);
	for (size_t at = 0; at <= length; at += RECORD_VALUE_BYTES, record += RECORD_BYTES)
	{
		store_u16(record, ANNEX_ATOM);
		record[2] = kind;
		memcpy(record + RECORD_VALUE_AT, text + at, Min(length - at, RECORD_VALUE_BYTES));
	}
	return PointerGetDatum(value);
}

Datum
qmol_datum(const char *smarts)
{
	return molpattern_datum(span_of(smarts));
}

Datum
warn_of_bad_input(FunctionCallInfo fcinfo, const char *what, const char *input,
				  const Problem *problem)
{
	ereport(WARNING,
			errmsg("could not create %s '%.*s'", what,
				   pg_mbcharcliplen(input, (int) strlen(input), QUOTED_CHARACTERS), input),
			errdetail_internal("%s", problem_detail(problem)));
	PG_RETURN_NULL();
}

Datum
finish_cstring(const char *text, Arena *arena)
{
	char *result = pstrdup(text);

	arena_release(arena);
	PG_RETURN_CSTRING(result);
}
