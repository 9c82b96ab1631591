/* The grammar of DOT, by recursive descent. */
#include "base/merge_sort.h"
#include "net/io/dot.h"
#include "net/io/dot_tokens.h"

#define NO_ATTRIBUTE (-1)

/* What "node [label=x]" and "edge [label=x]" set, until the subgraph ends. */
typedef struct Scope
{
	int depth;
	int node_label;
	int edge_label;
} Scope;

typedef struct DotReader
{
	TextCursor source;
	DotToken token;
	NetworkBuilder builder;
	Arena *arena;
	int edge_kind; /* DOT_ARROW or DOT_LINE, once either is known */

	/* The nodes that the open statements name, and where each of their operands ends. */
	uint64_t *nodes;
	int node_count;
	int node_capacity;
	int *ends;
	int end_count;
	int end_capacity;
} DotReader;

static bool read_statements(DotReader *reader, Scope scope);

static bool
advance(DotReader *reader)
{
	return dot_next_token(&reader->source, reader->arena, &reader->token);
}

static bool
report_expected(DotReader *reader, const char *what)
{
	source_error(&reader->source, reader->token.place, "expected %s", what);
	if (reader->token.kind >= DOT_STRICT)
		problem_hint(reader->source.problem, "Put a name that is a keyword in double quotes.");
	return false;
}

static bool
expect(DotReader *reader, int kind, const char *what)
{
	return reader->token.kind == kind ? advance(reader) : report_expected(reader, what);
}

static bool
skip_if(DotReader *reader, int kind)
{
	return reader->token.kind != kind || advance(reader);
}

static bool
read_attribute(DotReader *reader, int *label)
{
	DotToken name = reader->token;
	DotToken value;

	if (!expect(reader, DOT_NAME, "an attribute or \"]\"") ||
		!expect(reader, '=', "\"=\" and a value"))
		return false;
	value = reader->token;
	if (!expect(reader, DOT_NAME, "a value"))
		return false;

	/* Graphviz writes \N for "show the name". */
	if (span_is_word(name.text, "label"))
		*label = strncmp(value.place, "\"\\N\"", 4) == 0
					 ? NO_LABEL
					 : builder_label(&reader->builder, value.text);
	return skip_if(reader, ',') && skip_if(reader, ';');
}

/* Leaves the label as it is if the lists give none. */
static bool
read_attributes(DotReader *reader, int *label)
{
	while (reader->token.kind == '[')
	{
		if (!advance(reader))
			return false;
		while (reader->token.kind != ']')
		{
			if (!read_attribute(reader, label))
				return false;
		}
		if (!advance(reader))
			return false;
	}
	return true;
}

static bool
read_subgraph(DotReader *reader, Scope scope)
{
	if (++scope.depth > NETWORK_MAX_NESTING)
		return source_problem(&reader->source, reader->token.place, PROBLEM_TOO_LARGE,
							  "subgraphs may nest at most %d deep", NETWORK_MAX_NESTING);
	host_check_stack();
	if (reader->token.kind == DOT_SUBGRAPH && !(advance(reader) && skip_if(reader, DOT_NAME)))
		return false;
	return expect(reader, '{', "\"{\"") && read_statements(reader, scope) &&
		   expect(reader, '}', "\"}\"");
}

/* Reads the rest of "a:port, b", of which the first name is taken. */
static bool
read_node_list(DotReader *reader, Scope scope, Span name)
{
	for (;;)
	{
		int known = reader->builder.names.count;
		int node = builder_node(&reader->builder, name);

		if (node == known)
			reader->builder.node_labels[node] = scope.node_label;
		if (reader->node_count == NETWORK_MAX_NODES)
			return source_problem(&reader->source, reader->token.place, PROBLEM_TOO_LARGE,
								  "one statement may name at most %d nodes", NETWORK_MAX_NODES);
		*ARENA_PUSH(reader->arena, reader->nodes, reader->node_count, reader->node_capacity) = node;
		while (reader->token.kind == ':')
		{
			if (!advance(reader) || !expect(reader, DOT_NAME, "a port"))
				return false;
		}
		if (reader->token.kind != ',')
			return true;
		if (!advance(reader))
			return false;
		name = reader->token.text;
		if (!expect(reader, DOT_NAME, "a node"))
			return false;
	}
}

static bool
starts_subgraph(const DotReader *reader)
{
	return reader->token.kind == '{' || reader->token.kind == DOT_SUBGRAPH;
}

static void
end_operand(DotReader *reader, int start)
{
	if (reader->node_count - start > 1)
		reader->node_count =
			start +
			sort_and_deduplicate(reader->nodes + start, reader->node_count - start, reader->arena);
	*ARENA_PUSH(reader->arena, reader->ends, reader->end_count, reader->end_capacity) =
		reader->node_count;
}

static bool
read_next_operand(DotReader *reader, Scope scope)
{
	Span name;

	if (reader->edge_kind != 0 && reader->edge_kind != reader->token.kind)
	{
		source_error(&reader->source, reader->token.place, "the network is %s",
					 reader->edge_kind == DOT_ARROW ? "directed, and this edge is not"
													: "undirected, and this edge is directed");
		return problem_hint(reader->source.problem, "Write -> in a digraph and -- in a graph.");
	}
	reader->edge_kind = reader->token.kind;
	if (!advance(reader))
		return false;
	if (starts_subgraph(reader))
		return read_subgraph(reader, scope);
	name = reader->token.text;
	return expect(reader, DOT_NAME, "a node") && read_node_list(reader, scope, name);
}

/* Joins each node of an operand to each node of the next. */
static void
add_edges(DotReader *reader, int start, int first_end, int label)
{
	for (int end = first_end; end + 1 < reader->end_count; start = reader->ends[end++])
	{
		builder_expect_edges(&reader->builder, (int64_t) (reader->ends[end] - start) *
												   (reader->ends[end + 1] - reader->ends[end]));
		for (int i = start; i < reader->ends[end] && !reader->builder.is_full; i++)
		{
			for (int j = reader->ends[end]; j < reader->ends[end + 1]; j++)
				builder_edge(&reader->builder, (int) reader->nodes[i], (int) reader->nodes[j],
							 label);
		}
	}
}

/* Reads what follows a statement's first operand, whose nodes are those from "start" on. */
static bool
read_chain(DotReader *reader, Scope scope, int start, bool names_nodes)
{
	int first_end = reader->end_count;
	int label = NO_ATTRIBUTE;

	end_operand(reader, start);
	while (reader->token.kind == DOT_ARROW || reader->token.kind == DOT_LINE)
	{
		int next = reader->node_count;

		if (!read_next_operand(reader, scope))
			return false;
		end_operand(reader, next);
	}
	if (!read_attributes(reader, &label))
		return false;
	if (reader->end_count > first_end + 1)
		add_edges(reader, start, first_end, label != NO_ATTRIBUTE ? label : scope.edge_label);
	else if (names_nodes && label != NO_ATTRIBUTE)
	{
		for (int i = start; i < reader->node_count; i++)
			reader->builder.node_labels[reader->nodes[i]] = label;
	}
	reader->end_count = first_end;
	return true;
}

static bool
read_defaults(DotReader *reader, Scope *scope)
{
	DotToken keyword = reader->token;
	int unused;

	if (!advance(reader))
		return false;
	if (reader->token.kind != '[')
	{
		reader->token = keyword;
		return report_expected(reader, "\"[\" after this keyword");
	}
	return read_attributes(reader, keyword.kind == DOT_NODE	  ? &scope->node_label
								   : keyword.kind == DOT_EDGE ? &scope->edge_label
															  : &unused);
}

static bool
read_statement(DotReader *reader, Scope *scope)
{
	DotToken first = reader->token;
	int start = reader->node_count;

	if (first.kind == ';')
		return advance(reader);
	if (first.kind == DOT_GRAPH || first.kind == DOT_NODE || first.kind == DOT_EDGE)
		return read_defaults(reader, scope);
	if (starts_subgraph(reader))
		return read_subgraph(reader, *scope) && read_chain(reader, *scope, start, false);
	if (!expect(reader, DOT_NAME, "a node"))
		return false;
	if (reader->token.kind == '=')
		return advance(reader) && expect(reader, DOT_NAME, "a value");
	return read_node_list(reader, *scope, first.text) && read_chain(reader, *scope, start, true);
}

static bool
read_statements(DotReader *reader, Scope scope)
{
	while (reader->token.kind != '}' && reader->token.kind != DOT_END)
	{
		if (!read_statement(reader, &scope))
			return false;

		/* A subgraph keeps its nodes, for it may be one end of an edge. */
		if (scope.depth == 0)
			reader->node_count = 0;
	}
	return true;
}

/* "graph" also starts a statement, but then a list of attributes follows. */
static bool
starts_wrapper(const DotReader *reader)
{
	TextCursor ahead = reader->source;
	DotToken next;

	if (reader->token.kind != DOT_GRAPH)
		return reader->token.kind == DOT_STRICT || reader->token.kind == DOT_DIGRAPH;
	return dot_next_token(&ahead, reader->arena, &next) && next.kind != '[';
}

static bool
read_graph(DotReader *reader)
{
	Scope scope = {0};

	if (!starts_wrapper(reader))
		return read_statements(reader, scope);
	if (!skip_if(reader, DOT_STRICT))
		return false;
	reader->edge_kind = reader->token.kind == DOT_DIGRAPH ? DOT_ARROW : DOT_LINE;
	return expect(reader, reader->edge_kind == DOT_ARROW ? DOT_DIGRAPH : DOT_GRAPH,
				  "\"graph\" or \"digraph\"") &&
		   skip_if(reader, DOT_NAME) && expect(reader, '{', "\"{\"") &&
		   read_statements(reader, scope) && expect(reader, '}', "\"}\"") && skip_if(reader, ';');
}

bool
network_from_dot(const char *text, Arena *arena, Problem *problem, Network *network)
{
	StackArena stack;
	DotReader reader = {.source = source_of(text, problem), .arena = arena_on_stack(&stack)};
	bool ok;

	builder_init(&reader.builder, false, reader.arena);
	ok = advance(&reader) && read_graph(&reader) &&
		 expect(&reader, DOT_END, "nothing more after the network");
	reader.builder.is_directed = reader.edge_kind == DOT_ARROW;
	ok = ok && builder_finish(&reader.builder, arena, problem, network);
	arena_release(reader.arena);
	return ok;
}
