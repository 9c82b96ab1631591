#include "fingerprint/countprint_text.h"

#include <stdlib.h>

static bool
take(Scanner *scanner, char wanted)
{
	char quoted[] = {'"', wanted, '"', '\0'};

	scanner_skip_blanks(scanner);
	if (!scanner_take(scanner, wanted))
		return scanner_unexpected(scanner, quoted);
	scanner_skip_blanks(scanner);
	return true;
}

static bool
read_in_range(Scanner *scanner, const char *name, uint32_t lowest, uint32_t highest,
			  uint32_t *number)
{
	int position = scanner_position(scanner);
	uint64_t value = 0;

	if (!scanner_at_digit(scanner))
		return scanner_unexpected(scanner, "a number");
	while (scanner_at_digit(scanner) && value <= highest)
		value = value * 10 + (*scanner->at++ - '0');
	*number = (uint32_t) value;
	return (value >= lowest && value <= highest) ||
		   problem_report(scanner->problem, PROBLEM_INVALID,
						  "The %s at character %d is not from %u to %u.", name, position, lowest,
						  highest);
}

static bool
read_entry(Scanner *scanner, uint32_t size, FeatureTally *tally)
{
	uint32_t feature = 0;
	int count;
	int sign;

	if (!read_in_range(scanner, "feature", 0, size - 1, &feature) || !take(scanner, '='))
		return false;
	sign = scanner_take(scanner, '-') ? -1 : 1;
	if (!scanner_read_number(scanner, "count", MAX_COUNTPRINT_TOTAL, &count))
		return false;
	if (tally->count == MAX_COUNTPRINT_FEATURES)
		return problem_report(scanner->problem, PROBLEM_TOO_LARGE,
							  "There are more than %d features.", MAX_COUNTPRINT_FEATURES);
	tally_add(tally, feature, sign * count);
	scanner_skip_blanks(scanner);
	return true;
}

bool
countprint_read(const char *text, Arena *arena, Problem *problem, Countprint *print)
{
	Scanner scanner = {text, text, arena, problem};
	CountprintKind kind = {0};
	FeatureTally tally = {arena};
	uint32_t ticks = 0;

	scanner_skip_blanks(&scanner);
	if (!scheme_read(&scanner, &kind.scheme, &kind.radius) || !take(&scanner, ':') ||
		!read_in_range(&scanner, "size", 1, UNFOLDED_SIZE, &kind.size) || !take(&scanner, ':'))
		return false;
	while (*scanner.at != '\0')
	{
		host_tick(&ticks);
		if ((tally.count > 0 && !take(&scanner, ',')) || !read_entry(&scanner, kind.size, &tally))
			return false;
	}
	return tally_pack(&tally, kind, problem, print);
}

char *
countprint_write(const Countprint *print, Arena *arena)
{
	TextBuffer text = {arena};
	uint32_t ticks = 0;

	scheme_write(&text, print->kind.scheme, print->kind.radius);
	text_add_format(&text, ":%u:", print->kind.size);
	for (int i = 0; i < print->feature_count; i++)
	{
		FeatureCount entry = countprint_entry(print, i);

		host_tick(&ticks);
		text_add(&text, i > 0 ? "," : "");
		text_add_number(&text, entry.feature);
		text_add(&text, entry.count < 0 ? "=-" : "=");
		text_add_number(&text, abs(entry.count));
	}
	return text_finish(&text);
}
