#include "net/io/edge_list_layout.h"

#define SAMPLED_LINES 200
#define MAX_TITLE_LINES 5

typedef struct Splits
{
	char delimiter;
	int lines;		  /* that it splits, and those of a title above them */
	int first_length; /* of the first field of the last such line */
} Splits;

static const char *const source_words[] = {"source",	"from", "src",		  "regulator",
										   "tf",		"tail", "fromnodeid", "source node",
										   "source_id", NULL};
static const char *const target_words[] = {"target",   "to",		  "dst",	   "destination",
										   "tonodeid", "target node", "target_id", NULL};

/* Headers such as "gene1, gene2" and "Protein A, Protein B" start so. */
static const char *const node_words[] = {"node",	   "vertex", "gene", "protein",
										 "interactor", "id",	 "name", NULL};

static int
filled_count(const Fields *fields)
{
	int count = 0;

	for (int i = 0; i < fields->count; i++)
		count += fields->items[i].length > 0;
	return count;
}

static bool
has_decimal_comma(Span number)
{
	const char *comma = memchr(number.chars, ',', number.length);

	return comma != NULL && comma > number.chars &&
		   span_number(span_between(number.chars + (*number.chars == '-'), comma)) >= 0 &&
		   span_number(span_between(comma + 1, number.chars + number.length)) >= 0;
}

/* Commas further on, in a weight or in NetworkX's {'a': 1, 'b': 2}, part no names. */
static bool
is_parted_by_blanks(const Fields *words)
{
	Span third = field_at(words, 2);

	if (span_number(field_at(words, 0)) >= 0 && span_number(field_at(words, 1)) >= 0)
		return true;
	if (third.length > 0 && third.chars[0] == '{')
		return words->line[strcspn(words->line, "\t,;|{")] == '{';
	return has_decimal_comma(third) &&
		   words->line + strcspn(words->line, "\t,;|") == memchr(third.chars, ',', third.length);
}

static bool
is_split(TextCursor line, const Fields *fields, Fields *words)
{
	line.at = fields->line;
	if (fields->count < 2 || (fields->delimiter == '\t' && filled_count(fields) < 2))
		return false;
	return fields->delimiter == ANY_BLANKS || span_number(fields->items[0]) >= 0 ||
		   !read_fields(&line, words) || !is_parted_by_blanks(words);
}

static Splits
count_splits(TextCursor source, char delimiter, Arena *arena)
{
	Arena mark = *arena;
	Fields fields = edge_list_fields(delimiter, arena);
	Fields words = edge_list_fields(ANY_BLANKS, arena);
	Splits splits = {.delimiter = delimiter};
	int lines = 0;
	int title_lines = 0;

	for (; lines < SAMPLED_LINES && read_fields(&source, &fields) && fields.count > 0; lines++)
	{
		if (is_split(source, &fields, &words))
		{
			splits.lines++;
			splits.first_length = fields.items[0].length;
		}
		title_lines += splits.lines == 0;
	}

	/* Or else the words of a title would tip the choice to blanks. */
	if (title_lines <= MIN_OF(splits.lines - 1, MAX_TITLE_LINES) &&
		title_lines + splits.lines == lines)
		splits.lines = lines;
	arena_rewind(arena, &mark);
	return splits;
}

/* That which splits most lines.  Of equals, a tab wins, then the mark that comes first. */
static char
detect_delimiter(const TextCursor *source, Arena *arena)
{
	Splits best = count_splits(*source, '\t', arena);

	for (const char *mark = ",;| "; *mark != '\0'; mark++)
	{
		Splits splits = count_splits(*source, *mark, arena);

		if (splits.lines > best.lines ||
			(splits.lines == best.lines && best.delimiter != '\t' && *mark != ANY_BLANKS &&
			 splits.first_length < best.first_length))
			best = splits;
	}
	if (best.lines == 0)
		return ANY_BLANKS;
	return best.delimiter;
}

static bool
is_among(Span span, const char *const *words)
{
	while (*words != NULL && !span_is_word(span, *words))
		words++;
	return *words != NULL;
}

/* From 1, or 0. */
static int
column_named(const Fields *fields, const char *const *words)
{
	for (int i = 0; i < fields->count && i < SAMPLED_LINES; i++)
	{
		if (is_among(fields->items[i], words))
			return i + 1;
	}
	return 0;
}

static bool
is_node_heading(Span field)
{
	if (field.length < 3 || strchr("12abAB", field.chars[--field.length]) == NULL)
		return false;
	field.length -= strchr("_ .", field.chars[field.length - 1]) != NULL;
	return is_among(field, node_words);
}

static bool
names_both_ends(const Fields *fields)
{
	return column_named(fields, source_words) > 0 && column_named(fields, target_words) > 0;
}

static int
numeric_ends(const Fields *fields, const EdgeListLayout *layout)
{
	return (span_number(field_at(fields, MAX_OF(layout->source_column, 1) - 1)) >= 0) +
		   (span_number(
				field_at(fields, layout->target_column > 0 ? layout->target_column - 1 : 1)) >= 0);
}

static bool
start_alike(Span a, Span b)
{
	return a.length >= 2 && b.length >= 2 && memcmp(a.chars, b.chars, 2) == 0;
}

/* Whether the lines that follow are unlike this one: numbers below words, or no "gene3". */
static bool
stands_out(TextCursor source, const Fields *first, const EdgeListLayout *layout)
{
	Fields fields = edge_list_fields(first->delimiter, first->arena);
	bool is_heading = is_node_heading(field_at(first, 0)) && is_node_heading(field_at(first, 1));
	bool is_above_numbers = numeric_ends(first, layout) == 0 && filled_count(first) > 1;
	int lines = 0;

	for (; lines < SAMPLED_LINES && read_fields(&source, &fields) && fields.count > 0; lines++)
	{
		is_above_numbers &= numeric_ends(&fields, layout) == 2;
		is_heading &= !start_alike(field_at(&fields, 0), first->items[0]) &&
					  !start_alike(field_at(&fields, 1), first->items[0]);
	}
	return lines > 0 && (is_heading || is_above_numbers);
}

/* R quotes its headings, and writes none above the names of the rows. */
static bool
has_row_names(TextCursor source, const Fields *header)
{
	Fields next = edge_list_fields(header->delimiter, header->arena);

	return *header->line == '"' && read_fields(&source, &next) && *next.line == '"' &&
		   next.count == header->count + 1;
}

static void
take_columns(const TextCursor *source, const Fields *header, EdgeListLayout *layout)
{
	bool is_named = names_both_ends(header);
	int shift = has_row_names(*source, header) || (!is_named && header->items[0].length == 0);

	if (layout->source_column > 0 || layout->target_column > 0)
		return;
	layout->source_column = shift + (is_named ? column_named(header, source_words) : 1);
	layout->target_column = shift + (is_named ? column_named(header, target_words) : 2);
}

static bool
is_next_line_empty(const char *line_end)
{
	const char *next = line_end + (*line_end != '\0') + (strncmp(line_end, "\r\n", 2) == 0);

	next += strspn(next, " \t,;|");
	return *next == '\r' || *next == '\n';
}

/*
 * A title holds no edge, and is known by the empty line or the header below it.  Where blanks part
 * the columns, it is known by a header with another number of words.
 */
static bool
skip_header(TextCursor *source, EdgeListLayout *layout, Arena *arena)
{
	Fields fields = edge_list_fields(layout->delimiter, arena);
	TextCursor ahead = *source;

	for (int line = 0, title_words = 0; line <= MAX_TITLE_LINES; line++)
	{
		if (!read_fields(&ahead, &fields))
			return false;
		if (fields.count == 0 || fields.count == title_words)
			break;
		if (layout->header == HEADER_PRESENT || names_both_ends(&fields) ||
			(title_words == 0 && stands_out(ahead, &fields, layout)))
		{
			*source = ahead;
			take_columns(source, &fields, layout);
			break;
		}
		if (filled_count(&fields) == 1 && is_next_line_empty(ahead.at))
			*source = ahead;
		else if (layout->delimiter == ANY_BLANKS && fields.count > 1)
			title_words = fields.count;
		else if (fields.items[0].length > 0 && field_at(&fields, 1).length > 0)
			break;
	}
	return true;
}

bool
detect_edge_list_layout(TextCursor *source, EdgeListLayout *layout, Arena *arena)
{
	/* Excel's hint. */
	if (strncmp(source->at, "sep=", 4) == 0 && !is_line_end(source->at[4]) &&
		is_line_end(source->at[5]))
		source->at += 5;

	/* The first line of its data holds the matrix's size. */
	if (strncmp(source->at, "%%MatrixMarket", 14) == 0)
		layout->header = HEADER_PRESENT;
	if (layout->delimiter == '\0')
		layout->delimiter = detect_delimiter(source, arena);
	if (layout->header != HEADER_ABSENT && !skip_header(source, layout, arena))
		return false;
	if (layout->source_column == 0)
		layout->source_column = layout->target_column == 1 ? 2 : 1;
	if (layout->target_column == 0)
		layout->target_column = layout->source_column == 2 ? 1 : 2;
	return true;
}
