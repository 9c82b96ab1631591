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

static bool
read_shape_mark(Scanner *scanner, StereoShape shape, int *mark)
{
	int number = 0;

	scanner->at += strlen(shape_names[shape]);
	if (shape == SHAPE_TETRAHEDRON && *scanner->at != '1' && *scanner->at != '2')
		return scanner_unexpected(scanner, "1 or 2");
	if (*scanner->at != '0' && scanner_at_digit(scanner) &&
		!scanner_read_code(scanner, "number of the stereo mark", shape_isomer_count(shape),
						   &number))
		return false;
	*mark = shape == SHAPE_TETRAHEDRON ? number : shape_mark(shape, number);
	return true;
}

bool
scanner_read_chirality(Scanner *scanner, int *mark)
{
	scanner->at++;
	*mark = scanner_take(scanner, '@') ? PARITY_CLOCKWISE : PARITY_ANTICLOCKWISE;
	if (*mark == PARITY_CLOCKWISE || *scanner->at == 'H' || *scanner->at == ']')
		return true;
	for (StereoShape shape = 0; shape <= SHAPE_TETRAHEDRON; shape++)
	{
		if (strncmp(scanner->at, shape_names[shape], 2) == 0)
			return read_shape_mark(scanner, shape, mark);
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
