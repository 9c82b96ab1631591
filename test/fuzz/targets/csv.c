/* CSV, and whatever else motif-load takes a file for, in any encoding and perhaps gzipped. */
#include "../files.h"

#include "base/text_buffer.h"

static Span
print_row(CellRow row, Arena *arena)
{
	TextBuffer text = {.arena = arena};

	for (int i = 0; i < row.count; i++)
	{
		text_add(&text, i > 0 ? ",\"" : "\"");
		for (const char *c = row.cells[i].chars; c < span_end(row.cells[i]); c++)
		{
			if (*c == '"')
				text_add_char(&text, '"');
			text_add_char(&text, *c);
		}
		text_add_char(&text, '"');
	}
	return (Span){text.length > 0 ? text.chars : "", text.length};
}

static void
check_first_row(Span input, Arena *arena)
{
	Span first = {input.chars, (ptrdiff_t) row_length(input, ',', false)};
	size_t partial_length = row_length(input, ',', true);
	CellRow row = row_split(first, ',', INT32_MAX, arena);
	Span printed, reprinted;

	fuzz_expect(partial_length == 0 || partial_length == first.length, "a row has two lengths");
	if (row.status != CSV_OK)
		return;
	printed = print_row(row, arena);
	reprinted = print_row(row_split(printed, ',', INT32_MAX, arena), arena);
	fuzz_expect(printed.length == reprinted.length &&
					memcmp(printed.chars, reprinted.chars, printed.length) == 0,
				"%s reloads as other cells", span_copy(printed, arena));
}

FUZZ_TARGET(csv)
{
	ReadOptions options = options_numbered(input.length);

	check_first_row(input, arena);
	return check_file(input, &options, arena) > 0;
}
