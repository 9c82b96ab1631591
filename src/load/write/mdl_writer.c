/* SD, RD and RXN files. */
#include <time.h>

#include "chem/molfile/sdf_write.h"
#include "load/write/records.h"

/* What stands for a NULL. */
static const char empty_molfile[] = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n";
static const char empty_rxn_file[] = "$RXN\n\n\n\n  0  0\n";

/* Takes the next element of an array's text, from the brace or the comma before it. */
static Span
take_element(const char **array, char **space)
{
	const char *c = *array + 1;
	bool is_quoted = *c == '"';
	char *start = *space;

	for (c += is_quoted; is_quoted ? *c != '"' : *c != ',' && *c != '}'; c++)
	{
		c += *c == '\\';
		*(*space)++ = *c;
	}
	*array = c + is_quoted;
	return span_between(start, *space);
}

static SdfRecord
record_of(const Selection *selection, const PGresult *row, Arena *arena)
{
	SdfRecord record = {selected_text(row, SELECTED_NAME), PQgetvalue(row, 0, SELECTED_STRUCTURE)};
	Span properties = selected_text(row, SELECTED_PROPERTIES);
	char *space = arena_alloc(arena, properties.length + 1);
	int capacity = 0;

	if (*record.molfile == '\0')
		record.molfile = selection->kind == KIND_REACTION ? empty_rxn_file : empty_molfile;
	for (int i = 0; i < selection->field_count; i++)
	{
		if (!PQgetisnull(row, 0, SELECTED_FIELDS + i))
			*ARENA_PUSH(arena, record.fields, record.field_count, capacity) = (DataField){
				span_of(selection->field_names[i]), selected_text(row, SELECTED_FIELDS + i)};
	}
	for (const char *next = properties.chars; *next == ',' || (*next == '{' && next[1] != '}');)
	{
		DataField *field = ARENA_PUSH(arena, record.fields, record.field_count, capacity);

		field->name = take_element(&next, &space);
		field->value = take_element(&next, &space);
	}
	return record;
}

/* A line that starts with "$" may be read as one of the format's own. */
static bool
check_rd_text(Span text, bool is_one_line, const char *what, Span field, Problem *problem)
{
	Span below_first_line = text;
	const char *fault = NULL;

	span_take_line(&below_first_line);
	if (span_has(text, '\r') || (is_one_line && span_has(text, '\n')))
		fault = "has a carriage return or a line break";
	else if ((is_one_line ? span_trim : span_trim_end)(text).length < text.length)
		fault = "starts or ends with white space";
	else if (span_from_line(below_first_line, "$").length > 0 ||
			 span_starts_with(text, field.length > 0 ? "$MFMT" : "$"))
		fault = "has a line that starts with \"$\"";
	if (fault == NULL)
		return true;
	problem_report(problem, PROBLEM_INVALID, "The %s%.*s %s.", what, (int) field.length,
				   field.chars, fault);
	return problem_hint(problem, "RD and RXN files have no way to quote text, so write CSV.");
}

/* A line that would read as continued is broken there, so that its plus sign stays. */
static void
add_datum(Buffer *file, Span value, Arena *arena)
{
	Span rest = span_of(arena_printf(arena, "$DATUM %.*s", (int) value.length, value.chars));

	while (rest.length > 0)
	{
		Span line = span_take_line(&rest);

		if (rd_line_continues(line))
		{
			buffer_add(file, (Span){line.chars, RD_LINE_BYTES});
			buffer_add(file, span_of("+\n"));
			line = span_after(line, RD_LINE_BYTES);
		}
		buffer_add(file, line);
		buffer_add_char(file, '\n');
	}
}

static bool
add_titled_drawing(Buffer *file, const SdfRecord *record, bool is_reaction, Problem *problem)
{
	Span rest = span_of(record->molfile);

	if (!check_rd_text(record->title, true, "name", span_of(""), problem))
		return false;
	if (is_reaction)
	{
		rest = span_from_line(rest, "$RXN");
		buffer_add(file, span_take_line(&rest));
		buffer_add_char(file, '\n');
	}
	span_take_line(&rest);
	buffer_add(file, record->title);
	buffer_add_char(file, '\n');
	buffer_add(file, span_trim_end(rest));
	buffer_add_char(file, '\n');
	return true;
}

static bool
add_rd_record(Buffer *file, const SdfRecord *record, bool is_reaction, Arena *arena,
			  Problem *problem)
{
	if (record->field_count > MAX_DATA_FIELDS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "Its %d data fields pass the limit of %d.", record->field_count,
							  MAX_DATA_FIELDS);
	buffer_add(file, span_of(is_reaction ? "$RFMT\n" : "$MFMT\n"));
	if (!add_titled_drawing(file, record, is_reaction, problem))
		return false;
	for (const DataField *field = record->fields; field < record->fields + record->field_count;
		 field++)
	{
		if (!check_rd_text(field->name, true, "name of the field ", field->name, problem) ||
			!check_rd_text(field->value, false, "value of the field ", field->name, problem))
			return false;
		buffer_add(file, span_of("$DTYPE "));
		buffer_add(file, field->name);
		buffer_add_char(file, '\n');
		add_datum(file, field->value, arena);
	}
	return true;
}

static void
add_heading(Buffer *file, const Selection *selection, Arena *arena)
{
	time_t seconds = time(NULL);
	struct tm now;

	if (selection->format != FORMAT_RDF)
		return;
	localtime_r(&seconds, &now);
	buffer_add(file, span_of(arena_printf(arena, "$RDFILE 1\n$DATM    %02d/%02d/%02d %02d:%02d\n",
										  now.tm_mon + 1, now.tm_mday, now.tm_year % 100,
										  now.tm_hour, now.tm_min)));
}

static bool
add_record(Buffer *file, const Selection *selection, const PGresult *row, Arena *arena,
		   Problem *problem)
{
	SdfRecord record = record_of(selection, row, arena);
	const char *text;

	if (selection->format == FORMAT_RXN)
		return add_titled_drawing(file, &record, true, problem);
	if (selection->format == FORMAT_RDF)
		return add_rd_record(file, &record, selection->kind == KIND_REACTION, arena, problem);
	text = sdf_write_record(&record, arena, problem);
	if (text != NULL)
		buffer_add(file, span_of(text));
	return text != NULL;
}

const RecordWriter mdl_writer = {add_heading, add_record};
