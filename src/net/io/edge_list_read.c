/* An edge on each line, in columns. */
#include "net/io/edge_list_layout.h"

/* An empty field is to a file what NULL is to netgraph_agg. */
static int
add_node(NetworkBuilder *builder, Span name)
{
	return name.length > 0 ? builder_node(builder, name) : -1;
}

static void
add_row(NetworkBuilder *builder, const Fields *fields, const EdgeListLayout *layout)
{
	int source = add_node(builder, fields->items[layout->source_column - 1]);
	int target = add_node(builder, fields->items[layout->target_column - 1]);
	int label = NO_LABEL;

	if (layout->label_column > 0)
		label = builder_label(builder, field_at(fields, layout->label_column - 1));
	if (source >= 0 && target >= 0)
		builder_edge(builder, source, target, label);
}

static bool
report_short_line(const TextCursor *source, const Fields *fields, int needed)
{
	source_error(source, fields->line, "expected %d columns, and found %d", needed, fields->count);
	return problem_hint(source->problem, "Start a line that holds no edge with #. If the columns "
										 "are not told apart, give the delimiter.");
}

static bool
read_rows(TextCursor *source, const EdgeListLayout *layout, NetworkBuilder *builder)
{
	Fields fields = edge_list_fields(layout->delimiter, builder->arena);
	int needed = MAX_OF(layout->source_column, layout->target_column);
	int widest = 0;

	while (!builder->is_full)
	{
		if (!read_fields(source, &fields))
			return false;
		if (fields.count == 0)
			break;
		if (fields.count < needed)
			return report_short_line(source, &fields, needed);
		widest = MAX_OF(widest, fields.count);
		add_row(builder, &fields, layout);
	}
	return widest == 0 || widest >= layout->label_column ||
		   problem_report(source->problem, PROBLEM_INVALID, "No line has a column %d.",
						  layout->label_column);
}

bool
network_from_edge_list(const char *text, EdgeListLayout layout, Arena *arena, Problem *problem,
					   Network *network)
{
	StackArena stack;
	TextCursor source = source_of(text, problem);
	NetworkBuilder builder;
	bool ok;

	builder_init(&builder, layout.is_directed, arena_on_stack(&stack));
	ok = detect_edge_list_layout(&source, &layout, builder.arena) &&
		 read_rows(&source, &layout, &builder) && builder_finish(&builder, arena, problem, network);
	arena_release(builder.arena);
	return ok;
}
