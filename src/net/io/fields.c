#include "net/io/fields.h"

static CsvStatus
split_line(Span text, Fields *fields)
{
	/* Most programs that write tabs never quote, so there a quote may well be text. */
	bool is_lenient = fields->delimiter == '\t' || fields->is_marked;
	CsvDialect dialect = {
		.delimiter = fields->delimiter,
		.quotes_span_lines = fields->delimiter != CSV_BLANKS && !fields->is_marked,
		.unclosed_is_text = is_lenient,
		.inner_quote_is_text = is_lenient,
		.max_cells = NETWORK_MAX_NODES,
	};
	CsvRecord *row = &fields->row;
	CsvStatus status = csv_split(text, &dialect, fields->arena, row);

	if (!is_lenient || !row->spans_lines ||
		!csv_hides_rows((Span){text.chars, (ptrdiff_t) row->length}, fields->delimiter, row->count))
		return status;
	dialect.quotes_span_lines = false;
	return csv_split(text, &dialect, fields->arena, row);
}

static bool
read_line(TextCursor *source, Fields *fields)
{
	CsvStatus status = split_line(span_between(source->at, source->end), fields);

	source->at += fields->row.length;
	if (status == CSV_TOO_WIDE)
		return source_problem(source, fields->line, PROBLEM_TOO_LARGE,
							  "a line may have at most %d fields", NETWORK_MAX_NODES);
	return status == CSV_OK ||
		   source_error(source, fields->row.fault,
						status == CSV_UNCLOSED ? "the quote is not closed"
											   : "text follows the closing quote");
}

int
filled_count(const CsvRecord *row)
{
	int count = 0;

	for (int i = 0; i < row->count; i++)
		count += row->cells[i].text.length > 0;
	return count;
}

static bool
starts_name(const char *mark)
{
	return mark[1] != *mark && mark[1] != '\0' && !is_white_space(mark[1]);
}

bool
read_fields(TextCursor *source, Fields *fields)
{
	for (;;)
	{
		host_tick(&source->ticks);
		fields->row.count = 0;
		while (*source->at == ' ' || (*source->at == '\t' && fields->delimiter != '\t'))
			source->at++;
		fields->line = source->at;
		if (*source->at == '\0')
			return true;
		fields->is_marked = strchr(fields->comment_marks, *source->at) != NULL;
		if (fields->is_marked && !(fields->reads_marked_lines && starts_name(source->at)))
			source->at += strcspn(source->at, "\r\n");
		else if (!read_line(source, fields))
			return false;
		if (filled_count(&fields->row) > 0)
			return true;
	}
}
