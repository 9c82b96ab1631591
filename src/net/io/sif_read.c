/* Cytoscape's simple interaction format: a node, or a node, an interaction and its targets. */
#include "net/io/fields.h"
#include "net/io/formats.h"

/* Names may hold spaces if tabs part the fields.  A tab that only pads a line says nothing. */
static char
delimiter_of(TextCursor *source)
{
	for (const char *at = source->at; *at != '\0'; at += *at != '\0')
	{
		Span line = span_trim((Span){at, (int) strcspn(at, "\r\n")});

		host_tick(&source->ticks);
		if (*at != '#' && memchr(line.chars, '\t', line.length) != NULL)
			return '\t';
		at += strcspn(at, "\r\n");
	}
	return CSV_BLANKS;
}

static void
drop_empty_fields(Fields *fields)
{
	int kept = 0;

	for (int i = 0; i < fields->row.count; i++)
	{
		if (field_at(fields, i).length > 0)
			fields->row.cells[kept++] = fields->row.cells[i];
	}
	fields->row.count = kept;
}

static bool
read_interactions(TextCursor *source, NetworkBuilder *builder)
{
	Fields fields = {
		.arena = builder->arena, .delimiter = delimiter_of(source), .comment_marks = "#"};

	while (read_fields(source, &fields))
	{
		int node;

		drop_empty_fields(&fields);
		if (fields.row.count == 0 || builder->is_full)
			return true;
		if (fields.row.count == 2)
		{
			source_error(source, fields.line, "expected a node, an interaction and a target");
			return problem_hint(source->problem,
								"For two names on a line, use netgraph_from_edgelist.");
		}
		node = builder_node(builder, field_at(&fields, 0));
		for (int i = 2, label = builder_label(builder, field_at(&fields, 1)); i < fields.row.count;
			 i++)
			builder_edge(builder, node, builder_node(builder, field_at(&fields, i)), label);
	}
	return false;
}

bool
network_from_sif(const char *text, bool is_directed, Arena *arena, Problem *problem,
				 Network *network)
{
	StackArena stack;
	TextCursor source = source_of(text, problem);
	NetworkBuilder builder;
	bool ok;

	builder_init(&builder, is_directed, arena_on_stack(&stack));
	ok = read_interactions(&source, &builder) && builder_finish(&builder, arena, problem, network);
	arena_release(builder.arena);
	return ok;
}
