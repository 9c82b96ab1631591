#include "net/io/dot_tokens.h"

#include "base/text_buffer.h"

DotKind
dot_word_kind(Span word)
{
	static const char *const keywords[] = {"strict",   "graph", "digraph",
										   "subgraph", "node",	"edge"};

	for (int i = 0; i < COUNT_OF(keywords) && is_ascii_letter(word.chars[0]); i++)
	{
		if (span_is_word(word, keywords[i]))
			return DOT_STRICT + i;
	}
	return DOT_NAME;
}

static bool
skip_blanks_and_comments(TextCursor *source)
{
	for (;;)
	{
		const char *at = source->at;

		host_tick(&source->ticks);
		if (is_white_space(*at))
			source->at++;
		else if (*at == '#' || (*at == '/' && at[1] == '/'))
			source->at += strcspn(at, "\r\n");
		else if (*at == '/' && at[1] == '*')
		{
			const char *end = strstr(at + 2, "*/");

			if (end == NULL)
				return source_error(source, at, "the comment is not closed");
			source->at = end + 2;
		}
		else
			return true;
	}
}

/* More than Graphviz takes bare, so that 5HT2A and AT1G01010.1 need no quotes. */
static bool
is_word_character(char c)
{
	return is_decimal_digit(c) || is_ascii_letter(c) || c == '_' || c == '.' || (c & 0x80);
}

/* Other escapes, such as \n, are for the renderer, and stay as they are. */
static bool
read_quoted(TextCursor *source, TextBuffer *text)
{
	const char *at = source->at + 1;

	for (; *at != '"'; at++)
	{
		host_tick(&source->ticks);
		if (*at == '\0')
			return source_error(source, source->at, "the quoted string is not closed");
		if (*at == '\\' && (at[1] == '\n' || at[1] == '\r'))
			at += at[1] == '\r' && at[2] == '\n' ? 2 : 1;
		else
		{
			at += *at == '\\' && (at[1] == '"' || at[1] == '\\');
			text_add_char(text, *at);
		}
	}
	source->at = at + 1;
	return skip_blanks_and_comments(source);
}

/* Reads "a" or "a" + "b".  The usual string needs no copy. */
static bool
read_strings(TextCursor *source, Arena *arena, Span *string)
{
	const char *end = source->at + 1 + strcspn(source->at + 1, "\"\\");
	TextBuffer text = {.arena = arena};

	if (*end == '"')
	{
		const char *start = source->at;

		*string = span_between(start + 1, end);
		source->at = end + 1;
		if (!skip_blanks_and_comments(source))
			return false;
		if (*source->at != '+')
			return true;
		source->at = start;
	}
	while (read_quoted(source, &text))
	{
		if (*source->at != '+')
		{
			string->chars = text_finish(&text);
			string->length = text.length;
			return true;
		}
		source->at++;
		if (!skip_blanks_and_comments(source))
			return false;
		if (*source->at != '"')
			return source_error(source, source->at, "a quoted string must follow \"+\"");
	}
	return false;
}

static bool
read_html(TextCursor *source, Span *string)
{
	const char *at = source->at + 1;

	for (int depth = 1; depth > 0; at++)
	{
		if (*at == '\0')
			return source_error(source, source->at, "the HTML string is not closed");
		depth += (*at == '<') - (*at == '>');
	}
	*string = span_between(source->at + 1, at - 1);
	source->at = at;
	return true;
}

bool
dot_next_token(TextCursor *source, Arena *arena, DotToken *token)
{
	const char *at;

	if (!skip_blanks_and_comments(source))
		return false;
	at = source->at;
	*token = (DotToken){.kind = DOT_NAME, .place = at};
	if (*at == '"')
		return read_strings(source, arena, &token->text);
	if (*at == '<' && at[1] != '-')
		return read_html(source, &token->text);
	if (*at == '-' && (at[1] == '>' || at[1] == '-'))
	{
		token->kind = at[1] == '>' ? DOT_ARROW : DOT_LINE;
		source->at += 2;
	}
	else if (is_word_character(*at) || (*at == '-' && (is_decimal_digit(at[1]) || at[1] == '.') &&
										(at == source->start || !is_word_character(at[-1]))))
	{
		for (source->at++; is_word_character(*source->at);)
			source->at++;
		token->text = span_between(at, source->at);
		token->kind = dot_word_kind(token->text);
	}
	else if (strchr("{}[];,=:", *at) != NULL)
	{
		token->kind = (unsigned char) *at;
		source->at += *at != '\0';
	}
	else
	{
		source_error(source, at, "this character cannot stand here");
		return problem_hint(
			source->problem,
			"Edges are written -> or --. Put a name with punctuation in double quotes.");
	}
	return true;
}
