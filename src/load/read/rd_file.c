/*
 * A record has no closing line, and runs to the start of the next:
 *
 *	 $RFMT $RIREG 7
 *	 $RXN ...
 *	 $DTYPE yield
 *	 $DATUM 85
 *
 * A value runs to the next "$DTYPE", and may itself be a molfile after "$DATUM $MFMT".  A registry
 * number becomes a field.
 */
#include "load/read/rd_file.h"

static const char *const registry_marks[] = {"$RIREG", "$REREG", "$MIREG", "$MEREG"};

static bool
starts_registry_number(Span text)
{
	for (int i = 0; i < COUNT_OF(registry_marks); i++)
	{
		if (span_starts_with(text, registry_marks[i]))
			return true;
	}
	return false;
}

static bool
has_format_mark(Span line)
{
	return span_starts_with(line, "$RFMT") || span_starts_with(line, "$MFMT");
}

/* Some programs put the mark of a value's molfile on a line of its own, after a bare "$DATUM". */
size_t
rd_record_length(Span text, Format format)
{
	Span rest = text;
	Span previous = span_take_line(&rest);

	while (rest.length > 0)
	{
		Span line = span_take_line(&rest);
		bool is_value = span_starts_with(line, "$MFMT") && span_is(span_trim(previous), "$DATUM") &&
						!span_starts_with(text, "$MFMT");

		if (format == FORMAT_RXN
				? span_starts_with(line, "$RXN")
				: (has_format_mark(line) && !is_value) || starts_registry_number(line) ||
					  span_starts_with(line, "$RDFILE"))
			return line.chars - text.chars;
		previous = line;
	}
	return 0;
}

bool
rd_record_is_blank(Span text)
{
	while (text.length > 0)
	{
		Span line = span_trim(span_take_line(&text));

		if (line.length > 0 && !span_starts_with(line, "$RDFILE") &&
			!span_starts_with(line, "$DATM"))
			return false;
	}
	return true;
}

bool
rd_file_has_molecules(Span start)
{
	return span_from_line(start, "$MFMT").length > span_from_line(start, "$RFMT").length;
}

/* What follows a line's first word. */
static Span
after_mark(Span line)
{
	while (line.length > 0 && !is_white_space(*line.chars))
		line = span_after(line, 1);
	return line.length > 0 ? span_after(line, 1) : line;
}

/* Writes at "space", and moves that on. */
static Span
join_continued_lines(Span datum, char **space)
{
	char *joined = *space;
	size_t length = 0;

	while (datum.length > 0)
	{
		Span line = span_take_line(&datum);
		bool continues = rd_line_continues(line) && datum.length > 0;
		size_t kept = continues ? RD_LINE_BYTES : line.length;

		memcpy(joined + length, line.chars, kept);
		length += kept;
		if (!continues)
			joined[length++] = '\n';
	}
	*space += length;
	return (Span){joined, (ptrdiff_t) length};
}

static Span
read_datum(Span datum, char **space)
{
	Span value = span_trim_end(after_mark(join_continued_lines(datum, space)));

	if (span_starts_with(value, "$MFMT"))
		span_take_line(&value);
	return value;
}

static bool
read_fields(Span data, int *capacity, Arena *arena, Problem *problem, SdfRecord *record)
{
	char *space = arena_alloc(arena, data.length + 1);

	for (int count = 1; data.length > 0; count++)
	{
		Span name = span_trim(after_mark(span_take_line(&data)));
		Span next = span_from_line(data, "$DTYPE");
		Span datum = span_trim(span_between(data.chars, next.chars));

		if (count > MAX_DATA_FIELDS)
			return problem_report(problem, PROBLEM_TOO_LARGE,
								  "The record has more than the limit of %d data fields.",
								  MAX_DATA_FIELDS);
		if (datum.length > 0 && !span_starts_with(datum, "$DATUM"))
			return problem_report(problem, PROBLEM_INVALID,
								  "Expected \"$DATUM\" after the \"$DTYPE\" of data field %d.",
								  count);
		*ARENA_PUSH(arena, record->fields, record->field_count, *capacity) =
			(DataField){name, read_datum(datum, &space)};
		data = next;
	}
	record->field_count = merge_repeated_fields(record->fields, record->field_count, arena);
	return true;
}

bool
rd_split_record(Span text, int64_t first_line, Arena *arena, Problem *problem, SdfRecord *record)
{
	Span rest = text;
	Span opening = span_take_line(&rest);
	Span number = span_trim(has_format_mark(opening) ? after_mark(opening) : opening);
	Span data = span_from_line(text, "$DTYPE");
	Span drawing = span_between(has_format_mark(opening) ? rest.chars : text.chars, data.chars);
	int capacity = 0;

	first_line += has_format_mark(opening);
	*record = (SdfRecord){.molfile = span_copy(drawing, arena),
						  .molfile_line = first_line < INT32_MAX / 2 ? (int) first_line : 1};
	if (starts_registry_number(opening) || span_is_blank(drawing))
		return problem_report(problem, PROBLEM_INVALID, "The record has no structure.");
	if (span_starts_with(drawing, "$RXN"))
		span_take_line(&drawing);
	record->title = span_trim(span_take_line(&drawing));
	if (starts_registry_number(number))
		*ARENA_PUSH(arena, record->fields, record->field_count, capacity) =
			(DataField){{number.chars + 1, strlen("RIREG")}, span_trim(after_mark(number))};
	return read_fields(data, &capacity, arena, problem, record);
}
