#include "net/io/reading.h"

#include <stdarg.h>
#include <stdio.h>

TextCursor
source_of(const char *text, Problem *problem)
{
	while (strncmp(text, "\xef\xbb\xbf", 3) == 0)
		text += 3;
	return (TextCursor){.start = text, .at = text, .problem = problem};
}

static int
line_of(const TextCursor *source, const char *place)
{
	int line = 1;

	for (const char *c = source->start; c < place; c++)
		line += *c == '\n' || (*c == '\r' && c[1] != '\n');
	return line;
}

Excerpt
excerpt_of(Span span)
{
	Excerpt excerpt = {0};

	for (int i = 0; i < span.length && i < COUNT_OF(excerpt.chars) - 1; i++)
	{
		char c = span.chars[i];

		excerpt.chars[i] = (char) (is_white_space(c) ? ' ' : c > ' ' && c <= '~' ? c : '?');
	}
	return excerpt;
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
							  line_of(source, place), cause);
	return problem_report(source->problem, kind, "Line %d, near \"%s\": %s.",
						  line_of(source, place), excerpt.chars, cause);
}

bool
span_is_word(Span span, const char *word)
{
	for (int i = 0; i < span.length; i++)
	{
		char c = span.chars[i];

		if (c != word[i] && !(is_ascii_letter(c) && (c ^ ' ') == word[i]))
			return false;
	}
	return word[span.length] == '\0';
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
