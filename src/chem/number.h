/* Numbers in a stretch of text.  strtod() is slow, follows the locale and needs a terminator. */
#ifndef MOTIF_NUMBER_H
#define MOTIF_NUMBER_H

#include <math.h>

#include "base/lines.h"

#define LARGEST_COORDINATE 1e12
#define LARGEST_EXPONENT 300
#define LARGEST_EXACT INT64_C(100000000000000)

static inline int
take_sign(Span field, int *at)
{
	if (*at == field.length || (field.chars[*at] != '-' && field.chars[*at] != '+'))
		return 1;
	return field.chars[(*at)++] == '-' ? -1 : 1;
}

/* Appends digits to a number, and says how many.  Integer steps are quicker, while they fit. */
static inline int
take_digits(Span field, int *at, double *number)
{
	int start = *at;
	int end = start;
	int64_t whole = (int64_t) MIN_OF(*number, LARGEST_EXACT);

	for (; end < field.length && is_decimal_digit(field.chars[end]) && whole < LARGEST_EXACT; end++)
		whole = whole * 10 + (field.chars[end] - '0');
	if (end > start)
		*number = (double) whole;
	for (; end < field.length && is_decimal_digit(field.chars[end]); end++)
		*number = *number * 10 + (field.chars[end] - '0');
	*at = end;
	return end - start;
}

/* An empty field is 0. */
static inline bool
parse_whole_number(Span field, double *value)
{
	int at = 0;
	int sign = take_sign(field, &at);
	double size = 0;
	int digits = take_digits(field, &at, &size);

	*value = sign * size;
	return at == field.length && (digits > 0 || at == 0);
}

static inline bool
parse_coordinate(Span field, double *value)
{
	static const double scales[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
	int at = 0;
	int sign = take_sign(field, &at);
	double number = 0;
	int digits = take_digits(field, &at, &number);
	int decimals = 0;
	double exponent = 0;

	if (at < field.length && field.chars[at] == '.')
	{
		at++;
		decimals = take_digits(field, &at, &number);
	}
	if (at + 1 < field.length && (field.chars[at] == 'e' || field.chars[at] == 'E') &&
		parse_whole_number(span_after(field, at + 1), &exponent) &&
		fabs(exponent) <= LARGEST_EXPONENT)
		at = field.length;
	decimals = (int) MIN_OF(decimals, LARGEST_EXPONENT);
	*value = sign * number /
			 (exponent == 0 && decimals < COUNT_OF(scales) ? scales[decimals]
														   : pow(10, decimals - exponent));
	return at == field.length && digits + decimals > 0 && fabs(*value) < LARGEST_COORDINATE;
}

#endif
