/*
 * A V2000 file counts its reactants, products and agents, and then has a molfile after each "$MOL".
 * A V3000 file has a block for each role, with bare connection tables in it.
 *
 * Editors trim blank header lines and add their own, so the parts are found by their marks and
 * never by their line numbers.
 */
#include "react/rxn.h"

#include "base/lines.h"
#include "base/text_buffer.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define V3000_PREFIX "M  V30 "
#define V3000_HEADER "\n\n\n  0  0  0     0  0            999 V3000\n"
#define V3000_HEADER_LINES 4
#define COUNT_WIDTH 3

/* The order of the counts, and in V2000 of the molfiles. */
static const ReactionRole counted_roles[REACTION_ROLES] = {ROLE_REACTANT, ROLE_PRODUCT, ROLE_AGENT};

typedef struct RxnReader
{
	Span rest;
	Span line; /* without blanks at its end */
	int line_number;
	int counts_line_number;
	int stated_counts[REACTION_ROLES];
	int capacity;
	uint32_t ticks;
	Arena *arena;
	Problem *problem;
	RxnFile *file;
} RxnReader;

static const char *
skip_byte_order_mark(const char *text)
{
	size_t length = strlen(BYTE_ORDER_MARK);

	return strncmp(text, BYTE_ORDER_MARK, length) == 0 ? text + length : text;
}

bool
is_rxn_file(const char *text)
{
	text = skip_byte_order_mark(text);
	return strncmp(text + strspn(text, " \t\r\n"), "$RXN", 4) == 0;
}

static bool
take_line(RxnReader *in)
{
	if (in->rest.length == 0)
		return false;
	host_tick(&in->ticks);
	in->line = span_trim_end(span_take_line(&in->rest));
	in->line_number += in->line_number < INT32_MAX;
	return true;
}

static bool
report_end(const RxnReader *in, const char *expected)
{
	return problem_report(in->problem, PROBLEM_INVALID,
						  "Expected %s after line %d, but the RXN file ends there.", expected,
						  in->line_number);
}

static bool
report_unexpected(const RxnReader *in, const char *expected)
{
	return problem_report(in->problem, PROBLEM_INVALID, "Expected %s at line %d.", expected,
						  in->line_number);
}

/* Two or three numbers.  In V2000, one of three digits may touch the one before it. */
static bool
parse_counts(RxnReader *in, Span line, bool has_columns)
{
	int found = 0;

	memset(in->stated_counts, 0, sizeof(in->stated_counts));
	for (line = span_trim(line); line.length > 0 && found < REACTION_ROLES; line = span_trim(line))
	{
		int *count = &in->stated_counts[counted_roles[found++]];
		int digits = 0;

		while (digits < line.length && is_decimal_digit(line.chars[digits]))
			digits++;
		if (has_columns && digits > COUNT_WIDTH)
			digits = (digits - 1) % COUNT_WIDTH + 1;
		if (digits == 0 || digits > 2 * COUNT_WIDTH)
			return false;
		for (int i = 0; i < digits; i++)
			*count = 10 * *count + line.chars[i] - '0';
		line = span_after(line, digits);
	}
	return found >= 2;
}

static bool
add_table(RxnReader *in, ReactionRole role, const char *molfile, int first_line)
{
	RxnFile *file = in->file;

	if (file->count == MAX_REACTION_MOLECULES)
		return report_molecule_limit(in->problem);
	*ARENA_PUSH(in->arena, file->tables, file->count, in->capacity) =
		(RxnTable){role, file->role_counts[role]++, molfile, first_line};
	return true;
}

static bool
report_count(const RxnReader *in, ReactionRole role)
{
	return problem_report(in->problem, PROBLEM_INVALID,
						  "The count of %ss at line %d is %d, but the file has %d.",
						  role_name(role), in->counts_line_number, in->stated_counts[role],
						  in->file->role_counts[role]);
}

/* Some programs write agents in V3000 without counting them. */
static bool
check_counts(const RxnReader *in)
{
	for (int i = 0; i < REACTION_ROLES; i++)
	{
		ReactionRole role = counted_roles[i];

		if (in->file->role_counts[role] != in->stated_counts[role] &&
			(role != ROLE_AGENT || in->stated_counts[role] != 0))
			return report_count(in, role);
	}
	return true;
}

/* The data fields of an RD record may follow, but a further structure would be lost. */
static bool
check_ending(RxnReader *in)
{
	while (take_line(in) && !span_starts_with(in->line, "$DTYPE"))
	{
		if (span_is(in->line, "$MOL"))
			return problem_report(in->problem, PROBLEM_INVALID,
								  "The molfile at line %d is one more than line %d counts.",
								  in->line_number, in->counts_line_number);
		if (span_starts_with(in->line, "$RXN"))
			break;
	}
	while (!span_starts_with(in->line, "$RXN"))
	{
		if (!take_line(in))
			return true;
	}
	problem_report(in->problem, PROBLEM_INVALID,
				   "A second reaction starts at line %d; a value is one.", in->line_number);
	return problem_hint(in->problem, "Read RD files with motif-load.");
}

/* The counts are the last line with text before the first molfile, and never the title. */
static bool
read_v2000_counts(RxnReader *in)
{
	RxnReader ahead = *in;
	int start = in->line_number;

	while (take_line(&ahead) && !span_is(ahead.line, "$MOL") &&
		   !span_starts_with(ahead.line, "$DTYPE"))
	{
		if (ahead.line.length > 0)
			*in = ahead;
	}
	if (in->line_number == start)
		return report_end(in, "the counts of reactants and products");
	in->counts_line_number = in->line_number;
	return parse_counts(in, in->line, true) ||
		   report_unexpected(in, "the counts of reactants and products");
}

static bool
read_v2000_table(RxnReader *in, ReactionRole role)
{
	const char *start;
	int first_line;

	do
	{
		if (!take_line(in))
			return report_count(in, role);
	} while (in->line.length == 0 || span_is(in->line, "$$$$"));
	if (!span_is(in->line, "$MOL"))
		return report_unexpected(in, "\"$MOL\"");
	start = in->rest.chars;
	first_line = in->line_number + 1;
	while (!span_starts_with(in->line, "M  END"))
	{
		bool has_line = take_line(in);

		if (has_line && !span_is(in->line, "$MOL"))
			continue;
		(has_line ? report_unexpected : report_end)(in, "\"M  END\"");
		return problem_in_molecule(in->problem, role, in->file->role_counts[role]);
	}
	return add_table(in, role, span_copy(span_between(start, in->rest.chars), in->arena),
					 first_line);
}

static bool
read_v2000_tables(RxnReader *in)
{
	if (!read_v2000_counts(in))
		return false;
	for (int i = 0; i < REACTION_ROLES; i++)
	{
		for (int table = 0; table < in->stated_counts[counted_roles[i]]; table++)
		{
			if (!read_v2000_table(in, counted_roles[i]))
				return false;
		}
	}
	return true;
}

/* What follows "M  V30", or nothing for any other line. */
static Span
v3000_entry(Span line)
{
	return span_starts_with(line, V3000_PREFIX) ? span_trim(span_after(line, strlen(V3000_PREFIX)))
												: span_of("");
}

static bool
read_v3000_table(RxnReader *in, ReactionRole role)
{
	const char *start = in->line.chars;
	int first_line = in->line_number - V3000_HEADER_LINES;
	TextBuffer molfile = {in->arena};

	while (!span_is(v3000_entry(in->line), "END CTAB"))
	{
		bool has_line = take_line(in);

		if (has_line && !span_is(v3000_entry(in->line), "BEGIN CTAB"))
			continue;
		(has_line ? report_unexpected : report_end)(in, "\"END CTAB\"");
		return problem_in_molecule(in->problem, role, in->file->role_counts[role]);
	}
	text_add(&molfile, V3000_HEADER);
	text_add(&molfile, span_copy(span_between(start, span_end(in->line)), in->arena));
	text_add(&molfile, "\nM  END\n");
	return add_table(in, role, text_finish(&molfile), first_line);
}

static bool
read_v3000_block(RxnReader *in, ReactionRole role, const char *end)
{
	while (take_line(in))
	{
		Span entry = v3000_entry(in->line);

		if (span_is(entry, end))
			return true;
		if (in->line.length == 0)
			continue;
		if (!span_starts_with(entry, "BEGIN CTAB"))
			return report_unexpected(in, "\"BEGIN CTAB\" or the end of its block");
		if (!read_v3000_table(in, role))
			return false;
	}
	return report_end(in, end);
}

static bool
read_v3000_entry(RxnReader *in)
{
	static const char *const marks[REACTION_ROLES][2] = {{"BEGIN REACTANT", "END REACTANT"},
														 {"BEGIN AGENT", "END AGENT"},
														 {"BEGIN PRODUCT", "END PRODUCT"}};
	Span entry = v3000_entry(in->line);

	for (int role = 0; role < REACTION_ROLES; role++)
	{
		if (span_is(entry, marks[role][0]))
			return read_v3000_block(in, (ReactionRole) role, marks[role][1]);
	}
	if (span_starts_with(entry, "BEGIN RGROUP"))
		return problem_report(in->problem, PROBLEM_UNSUPPORTED,
							  "R-group definitions (at line %d) are not supported.",
							  in->line_number);
	return in->line.length == 0 ||
		   report_unexpected(in, "a block of reactants, products or agents");
}

static bool
read_v3000_tables(RxnReader *in)
{
	while (!span_starts_with(v3000_entry(in->line), "COUNTS"))
	{
		if (!take_line(in))
			return report_end(in, "the counts of reactants and products");
	}
	in->counts_line_number = in->line_number;
	if (!parse_counts(in, span_after(v3000_entry(in->line), strlen("COUNTS")), false))
		return report_unexpected(in, "the counts of reactants and products");
	while (take_line(in) && !span_starts_with(in->line, "M  END"))
	{
		if (!read_v3000_entry(in))
			return false;
	}
	return check_counts(in);
}

bool
rxn_split(const char *text, int first_line, Arena *arena, Problem *problem, RxnFile *file)
{
	Span given = span_of(skip_byte_order_mark(text));
	char *copy = span_copy(given, arena);
	RxnReader in = {.rest = {copy, (ptrdiff_t) normalize_line_ends(copy, given.length)},
					.line = span_of(""),
					.line_number = first_line - 1,
					.arena = arena,
					.problem = problem,
					.file = file};
	Span version;

	*file = (RxnFile){0};
	while (in.line.length == 0)
	{
		if (!take_line(&in))
			return report_end(&in, "\"$RXN\"");
	}
	if (!span_starts_with(span_trim(in.line), "$RXN"))
		return report_unexpected(&in, "\"$RXN\"");
	version = span_trim(span_after(span_trim(in.line), strlen("$RXN")));
	return (span_starts_with(version, "V3000") ? read_v3000_tables(&in) : read_v2000_tables(&in)) &&
		   check_ending(&in);
}
