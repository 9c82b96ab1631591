#include "unit.h"

#include "base/csv.h"
#include "base/text_buffer.h"

static const CsvDialect commas = {',', .quotes_span_lines = true};
static const CsvDialect blanks = {CSV_BLANKS};
static const CsvDialect lenient = {'\t', .unclosed_is_text = true, .inner_quote_is_text = true};

/* Bare cells as <a> and quoted ones as [a], a fault as its status, and a slash after each row. */
static const char *
shown(Span text, const CsvDialect *dialect, Arena *arena)
{
	TextBuffer out = {.arena = arena};

	for (CsvRecord record = {0}; text.length > 0; text = span_after(text, record.length))
	{
		CsvStatus status = csv_split(text, dialect, arena, &record);

		if (status == CSV_INCOMPLETE)
			break;
		for (const CsvCell *cell = record.cells; cell != NULL && cell - record.cells < record.count;
			 cell++)
		{
			text_add_char(&out, cell->is_quoted ? '[' : '<');
			for (int i = 0; i < cell->text.length; i++)
				text_add_char(&out, cell->text.chars[i]);
			text_add_char(&out, cell->is_quoted ? ']' : '>');
		}
		if (status != CSV_OK)
			text_add_char(&out, "--UTW"[status]);
		text_add_char(&out, '/');
	}
	text_add_char(&out, '\0');
	return out.chars;
}

static void
test_known_rows(Arena *arena)
{
	const struct
	{
		const CsvDialect *dialect;
		const char *text;
		const char *rows;
	} cases[] = {
		{&commas, " a , \" b \" ,,\r\n\nc\rd", "<a>[ b ]<><>//<c>/<d>/"},
		{&commas, "\"a\"\"b\",\"c\nd\",\"C/C=C\\\\C\"", "[a\"b][c\nd][C/C=C\\\\C]/"},
		{&commas, "\"say \\\"hi\\\"\",\"a\\\"", "[say \"hi\"][a\\]/"},
		{&commas, "a,\"b\nc,\"d\"\ne", "<a>U/<c>[d]/<e>/"},
		{&commas, "\"Magic\" acid,b\nc", "T/<c>/"},
		{&blanks, "\"1\" \"a b\"\t\"5\\\"\" \"\" x ", "[1][a b][5\"][]<x>/"},
		{&blanks, "\"a\nb\"", "U/<b\">/"},
		{&lenient, "a\t\"fresh\nb\t2\"\n\"x\" y\t", "<a><\"fresh>/<b><2\">/<\"x\" y><>/"},
		{&(CsvDialect){',', .max_cells = 2}, "a,b,,\na,b,c\nd", "<a><b>/<a><b>W/<d>/"},
	};

	for (int i = 0; i < COUNT_OF(cases); i++)
	{
		const char *rows = shown(span_of(cases[i].text), cases[i].dialect, arena);

		expect(strcmp(rows, cases[i].rows) == 0, "%s gave %s", cases[i].text, rows);
	}
}

static void
test_partial_text(Arena *arena)
{
	Random random = {1};

	for (int round = 0; round < rounds(3000); round++)
	{
		uint32_t flags = random_below(&random, 16);
		CsvDialect dialect = {flags & 1 ? ',' : CSV_BLANKS, flags & 2, flags & 4, flags & 8};
		char text[16];
		const char *whole;

		for (int i = 0; i < COUNT_OF(text); i++)
			text[i] = "a,, \"\"\"\\\n\r"[random_below(&random, 10)];
		whole = shown((Span){text, COUNT_OF(text)}, &dialect, arena);
		dialect.is_partial = true;
		for (int length = 0; length <= COUNT_OF(text); length++)
			expect(span_starts_with(span_of(whole), shown((Span){text, length}, &dialect, arena)),
				   "%d bytes of %.16s", length, text);
	}
}

static void
test_hidden_rows(Arena *arena)
{
	expect(csv_hides_rows(span_of("a\t\"fresh\nb\tok\nc\t2\"\n"), '\t', 2), "stray quotes");
	expect(!csv_hides_rows(span_of("a\t\"two\nlines\"\n"), '\t', 2), "a cell of two lines");
}

UNIT_SUITE(csv)
{
	run_test("rows are split as their writers meant", test_known_rows);
	run_test("the start of a text gives the same rows as the whole", test_partial_text);
	run_test("stray quotes are told from a cell of several lines", test_hidden_rows);
}
