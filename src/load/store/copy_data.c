#include "load/store/copy_data.h"

#include "base/bits.h"
#include "load/structure_kind.h"

#define EACH_BYTE(value) (0x0101010101010101 * (uint64_t) (value))

static inline bool
is_plain(uint8_t c)
{
	return c >= ' ' && c != '\\' && c != '"';
}

/* Nonzero if any byte is below the limit, which is at most 128. */
static inline uint64_t
bytes_below(uint64_t word, int limit)
{
	return (word - EACH_BYTE(limit)) & ~word & EACH_BYTE(0x80);
}

/* Copies the text up to the first byte that may need an escape, and removes it from "text". */
static void
add_plain_run(Buffer *data, Span *text)
{
	const uint8_t *bytes = (const uint8_t *) text->chars;
	size_t length = 0;

	for (; length + 8 <= text->length; length += 8)
	{
		uint64_t word = load_word(bytes + length);

		if (bytes_below(word, ' ') | bytes_below(word ^ EACH_BYTE('\\'), 1) |
			bytes_below(word ^ EACH_BYTE('"'), 1))
			break;
	}
	while (length < text->length && is_plain(bytes[length]))
		length++;
	buffer_add(data, (Span){text->chars, length});
	*text = span_after(*text, length);
}

static void
add_escaped(Buffer *data, Span text)
{
	for (add_plain_run(data, &text); text.length > 0; add_plain_run(data, &text))
	{
		char c = text.chars[0];

		if (c == '\\' || c == '\t' || c == '\n')
			buffer_add_char(data, '\\');
		buffer_add_char(data, (char) (c == '\t' ? 't' : c == '\n' ? 'n' : c));
		text = span_after(text, 1);
	}
}

void
json_add_string(Buffer *json, Span text)
{
	static const char digits[] = "0123456789abcdef";

	buffer_add_char(json, '"');
	for (add_plain_run(json, &text); text.length > 0; add_plain_run(json, &text))
	{
		char c = text.chars[0];
		char by_number[] = {'\\', 'u', '0', '0', digits[c >> 4], digits[c & 15]};
		char by_letter[] = {'\\', (char) (c == '\n' ? 'n' : c == '\t' ? 't' : c)};

		buffer_add(json, by_letter[1] < ' ' ? (Span){by_number, sizeof(by_number)}
											: (Span){by_letter, sizeof(by_letter)});
		text = span_after(text, 1);
	}
	buffer_add_char(json, '"');
}

BinaryForm
binary_form_of(const char *type)
{
	StructureKind kind = kind_of_type(type);

	if (strcmp(type, "text") == 0 || strcmp(type, "varchar") == 0 || strcmp(type, "json") == 0)
		return BINARY_TEXT;
	if ((kind != KIND_UNKNOWN && kind != KIND_NETWORK) || strcmp(type, "jsonb") == 0)
		return BINARY_VERSIONED_TEXT;
	return BINARY_UNKNOWN;
}

void
copy_start_row(Buffer *data, bool binary, int values)
{
	if (!binary)
		return;
	store_u16((uint8_t *) buffer_reserve(data, 2), values);
	data->length += 2;
}

static void
add_binary_value(Buffer *data, BinaryForm form, const Span *value)
{
	bool is_versioned = form == BINARY_VERSIONED_TEXT;

	store_u32((uint8_t *) buffer_reserve(data, 4),
			  value != NULL ? (uint32_t) value->length + is_versioned : UINT32_MAX);
	data->length += 4;
	if (value == NULL)
		return;
	if (is_versioned)
		buffer_add_char(data, 1);
	buffer_add(data, *value);
}

void
copy_add_value(Buffer *data, bool binary, BinaryForm form, const Span *value)
{
	if (binary)
	{
		add_binary_value(data, form, value);
		return;
	}
	if (value != NULL)
		add_escaped(data, *value);
	else
		buffer_add(data, span_of("\\N"));
	buffer_add_char(data, '\t');
}

void
copy_end_row(Buffer *data, bool binary)
{
	if (!binary)
		data->chars[data->length - 1] = '\n';
}

void
copy_take_row_start(Span *data, bool binary)
{
	*data = span_after(*data, binary ? 2 : 0);
}

static Span
take_binary_value(Span *data)
{
	uint32_t length = load_u32((const uint8_t *) data->chars);
	Span value = length == UINT32_MAX ? (Span){0} : (Span){data->chars + 4, length};

	*data = span_after(*data, 4 + value.length);
	return value;
}

/* With a terminator. */
static Span
unescaped(Span text, Arena *arena)
{
	char *copy = arena_alloc(arena, text.length + 1);
	ptrdiff_t length = 0;

	for (const char *at = text.chars; at < span_end(text); at++)
	{
		bool is_escape = *at == '\\';

		at += is_escape;
		copy[length++] = (char) (is_escape && *at == 't'   ? '\t'
								 : is_escape && *at == 'n' ? '\n'
														   : *at);
	}
	copy[length] = '\0';
	return (Span){copy, length};
}

Span
copy_take_value(Span *data, bool binary, Arena *arena)
{
	const char *tab;
	Span text;

	if (binary)
		return take_binary_value(data);
	tab = memchr(data->chars, '\t', data->length);
	text = span_between(data->chars, tab != NULL ? tab : span_end(*data) - 1);
	*data = span_after(*data, text.length + 1);
	return span_is(text, "\\N") ? (Span){0} : unescaped(text, arena);
}
