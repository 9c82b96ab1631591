#include "chem/pickle/json_tree.h"

#include <ctype.h>
#include <stdlib.h>

#define MAX_JSON_NODES 2000000
#define MAX_JSON_DEPTH 1000
#define UNPRINTABLE '\x7f'

typedef struct JsonScanner
{
	Span text;
	ptrdiff_t at;
	Arena *arena;
	Problem *problem;
	int node_count;
	uint32_t ticks;
} JsonScanner;

static bool read_value(JsonScanner *in, JsonNode *node, int depth);

static char
peek(const JsonScanner *in)
{
	return (char) (in->at < in->text.length ? in->text.chars[in->at] : '\0');
}

static inline bool
take(JsonScanner *in, const char *token)
{
	if (peek(in) != token[0] || !span_starts_with(span_after(in->text, in->at), token))
		return false;
	in->at += (ptrdiff_t) strlen(token);
	return true;
}

static void
skip_blanks(JsonScanner *in)
{
	while (is_white_space(peek(in)))
		in->at++;
}

static inline bool
take_after_blanks(JsonScanner *in, const char *token)
{
	skip_blanks(in);
	return take(in, token);
}

static bool
report_expected(JsonScanner *in, const char *what)
{
	return problem_report(in->problem, PROBLEM_INVALID, "Expected %s at byte %d of the JSON.", what,
						  (int) in->at + 1);
}

/* After the backslash. */
static bool
read_escape(JsonScanner *in, char *character)
{
	char digits[5] = "";
	long code;

	if (!take(in, "u"))
	{
		*character = peek(in);
		if (*character == '\0' || strchr("\"\\/bfnrt", *character) == NULL)
			return report_expected(in, "an escape");
		*character = (char) (is_ascii_letter(*character) ? UNPRINTABLE : *character);
		in->at++;
		return true;
	}
	for (int i = 0; i < 4; i++, in->at++)
	{
		digits[i] = peek(in);
		if (!isxdigit((unsigned char) digits[i]))
			return report_expected(in, "a hexadecimal digit");
	}
	code = strtol(digits, NULL, 16);
	*character = (char) (code >= ' ' && code <= '~' ? code : UNPRINTABLE);
	return true;
}

/* After the opening quote. */
static bool
read_string(JsonScanner *in, Span *string)
{
	ptrdiff_t end = in->at;
	char *chars;

	while (end < in->text.length && in->text.chars[end] != '"')
		end += in->text.chars[end] == '\\' ? 2 : 1;
	chars = ARENA_ARRAY(in->arena, char, end - in->at + 1);
	*string = (Span){chars, 0};
	while (peek(in) != '"')
	{
		char character = peek(in);

		host_tick(&in->ticks);
		if ((unsigned char) character < ' ')
			return report_expected(in, "a closing quote");
		in->at++;
		if (character == '\\' && !read_escape(in, &character))
			return false;
		chars[string->length++] = character;
	}
	in->at++;
	return true;
}

static bool
read_digits(JsonScanner *in, int64_t *value)
{
	if (!is_decimal_digit(peek(in)))
		return report_expected(in, "a value");
	for (*value = 0; is_decimal_digit(peek(in)); in->at++)
		*value = MIN_OF(*value * 10 + (peek(in) - '0'), (int64_t) INT32_MAX + 1);
	return true;
}

static bool
read_number(JsonScanner *in, JsonNode *node)
{
	bool is_negative = take(in, "-");
	int64_t value = 0;

	if (!read_digits(in, &value))
		return false;
	if (value <= INT32_MAX && peek(in) != '.' && peek(in) != 'e' && peek(in) != 'E')
	{
		node->kind = NODE_INTEGER;
		node->number = (int) (is_negative ? -value : value);
	}
	if (take(in, ".") && !read_digits(in, &value))
		return false;
	if (!take(in, "e") && !take(in, "E"))
		return true;
	in->at += peek(in) == '+' || peek(in) == '-';
	return read_digits(in, &value);
}

static bool
read_key(JsonScanner *in, Span *key)
{
	if (!take_after_blanks(in, "\""))
		return report_expected(in, "a key");
	return read_string(in, key) && (take_after_blanks(in, ":") || report_expected(in, "\":\""));
}

static bool
read_children(JsonScanner *in, JsonNode *node, int depth)
{
	const char *closer = node->kind == NODE_OBJECT ? "}" : "]";
	JsonNode **last = &node->first;

	if (take_after_blanks(in, closer))
		return true;
	do
	{
		JsonNode *child = *last = ARENA_ZEROS(in->arena, JsonNode, 1);

		if ((node->kind == NODE_OBJECT && !read_key(in, &child->key)) ||
			!read_value(in, child, depth + 1))
			return false;
		last = &child->next;
		node->number++;
	} while (take_after_blanks(in, ","));
	return take(in, closer) || report_expected(in, "\",\" or a closing bracket");
}

static bool
read_value(JsonScanner *in, JsonNode *node, int depth)
{
	host_check_stack();
	host_tick(&in->ticks);
	if (depth > MAX_JSON_DEPTH || ++in->node_count > MAX_JSON_NODES)
		return problem_report(in->problem, PROBLEM_TOO_LARGE,
							  "The JSON passes the limit of %d levels or %d values at byte %d.",
							  MAX_JSON_DEPTH, MAX_JSON_NODES, (int) in->at + 1);
	skip_blanks(in);
	node->position = (int) in->at + 1;
	node->kind = NODE_OTHER;
	if (peek(in) == '{' || peek(in) == '[')
	{
		node->kind = in->text.chars[in->at++] == '{' ? NODE_OBJECT : NODE_ARRAY;
		return read_children(in, node, depth);
	}
	if (take(in, "\""))
	{
		node->kind = NODE_STRING;
		return read_string(in, &node->text);
	}
	node->number = take(in, "true");
	if (node->number != 0 || take(in, "false"))
		node->kind = NODE_BOOLEAN;
	return node->kind == NODE_BOOLEAN || take(in, "null") || read_number(in, node);
}

const JsonNode *
json_tree(Span text, Arena *arena, Problem *problem)
{
	JsonScanner in = {text, 0, arena, problem};
	JsonNode *root = ARENA_ZEROS(arena, JsonNode, 1);

	if (!read_value(&in, root, 0))
		return NULL;
	skip_blanks(&in);
	return in.at == text.length || report_expected(&in, "the end") ? root : NULL;
}

const JsonNode *
json_member(const JsonNode *object, const char *key)
{
	if (object == NULL || object->kind != NODE_OBJECT)
		return NULL;
	for (const JsonNode *member = object->first; member != NULL; member = member->next)
	{
		if (member->key.length > 0 && member->key.chars[0] == key[0] && span_is(member->key, key))
			return member;
	}
	return NULL;
}
