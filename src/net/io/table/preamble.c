#include "net/io/table/preamble.h"

#define LEADING_WORDS 5

typedef struct LeadingWords
{
	Span items[LEADING_WORDS];
	const char *next_line;
} LeadingWords;

static LeadingWords
leading_words(const char *at)
{
	LeadingWords words;

	for (int i = 0; i < LEADING_WORDS; i++)
	{
		at += strspn(at, " \t");
		words.items[i] = (Span){at, (ptrdiff_t) strcspn(at, " \t\r\n")};
		at += words.items[i].length;
	}
	at += strcspn(at, "\r\n");
	words.next_line = at + strspn(at, " \t\r\n");
	return words;
}

static bool
check_size(const TextCursor *source, const char *line, const Preamble *preamble)
{
	return column_offset(preamble) + preamble->columns <= NETWORK_MAX_NODES ||
		   source_problem(source, line, PROBLEM_TOO_LARGE, "a network may have at most %d nodes",
						  NETWORK_MAX_NODES);
}

/* Some collections write one percent sign for the two. */
static bool
is_banner(const char *line, const Span *words)
{
	return strncmp(line, "%%MatrixMarket", 14) == 0 ||
		   (span_is_word(words[0], "MatrixMarket") && span_is_word(words[1], "matrix"));
}

/* The banner is "%%MatrixMarket matrix coordinate real symmetric". */
static bool
read_matrix_market(TextCursor *source, const Span *banner, Arena *arena, Preamble *preamble)
{
	static const char *const mirrored[] = {"symmetric", "skew-symmetric", "hermitian", NULL};
	Fields size = {arena, CSV_BLANKS, COMMENT_MARKS};

	if (!span_is_word(banner[2], "array") && !span_is_word(banner[2], "coordinate"))
		return source_error(source, banner[0].chars,
							"expected a matrix of coordinates or an array");
	preamble->kind = span_is_word(banner[2], "array") ? PREAMBLE_ARRAY : PREAMBLE_COORDINATES;
	preamble->is_triangle = span_is_among(banner[4], mirrored);
	preamble->lacks_diagonal = span_is_word(banner[4], "skew-symmetric");
	if (!read_fields(source, &size))
		return false;
	preamble->rows = span_number(field_at(&size, 0));
	preamble->columns = span_number(field_at(&size, 1));
	preamble->entries = preamble->kind == PREAMBLE_ARRAY ? 0 : span_number(field_at(&size, 2));
	if (preamble->rows < 0 || preamble->columns < 0 || preamble->entries < 0)
		return source_error(source, size.line, "expected the size of the matrix");
	preamble->is_two_mode = preamble->rows != preamble->columns;
	if (preamble->is_two_mode && preamble->is_triangle)
		return source_error(source, size.line, "a symmetric matrix must be square");
	preamble->direction =
		preamble->is_triangle || preamble->is_two_mode ? DIRECTION_UNDIRECTED : DIRECTION_DIRECTED;
	return check_size(source, size.line, preamble);
}

/* Looks for "p edge 10 20" below comments that start with a "c". */
static bool
read_dimacs(TextCursor *source, const char *line, Preamble *preamble)
{
	static const char *const problems[] = {"edge", "edges", "col", "cep", "tw", "ds", "sp", NULL};
	LeadingWords words = leading_words(line);

	for (; span_is(words.items[0], "c"); words = leading_words(words.next_line))
		host_tick(&source->ticks);
	if (!span_is(words.items[0], "p") || !span_is_among(words.items[1], problems) ||
		span_number(words.items[2]) < 0 || span_number(words.items[3]) < 0)
		return true;
	preamble->kind = PREAMBLE_DIMACS;
	preamble->rows = preamble->columns = span_number(words.items[2]);
	preamble->direction = span_is(words.items[1], "sp") ? DIRECTION_DIRECTED : DIRECTION_UNDIRECTED;
	source->at = words.next_line;
	return check_size(source, words.items[0].chars, preamble);
}

/* SNAP writes "# Directed graph", and KONECT "% asym unweighted". */
static void
read_comment(char mark, Span word, Preamble *preamble)
{
	bool is_konect = mark == '%';

	if (preamble->direction != DIRECTION_UNSTATED)
		return;
	preamble->is_two_mode = is_konect && span_is(word, "bip");
	if (span_is_word(word, "directed") || (is_konect && span_is(word, "asym")))
		preamble->direction = DIRECTION_DIRECTED;
	else if (span_is_word(word, "undirected") || (is_konect && span_is(word, "sym")) ||
			 preamble->is_two_mode)
		preamble->direction = DIRECTION_UNDIRECTED;
}

bool
read_preamble(TextCursor *source, Arena *arena, Preamble *preamble)
{
	const char *line;

	*preamble = (Preamble){0};
	if (strncmp(source->at, "sep=", 4) == 0 && !is_line_end(source->at[4]) &&
		is_line_end(source->at[5]))
		source->at += 5;
	for (line = source->at + strspn(source->at, " \t\r\n"); strspn(line, COMMENT_MARKS) > 0;)
	{
		const char *comment = line + strspn(line, COMMENT_MARKS);
		LeadingWords words = leading_words(comment);

		host_tick(&source->ticks);
		if (is_banner(line, words.items))
			return read_matrix_market(source, words.items, arena, preamble);
		read_comment(*line, words.items[0], preamble);
		if (words.items[0].length > 0)
			preamble->last_comment = comment;
		line = words.next_line;
	}
	return read_dimacs(source, line, preamble);
}

void
add_declared_nodes(NetworkBuilder *builder, const Preamble *preamble)
{
	for (int node = 1; node <= column_offset(preamble) + preamble->columns; node++)
		builder_numbered_node(builder, node);
}
