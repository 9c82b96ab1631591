/* GML: nested lists of keys and values. */
#include <libxml/HTMLparser.h>
#include <libxml/parserInternals.h>
#include <stdlib.h>

#include "net/io/file_graph.h"

#define LONGEST_ENTITY 10

typedef struct Pair
{
	Span key;	/* empty at the end of a list */
	Span value; /* with its entities */
	bool is_list;
} Pair;

static const char *const usual_attributes[ROLE_COUNT] = {
	[ROLE_NAME] = "label",		 "name",		[ROLE_NODE_LABEL] = "nodelabel", "label",
	[ROLE_EDGE_LABEL] = "label", "interaction",
};

static void
skip_blanks_and_comments(TextCursor *source)
{
	while (is_white_space(*source->at) || *source->at == '#')
	{
		host_tick(&source->ticks);
		source->at += *source->at == '#' ? strcspn(source->at, "\r\n") : 1;
	}
}

static Span
read_word(TextCursor *source)
{
	const char *start = source->at;

	source->at += strcspn(start, " \t\n\v\f\r[]\"");
	return span_between(start, source->at);
}

static bool
read_value(TextCursor *source, Pair *pair)
{
	const char *end;

	skip_blanks_and_comments(source);
	pair->is_list = *source->at == '[';
	source->at += pair->is_list;
	if (pair->is_list)
		return true;
	if (*source->at != '"')
	{
		pair->value = read_word(source);
		return pair->value.length > 0 ||
			   source_error(source, pair->key.chars, "the key has no value");
	}
	end = strchr(source->at + 1, '"');
	if (end == NULL)
		return source_error(source, source->at, "the string is not closed");
	pair->value = span_between(source->at + 1, end);
	source->at = end + 1;
	return true;
}

/* "list" is where the enclosing list starts, or NULL outside all lists. */
static bool
read_pair(TextCursor *source, const char *list, Pair *pair)
{
	host_tick(&source->ticks);
	skip_blanks_and_comments(source);
	*pair = (Pair){0};
	if (*source->at == '\0')
		return list == NULL || source_error(source, list, "the list is not closed");
	if (*source->at == ']' && list != NULL)
	{
		source->at++;
		return true;
	}
	if (!is_ascii_letter(*source->at) && *source->at != '_')
		return source_error(source, source->at, "expected a key");
	pair->key = read_word(source);
	return read_value(source, pair);
}

static bool
skip_list(TextCursor *source, const char *list)
{
	for (int depth = 1; depth > 0;)
	{
		Pair pair;

		if (!read_pair(source, list, &pair))
			return false;
		depth += pair.is_list - (pair.key.length == 0);
	}
	return true;
}

/* The character that "#233", "#xe9" or "eacute" stands for, or 0. */
static int
entity_character(Span entity)
{
	char name[LONGEST_ENTITY + 1] = {0};
	const htmlEntityDesc *known;

	memcpy(name, entity.chars, entity.length);
	if (name[0] == '#')
	{
		bool is_hex = name[1] == 'x' || name[1] == 'X';
		char *end;
		long code = strtol(name + 1 + is_hex, &end, is_hex ? 16 : 10);

		return *end == '\0' && code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
				   ? (int) code
				   : 0;
	}
	known = htmlEntityLookup((const xmlChar *) name);
	return known != NULL ? (int) known->value : 0;
}

/* An ampersand that starts no entity stands for itself, as in "TexasA&M". */
static Span
decode(FileGraph *graph, Span value)
{
	const char *end = value.chars + value.length;
	char *decoded;
	int length = 0;

	if (memchr(value.chars, '&', value.length) == NULL)
		return value;
	decoded = arena_alloc(graph->builder.arena, value.length);
	for (const char *at = value.chars; at < end; at++)
	{
		const char *stop =
			*at == '&' ? memchr(at, ';', MIN_OF(end - at, LONGEST_ENTITY + 2)) : NULL;
		int character = stop != NULL ? entity_character(span_between(at + 1, stop)) : 0;

		host_tick(&graph->source.ticks);
		if (character == 0)
			decoded[length++] = *at;
		else
		{
			length += xmlCopyCharMultiByte((xmlChar *) decoded + length, character);
			at = stop;
		}
	}
	return (Span){decoded, length};
}

/* Reads a node or an edge, and sets aside the values of the keys that identify it. */
static bool
read_record(FileGraph *graph, FileElement *record, const char *const *keys, Span *ids, int id_count)
{
	TextCursor *source = &graph->source;

	for (Pair pair; read_pair(source, record->place, &pair);)
	{
		if (pair.is_list)
		{
			if (!skip_list(source, pair.key.chars))
				return false;
			continue;
		}
		for (int i = 0; i < id_count; i++)
		{
			if (pair.key.length == 0 && ids[i].chars == NULL)
				return source_error(source, record->place, "\"%s\" is missing", keys[i]);
			if (!span_is_word(pair.key, keys[i]))
				continue;
			if (ids[i].chars != NULL)
				return source_error(source, pair.key.chars, "\"%s\" is given twice", keys[i]);
			ids[i] = decode(graph, pair.value);
		}
		if (pair.key.length == 0)
			return true;
		if (file_graph_wants(graph, pair.key))
			record_attribute(graph, record, pair.key, decode(graph, pair.value));
	}
	return false;
}

static bool
read_part(FileGraph *graph, Span key)
{
	FileElement record = {.place = key.chars};
	Span ids[2] = {0};

	if (span_is_word(key, "node"))
		return read_record(graph, &record, (const char *[]){"id"}, ids, 1) &&
			   file_graph_add_node(graph, ids[0], &record);
	if (!span_is_word(key, "edge"))
		return skip_list(&graph->source, key.chars);
	if (!read_record(graph, &record, (const char *[]){"source", "target"}, ids, 2))
		return false;

	/* "directed" may come last, and holds for all edges. */
	file_graph_add_edge(graph, ids[0], ids[1], true, &record);
	return true;
}

static bool
read_direction(FileGraph *graph, const Pair *pair)
{
	graph->builder.is_directed =
		span_is_word(pair->value, "1") || span_is_word(pair->value, "true");
	return graph->builder.is_directed || span_is_word(pair->value, "0") ||
		   span_is_word(pair->value, "false") ||
		   source_error(&graph->source, pair->key.chars, "expected 0 or 1");
}

static bool
read_graph(FileGraph *graph, const char *list)
{
	for (Pair pair; read_pair(&graph->source, list, &pair);)
	{
		if (pair.key.length == 0)
			return true;
		if (pair.is_list ? !read_part(graph, pair.key)
						 : span_is_word(pair.key, "directed") && !read_direction(graph, &pair))
			return false;
	}
	return false;
}

static bool
read_file(FileGraph *graph)
{
	TextCursor *source = &graph->source;
	bool has_graph = false;

	for (Pair pair; read_pair(source, NULL, &pair);)
	{
		bool is_graph = pair.is_list && span_is_word(pair.key, "graph");

		if (pair.key.length == 0)
			return has_graph || source_error(source, source->at, "expected \"graph [\"");
		if (is_graph && has_graph)
			return source_problem(source, pair.key.chars, PROBLEM_UNSUPPORTED,
								  "the file holds a second graph");
		if (is_graph ? !read_graph(graph, pair.key.chars)
					 : pair.is_list && !skip_list(source, pair.key.chars))
			return false;
		has_graph |= is_graph;
	}
	return false;
}

bool
network_from_gml(const char *text, AttributeChoice choice, Arena *arena, Problem *problem,
				 Network *network)
{
	StackArena stack;
	FileGraph graph;
	bool ok;

	file_graph_init(&graph, text, choice, usual_attributes, arena_on_stack(&stack), problem);
	graph.must_declare_nodes = true;
	ok = read_file(&graph) && file_graph_finish(&graph, arena, network);
	arena_release(graph.builder.arena);
	return ok;
}
