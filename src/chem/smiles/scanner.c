/* The tokens that SMILES and SMARTS share. */
#include "chem/smiles/scanner.h"

void
scanner_skip_blanks(Scanner *scanner)
{
	while (is_blank(*scanner->at))
		scanner->at++;
}

bool
scanner_unexpected(Scanner *scanner, const char *expected)
{
	unsigned char c = (unsigned char) *scanner->at;
	char quoted[] = {'"', (char) c, '"', '\0'};
	const char *found = quoted;

	if (c == '\0')
		found = "the end of the text";
	else if (is_blank((char) c))
		found = "white space";
	else if (c < ' ' || c > '~')
		found = "a character outside printable ASCII";
	return problem_report(scanner->problem, PROBLEM_INVALID,
						  "Expected %s at character %d, but found %s.", expected,
						  scanner_position(scanner), found);
}

static inline bool
read_up_to(Scanner *scanner, const char *name, int limit, ProblemKind excess, int *number)
{
	int position = scanner_position(scanner);
	int64_t value = 0;

	*number = 0;
	if (!scanner_at_digit(scanner))
		return scanner_unexpected(scanner, "a number");
	while (scanner_at_digit(scanner))
	{
		value = value * 10 + (*scanner->at++ - '0');
		if (value > limit)
			return problem_report(scanner->problem, excess, "The %s at character %d is above %s%d.",
								  name, position,
								  excess == PROBLEM_TOO_LARGE ? "the limit of " : "", limit);
	}
	*number = (int) value;
	return true;
}

bool
scanner_read_code(Scanner *scanner, const char *name, int highest, int *code)
{
	return read_up_to(scanner, name, highest, PROBLEM_INVALID, code);
}

bool
scanner_read_number(Scanner *scanner, const char *name, int limit, int *number)
{
	return read_up_to(scanner, name, limit, PROBLEM_TOO_LARGE, number);
}

bool
scanner_read_charge(Scanner *scanner, int *charge)
{
	char sign = *scanner->at++;
	int size = 1;

	if (scanner_at_digit(scanner))
	{
		if (!scanner_read_number(scanner, "charge", MAX_CHARGE, &size))
			return false;
	}
	else
	{
		while (size <= MAX_CHARGE && scanner_take(scanner, sign))
			size++;
		if (size > MAX_CHARGE)
			return problem_report(scanner->problem, PROBLEM_TOO_LARGE,
								  "The charge at character %d is above the limit of %d.",
								  scanner_position(scanner) - size, MAX_CHARGE);
	}
	*charge = sign == '+' ? size : -size;
	return true;
}

bool
scanner_read_chirality(Scanner *scanner, Parity *parity)
{
	static const char *const refused[][2] = {{"AL", "Allene"},
											 {"SP", "Square-planar"},
											 {"TB", "Trigonal-bipyramidal"},
											 {"OH", "Octahedral"}};
	int position = scanner_position(scanner);

	scanner->at++;
	*parity = scanner_take(scanner, '@') ? PARITY_CLOCKWISE : PARITY_ANTICLOCKWISE;
	if (*parity == PARITY_CLOCKWISE)
		return true;
	if (strncmp(scanner->at, "TH", 2) == 0)
	{
		scanner->at += 2;
		if (scanner_take(scanner, '2'))
			*parity = PARITY_CLOCKWISE;
		else if (!scanner_take(scanner, '1'))
			return scanner_unexpected(scanner, "1 or 2");
		return true;
	}
	for (int i = 0; i < COUNT_OF(refused); i++)
	{
		if (strncmp(scanner->at, refused[i][0], 2) != 0)
			continue;
		problem_report(scanner->problem, PROBLEM_UNSUPPORTED,
					   "%s stereo (@%s at character %d) is not supported.", refused[i][1],
					   refused[i][0], position);
		return problem_hint(scanner->problem, "Remove the mark to do without that stereo.");
	}
	return true;
}

bool
scanner_skip_name(Scanner *scanner)
{
	scanner->at += strcspn(scanner->at, "\r\n");
	scanner_skip_blanks(scanner);
	if (*scanner->at != '\0')
		return problem_report(scanner->problem, PROBLEM_INVALID,
							  "A second line starts at character %d; a value is one line.",
							  scanner_position(scanner));
	return true;
}
