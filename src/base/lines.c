#include "base/lines.h"

/* Compilers turn a loop of fixed length into vector instructions. */
#define COUNTING_BLOCK 64

Span
span_from_line(Span text, const char *prefix)
{
	const char *end = span_end(text);
	uint32_t ticks = 0;

	for (const char *at = text.chars; (at = memchr(at, prefix[0], end - at)) != NULL; at++)
	{
		host_tick(&ticks);
		if ((at == text.chars || at[-1] == '\n') && span_starts_with(span_between(at, end), prefix))
			return span_between(at, end);
	}
	return span_between(end, end);
}

size_t
span_count_line_ends(Span text)
{
	size_t count = 0;

	for (; text.length >= COUNTING_BLOCK; text = span_after(text, COUNTING_BLOCK))
	{
		uint8_t in_block = 0;

		for (int i = 0; i < COUNTING_BLOCK; i++)
			in_block += text.chars[i] == '\n';
		count += in_block;
	}
	for (size_t i = 0; i < text.length; i++)
		count += text.chars[i] == '\n';
	return count;
}

char *
span_copy(Span span, Arena *arena)
{
	char *copy = arena_alloc(arena, span.length + 1);

	memcpy(copy, span.chars, span.length);
	copy[span.length] = '\0';
	return copy;
}

size_t
normalize_line_ends(char *text, size_t length)
{
	const char *end = text + length;
	char *out = memchr(text, '\r', length);
	uint32_t ticks = 0;

	if (out == NULL)
		return length;
	for (const char *at = out; at < end;)
	{
		const char *next;

		/* A file that was converted for Windows twice has "\r\r\n". */
		if (span_starts_with(span_between(at, end), "\r\r\n"))
			at += 3;
		else
			at += span_starts_with(span_between(at, end), "\r\n") ? 2 : 1;
		*out++ = '\n';

		next = memchr(at, '\r', end - at);
		if (next == NULL)
			next = end;
		memmove(out, at, next - at);
		out += next - at;
		at = next;
		host_tick(&ticks);
	}
	return out - text;
}

bool
span_is_word(Span span, const char *word)
{
	for (int i = 0; i < span.length; i++)
	{
		char c = span.chars[i];

		if (c != word[i] && !(is_ascii_letter(c) && (c ^ ' ') == word[i]))
			return false;
	}
	return word[span.length] == '\0';
}
