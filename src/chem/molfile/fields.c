/* The lines and numbers of a molfile. */
#include "chem/molfile/reader.h"

#include "chem/number.h"

#define QUOTED_LENGTH 20

bool
reader_take_line(CtabReader *in)
{
	const char *end = in->rest + strcspn(in->rest, "\r\n");

	if (*in->rest == '\0')
		return false;
	host_tick(&in->ticks);
	in->line = (Span){in->rest, (int) (end - in->rest)};
	in->line_number += in->line_number < INT32_MAX;
	in->rest = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
	return true;
}

bool
reader_next_line(CtabReader *in, const char *what)
{
	return reader_take_line(in) ||
		   problem_report(in->problem, PROBLEM_INVALID,
						  "Expected %s after line %d, but the molfile ends there.", what,
						  in->line_number);
}

bool
reader_invalid(CtabReader *in, const char *what, Span found)
{
	char quoted[QUOTED_LENGTH + 1] = "";

	/* A cut must not leave half a character in the message. */
	for (int i = 0; i < MIN_OF(found.length, QUOTED_LENGTH); i++)
		quoted[i] = (char) (found.chars[i] >= ' ' && found.chars[i] <= '~' ? found.chars[i] : '?');
	return problem_report(in->problem, PROBLEM_INVALID, "Line %d has \"%s%s\" where %s should be.",
						  in->line_number, quoted, found.length > QUOTED_LENGTH ? "..." : "", what);
}

bool
reader_refuse(CtabReader *in, const char *features)
{
	return problem_report(in->problem, PROBLEM_UNSUPPORTED, "%s (line %d) are not supported.",
						  features, in->line_number);
}

bool
read_integer(CtabReader *in, Span field, const char *what, int low, int high, int *value)
{
	double number;

	*value = low;
	if (!parse_whole_number(field, &number) || number < low || number > high)
		return reader_invalid(in, what, field);
	*value = (int) number;
	return true;
}

bool
reader_pass_limit(CtabReader *in, const char *what, int limit)
{
	return problem_report(in->problem, PROBLEM_TOO_LARGE, "Line %d has %s past the limit of %d.",
						  in->line_number, what, limit);
}

bool
read_limited(CtabReader *in, Span field, const char *what, int low, int limit, int *value)
{
	double number;

	*value = 0;
	if (parse_whole_number(field, &number) && (low == -limit ? fabs(number) : number) > limit)
		return reader_pass_limit(in, what, limit);
	return read_integer(in, field, what, low, limit, value);
}

bool
read_coordinate(CtabReader *in, Span field, double *value)
{
	return parse_coordinate(field, value) || reader_invalid(in, "a coordinate", field);
}
