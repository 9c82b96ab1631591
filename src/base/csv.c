/*
 * RFC 4180 says how a cell is quoted, and programs depart from it in two ways.  R and igraph write
 * a quote inside a cell as \" where the RFC has "".  And programs that never quote write a text
 * such as "Magic" acid, or 2" vial, as it is.
 *
 * So a quote counts only at the start of a cell, and only if a closing quote stands at the end of
 * a cell.  The delimiter's usual escape is tried first, and then the other: in "say \"hi\"", the
 * RFC's reading closes before the h, which ends no cell, and so R's is taken.  If neither fits, the
 * dialect says whether the quote is text or a fault.  A fault never reaches past its own line.
 *
 * A search for a closing quote stops at the next cell that opens with one, so a text is split in
 * linear time however its quotes fall.
 */
#include "base/csv.h"

typedef struct Quoted
{
	CsvStatus status;
	Span inside;
	const char *after; /* past the closing quote and its padding */
	bool takes_backslash;
	bool has_escape;
} Quoted;

static inline bool
is_newline(char c)
{
	return c == '\n' || c == '\r';
}

static inline bool
ends_cell(char c, char delimiter)
{
	return delimiter == CSV_BLANKS ? is_white_space(c) : c == delimiter || is_newline(c);
}

static inline bool
is_padding(char c, char delimiter)
{
	return is_white_space(c) && !is_newline(c) && (c != delimiter || delimiter == CSV_BLANKS);
}

static inline const char *
skip_padding(const char *at, const char *end, char delimiter)
{
	for (uint32_t ticks = 0; at < end && is_padding(*at, delimiter); at++)
		host_tick(&ticks);
	return at;
}

static const char *
find_line_end(const char *at, const char *end)
{
	for (uint32_t ticks = 0; at < end && !is_newline(*at); at++)
		host_tick(&ticks);
	return at;
}

static inline bool
is_escape(const char *at, const char *end, bool takes_backslash)
{
	if (*at == '\\')
		return takes_backslash && at + 1 < end && (at[1] == '"' || at[1] == '\\');
	return *at == '"' && at + 1 < end && at[1] == '"';
}

/* The text starts after the opening quote. */
static Quoted
scan_quoted(Span text, const CsvDialect *dialect, bool takes_backslash)
{
	Quoted quoted = {.status = CSV_UNCLOSED, .takes_backslash = takes_backslash};
	const char *end = span_end(text);
	const char *at = text.chars;
	bool has_newline = false;

	for (uint32_t ticks = 0; at < end; at++)
	{
		host_tick(&ticks);
		if (is_escape(at, end, takes_backslash))
		{
			quoted.has_escape = true;
			at++;
		}
		else if (*at == '"')
			break;
		has_newline |= is_newline(*at);
		if (has_newline && !dialect->quotes_span_lines)
			return quoted;
	}
	quoted.inside = span_between(text.chars, at);
	quoted.after = at < end ? skip_padding(at + 1, end, dialect->delimiter) : end;
	if (quoted.after == end && dialect->is_partial)
		quoted.status = CSV_INCOMPLETE;
	else if (at == end)
		quoted.status = CSV_UNCLOSED;
	else if (quoted.after == end || ends_cell(at[1], dialect->delimiter) ||
			 ends_cell(*quoted.after, dialect->delimiter))
		quoted.status = CSV_OK;
	else if (!has_newline)
		quoted.status = CSV_TEXT_AFTER_QUOTE;
	return quoted;
}

static Quoted
find_quoted(Span text, const CsvDialect *dialect)
{
	Quoted usual = scan_quoted(text, dialect, dialect->delimiter == CSV_BLANKS);
	CsvDialect in_one_line = *dialect;
	Quoted other;

	if (usual.status == CSV_OK || usual.status == CSV_INCOMPLETE || dialect->delimiter == '\\')
		return usual;
	in_one_line.quotes_span_lines = false;
	other = scan_quoted(text, &in_one_line, !usual.takes_backslash);
	return other.status == CSV_OK || other.status == CSV_INCOMPLETE ? other : usual;
}

static Span
unescaped(const Quoted *quoted, Arena *arena)
{
	const char *end = span_end(quoted->inside);
	char *copy = arena_alloc(arena, quoted->inside.length);
	uint32_t ticks = 0;
	ptrdiff_t length = 0;

	for (const char *at = quoted->inside.chars; at < end; at++)
	{
		host_tick(&ticks);
		at += is_escape(at, end, quoted->takes_backslash);
		copy[length++] = *at;
	}
	return (Span){copy, length};
}

ALWAYS_INLINE CsvStatus
take_cell(Span *rest, const CsvDialect *dialect, Arena *arena, CsvCell *cell)
{
	char delimiter = dialect->delimiter;
	const char *end = span_end(*rest);
	const char *start = skip_padding(rest->chars, end, delimiter);
	const char *at = start;

	if (at < end && *at == '"')
	{
		Quoted quoted = find_quoted(span_between(at + 1, end), dialect);

		if (quoted.status == CSV_OK)
		{
			cell->text =
				quoted.has_escape && arena != NULL ? unescaped(&quoted, arena) : quoted.inside;
			cell->is_quoted = true;
			*rest = span_between(quoted.after, end);
			return CSV_OK;
		}
		if (!(quoted.status == CSV_UNCLOSED && dialect->unclosed_is_text) &&
			!(quoted.status == CSV_TEXT_AFTER_QUOTE && dialect->inner_quote_is_text))
			return quoted.status;
	}
	for (uint32_t ticks = 0; at < end && !ends_cell(*at, delimiter); at++)
		host_tick(&ticks);
	*cell = (CsvCell){span_trim_end(span_between(start, at)), false};
	*rest = span_between(skip_padding(at, end, delimiter), end);
	return at == end && dialect->is_partial ? CSV_INCOMPLETE : CSV_OK;
}

CsvStatus
csv_take_cell(Span *rest, const CsvDialect *dialect, Arena *arena, CsvCell *cell)
{
	return take_cell(rest, dialect, arena, cell);
}

/* False if the row has no room for it. */
static inline bool
add_cell(CsvRecord *record, CsvCell cell, const CsvDialect *dialect, Arena *arena)
{
	if (cell.is_quoted && dialect->quotes_span_lines)
		record->spans_lines |= span_has(cell.text, '\n') || span_has(cell.text, '\r');
	if (record->count == (dialect->max_cells > 0 ? dialect->max_cells : INT32_MAX / 2))
		return cell.text.length == 0;
	if (arena == NULL)
		record->count++;
	else
		*ARENA_PUSH(arena, record->cells, record->count, record->capacity) = cell;
	return true;
}

/* Ends the row with the line that "at" is on.  False if more text could make it longer. */
static bool
end_row(CsvRecord *record, Span text, const char *at, const CsvDialect *dialect)
{
	const char *end = span_end(text);

	at = find_line_end(at, end);
	at += at < end && *at == '\r';
	record->length = at + (at < end && *at == '\n') - text.chars;
	return at < end || !dialect->is_partial;
}

CsvStatus
csv_split(Span text, const CsvDialect *dialect, Arena *arena, CsvRecord *record)
{
	const char *end = span_end(text);
	Span rest = span_between(skip_padding(text.chars, end, dialect->delimiter), end);
	bool has_cell = rest.length > 0 && !is_newline(*rest.chars);
	CsvStatus status = CSV_OK;

	*record = (CsvRecord){.cells = record->cells, .capacity = record->capacity};
	for (uint32_t ticks = 0; has_cell; host_tick(&ticks))
	{
		const char *start = rest.chars;
		CsvCell cell;
		CsvStatus taken = take_cell(&rest, dialect, arena, &cell);

		if (taken != CSV_OK)
		{
			status = taken;
			record->fault = start;
			break;
		}
		if (!add_cell(record, cell, dialect, arena) && status == CSV_OK)
		{
			status = CSV_TOO_WIDE;
			record->fault = start;
		}
		has_cell = rest.length > 0 && !is_newline(*rest.chars);
		rest = span_after(rest, has_cell && dialect->delimiter != CSV_BLANKS);
	}
	return end_row(record, text, rest.chars, dialect) ? status : CSV_INCOMPLETE;
}

bool
csv_hides_rows(Span row, char delimiter, int width)
{
	CsvDialect by_line = {delimiter, .unclosed_is_text = true, .inner_quote_is_text = true};
	CsvRecord line = {0};
	int lines = 0;

	for (uint32_t ticks = 0; row.length > 0; row = span_after(row, line.length))
	{
		host_tick(&ticks);
		(void) csv_split(row, &by_line, NULL, &line);
		if (line.count != width && line.count != 0)
			return false;
		lines += line.count > 0;
	}
	return lines > 1;
}
