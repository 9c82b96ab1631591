#include "load/read/cells.h"

#include "chem/molfile/sdf.h"
#include "load/read/blanks.h"

/* Most programs that write tabs never quote, so there a quote that is not closed is text. */
static CsvDialect
dialect_of(char delimiter)
{
	return (CsvDialect){
		.delimiter = delimiter,
		.quotes_span_lines = delimiter != DELIMITER_BLANKS,
		.unclosed_is_text = delimiter == '\t' || delimiter == DELIMITER_BLANKS,
		.inner_quote_is_text = true,
	};
}

size_t
row_length(Span text, char delimiter, bool is_partial)
{
	Span rest = text;
	Span line = span_take_line(&rest);
	size_t line_length = text.length - rest.length;
	CsvDialect dialect = dialect_of(delimiter);
	CsvRecord row = {0};

	if (is_wordwise(delimiter) || !span_has(line, '"'))
		return line_length;
	dialect.is_partial = is_partial;
	if (csv_split(text, &dialect, NULL, &row) == CSV_INCOMPLETE)
		return 0;
	if (delimiter == '\t' && row.spans_lines)
	{
		CsvRecord first = {0};

		dialect.is_partial = false;
		(void) csv_split(line, &dialect, NULL, &first);
		if (first.count > 1 && csv_hides_rows((Span){text.chars, row.length}, '\t', first.count))
			return line_length;
	}
	return row.length;
}

size_t
smiles_length(Span text)
{
	size_t length = length_before_blank(text);
	Span block = trim_blanks(span_after(text, length));
	const char *closing;

	if (!span_starts_with(block, "|"))
		return length;
	closing = memchr(block.chars + 1, '|', block.length - 1);
	return closing != NULL ? (size_t) (closing + 1 - text.chars) : text.length;
}

static bool
take_quoted_word(Span *line, bool is_last, Arena *arena, Span *word)
{
	CsvDialect dialect = dialect_of(DELIMITER_BLANKS);
	Span rest = *line;
	CsvCell cell;

	if (*line->chars != '"' || csv_take_cell(&rest, &dialect, arena, &cell) != CSV_OK ||
		!cell.is_quoted || (is_last && rest.length > 0))
		return false;
	*line = rest;
	*word = cell.text;
	return true;
}

static size_t
length_before_tab(Span text)
{
	const char *tab = memchr(text.chars, '\t', text.length);

	return tab != NULL ? tab - text.chars : text.length;
}

/* In a SMILES file a second tab ends an empty cell, while spaces before a tab are padding. */
static Span
after_delimiter(Span line, char delimiter)
{
	size_t length;

	while ((length = blank_length(line)) > 0)
	{
		bool is_tab = *line.chars == '\t';

		line = span_after(line, length);
		if (is_tab && delimiter == DELIMITER_SMILES)
			break;
	}
	return line;
}

static CellRow
split_words(Span line, char delimiter, int max_cells, Arena *arena)
{
	CellRow row = {0};
	int capacity = 0;

	for (line = trim_blanks(line); line.length > 0; line = after_delimiter(line, delimiter))
	{
		bool is_last = row.count == max_cells - 1;
		bool ends_at_tab = delimiter == DELIMITER_SMILES && row.count > 0;
		Span word = line;

		if (delimiter == DELIMITER_BLANKS && take_quoted_word(&line, is_last, arena, &word))
			row.has_quotes = true;
		else
		{
			if (!is_last)
				word.length =
					(ptrdiff_t) (ends_at_tab ? length_before_tab(line) : smiles_length(line));
			line = span_after(line, word.length);
			word = trim_blanks(word);
		}
		*ARENA_PUSH(arena, row.cells, row.count, capacity) = word;
	}
	return row;
}

static CellRow
split_cells(Span text, char delimiter, int max_cells, Arena *arena)
{
	CsvDialect dialect = dialect_of(delimiter);
	CsvRecord record = {0};
	CellRow row = {0};

	dialect.max_cells = MAX_OF(max_cells, MAX_DATA_FIELDS);
	row.status = csv_split(text, &dialect, arena, &record);
	row.count = MIN_OF(record.count, max_cells);
	row.cells = ARENA_ARRAY(arena, Span, row.count);
	for (int i = 0; i < record.count; i++)
	{
		CsvCell cell = record.cells[i];

		row.has_quotes |= cell.is_quoted;
		if (i < row.count)
			row.cells[i] = cell.is_quoted ? cell.text : trim_blanks(cell.text);
		else if (trim_blanks(cell.text).length > 0)
			row.status = CSV_TOO_WIDE;
	}
	return row;
}

CellRow
row_split(Span row, char delimiter, int max_cells, Arena *arena)
{
	return (is_wordwise(delimiter) ? split_words : split_cells)(row, delimiter, max_cells, arena);
}

bool
row_is_blank(Span row, char delimiter)
{
	while (row.length > 0)
	{
		size_t length = *row.chars == delimiter || *row.chars == '"' ? 1 : blank_length(row);

		if (length == 0)
			return false;
		row = span_after(row, length);
	}
	return true;
}
