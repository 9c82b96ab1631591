/*
 * Nothing in a file says whether its first line is a header.  Taken for an edge, a header adds two
 * nodes; taken for a header, an edge is lost.  So a line is a header only on evidence:
 *
 *	 source,target		its words name both ends
 *	 x,y,score			a word stands above a column of numbers
 *	 ,x,y				it has no heading above a column that tells the rows apart (pandas, R)
 *	 Bait,Prey			its ends are words that headers use
 *	 Foo,Bar			its ends are words, and all below are identifiers such as CDK2
 *
 * A name that comes again as a node counts against all but the first, which is why the edges
 * "gene1 gene2" and "gene2 gene3" are both kept.
 */
#include "net/io/table/header_row.h"

#include "net/io/table/headings.h"

/* With fewer rows, a likeness among them may well be chance. */
#define MIN_ROWS_FOR_STYLE 3

typedef struct HeaderCandidate
{
	const SampledRow *row;
	FirstRows below;
	int ends[2];
} HeaderCandidate;

static Span
end_text(const HeaderCandidate *candidate, int end)
{
	return sampled_text(candidate->row, candidate->ends[end]);
}

static bool
has_char_in(Span text, char first, char last)
{
	for (int i = 0; i < text.length; i++)
	{
		if (text.chars[i] >= first && text.chars[i] <= last)
			return true;
	}
	return false;
}

static bool
is_word(Span text)
{
	return !is_placeholder(text) && !span_is_real(text);
}

static bool
is_identifier(Span text)
{
	return has_char_in(text, '0', '9') ||
		   (has_char_in(text, 'A', 'Z') && !has_char_in(text, 'a', 'z'));
}

/* Whether a node below starts with all of the text but its last "ignored" characters. */
static bool
comes_again(const HeaderCandidate *candidate, int ignored)
{
	for (int i = 0; i < candidate->below.count * 4; i++)
	{
		Span name = end_text(candidate, i % 2);
		Span node = sampled_text(&candidate->below.items[i / 4], candidate->ends[i / 2 % 2]);

		if (ignored > 0 && name.length > ignored)
		{
			name.length -= ignored;
			node.length = MIN_OF(node.length, name.length);
		}
		if (name.length > 0 && spans_equal(name, node))
			return true;
	}
	return false;
}

static bool
ends_are_all(const HeaderCandidate *candidate, bool (*test)(Span text))
{
	return column_is_all(candidate->below, candidate->ends[0], test) &&
		   column_is_all(candidate->below, candidate->ends[1], test);
}

static bool
is_above_numbers(const HeaderCandidate *candidate)
{
	bool suffices = candidate->below.count > 1 && !comes_again(candidate, 0);
	bool is_found = false;

	if (is_word(end_text(candidate, 0)) && is_word(end_text(candidate, 1)) &&
		ends_are_all(candidate, span_is_real))
		return true;
	for (int column = 0; column < candidate->row->cells.count; column++)
	{
		Span heading = sampled_text(candidate->row, column);

		if (span_is_real(heading))
			return false;
		is_found |= is_word(heading) && column_is_all(candidate->below, column, span_is_real) &&
					(suffices || heading_kind(heading) == HEADING_ATTRIBUTE);
	}
	return is_found;
}

/* R writes no heading above the names of the rows, and quotes them unless it is told not to. */
static bool
lacks_first_heading(const SampledRow *row, FirstRows below)
{
	for (int i = 0; i < below.count; i++)
	{
		if (below.items[i].width != row->width + 1)
			return false;
	}
	return below.count > 0 && row->width > 1 && column_is_distinct(below, 0) &&
		   ((*row->line == '"' && *below.items[0].line == '"') ||
			(is_word(sampled_text(row, 0)) && column_is_all(below, 0, is_whole_number)));
}

static bool
is_above_row_names(const SampledRow *row, FirstRows below)
{
	HeaderCandidate shifted = {row, below, {1, 2}};

	if (lacks_first_heading(row, below))
		return true;
	return row->cells.count > 2 && sampled_text(row, 0).length == 0 &&
		   filled_count(&row->cells) == row->cells.count - 1 && column_is_distinct(below, 0) &&
		   (column_is_counter(below, 0) ||
			(is_word(sampled_text(row, 2)) && !comes_again(&shifted, 0) &&
			 column_is_all(below, 0, is_whole_number)));
}

/* Two words such as "drug" or "weight", of which none is also a value in its column. */
static bool
has_usual_headings(const HeaderCandidate *candidate)
{
	int count = 0;

	for (int column = 0; column < candidate->row->cells.count; column++)
	{
		Span heading = sampled_text(candidate->row, column);

		if (span_is_real(heading))
			return false;
		count += heading.length > 1 && heading_kind(heading) != HEADING_UNKNOWN &&
				 !column_has(candidate->below, column, heading);
	}
	return count >= 2;
}

static bool
is_styled_apart(const HeaderCandidate *candidate)
{
	for (int end = 0; end < 2; end++)
	{
		if (!is_word(end_text(candidate, end)) || is_identifier(end_text(candidate, end)))
			return false;
	}
	return ends_are_all(candidate, is_identifier);
}

static bool
is_long(Span text)
{
	return text.length > 2;
}

/* R calls columns without names V1 and V2, or X1 and X2.  People call them A and B. */
static bool
has_stock_headings(const HeaderCandidate *pair)
{
	static const char *const stock[][2] = {{"V1", "V2"}, {"X1", "X2"}, {"a", "b"},
										   {"u", "v"},	 {"x", "y"},   {"i", "j"}};

	for (int i = 0; i < COUNT_OF(stock); i++)
	{
		if (span_is_word(end_text(pair, 0), stock[i][0]) &&
			span_is_word(end_text(pair, 1), stock[i][1]))
			return stock[i][0][1] != '\0' || (pair->below.count > 1 && ends_are_all(pair, is_long));
	}
	return false;
}

static bool
has_paired_headings(const SampledRow *row, FirstRows below)
{
	HeaderCandidate pair = {row, below, {0, 1}};

	return (has_stock_headings(&pair) || find_paired_ends(&row->cells, pair.ends)) &&
		   !comes_again(&pair, 1);
}

static HeaderEvidence
weigh_content(const SampledRow *row, FirstRows below, const TableOptions *options)
{
	int source = options->columns[EDGE_SOURCE].number;
	int target = options->columns[EDGE_TARGET].number;
	HeaderCandidate candidate = {row, below, {MAX_OF(source, 1) - 1, target > 0 ? target - 1 : 1}};

	if (filled_count(&row->cells) < 2)
		return EVIDENCE_NONE;
	if (below.count == 0)
		return has_paired_headings(row, below) ? EVIDENCE_WEAK : EVIDENCE_NONE;
	if (target == 0 && row->width > 2 && heading_kind(sampled_text(row, 1)) == HEADING_ATTRIBUTE)
		candidate.ends[1] = 2;
	if (has_paired_headings(row, below) || is_above_numbers(&candidate) ||
		is_above_row_names(row, below))
		return EVIDENCE_CONTENT;
	if (comes_again(&candidate, 0))
		return EVIDENCE_NONE;
	if (has_usual_headings(&candidate))
		return EVIDENCE_CONTENT;
	if (is_styled_apart(&candidate))
		return below.count >= MIN_ROWS_FOR_STYLE ? EVIDENCE_CONTENT : EVIDENCE_WEAK;
	return heading_kind(end_text(&candidate, 0)) >= HEADING_NODE ||
				   heading_kind(end_text(&candidate, 1)) >= HEADING_NODE
			   ? EVIDENCE_WEAK
			   : EVIDENCE_NONE;
}

static bool
is_named(const SampledRow *row, const TableOptions *options)
{
	int ends[2];

	for (int field = 0; field < EDGE_FIELD_COUNT; field++)
	{
		const char *heading = options->columns[field].heading;

		if (heading != NULL && find_heading(&row->cells, heading) >= 0)
			return true;
	}
	return find_named_ends(&row->cells, ends);
}

/* Where blanks part the columns, any sentence splits, as "# edges from TF to gene" does. */
static bool
is_commented_header(const SampledRow *comment, FirstRows rows, char delimiter,
					const TableOptions *options)
{
	int ends[2];

	if (comment == NULL || rows.count == 0 || comment->width != rows.items[0].width ||
		is_named(&rows.items[0], options))
		return false;
	if (find_named_ends(&comment->cells, ends))
		return delimiter != CSV_BLANKS || ends[1] == ends[0] + 1 || ends[0] == ends[1] + 1;
	return is_named(comment, options) || find_paired_ends(&comment->cells, ends);
}

static bool
is_empty_line(const char *line)
{
	line += strspn(line, " \t,;|");
	return *line == '\r' || *line == '\n';
}

/*
 * A title holds no edge, and is known by the empty line or the header below it.  Where blanks part
 * the columns, it is known by a header with another number of words.
 */
HeaderRow
find_header_row(FirstRows rows, const SampledRow *comment, char delimiter,
				const TableOptions *options)
{
	HeaderRow header = {.body = rows};

	if (options->header == HEADER_ABSENT)
		return header;
	if (is_commented_header(comment, rows, delimiter, options))
		return (HeaderRow){EVIDENCE_NAMED, comment, .is_comment = true, .body = rows};
	for (int i = 0, title_words = 0; i <= MAX_TITLE_LINES && i < rows.count; i++)
	{
		const SampledRow *row = &rows.items[i];
		FirstRows below = rows_after(rows, i + 1);

		if (row->width == title_words)
			break;
		if (options->header == HEADER_PRESENT || is_named(row, options))
			header.evidence = EVIDENCE_NAMED;
		else if (title_words == 0)
			header.evidence = weigh_content(row, below, options);
		if (header.evidence >= EVIDENCE_CONTENT)
			return (HeaderRow){header.evidence, row, false, lacks_first_heading(row, below), below};
		if (filled_count(&row->cells) == 1 && is_empty_line(row->next_line))
			header.body = below;
		else if (delimiter == CSV_BLANKS && row->width > 1)
			title_words = row->width;
		else if (sampled_text(row, 0).length > 0 && sampled_text(row, 1).length > 0)
			break;
	}
	return header;
}
