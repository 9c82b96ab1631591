#include "net/io/reading.h"

#include <stdarg.h>
#include <stdio.h>

#define EXCERPT_LENGTH 24

TextCursor
source_of(const char *text, Problem *problem)
{
	while (strncmp(text, "\xef\xbb\xbf", 3) == 0)
		text += 3;
	return (TextCursor){.start = text, .at = text, .end = text + strlen(text), .problem = problem};
}

int
source_line(const TextCursor *source, const char *place)
{
	int line = 1;

	for (const char *c = source->start; c < place; c++)
		line += *c == '\n' || (*c == '\r' && c[1] != '\n');
	return line;
}

Excerpt
long_excerpt_of(Span span)
{
	Excerpt excerpt = {0};

	for (int i = 0; i < span.length && i < COUNT_OF(excerpt.chars) - 1; i++)
	{
		char c = span.chars[i];

		excerpt.chars[i] = (char) (is_white_space(c) ? ' ' : c > ' ' && c <= '~' ? c : '?');
	}
	return excerpt;
}

Excerpt
excerpt_of(Span span)
{
	return long_excerpt_of((Span){span.chars, MIN_OF(span.length, EXCERPT_LENGTH)});
}

bool
source_problem(const TextCursor *source, const char *place, ProblemKind kind, const char *format,
			   ...)
{
	char cause[sizeof(source->problem->detail)];
	Excerpt excerpt = excerpt_of((Span){place, (int) strcspn(place, "\r\n")});
	va_list arguments;

	va_start(arguments, format);
	(void) vsnprintf(cause, sizeof(cause), format, arguments);
	va_end(arguments);
	if (excerpt.chars[0] == '\0')
		return problem_report(source->problem, kind, "Line %d, at its end: %s.",
							  source_line(source, place), cause);
	return problem_report(source->problem, kind, "Line %d, near \"%s\": %s.",
						  source_line(source, place), excerpt.chars, cause);
}

bool
span_is_among(Span span, const char *const *words)
{
	while (*words != NULL && !span_is_word(span, *words))
		words++;
	return *words != NULL;
}

static bool
take_one_of(Span *rest, const char *chars)
{
	bool is_there = rest->length > 0 && strchr(chars, *rest->chars) != NULL;

	*rest = span_after(*rest, is_there);
	return is_there;
}

static bool
take_digits(Span *rest)
{
	const char *start = rest->chars;

	while (rest->length > 0 && is_decimal_digit(*rest->chars))
		*rest = span_after(*rest, 1);
	return rest->chars > start;
}

bool
span_is_real(Span span)
{
	bool has_digits;

	take_one_of(&span, "+-");
	has_digits = take_digits(&span);
	if (take_one_of(&span, ".,"))
		has_digits |= take_digits(&span);
	if (has_digits && take_one_of(&span, "eE"))
	{
		take_one_of(&span, "+-");
		has_digits = take_digits(&span);
	}
	return has_digits && span.length == 0;
}

bool
real_is_zero(Span real)
{
	for (int i = 0; i < real.length && (real.chars[i] | ' ') != 'e'; i++)
	{
		if (real.chars[i] >= '1' && real.chars[i] <= '9')
			return false;
	}
	return true;
}

int
span_number(Span span)
{
	int number = 0;

	if (span.length == 0 || span.length > 9)
		return -1;
	for (int i = 0; i < span.length; i++)
	{
		if (!is_decimal_digit(span.chars[i]))
			return -1;
		number = 10 * number + span.chars[i] - '0';
	}
	return number;
}
