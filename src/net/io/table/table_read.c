/* Edge lists and matrices: which of the two a text is, and whether its network is directed. */
#include "net/io/table/edge_list_read.h"
#include "net/io/formats.h"
#include "net/io/table/matrix_read.h"

static const char *
direction_name(Direction direction)
{
	return direction == DIRECTION_DIRECTED ? "directed" : "undirected";
}

static bool
chooses_columns(const TableOptions *options)
{
	for (int field = 0; field < EDGE_FIELD_COUNT; field++)
	{
		if (column_is_chosen(options->columns[field]))
			return true;
	}
	return false;
}

/* Their lines would pass for edges. */
static bool
refuse_other_formats(const TextCursor *source)
{
	static const char *const openings[] = {"<?xml",		"<graphml", "<gexf",
										   "*Vertices", "*Network", NULL};
	const char *line = source->at + strspn(source->at, " \t\r\n");

	if (!span_is_among((Span){line, (ptrdiff_t) strcspn(line, " >\r\n")}, openings))
		return true;
	source_error(source, line, "this is a file of another format");
	return problem_hint(source->problem, *line == '*'
											 ? "Use netgraph_from_pajek."
											 : "Use netgraph_from_graphml or netgraph_from_gexf.");
}

static bool
turns_out_matrix(const NetworkTable *table)
{
	MatrixLikeness likeness;

	if (table->preamble.kind == PREAMBLE_ARRAY)
		return true;
	likeness = chooses_columns(table->options) ? MATRIX_UNLIKELY : matrix_likeness(table);
	if (likeness == MATRIX_PLAIN)
		add_remark(table->remarks, "If each line is an edge, give source_column and target_column.",
				   "the text is read as a matrix");
	else if (likeness == MATRIX_POSSIBLE)
		add_remark(table->remarks, "If it is one, use netgraph_from_matrix.",
				   "each line is read as an edge, but the text may be a matrix");
	return likeness == MATRIX_PLAIN;
}

/* A matrix gives each entry once, so it is symmetric if the entries make half as many edges. */
static bool
is_symmetric(const NetworkBuilder *entries, const Network *undirected)
{
	int64_t expected = 0;

	for (EdgeWalk edge = {0}; network_next_edge(undirected, &edge);)
		expected += edge.source == edge.target ? 1 : 2;
	return expected == entries->edge_count;
}

static bool
finish_table(const NetworkTable *table, NetworkBuilder *builder, Direction stated, bool is_matrix,
			 Arena *arena, Network *network)
{
	Direction given = table->options->direction;
	Problem *problem = table->source.problem;

	builder->is_directed = (given != DIRECTION_UNSTATED ? given : stated) == DIRECTION_DIRECTED;
	if (!builder_finish(builder, arena, problem, network))
		return false;
	if (given != DIRECTION_UNSTATED && stated != DIRECTION_UNSTATED && given != stated)
		add_remark(table->remarks, "The argument directed decides.",
				   "the file describes a network that is %s, but it is read as %s",
				   direction_name(stated), direction_name(given));
	if (given != DIRECTION_UNSTATED || stated != DIRECTION_UNSTATED)
		return true;
	builder->is_directed = is_matrix && !is_symmetric(builder, network);
	if (builder->is_directed)
		return builder_finish(builder, arena, problem, network);
	add_remark(table->remarks, "If it is directed, give directed => true.",
			   is_matrix ? "the matrix is symmetric, and is read as an undirected network"
						 : "the file states no direction, and is read as undirected");
	return true;
}

static bool
read_table(NetworkTable *table, bool is_matrix, Arena *arena, Network *network)
{
	NetworkBuilder builder;
	Direction stated;

	*table->remarks = (Remarks){0};
	if ((!chooses_columns(table->options) && !refuse_other_formats(&table->source)) ||
		!open_network_table(table))
		return false;
	if (!is_matrix)
		is_matrix = turns_out_matrix(table);
	else if (table->preamble.kind == PREAMBLE_COORDINATES)
		is_matrix = false;
	builder_init(&builder, false, table->arena);
	return (is_matrix ? read_matrix : read_edge_list)(table, &builder, &stated) &&
		   finish_table(table, &builder, stated, is_matrix, arena, network);
}

bool
network_from_edge_list(const char *text, const TableOptions *options, Arena *arena,
					   Remarks *remarks, Problem *problem, Network *network)
{
	StackArena stack;
	NetworkTable table = {source_of(text, problem), options, remarks, arena_on_stack(&stack)};
	bool ok = read_table(&table, false, arena, network);

	arena_release(table.arena);
	return ok;
}

bool
network_from_matrix(const char *text, const TableOptions *options, Arena *arena, Remarks *remarks,
					Problem *problem, Network *network)
{
	StackArena stack;
	NetworkTable table = {source_of(text, problem), options, remarks, arena_on_stack(&stack)};
	bool ok = read_table(&table, true, arena, network);

	arena_release(table.arena);
	return ok;
}
