/* SD files, cut into records as molgraph_read_sdf does. */
#include "../molecules.h"

#include "chem/molfile/sdf.h"

static bool
check_record(Span text, Arena *arena)
{
	/* Without a terminator, so that the sanitizer sees a read past the record. */
	Span copy = {memcpy(arena_alloc(arena, text.length), text.chars, text.length), text.length};
	Problem problem;
	SdfRecord record;
	Molecule molecule;
	bool ok =
		!sdf_record_is_blank(copy) && sdf_read_record(copy, 1, arena, &problem, &record, &molecule);
	size_t kept = 0;

	if (!ok)
		return false;
	check_molecule(&molecule, arena);
	for (int i = 0; i < record.field_count; i++)
		kept += strlen(span_copy(record.fields[i].name, arena)) +
				strlen(span_copy(record.fields[i].value, arena));
	fuzz_expect(kept + record.title.length < text.length, "the fields outgrow their record");
	return true;
}

FUZZ_TARGET(sdf)
{
	char *chars = span_copy(input, arena);
	Span rest = {chars, normalize_line_ends(chars, strlen(chars))};
	bool accepted = false;

	while (rest.length > 0)
	{
		size_t length = sdf_record_length(rest);
		Span record = {rest.chars, length > 0 ? length : rest.length};

		accepted |= check_record(record, arena);
		rest = span_after(rest, record.length);
	}
	return accepted;
}
