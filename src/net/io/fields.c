#include "net/io/fields.h"

#include "base/text_buffer.h"

static inline bool
is_padding(const Fields *fields, char c)
{
	return is_white_space(c) && !is_line_end(c) &&
		   (c != fields->delimiter || fields->delimiter == ANY_BLANKS);
}

static inline bool
ends_field(const Fields *fields, char c)
{
	return fields->delimiter == ANY_BLANKS ? is_white_space(c) || c == '\0'
										   : c == fields->delimiter || is_line_end(c);
}

static void
skip_padding(TextCursor *source, const Fields *fields)
{
	for (; is_padding(fields, *source->at); source->at++)
		host_tick(&source->ticks);
}

/* CSV doubles a quote.  R and igraph, which part fields by blanks, put a backslash before it. */
static inline bool
is_escape(const Fields *fields, const char *at)
{
	return (*at == '"' && at[1] == '"') ||
		   (*at == '\\' && fields->delimiter == ANY_BLANKS && (at[1] == '"' || at[1] == '\\'));
}

static bool
read_quoted(TextCursor *source, const Fields *fields, Span *field)
{
	const char *start = source->at + 1;
	const char *end = start;
	TextBuffer text = {.arena = fields->arena};
	bool has_escape = false;

	for (; *end != '"' || is_escape(fields, end); end += 1 + is_escape(fields, end))
	{
		host_tick(&source->ticks);
		if (*end == '\0' || (is_line_end(*end) && fields->delimiter == ANY_BLANKS))
			return source_error(source, source->at, "the quote is not closed");
		has_escape |= is_escape(fields, end);
	}
	for (const char *at = start; has_escape && at < end; at++)
	{
		host_tick(&source->ticks);
		at += is_escape(fields, at);
		text_add_char(&text, *at);
	}
	*field = has_escape ? (Span){text.chars, text.length} : span_between(start, end);
	source->at = end + 1;
	if (fields->delimiter != ANY_BLANKS)
		skip_padding(source, fields);
	return ends_field(fields, *source->at) ||
		   source_error(source, start - 1, "text follows the closing quote");
}

static Span
read_bare(TextCursor *source, const Fields *fields)
{
	const char *start = source->at;

	for (; !ends_field(fields, *source->at); source->at++)
		host_tick(&source->ticks);
	return span_trim(span_between(start, source->at));
}

static bool
split_line(TextCursor *source, Fields *fields)
{
	while (!is_line_end(*source->at))
	{
		Span *field;

		host_tick(&source->ticks);
		if (fields->count == NETWORK_MAX_NODES)
			return source_problem(source, fields->line, PROBLEM_TOO_LARGE,
								  "a line may have at most %d fields", NETWORK_MAX_NODES);
		field = ARENA_PUSH(fields->arena, fields->items, fields->count, fields->capacity);
		if (*source->at != '"')
			*field = read_bare(source, fields);
		else if (!read_quoted(source, fields, field))
			return false;
		if (*source->at == fields->delimiter)
		{
			source->at++;
			if (fields->delimiter != ANY_BLANKS && is_line_end(source->at[strspn(source->at, " ")]))
				*ARENA_PUSH(fields->arena, fields->items, fields->count, fields->capacity) =
					span_between(source->at, source->at);
		}
		skip_padding(source, fields);
	}
	return true;
}

static bool
has_content(const Fields *fields)
{
	for (int i = 0; i < fields->count; i++)
	{
		if (fields->items[i].length > 0)
			return true;
	}
	return false;
}

bool
read_fields(TextCursor *source, Fields *fields)
{
	for (;; source->at++)
	{
		host_tick(&source->ticks);
		fields->count = 0;
		skip_padding(source, fields);
		fields->line = source->at;
		if (*source->at == '\0')
			return true;
		if (strchr(fields->comment_marks, *source->at) != NULL)
			source->at += strcspn(source->at, "\r\n");
		else if (!split_line(source, fields))
			return false;
		if (has_content(fields))
			return true;
		source->at -= *source->at == '\0';
	}
}
