#include "net/io/table/first_rows.h"

FirstRows
sample_rows(TextCursor source, char delimiter, Arena *arena)
{
	Fields fields = {arena, delimiter, COMMENT_MARKS, .reads_marked_lines = true};
	FirstRows rows = {0};
	int capacity = 0;

	while (read_fields(&source, &fields) && fields.row.count > 0)
	{
		int kept = MIN_OF(fields.row.count, SAMPLED_COLUMNS);
		CsvCell *cells;

		rows.is_cut = rows.count == SAMPLED_LINES;
		if (rows.is_cut)
			break;
		cells = memcpy(ARENA_ARRAY(arena, CsvCell, kept), fields.row.cells, kept * sizeof(CsvCell));
		*ARENA_PUSH(arena, rows.items, rows.count, capacity) = (SampledRow){
			.cells = {cells, kept},
			.width = fields.row.count,
			.line = fields.line,
			.next_line = source.at,
			.ends_empty = field_at(&fields, fields.row.count - 1).length == 0,
			.is_marked = fields.is_marked,
		};
	}
	return rows;
}

bool
is_placeholder(Span text)
{
	static const char *const placeholders[] = {"",	  "-",	  "?",	  ".",	 "NA",	"N/A",	"#N/A",
											   "NaN", "NULL", "None", "\\N", "Inf", "-Inf", NULL};

	return span_is_among(text, placeholders);
}

bool
column_is_all(FirstRows rows, int column, bool (*test)(Span text))
{
	bool has_value = false;

	for (int i = 0; i < rows.count; i++)
	{
		Span text = sampled_text(&rows.items[i], column);

		if (is_placeholder(text))
			continue;
		if (!test(text))
			return false;
		has_value = true;
	}
	return has_value;
}

bool
column_has(FirstRows rows, int column, Span text)
{
	host_check_cancel();
	for (int i = 0; i < rows.count; i++)
	{
		if (spans_equal(sampled_text(&rows.items[i], column), text))
			return true;
	}
	return false;
}

bool
column_is_distinct(FirstRows rows, int column)
{
	for (int i = 0; i < rows.count; i++)
	{
		Span text = sampled_text(&rows.items[i], column);

		if (text.length == 0 || column_has(rows_after(rows, i + 1), column, text))
			return false;
	}
	return true;
}

bool
columns_overlap(FirstRows rows, int a, int b)
{
	for (int i = 0; i < rows.count; i++)
	{
		Span text = sampled_text(&rows.items[i], a);

		if (!is_placeholder(text) && column_has(rows, b, text))
			return true;
	}
	return false;
}

bool
column_is_counter(FirstRows rows, int column)
{
	int first = rows.count > 0 ? span_number(sampled_text(&rows.items[0], column)) : -1;

	for (int i = 0; i < rows.count; i++)
	{
		if (span_number(sampled_text(&rows.items[i], column)) != first + i)
			return false;
	}
	return first == 0 || first == 1;
}

bool
is_whole_number(Span text)
{
	return span_number(text) >= 0;
}
