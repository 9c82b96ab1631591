/*
 * Names may hold any delimiter but the true one: "1,3-BPG PEP" has a comma, and "New York,Boston"
 * a blank.  So each candidate is tried on the first lines, and the one that splits most of them
 * wins.  Blanks win no tie, unless the commas are plainly those of a weight or of an attribute.
 */
#include "net/io/table/delimiter.h"

typedef struct Splits
{
	char delimiter;
	int lines;		  /* that it splits, and those of a title above them */
	int first_length; /* of the first field of the last such line */
} Splits;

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
	if (fields->row.count < 2 || (fields->delimiter == '\t' && filled_count(&fields->row) < 2))
		return false;
	return fields->delimiter == CSV_BLANKS || span_number(field_at(fields, 0)) >= 0 ||
		   !read_fields(&line, words) || !is_parted_by_blanks(words);
}

static Splits
count_splits(TextCursor source, char delimiter, const char *marks, Arena *arena)
{
	Arena mark = *arena;
	Fields fields = {arena, delimiter, marks};
	Fields words = {arena, CSV_BLANKS, marks};
	Splits splits = {.delimiter = delimiter};
	int lines = 0;
	int title_lines = 0;

	for (; lines < SAMPLED_LINES && read_fields(&source, &fields) && fields.row.count > 0; lines++)
	{
		if (is_split(source, &fields, &words))
		{
			splits.lines++;
			splits.first_length = field_at(&fields, 0).length;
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
static Splits
best_splits(const TextCursor *source, const char *marks, Arena *arena)
{
	Splits best = count_splits(*source, '\t', marks, arena);

	for (const char *mark = ",;| "; *mark != '\0'; mark++)
	{
		Splits splits = count_splits(*source, *mark, marks, arena);

		if (splits.lines > best.lines ||
			(splits.lines == best.lines && best.delimiter != '\t' && *mark != CSV_BLANKS &&
			 splits.first_length < best.first_length))
			best = splits;
	}
	return best;
}

char
detect_delimiter(const TextCursor *source, Arena *arena)
{
	Splits best = best_splits(source, COMMENT_MARKS, arena);

	/* In a network of hashtags, every line looks like a comment. */
	if (best.lines == 0)
		best = best_splits(source, "", arena);
	if (best.lines == 0)
		return CSV_BLANKS;
	return best.delimiter;
}
