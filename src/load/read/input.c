#include "load/read/input.h"

#define CHUNK_BYTES (128 << 10)
#define DOS_END_OF_FILE '\x1a'

static void
read_chunk(Input *input, Buffer *buffer)
{
	size_t count = stream_read(&input->stream, buffer_reserve(buffer, CHUNK_BYTES), CHUNK_BYTES);

	buffer->length += count;
	input->ended = count < CHUNK_BYTES;
}

static void
refuse_other_containers(const Input *input, Span start)
{
	static const char *const kinds[][2] = {
		{"PK\3\4", "a zip archive or a workbook; unpack it, or save it as CSV"},
		{"\xd0\xcf\x11\xe0", "an Excel workbook; save it as CSV"},
		{"BZh91AY", "compressed with bzip2; pipe it through bzcat"},
		{"\3757zXZ", "compressed with xz; pipe it through xzcat"},
		{"\x28\xb5\x2f\xfd", "compressed with zstd; pipe it through zstdcat"},
		{"\x1f\x8b", "gzipped twice; pipe it through zcat"},
	};

	for (int i = 0; i < COUNT_OF(kinds); i++)
	{
		if (span_starts_with(start, kinds[i][0]))
			load_fail("%s is %s", input->name, kinds[i][1]);
	}
}

static void
choose_encoding(Input *input, const char *wanted, Arena *arena)
{
	Span start = buffer_span(&input->raw);
	const char *encoding = encoding_from_start(start, arena);

	if (wanted != NULL && !span_starts_with(start, BYTE_ORDER_MARK) &&
		(encoding == NULL || span_starts_with(start, "<?xml")))
		encoding = wanted;
	if (encoding == NULL)
		return;
	input->converter = iconv_open("UTF-8", encoding);
	if (input->converter == (iconv_t) -1)
		load_fail("unknown encoding \"%s\"; \"iconv --list\" shows their names", encoding);
	input->encoding = encoding;
}

void
input_open(Input *input, int descriptor, const char *encoding, Arena *arena)
{
	input->line = 1;
	stream_open(&input->stream, descriptor, input->name);
	read_chunk(input, &input->raw);
	refuse_other_containers(input, buffer_span(&input->raw));
	choose_encoding(input, encoding, arena);
}

void
input_close(Input *input)
{
	stream_close(&input->stream);
	if (input->encoding != NULL)
		iconv_close(input->converter);
	buffer_free(&input->raw);
	buffer_free(&input->decoded);
	buffer_free(&input->lines);
	*input = (Input){0};
}

/* The number of the line after the window. */
static long long
next_line(const Input *input)
{
	return input->line + (long long) span_count_line_ends(input_window(input));
}

static void
refuse_length(const Input *input, long long line)
{
	load_fail("%s, line %lld: the record is longer than the limit of %d MB", input->name, line,
			  input->limit);
}

void
input_check_length(const Input *input, size_t length)
{
	if (length > (size_t) input->limit << 20)
		refuse_length(input, input->line);
}

static void
decode_chunk(Input *input)
{
	if (input->encoding == NULL)
	{
		if (input->raw.length == 0)
			read_chunk(input, &input->decoded);
		buffer_add(&input->decoded, buffer_span(&input->raw));
		input->raw.length = 0;
		return;
	}
	if (!input->ended)
		read_chunk(input, &input->raw);
	if (!decode(input->converter, &input->raw, &input->decoded) ||
		(input->ended && input->raw.length > 0))
		load_fail("%s, line %lld: the text is not valid %s", input->name,
				  next_line(input) + (long long) span_count_line_ends(buffer_span(&input->decoded)),
				  input->encoding);
}

/* Where the last whole line ends, or 0.  A "\r" at the very end may be followed by more. */
static size_t
end_of_whole_lines(Span text, size_t searched)
{
	size_t end = text.length;

	for (int held = 0; held < 2 && end > 0 && text.chars[end - 1] == '\r'; held++)
		end--;
	for (; end > 0 && end + 2 > searched; end--)
	{
		if (text.chars[end - 1] == '\n' || text.chars[end - 1] == '\r')
			return end;
	}
	return 0;
}

static void
add_latin1_line(Input *input, Span line)
{
	size_t start = input->lines.length;
	size_t first_odd = utf8_valid_length(line);

	add_latin1(&input->lines, line);
	if (!input->warned_of_latin1)
	{
		Span shown = span_after(buffer_span(&input->lines), start + first_odd);

		/* Some of what comes before, and the rest of the word. */
		for (int i = 0; i < 30 && shown.chars > input->lines.chars + start; i++)
			shown = (Span){shown.chars - 1, shown.length + 1};
		shown.length = utf8_valid_length((Span){shown.chars, MIN_OF(shown.length, 60)});
		load_warn("%s, line %lld: the text is not UTF-8, so it is read as Latin-1: \"%.*s\".  If "
				  "that is wrong, give --encoding.",
				  input->name, next_line(input), (int) shown.length, shown.chars);
	}
	input->warned_of_latin1 = true;
}

/* Files that were joined with cat have a byte-order mark for each, and may differ in encoding. */
static void
add_lines(Input *input, Span text)
{
	if (!span_has(text, BYTE_ORDER_MARK[0]) && utf8_valid_length(text) == text.length)
	{
		buffer_add(&input->lines, text);
		return;
	}
	while (text.length > 0)
	{
		Span line = span_take_line(&text);

		while (span_starts_with(line, BYTE_ORDER_MARK))
			line = span_after(line, strlen(BYTE_ORDER_MARK));
		if (utf8_valid_length(line) == line.length)
			buffer_add(&input->lines, line);
		else
			add_latin1_line(input, line);
		buffer_add_char(&input->lines, '\n');
	}
}

static bool
is_decoded_to_end(const Input *input)
{
	return input->ended && input->raw.length == 0;
}

static void
end_last_line(Buffer *text)
{
	if (text->length > 0 && text->chars[text->length - 1] == DOS_END_OF_FILE)
		text->length--;
	if (text->length > 0 && text->chars[text->length - 1] != '\n')
		buffer_add_char(text, '\n');
}

bool
input_extend(Input *input)
{
	Buffer *decoded = &input->decoded;
	size_t end = 0;

	while (end == 0 && !is_decoded_to_end(input))
	{
		size_t searched = decoded->length;

		if (searched > (size_t) input->limit << 20)
			refuse_length(input, next_line(input));
		decode_chunk(input);
		end = end_of_whole_lines(buffer_span(decoded), searched);
	}
	if (is_decoded_to_end(input))
	{
		end_last_line(decoded);
		end = decoded->length;
	}
	if (end == 0)
		return false;
	buffer_drop_front(&input->lines, input->start);
	input->start = 0;
	add_lines(input, (Span){decoded->chars, normalize_line_ends(decoded->chars, end)});
	buffer_drop_front(decoded, end);
	return true;
}

void
input_advance(Input *input, size_t length)
{
	input->line += (int64_t) span_count_line_ends((Span){input_window(input).chars, length});
	input->start += length;
}
