#include "load/read/cells.h"

#define NO_BREAK_SPACE "\xc2\xa0"

typedef struct Splitter
{
	CsvRow row;
	int capacity;
	int max_cells;
	Arena *arena; /* NULL to keep no cells */
} Splitter;

Span
cell_trim(Span cell)
{
	if (span_has(span_trim(cell), '\n'))
		return cell;
	for (;;)
	{
		cell = span_trim(cell);
		if (span_starts_with(cell, NO_BREAK_SPACE))
			cell = span_after(cell, 2);
		else if (cell.length >= 2 &&
				 span_starts_with(span_after(cell, cell.length - 2), NO_BREAK_SPACE))
			cell.length -= 2;
		else
			return cell;
	}
}

static void
add_cell(Splitter *splitter, Span cell)
{
	CsvRow *row = &splitter->row;

	if (splitter->arena == NULL)
		return;
	cell = cell_trim(cell);
	if (row->count < splitter->max_cells)
		*ARENA_PUSH(splitter->arena, row->cells, row->count, splitter->capacity) = cell;
	else if (cell.length > 0)
		row->fault = ROW_TOO_WIDE;
}

static size_t
length_before(Span text, char a, char b)
{
	size_t length = 0;

	while (length < text.length && text.chars[length] != a && text.chars[length] != b)
		length++;
	return length;
}

size_t
smiles_length(Span text)
{
	size_t length = length_before(text, ' ', '\t');
	Span block = span_trim(span_after(text, length));
	const char *closing;

	if (!span_starts_with(block, "|"))
		return length;
	closing = memchr(block.chars + 1, '|', block.length - 1);
	return closing != NULL ? (size_t) (closing + 1 - text.chars) : text.length;
}

static const char *
skip_spaces(const char *at, const char *end)
{
	while (at < end && *at == ' ')
		at++;
	return at;
}

static void
split_words(Splitter *splitter, Span line, char delimiter)
{
	line = cell_trim(line);
	while (line.length > 0)
	{
		int count = splitter->row.count;
		bool at_tab = delimiter == DELIMITER_SMILES && count > 0;
		size_t length = at_tab ? length_before(line, '\t', '\t') : smiles_length(line);

		if (count == splitter->max_cells - 1)
			length = line.length;
		add_cell(splitter, (Span){line.chars, length});

		/* Spaces before a tab are padding, and not a delimiter of their own. */
		line = span_between(skip_spaces(line.chars + length, span_end(line)), span_end(line));
		if (span_starts_with(line, "\t"))
			line = span_after(line, 1);
		if (delimiter == DELIMITER_BLANKS)
			line = span_trim(line);
	}
}

static const char *
find_closing_quote(const char *at, const char *end)
{
	while ((at = memchr(at, '"', end - at)) != NULL && at + 1 < end && at[1] == '"')
		at += 2;
	return at;
}

static Span
undouble_quotes(Span cell, Arena *arena)
{
	size_t length = 0;
	char *copy;

	if (arena == NULL || !span_has(cell, '"'))
		return cell;
	copy = arena_alloc(arena, cell.length);
	for (size_t i = 0; i < cell.length; i += cell.chars[i] == '"' ? 2 : 1)
		copy[length++] = cell.chars[i];
	return (Span){copy, length};
}

/* Returns where the cell ends, or NULL after a fault. */
static const char *
take_cell(Splitter *splitter, Span text, char delimiter)
{
	const char *end = span_end(text);
	const char *opening = skip_spaces(text.chars, end);

	if (opening < end && *opening == '"')
	{
		const char *closing = find_closing_quote(opening + 1, end);
		const char *after = closing != NULL ? skip_spaces(closing + 1, end) : NULL;

		if (after != NULL && (after == end || *after == delimiter || *after == '\n'))
		{
			add_cell(splitter,
					 undouble_quotes(span_between(opening + 1, closing), splitter->arena));
			return after;
		}
		if (closing == NULL || span_has(span_between(opening, closing), '\n'))
		{
			splitter->row.fault = closing == NULL ? ROW_UNCLOSED : ROW_TANGLED;
			return NULL;
		}
		/* The quotes are part of the text, as in: "Magic" acid */
	}
	text.length = length_before(text, delimiter, '\n');
	add_cell(splitter, text);
	return span_end(text);
}

static CsvRow
split(Splitter *splitter, Span text, char delimiter)
{
	Span rest = text;
	Span line = span_take_line(&rest);
	const char *end = span_end(text);
	bool knows_quotes = delimiter != DELIMITER_BLANKS && delimiter != DELIMITER_SMILES;

	splitter->row.length = text.length - rest.length;
	if (splitter->arena == NULL && !(knows_quotes && span_has(line, '"')))
		return splitter->row;
	if (!knows_quotes)
	{
		split_words(splitter, line, delimiter);
		return splitter->row;
	}
	for (const char *at = text.chars;; at++)
	{
		at = take_cell(splitter, span_between(at, end), delimiter);
		if (at == NULL)
			return splitter->row;
		if (at == end || *at == '\n')
		{
			splitter->row.length = (size_t) (at - text.chars) + (at < end);
			return splitter->row;
		}
	}
}

CsvRow
row_split(Span text, char delimiter, int max_cells, Arena *arena)
{
	Splitter splitter = {.max_cells = max_cells, .arena = arena};

	return split(&splitter, text, delimiter);
}

CsvRow
row_measure(Span text, char delimiter)
{
	Splitter splitter = {0};

	return split(&splitter, text, delimiter);
}

bool
row_is_blank(Span row, char delimiter)
{
	for (size_t i = 0; i < row.length; i++)
	{
		if (span_starts_with(span_after(row, i), NO_BREAK_SPACE))
			i++;
		else if (row.chars[i] != delimiter && row.chars[i] != '"' && !is_white_space(row.chars[i]))
			return false;
	}
	return true;
}
