#include "load/read/blanks.h"

#include "load/read/encoding.h"

#define LONGEST_BLANK 3

/* No-break spaces, the typographer's spaces down to that of no width, and the ideographic one. */
static bool
is_unicode_space(uint32_t c)
{
	return c == 0xa0 || (c >= 0x2000 && c <= 0x200b) || c == 0x202f || c == 0x205f || c == 0x3000;
}

static inline bool
may_start_blank(char c)
{
	return (uint8_t) c <= ' ' || (uint8_t) c >= 0xc2;
}

size_t
blank_length(Span text)
{
	Span rest = text;

	if (text.length == 0 || !may_start_blank(*text.chars))
		return 0;
	if (is_white_space(*text.chars))
		return 1;
	return is_unicode_space(utf8_take(&rest)) ? text.length - rest.length : 0;
}

size_t
length_before_blank(Span text)
{
	size_t length = 0;

	while (length < text.length &&
		   (!may_start_blank(text.chars[length]) || blank_length(span_after(text, length)) == 0))
		length++;
	return length;
}

static size_t
final_blank_length(Span text)
{
	for (int length = 1; length <= MIN_OF(text.length, LONGEST_BLANK); length++)
	{
		if (blank_length(span_after(text, text.length - length)) == length)
			return length;
	}
	return 0;
}

Span
trim_blanks(Span text)
{
	size_t length;

	while ((length = blank_length(text)) > 0)
		text = span_after(text, length);
	while ((length = final_blank_length(text)) > 0)
		text.length -= (ptrdiff_t) length;
	return text;
}
