/*
 * An SD file has no quoting, so some texts cannot stand in one: a line "$$$$" within a value would
 * start another record.  Such a text is refused rather than changed.  The rules here mirror those
 * by which sdf.c finds the parts of a record.
 */
#include "chem/molfile/sdf_write.h"

#include "base/text_buffer.h"

#define QUOTED_NAME_BYTES 60

/* Each "fault" is the end of a sentence, or NULL if the text is fine. */
static const char *
one_line_fault(Span text)
{
	if (span_has(text, '\n') || span_has(text, '\r'))
		return "has a line break";
	return span_trim(text).length < text.length ? "starts or ends with white space" : NULL;
}

static const char *
title_fault(Span title)
{
	static const char *const marks[] = {"$$$$", "M  END", "$RXN", "$MDL"};

	for (int i = 0; i < COUNT_OF(marks); i++)
	{
		if (span_starts_with(title, marks[i]))
			return "starts with a keyword of the format";
	}
	if (span_starts_with(title, "\xef\xbb\xbf"))
		return "starts with a byte order mark";
	return sdf_is_counts_line(title) ? "would be read as the counts line" : one_line_fault(title);
}

/* ">10" is a common value, and is safe unless a blank line comes before it. */
static bool
looks_like_header(Span line, bool follows_blank)
{
	return span_starts_with(line, ">") &&
		   (follows_blank || (span_starts_with(span_trim(span_after(line, 1)), "<") &&
							  span_has(span_after(line, 1), '>')));
}

static const char *
value_fault(Span value)
{
	bool follows_blank = false;
	bool has_text = false;
	bool has_paragraphs = false;
	uint32_t ticks = 0;

	if (span_has(value, '\r'))
		return "has a carriage return";
	if (span_trim_end(value).length < value.length)
		return "ends with white space";
	while (value.length > 0)
	{
		Span line = span_take_line(&value);

		host_tick(&ticks);
		if (span_starts_with(line, "$$$$"))
			return "has a line that starts with \"$$$$\"";
		if (looks_like_header(line, follows_blank))
			return "has a line that would be read as another field's header";
		if (has_paragraphs && span_starts_with(line, "M  END"))
			return "would be read as a second molfile";
		follows_blank = span_is_blank(line);
		has_paragraphs |= follows_blank && has_text;
		has_text |= !follows_blank;
	}
	return NULL;
}

static bool
refuse_text(Problem *problem)
{
	return problem_hint(problem, "An SD file has no way to quote text, so change it first.");
}

/* A long name is cut before an ASCII character, which in no server encoding splits another. */
static int
quoted_length(Span name)
{
	int length = (int) MIN_OF(name.length, QUOTED_NAME_BYTES);

	while (length > 0 && length < name.length && (name.chars[length] & 0x80) != 0)
		length--;
	return length;
}

static bool
check_field(DataField field, Problem *problem)
{
	const char *name_fault = one_line_fault(field.name);
	const char *fault = name_fault != NULL ? name_fault : value_fault(field.value);

	if (fault == NULL)
		return true;
	problem_report(problem, PROBLEM_INVALID, "The %s of the field \"%.*s\" %s.",
				   name_fault != NULL ? "name" : "value", quoted_length(field.name),
				   field.name.chars, fault);
	return refuse_text(problem);
}

static bool
check_record(const SdfRecord *record, Problem *problem)
{
	const char *fault = title_fault(record->title);

	if (fault != NULL)
	{
		problem_report(problem, PROBLEM_INVALID, "The name %s.", fault);
		return refuse_text(problem);
	}
	if (record->field_count > MAX_DATA_FIELDS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "Its %d data fields pass the limit of %d.", record->field_count,
							  MAX_DATA_FIELDS);
	for (int i = 0; i < record->field_count; i++)
	{
		if (!check_field(record->fields[i], problem))
			return false;
	}
	return true;
}

/* Past the limit it only counts, so that a huge value is never copied. */
static void
add_span(TextBuffer *text, size_t *length, Span span)
{
	*length += span.length;
	if (*length <= MAX_RECORD_BYTES)
		text_add_format(text, "%.*s", (int) span.length, span.chars);
}

char *
sdf_write_record(const SdfRecord *record, Arena *arena, Problem *problem)
{
	Span below_title = span_of(record->molfile);
	TextBuffer text = {arena};
	size_t length = 0;

	if (!check_record(record, problem))
		return NULL;
	span_take_line(&below_title);
	add_span(&text, &length, record->title);
	add_span(&text, &length, span_of("\n"));
	add_span(&text, &length, span_trim_end(below_title));
	add_span(&text, &length, span_of("\n"));
	for (int i = 0; i < record->field_count; i++)
	{
		DataField field = record->fields[i];

		add_span(&text, &length, span_of(">  <"));
		add_span(&text, &length, field.name);
		add_span(&text, &length, span_of(">\n"));
		add_span(&text, &length, field.value);
		add_span(&text, &length, span_of("\n\n"));
	}
	add_span(&text, &length, span_of("$$$$\n"));
	if (length <= MAX_RECORD_BYTES)
		return text_finish(&text);
	problem_report(problem, PROBLEM_TOO_LARGE,
				   "The record would be longer than the limit of %d MB.", MAX_RECORD_MEGABYTES);
	return NULL;
}
