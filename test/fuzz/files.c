#include "files.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "load/read/compound.h"
#include "load/read/names.h"
#include "load/read/structure.h"
#include "molecules.h"

static jmp_buf refusal;
static RecordSource source;

void
load_fail(const char *format, ...)
{
	longjmp(refusal, 1);
}

void
load_warn(const char *format, ...)
{
}

void
load_note(const char *format, ...)
{
}

int
descriptor_of(Span bytes)
{
	static FILE *file;

	if (file == NULL)
		file = tmpfile();
	if (file == NULL ||
		pwrite(fileno(file), bytes.chars, bytes.length, 0) != (ssize_t) bytes.length ||
		ftruncate(fileno(file), (off_t) bytes.length) != 0 || lseek(fileno(file), 0, SEEK_SET) != 0)
		abort();
	return dup(fileno(file));
}

ReadOptions
options_numbered(unsigned number)
{
	static const ReadOptions choices[] = {
		{.format = FORMAT_SDF, .name_field = "id"},
		{.format = FORMAT_SMILES},
		{.format = FORMAT_CSV},
		{.delimiter = ' ', .header_line = NO_HEADER},
		{.header_line = 1},
		{.header_line = 3, .structure_field = "2"},
		{.structure_field = "id", .name_field = "1"},
		{.kind = KIND_PATTERN},
		{.kind = KIND_TRANSFORM},
		{.encoding = "UTF-16BE"},
	};
	int choice = (int) (number % (2 * COUNT_OF(choices)));

	return choice < COUNT_OF(choices) ? choices[choice] : (ReadOptions){0};
}

static bool
is_utf8(Span text)
{
	return utf8_valid_length(text) == text.length;
}

static bool
check_record(Span record, Arena *arena)
{
	/* Without a terminator, so that the sanitizer sees a read past the record. */
	char *copy = memcpy(arena_alloc(arena, record.length), record.chars, record.length);
	Problem problem;
	Compound compound;
	Molecule molecule;
	Span line;
	int size;

	if (!compound_read(source.origin, (Span){copy, record.length}, source.input.line, true, arena,
					   &problem, &compound))
		return false;

	/* The empty molecule is a molfile's to give. */
	if (compound.structure.length > 0 &&
		!structure_check(source.origin->kind, compound.structure, arena, &problem, &line, &size))
		fuzz_expect(false, "a checked structure does not load: %s", problem.detail);
	else if (source.origin->kind == KIND_MOLECULE &&
			 structure_is_valid(compound.structure, arena, &molecule))
		check_molecule(&molecule, arena);
	fuzz_expect(is_utf8(compound.name), "a name is cut within a character");
	for (int i = 0; i < compound.field_count; i++)
		fuzz_expect(is_utf8(compound.fields[i].value) &&
						is_utf8(span_of(column_name(compound.fields[i].name, arena))),
					"a field is cut within a character");
	return true;
}

static int
check_records(Arena *arena)
{
	int compounds = 0;
	Span record;

	while (source_next(&source, &record))
	{
		fuzz_expect(is_utf8(record) && !span_has(record, '\r'), "a record is not clean text");
		if (!format_is_network(source.origin->format))
			compounds += check_record(record, arena);
	}
	return compounds;
}

int
check_file(Span bytes, const ReadOptions *options, Arena *arena)
{
	volatile int count = -1;

	if (setjmp(refusal) == 0)
	{
		source_open(&source, descriptor_of(bytes), NULL, options, arena);
		count = check_records(arena);
	}
	source_close(&source);
	return count;
}
