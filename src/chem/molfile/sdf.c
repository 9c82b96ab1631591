/*
 * An SD record is a molfile, then data fields that each start with "> <name>" and end with a blank
 * line, then "$$$$".  Real files break each of these rules: they lose an empty title, gain blank
 * lines, lack "M  END", or have paragraphs within a value.  So the parts are found from what is
 * surest.  The header is the three lines before the counts line, and a value runs to the next
 * field's header.
 *
 * Records are split at "$$$$" before anything in them is read, so a bad one never costs the next.
 */
#include "chem/molfile/sdf.h"

#include <stdlib.h>

#include "chem/molfile/molfile.h"

#define HEADER_LINES 3
#define RECORD_END "$$$$"
#define MOLFILE_END "M  END"

typedef struct FieldList
{
	Arena *arena;
	DataField *items;
	int count;
	int capacity;
} FieldList;

static bool
starts_molfile(Span text)
{
	for (int i = 0; i < HEADER_LINES; i++)
		span_take_line(&text);
	return sdf_is_counts_line(span_take_line(&text));
}

/* The text from the first "$$$$".  In files joined with cat, the next title may share its line. */
static Span
from_record_end(Span text)
{
	for (;;)
	{
		Span found = span_from_line(text, RECORD_END);

		text = found;
		if (span_trim_end(span_take_line(&text)).length <= strlen(RECORD_END) ||
			starts_molfile(found))
			return found;
		host_check_cancel();
	}
}

static Span
before_record_end(Span text)
{
	return span_between(text.chars, from_record_end(text).chars);
}

size_t
sdf_record_length(Span text)
{
	Span rest = from_record_end(text);
	Span after_mark;

	if (rest.length == 0)
		return 0;
	after_mark = rest = span_after(rest, strlen(RECORD_END));
	return text.length - (span_is_blank(span_take_line(&rest)) ? rest : after_mark).length;
}

bool
sdf_record_is_blank(Span text)
{
	Span content = span_trim(text);

	return content.length <= strlen(RECORD_END) && before_record_end(content).length == 0;
}

static bool
starts_with_two_counts(Span line)
{
	if (line.length < 6 || line.chars[2] == ' ' || line.chars[5] == ' ')
		return false;
	for (int i = 0; i < 6; i++)
	{
		if (line.chars[i] != ' ' && (line.chars[i] < '0' || line.chars[i] > '9'))
			return false;
	}
	return true;
}

bool
sdf_is_counts_line(Span line)
{
	Span version;

	line = span_trim_end(line);
	if (line.length < 11 || !starts_with_two_counts(line))
		return false;
	version = span_after(line, line.length - 5);
	return span_starts_with(version, "V2000") || span_starts_with(version, "V3000");
}

/* The index of the counts line.  Old files do not name a version there. */
static int
find_counts_line(Span molfile)
{
	int unversioned = -1;

	for (int index = 0; molfile.length > 0; index++)
	{
		Span line = span_take_line(&molfile);

		if (sdf_is_counts_line(line))
			return index;
		if (unversioned < 0 && index >= HEADER_LINES && starts_with_two_counts(line))
			unversioned = index;
	}
	return unversioned >= 0 ? unversioned : HEADER_LINES;
}

/*
 * A title may be empty, so blank lines between records cannot be told from it by looking at them.
 * The header is the three lines before the counts line, whether the record has more or fewer.
 */
static void
set_molfile(Span molfile, int64_t first_line, Arena *arena, SdfRecord *record)
{
	int surplus = find_counts_line(molfile) - HEADER_LINES;
	int missing = MAX_OF(-surplus, 0);
	char *copy;

	for (int i = 0; i < surplus; i++)
		span_take_line(&molfile);
	copy = arena_alloc(arena, missing + molfile.length + 1);
	memset(copy, '\n', missing);
	memcpy(copy + missing, molfile.chars, molfile.length);
	copy[missing + molfile.length] = '\0';

	record->molfile = copy;
	record->molfile_line = first_line < INT32_MAX / 2 ? (int) first_line + surplus : 1;
	if (missing == 0)
		record->title = span_trim(span_take_line(&molfile));
}

/* What a line such as "> 25 <NAME> (MD-08974)" has in angle brackets. */
static bool
find_bracketed_name(Span line, Span *name)
{
	const char *opening = memchr(line.chars, '<', line.length);
	const char *closing = span_end(line) - 1;

	if (opening == NULL)
		return false;
	while (closing > opening && *closing != '>')
		closing--;
	if (closing == opening)
		return false;
	*name = span_trim(span_between(opening + 1, closing));
	return true;
}

/* A blank line should end each value.  Where it is missing, ">10" is still not a field's header. */
static bool
read_field_header(Span line, bool follows_blank, Span *name)
{
	if (line.length == 0 || line.chars[0] != '>')
		return false;
	*name = span_trim(span_after(line, 1));
	return (follows_blank || span_starts_with(*name, "<")) &&
		   (find_bracketed_name(line, name) || follows_blank);
}

/* Where the data fields start: after "M  END", which the oldest files lack. */
static Span
from_first_field(Span text)
{
	Span rest = span_from_line(text, MOLFILE_END);

	if (rest.length > 0)
	{
		span_take_line(&rest);
		return rest;
	}
	for (int i = 0; i < HEADER_LINES; i++)
		span_take_line(&text);
	return span_from_line(text, ">");
}

/*
 * A value runs to the next header, so one with several paragraphs is kept whole.  Returns the
 * line that ends a second molfile, or NULL.
 */
static const char *
read_fields(Span text, FieldList *list)
{
	DataField *field = NULL;
	bool follows_blank = true;
	bool may_be_molfile = true;
	uint32_t ticks = 0;

	while (text.length > 0 && list->count <= MAX_DATA_FIELDS)
	{
		Span line = span_trim_end(span_take_line(&text));
		Span name;

		host_tick(&ticks);
		if (read_field_header(line, follows_blank, &name))
		{
			field = ARENA_PUSH(list->arena, list->items, list->count, list->capacity);
			*field = (DataField){name, {text.chars, 0}};
			may_be_molfile = false;
		}
		else if (line.length == 0)
			may_be_molfile |= field != NULL && field->value.length > 0;
		else if (may_be_molfile && span_starts_with(line, MOLFILE_END))
			return line.chars;
		else if (field != NULL)
			field->value = span_between(field->value.chars, span_end(line));
		follows_blank = line.length == 0;
	}
	return NULL;
}

static int
compare_names(const DataField *a, const DataField *b)
{
	if (a->name.length != b->name.length)
		return a->name.length < b->name.length ? -1 : 1;
	return memcmp(a->name.chars, b->name.chars, a->name.length);
}

static int
compare_names_then_places(const void *left, const void *right)
{
	const DataField *a = left;
	const DataField *b = right;
	int order = compare_names(a, b);

	return order != 0 ? order
					  : (a->value.chars > b->value.chars) - (a->value.chars < b->value.chars);
}

static Span
join_values(const DataField *fields, int count, Arena *arena)
{
	size_t length = 0;
	char *joined;

	for (int i = 0; i < count; i++)
		length += fields[i].value.length + 1;
	joined = arena_alloc(arena, length);
	length = 0;
	for (int i = 0; i < count; i++)
	{
		memcpy(joined + length, fields[i].value.chars, fields[i].value.length);
		length += fields[i].value.length;
		joined[length++] = '\n';
	}
	return (Span){joined, length - 1};
}

int
merge_repeated_fields(DataField *fields, int count, Arena *arena)
{
	int kept = 0;

	if (count < 2)
		return count;
	qsort(fields, count, sizeof(DataField), compare_names_then_places);
	for (int first = 0, next; first < count; first = next)
	{
		DataField field = fields[first];

		next = first + 1;
		while (next < count && compare_names(&field, &fields[next]) == 0)
			next++;
		if (next - first > 1)
			field.value = join_values(&fields[first], next - first, arena);
		fields[kept++] = field;
	}
	return kept;
}

bool
sdf_split_record(Span text, int64_t first_line, Arena *arena, Problem *problem, SdfRecord *record)
{
	FieldList list = {.arena = arena};
	const char *second_end;
	Span data;

	*record = (SdfRecord){.title = {text.chars, 0}};
	if (text.length > MAX_RECORD_BYTES)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "The record at line %lld is longer than the limit of %d MB.",
							  (long long) first_line, MAX_RECORD_MEGABYTES);
	text = before_record_end(text);
	data = from_first_field(text);
	set_molfile(span_between(text.chars, data.chars), first_line, arena, record);
	second_end = read_fields(data, &list);
	if (second_end != NULL)
		return problem_report(
			problem, PROBLEM_INVALID,
			"A second molfile ends at line %lld, with no \"$$$$\" line before it.",
			(long long) first_line +
				(long long) span_count_line_ends(span_between(text.chars, second_end)));
	if (list.count > MAX_DATA_FIELDS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "The record at line %lld has more than the limit of %d data fields.",
							  (long long) first_line, MAX_DATA_FIELDS);
	record->fields = list.items;
	record->field_count = merge_repeated_fields(list.items, list.count, arena);
	return true;
}

bool
sdf_read_record(Span text, int64_t first_line, Arena *arena, Problem *problem, SdfRecord *record,
				Molecule *molecule)
{
	return sdf_split_record(text, first_line, arena, problem, record) &&
		   molecule_from_molfile(record->molfile, record->molfile_line, arena, problem, molecule);
}
