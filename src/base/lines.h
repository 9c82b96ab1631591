/* Stretches of a text, and its lines.  A line ends at "\n" alone; see normalize_line_ends(). */
#ifndef MOTIF_LINES_H
#define MOTIF_LINES_H

#include "base/arena.h"

/* Characters that need not end in a terminator. */
typedef struct Span
{
	const char *chars;
	ptrdiff_t length;
} Span;

static inline Span
span_of(const char *string)
{
	return (Span){string, (ptrdiff_t) strlen(string)};
}

static inline Span
span_between(const char *start, const char *end)
{
	return (Span){start, end - start};
}

static inline const char *
span_end(Span span)
{
	return span.chars + span.length;
}

/* What follows the first "count" bytes. */
static inline Span
span_after(Span span, size_t count)
{
	return (Span){span.chars + count, span.length - count};
}

static inline bool
span_has(Span span, char c)
{
	return memchr(span.chars, c, span.length) != NULL;
}

static inline bool
span_starts_with(Span span, const char *prefix)
{
	return span.length >= strlen(prefix) && memcmp(span.chars, prefix, strlen(prefix)) == 0;
}

static inline bool
span_is(Span span, const char *text)
{
	return span.length == strlen(text) && span_starts_with(span, text);
}

static inline bool
spans_equal(Span a, Span b)
{
	return a.length == b.length && memcmp(a.chars, b.chars, a.length) == 0;
}

static inline bool
is_ascii_letter(char c)
{
	return (c | ' ') >= 'a' && (c | ' ') <= 'z';
}

static inline bool
is_decimal_digit(char c)
{
	return c >= '0' && c <= '9';
}

static inline bool
is_white_space(char c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline Span
span_trim_end(Span span)
{
	while (span.length > 0 && is_white_space(span.chars[span.length - 1]))
		span.length--;
	return span;
}

static inline Span
span_trim(Span span)
{
	while (span.length > 0 && is_white_space(span.chars[0]))
		span = span_after(span, 1);
	return span_trim_end(span);
}

static inline bool
span_is_blank(Span span)
{
	return span_trim_end(span).length == 0;
}

/* Removes the first line from "rest", and returns it without its end. */
static inline Span
span_take_line(Span *rest)
{
	const char *end = memchr(rest->chars, '\n', rest->length);
	Span line = end != NULL ? span_between(rest->chars, end) : *rest;

	*rest = span_after(*rest, line.length + (end != NULL));
	return line;
}

/* Whether the span is this word, with the case of ASCII letters ignored. */
extern bool span_is_word(Span span, const char *word);

/* The text from the first line that starts with "prefix"; empty if there is none. */
extern Span span_from_line(Span text, const char *prefix);

extern size_t span_count_line_ends(Span text);

/* A copy with a terminator. */
extern char *span_copy(Span span, Arena *arena);

/* Turns the line ends of Windows and of old Macs into "\n", in place.  Returns the new length. */
extern size_t normalize_line_ends(char *text, size_t length);

#endif
