#include "load/read/encoding.h"

#include <errno.h>
#include <strings.h>

#include "base/bits.h"

#define HIGH_BITS 0x8080808080808080

static const char *
encoding_from_mark(Span start)
{
	static const struct
	{
		Span mark;
		const char *encoding;
	} marks[] = {
		{{"\xff\xfe\0\0", 4}, "UTF-32LE"},
		{{"\0\0\xfe\xff", 4}, "UTF-32BE"},
		{{"\xff\xfe", 2}, "UTF-16LE"},
		{{"\xfe\xff", 2}, "UTF-16BE"},
	};

	for (int i = 0; i < COUNT_OF(marks); i++)
	{
		if (start.length >= marks[i].mark.length &&
			memcmp(start.chars, marks[i].mark.chars, marks[i].mark.length) == 0)
			return marks[i].encoding;
	}
	return NULL;
}

/* Every format is mostly ASCII, so in UTF-16 most characters have a zero in the same half. */
static const char *
encoding_from_zeros(Span start)
{
	size_t zeros[2] = {0, 0};

	for (size_t i = 0; i < start.length; i++)
		zeros[i % 2] += start.chars[i] == '\0';
	if (zeros[1] > start.length / 4 && zeros[1] > 4 * zeros[0])
		return "UTF-16LE";
	if (zeros[0] > start.length / 4 && zeros[0] > 4 * zeros[1])
		return "UTF-16BE";
	return NULL;
}

static const char *
encoding_from_xml(Span start, Arena *arena)
{
	char *declaration;
	char *name;

	if (!span_starts_with(start, "<?xml"))
		return NULL;
	declaration = span_copy((Span){start.chars, MIN_OF(start.length, 200)}, arena);
	declaration[strcspn(declaration, ">")] = '\0';
	name = strstr(declaration, "encoding");
	if (name == NULL)
		return NULL;
	name += strlen("encoding");
	name += strspn(name, " =\"'");
	name[strcspn(name, "\"'")] = '\0';

	/* A declaration that can be read as ASCII is not in UTF-16, whatever it says. */
	return strncasecmp(name, "UTF", 3) == 0 ? NULL : name;
}

const char *
encoding_from_start(Span start, Arena *arena)
{
	const char *encoding = encoding_from_mark(start);

	if (encoding == NULL)
		encoding = encoding_from_zeros((Span){start.chars, MIN_OF(start.length, 4096)});
	return encoding != NULL ? encoding : encoding_from_xml(start, arena);
}

/* The length of the valid sequence that a byte above 127 starts, or 0. */
static size_t
sequence_length(const uint8_t *bytes, size_t available)
{
	int lead = bytes[0];
	size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
	int lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	int highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	if (lead < 0xc2 || lead > 0xf4 || length > available || bytes[1] < lowest || bytes[1] > highest)
		return 0;
	for (size_t i = 2; i < length; i++)
	{
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
	}
	return length;
}

size_t
utf8_valid_length(Span text)
{
	const uint8_t *bytes = (const uint8_t *) text.chars;
	size_t at = 0;

	while (at < text.length)
	{
		size_t step;

		if (text.length - at >= 16 &&
			((load_word(bytes + at) | load_word(bytes + at + 8)) & HIGH_BITS) == 0)
			step = 16;
		else
			step = bytes[at] < 0x80 ? 1 : sequence_length(bytes + at, text.length - at);
		if (step == 0)
			break;
		at += step;
	}
	return at;
}

uint32_t
utf8_take(Span *text)
{
	const uint8_t *bytes = (const uint8_t *) text->chars;
	size_t length = bytes[0] < 0x80 ? 1 : MAX_OF(sequence_length(bytes, text->length), 1);
	uint32_t character = length == 1 ? bytes[0] : bytes[0] & (0x7f >> length);

	for (size_t i = 1; i < length; i++)
		character = character << 6 | (bytes[i] & 0x3f);
	*text = span_after(*text, length);
	return character;
}

void
utf8_add(Buffer *buffer, uint32_t character)
{
	static const uint8_t leads[] = {0, 0xc0, 0xe0, 0xf0};
	int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	buffer_add_char(buffer, (char) (leads[more] | character >> (6 * more)));
	while (more-- > 0)
		buffer_add_char(buffer, (char) (0x80 | (character >> (6 * more) & 0x3f)));
}

static uint32_t
latin1_character(uint8_t byte)
{
	static const uint16_t windows[32] = {
		0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
		0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
		0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
	};

	return byte >= 0x80 && byte < 0xa0 ? windows[byte - 0x80] : byte;
}

static bool
is_mostly_utf8(Span text)
{
	int64_t lead = 0;

	while (text.length > 0)
	{
		size_t before = text.length;

		if (utf8_take(&text) >= 0x80)
			lead += before - text.length > 1 ? 1 : -1;
	}
	return lead > 0;
}

void
add_latin1(Buffer *buffer, Span text)
{
	bool keeps_utf8 = is_mostly_utf8(text);

	while (text.length > 0)
	{
		size_t valid = keeps_utf8 ? utf8_valid_length(text) : 0;

		buffer_add(buffer, (Span){text.chars, valid});
		if (valid < text.length)
			utf8_add(buffer, latin1_character((uint8_t) text.chars[valid++]));
		text = span_after(text, valid);
	}
}

bool
decode(iconv_t converter, Buffer *raw, Buffer *decoded)
{
	char *in = raw->chars;
	size_t in_left = raw->length;
	int error = E2BIG;

	while (in_left > 0 && error == E2BIG)
	{
		size_t out_left = 2 * in_left + 16;
		char *out = buffer_reserve(decoded, out_left);

		error = iconv(converter, &in, &in_left, &out, &out_left) == (size_t) -1 ? errno : 0;
		decoded->length = out - decoded->chars;
	}
	buffer_drop_front(raw, raw->length - in_left);
	return error != EILSEQ;
}
