/* The loader's readers: any bytes give records or a refusal, and no line is lost. */
#include "unit.h"

#include "../fuzz/files.h"
#include "load/read/names.h"

#define ETHANOL                                                                                    \
	"\n  motif\n\n  3  2  0  0  0  0  0  0  0  0999 V2000\n"                                       \
	"    0.0000    0.0000    0.0000 C   0  0\n    1.0000    1.0000    0.0000 C   0  0\n"           \
	"    2.0000    0.0000    0.0000 O   0  0\n  1  2  1  0\n  2  3  1  0\nM  END\n"

static const char *const sample_files[] = {
	"CCO ethanol\n# a comment\nc1ccccc1\tbenzene\t78\nC[C@H](N)O |&1:1| racemate\n\nC1CC bad\n",
	"A title\n\nID,SMILES,\"Gr\xc3\xb6\xc3\x9f\x65\"\r\n1,CCO,\"a \"\"b\"\"\"\r\n2,CN,\"x\ny\"\r\n,,\r\n",
	"\xef\xbb\xbfname;structure;name\nw\xe4ter;O;1,5\nsalt;[Na+].[Cl-];\n",
	"smiles id mw\nCCO 1 46\nCCN |^1:0| 2 45\n",
	"id\tmolfile\n1\t\"ethanol" ETHANOL "\"\n",
	"ethanol" ETHANOL "> <id> (1)\n7\n\n> <id>\n>8\n\nmore\n\n$$$$\n\n" ETHANOL "> 5\nx\n\n$$$$",
	"graph [\n node [ id 1 ]\n]\n",
	"<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><graphml>\xe9</graphml>",
	"1 2\n2 3\n",
};

static const char *const pieces[] = {
	"\n",
	"\r",
	"\r\n",
	"\"",
	"\"\"",
	",",
	";",
	"\t",
	" ",
	"|",
	"#",
	">",
	"<",
	"$$$$",
	"\n$$$$\n",
	"M  END\n",
	"V2000",
	"smiles",
	"\x1a",
	"\xc2\xa0",
	"\xff\xfe",
	"\xef\xbb\xbf",
	"\xf0\x9f\x98\x80",
	"\xed\xa0\x80",
	"\x1f\x8b",
};

static void
splice(Buffer *text, size_t at, size_t removed, Span added)
{
	buffer_reserve(text, added.length);
	memmove(text->chars + at + added.length, text->chars + at + removed,
			text->length - at - removed);
	memcpy(text->chars + at, added.chars, added.length);
	text->length += added.length - removed;
}

static void
mutate(Buffer *text, Random *random)
{
	size_t at = random_below(random, (int) text->length + 1);
	size_t removed = random_below(random, (int) MIN_OF(text->length - at, 30) + 1);
	Span other = span_of(sample_files[random_below(random, COUNT_OF(sample_files))]);
	char byte = (char) random_below(random, 256);
	int kind = random_below(random, 8);

	if (kind == 0)
		splice(text, at, 0, (Span){&byte, 1});
	else if (kind == 1)
		splice(text, at, 0, span_after(other, random_below(random, (int) other.length)));
	else if (kind == 2)
		text->length = at;
	else if (kind == 3)
		splice(text, at, removed, span_of(""));
	else
		splice(text, at, 0, span_of(pieces[random_below(random, COUNT_OF(pieces))]));
}

static void
test_mutated_files(Arena *arena)
{
	Random random = {20};
	Buffer text = {0};
	int files = rounds(1500);
	int with_compounds = 0;

	for (int round = 0; round < files; round++)
	{
		ReadOptions options = options_numbered(random_below(&random, 1000));
		Arena mark = *arena;

		text.length = 0;
		buffer_add(&text, span_of(sample_files[round % COUNT_OF(sample_files)]));
		for (int edits = random_below(&random, 6); edits > 0; edits--)
			mutate(&text, &random);
		with_compounds += check_file(buffer_span(&text), &options, arena) > 0;
		arena_rewind(arena, &mark);
	}
	expect(with_compounds > files / 5, "only %d files had compounds", with_compounds);
	buffer_free(&text);
}

static void
add_in_utf16(Buffer *bytes, const char *utf8)
{
	for (Span rest = span_of(utf8); rest.length > 0;)
	{
		uint32_t character = utf8_take(&rest);

		buffer_add_char(bytes, (char) (character & 0xff));
		buffer_add_char(bytes, (char) (character >> 8));
	}
}

/* A first line of each length moves every byte of the others onto the edge of a chunk. */
static void
test_chunk_edges(Arena *arena)
{
	static const char *const rows[] = {"C,\"\xe2\x82\xac\r\nx\"\r\n", "C,\"\xe2\x82\xac\rx\"\r",
									   "C,\"\xe2\x82\xac\r\r\nx\"\r\r\n"};
	const int count = 14000;

	for (int round = 0; round < 42; round++)
	{
		ReadOptions options = {.format = FORMAT_CSV};
		Buffer bytes = {0};
		RecordSource source;
		Span record;
		int same = 0;

		for (int i = -1; i < count; i++)
		{
			const char *row =
				i < 0 ? arena_printf(arena, "smiles,n%*s\n", round / 3, "") : rows[round % 3];

			if (round % 7 == 6)
				add_in_utf16(&bytes, row);
			else
				buffer_add(&bytes, span_of(row));
		}
		source_open(&source, descriptor_of(buffer_span(&bytes)), NULL, &options, arena);
		while (source_next(&source, &record))
			same += record.length == 10 && span_starts_with(record, "C,\"\xe2\x82\xac\nx\"\n");
		expect(same == count && source.input.line == 2 * count + 2, "round %d has %d records",
			   round, same);
		source_close(&source);
		buffer_free(&bytes);
	}
}

static void
test_column_names(Arena *arena)
{
	static const char *const cases[][2] = {
		{" IC50 (nM) ", "ic50_nm"},
		{"GR\xc3\x96SSE", "gr\xc3\xb6sse"},
		{"Cmax", "cmax_"},
		{"\"; --", ""},
	};
	const char *names[] = {"a", "a_2", "a", "b", "a"};

	for (int i = 0; i < COUNT_OF(cases); i++)
		expect(strcmp(column_name(span_of(cases[i][0]), arena), cases[i][1]) == 0, "%s",
			   cases[i][0]);
	make_names_distinct(names, COUNT_OF(names), arena);
	expect(strcmp(names[2], "a_3") == 0 && strcmp(names[4], "a_4") == 0, "%s %s", names[2],
		   names[4]);
}

UNIT_SUITE(load)
{
	run_test("a mutated file gives clean records or a refusal", test_mutated_files);
	run_test("a record may straddle two chunks at any byte", test_chunk_edges);
	run_test("fields give distinct, plain column names", test_column_names);
}
