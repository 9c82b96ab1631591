/* The atom expressions of SMARTS. */
#include "match/smarts/smarts.h"

#define LARGEST_COUNT 1000000

typedef struct AtomReader
{
	SmartsReader *reader;
	Scanner *scanner;
	AtomExprs *exprs;
	SmartsAtom *atom;
	int position;
	int shape_marks; /* read so far */
} AtomReader;

/* A letter that may take a number or a range, and what it means without one. */
typedef struct CountPrimitive
{
	char letter;
	Fact fact;
	int bare_high; /* alone, the letter means from 1 to this */
} CountPrimitive;

static const CountPrimitive count_primitives[] = {
	{'D', FACT_DEGREE, 1},
	{'d', FACT_HEAVY_DEGREE, 1},
	{'H', FACT_TOTAL_HYDROGENS, 1},
	{'h', FACT_HYDROGENS, UNBOUNDED},
	{'R', FACT_RING_COUNT, UNBOUNDED},
	{'r', FACT_SMALLEST_RING, UNBOUNDED},
	{'v', FACT_VALENCE, 1},
	{'X', FACT_CONNECTIONS, 1},
	{'x', FACT_RING_BONDS, UNBOUNDED},
	{'z', FACT_HETERO_NEIGHBOURS, UNBOUNDED},
	{'Z', FACT_ALIPHATIC_HETERO_NEIGHBOURS, UNBOUNDED},
};

static int
expr_equal(AtomExprs *exprs, Fact fact, int value)
{
	return expr_range(exprs, fact, value, value);
}

/* Reads "{2-3}", "{2-}" or "{-3}".  An open end keeps the value that the caller put there. */
static bool
read_range(Scanner *scanner, int *low, int *high)
{
	bool has_low;

	scanner->at++;
	has_low = scanner_at_digit(scanner);
	if (has_low && !scanner_read_number(scanner, "count", LARGEST_COUNT, low))
		return false;
	if (!scanner_take(scanner, '-'))
		return scanner_unexpected(scanner, "the \"-\" of a range");
	if ((!has_low || scanner_at_digit(scanner)) &&
		!scanner_read_number(scanner, "count", LARGEST_COUNT, high))
		return false;
	return scanner_take(scanner, '}') || scanner_unexpected(scanner, "\"}\"");
}

static bool
read_count(AtomReader *in, const CountPrimitive *primitive, int *expr)
{
	Scanner *scanner = in->scanner;
	int low = 1;
	int high = primitive->bare_high;

	scanner->at++;
	if (scanner_at_digit(scanner))
	{
		if (!scanner_read_number(scanner, "count", LARGEST_COUNT, &low))
			return false;
		high = low;
	}
	else if (*scanner->at == '{')
	{
		low = 0;
		high = UNBOUNDED;
		if (!read_range(scanner, &low, &high))
			return false;
	}
	*expr = expr_range(in->exprs, primitive->fact, low, high);
	return true;
}

static bool
read_charge(AtomReader *in, int *expr)
{
	Scanner *scanner = in->scanner;
	bool negative = *scanner->at == '-';
	int low = -UNBOUNDED;
	int high = UNBOUNDED;

	in->atom->has_label = true;
	if (scanner->at[1] != '{')
	{
		if (!scanner_read_charge(scanner, &low))
			return false;
		*expr = expr_equal(in->exprs, FACT_CHARGE, low);
		return true;
	}
	scanner->at++;
	if (!read_range(scanner, &low, &high))
		return false;
	*expr = expr_range(in->exprs, FACT_CHARGE, negative ? -high : low, negative ? -low : high);
	return true;
}

static bool
read_coded(AtomReader *in, const char *name, int highest, Fact fact, int offset, int *expr)
{
	int number;

	if (!scanner_read_code(in->scanner, name, highest, &number))
		return false;
	*expr = expr_equal(in->exprs, fact, number + offset);
	return true;
}

static bool
read_isotope(AtomReader *in, int *expr)
{
	int isotope;

	if (!scanner_read_number(in->scanner, "isotope", MAX_ISOTOPE, &isotope))
		return false;
	in->atom->has_label = true;
	*expr = expr_equal(in->exprs, FACT_ISOTOPE, isotope);
	return true;
}

static bool
read_recursive(AtomReader *in, int *expr)
{
	Scanner *scanner = in->scanner;
	SmartsReader *reader = in->reader;
	int position = scanner_position(scanner);

	scanner->at++;
	if (!scanner_take(scanner, '('))
		return scanner_unexpected(scanner, "\"(\" after \"$\"");
	if (++reader->nesting > MAX_SMARTS_NESTING)
		return problem_report(scanner->problem, PROBLEM_TOO_LARGE,
							  "The \"$(\" at character %d passes the limit of %d nested levels.",
							  position, MAX_SMARTS_NESTING);
	if (!smarts_read_part(reader, scanner))
		return false;
	reader->nesting--;
	*expr = expr_add(in->exprs,
					 (AtomExpr){.kind = EXPR_RECURSIVE, .left = reader->pattern->part_count - 1});
	return scanner_take(scanner, ')') ||
		   problem_report(scanner->problem, PROBLEM_INVALID,
						  "The \"$(\" at character %d is never closed.", position);
}

static bool
read_chirality(AtomReader *in, int *expr)
{
	int mark;

	if (!scanner_read_chirality(in->scanner, &mark))
		return false;
	if (in->atom->shape_mark <= PARITY_CLOCKWISE)
		in->atom->shape_mark = (uint8_t) mark;
	if (mark > PARITY_CLOCKWISE)
	{
		in->shape_marks++;
		*expr = expr_constant(in->exprs, true);
		return true;
	}
	in->atom->has_chirality = true;
	*expr = expr_add(
		in->exprs,
		(AtomExpr){.kind = EXPR_CHIRAL, .left = mark, .right = scanner_take(in->scanner, '?')});
	return true;
}

/* It is a condition on the atom as a whole. */
static bool
refuse_logic_over_shape(const AtomReader *in)
{
	return problem_report(in->scanner->problem, PROBLEM_UNSUPPORTED,
						  "The \"@%s\" of the atom at character %d cannot be negated, repeated or "
						  "one of several choices.",
						  shape_names[shape_of_mark(in->atom->shape_mark)], in->position);
}

static int
symbol_expr(AtomExprs *exprs, Symbol symbol)
{
	if (symbol.element == WILDCARD)
		return expr_constant(exprs, true);
	if (element_is_organic(symbol.element) || symbol.aromatic)
		return expr_equal(exprs, FACT_TYPE, symbol.element + symbol.aromatic * AROMATIC_TYPE);
	return expr_equal(exprs, FACT_ELEMENT, symbol.element);
}

/* The atoms that may stand outside brackets.  Returns -1 if none starts here. */
static int
read_bare_atom(Scanner *scanner, AtomExprs *exprs)
{
	Symbol symbol = symbol_read_organic(scanner->at);

	if (symbol.length > 0)
	{
		scanner->at += symbol.length;
		return symbol_expr(exprs, symbol);
	}
	if (*scanner->at == 'a' || *scanner->at == 'A')
		return expr_equal(exprs, FACT_AROMATIC, *scanner->at++ == 'a');
	return -1;
}

static bool
read_lettered(AtomReader *in, int *expr)
{
	Scanner *scanner = in->scanner;
	Symbol symbol = symbol_read_any(scanner->at);

	/* "[Nh]" was nitrogen with a hydrogen long before it was nihonium. */
	if (symbol.length > 0 && symbol.element != HYDROGEN && strncmp(scanner->at, "Nh", 2) != 0)
	{
		scanner->at += symbol.length;
		*expr = symbol_expr(in->exprs, symbol);
		return true;
	}
	for (int i = 0; i < COUNT_OF(count_primitives); i++)
	{
		if (*scanner->at == count_primitives[i].letter)
			return read_count(in, &count_primitives[i], expr);
	}
	*expr = read_bare_atom(scanner, in->exprs);
	return *expr >= 0 || scanner_unexpected(scanner, "an atom primitive");
}

static bool
read_primitive(AtomReader *in, int *expr)
{
	Scanner *scanner = in->scanner;

	if (++in->atom->primitive_count > MAX_ATOM_PRIMITIVES)
		return problem_report(scanner->problem, PROBLEM_TOO_LARGE,
							  "The atom at character %d passes the limit of %d primitives.",
							  in->position, MAX_ATOM_PRIMITIVES);
	if (scanner_at_digit(scanner))
		return read_isotope(in, expr);
	if (scanner_take(scanner, '#'))
		return read_coded(in, "atomic number", AROMATIC_TYPE - 1, FACT_ELEMENT, 0, expr);
	if (scanner_take(scanner, '^'))
		return read_coded(in, "hybridization", HYBRID_SP3D2 - HYBRID_S, FACT_HYBRIDIZATION,
						  HYBRID_S, expr);
	switch (*scanner->at)
	{
		case '+':
		case '-':
			return read_charge(in, expr);
		case '@':
			return read_chirality(in, expr);
		case '$':
			return read_recursive(in, expr);
		default:
			return read_lettered(in, expr);
	}
}

static bool
is_exactly(const AtomExpr *expr, Fact fact, int value)
{
	return expr->kind == EXPR_RANGE && !expr->negated && expr->fact == fact &&
		   expr->left == value && expr->right == value;
}

static bool
read_negatable(AtomReader *in, int *expr)
{
	int shape_marks = in->shape_marks;
	bool negated = false;

	while (scanner_take(in->scanner, '!'))
		negated = !negated;
	if (!read_primitive(in, expr))
		return false;
	if (in->shape_marks > (negated ? shape_marks : 1))
		return refuse_logic_over_shape(in);
	if (negated)
		*expr = expr_negate_leaf(in->exprs, *expr);
	in->atom->names_hydrogen |= is_exactly(&in->exprs->items[*expr], FACT_ELEMENT, HYDROGEN);
	in->atom->has_one_hydrogen |= is_exactly(&in->exprs->items[*expr], FACT_TOTAL_HYDROGENS, 1);
	return true;
}

/* Operators from the loosest to the tightest; the last may be left out. */
static const char operators[] = ";,&";

static bool
read_expression(AtomReader *in, int level, int *expr)
{
	Scanner *scanner = in->scanner;
	char joiner = operators[level];
	int shape_marks = in->shape_marks;

	if (joiner == '\0')
		return read_negatable(in, expr);
	if (!read_expression(in, level + 1, expr))
		return false;
	while (scanner_take(scanner, joiner) ||
		   (joiner == '&' && strchr(";,:] \t\r\n", *scanner->at) == NULL))
	{
		int operand = 0;

		if (!read_expression(in, level + 1, &operand))
			return false;
		if (joiner == ',' && in->shape_marks > shape_marks)
			return refuse_logic_over_shape(in);
		in->atom->has_alternatives |= joiner == ',';
		*expr = (joiner == ',' ? expr_or : expr_and)(in->exprs, *expr, operand);
	}
	return true;
}

/* "H" is the element in "[H]", "[2H]", "[H+]" and "[H:1]", and a count everywhere else. */
static bool
at_hydrogen_atom(const char *text)
{
	text += strspn(text, "0123456789");
	if (*text++ != 'H')
		return false;
	if (*text == '+' || *text == '-')
		text += strspn(text, "+-0123456789");
	return *text == ']' || *text == ':';
}

static bool
read_hydrogen_atom(AtomReader *in, int *expr)
{
	*expr = expr_equal(in->exprs, FACT_ELEMENT, HYDROGEN);
	in->atom->names_hydrogen = true;
	while (*in->scanner->at != ']' && *in->scanner->at != ':')
	{
		int label = 0;

		if (scanner_take(in->scanner, 'H'))
			continue;
		if (!read_primitive(in, &label))
			return false;
		*expr = expr_and(in->exprs, *expr, label);
	}
	return true;
}

bool
smarts_read_atom(SmartsReader *reader, Scanner *scanner, SmartsAtom *atom)
{
	AtomReader in = {reader, scanner, &reader->pattern->exprs, atom, scanner_position(scanner)};

	*atom = (SmartsAtom){0};
	if (!scanner_take(scanner, '['))
	{
		atom->expr = read_bare_atom(scanner, in.exprs);
		return atom->expr >= 0 || scanner_unexpected(scanner, "an atom");
	}
	if (!(at_hydrogen_atom(scanner->at) ? read_hydrogen_atom(&in, &atom->expr)
										: read_expression(&in, 0, &atom->expr)))
		return false;
	if (scanner_take(scanner, ':'))
	{
		scanner_take(scanner, '?');
		if (!scanner_read_number(scanner, "atom map", MAX_ATOM_MAP, &atom->map))
			return false;
	}
	return scanner_take(scanner, ']') || scanner_unexpected(scanner, "\"]\"");
}
