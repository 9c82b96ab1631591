/* Pajek's .net files, and the first network of a .paj project. */
#include <stdio.h>

#include "net/io/fields.h"
#include "net/io/file_graph.h"

typedef enum Section
{
	SECTION_NONE,
	SECTION_VERTICES,
	SECTION_PAIRS,
	SECTION_LISTS,
	SECTION_MATRIX,
	SECTION_OTHER, /* a partition or the like, with a *Vertices line of its own */
} Section;

typedef struct Numeral
{
	char digits[12];
} Numeral;

typedef struct PajekReader
{
	FileGraph graph;
	Fields fields;
	Section section;
	int vertex_count;	  /* -1 until it is known */
	int first_mode_count; /* of a two-mode network, or 0 */

	bool is_directed; /* this section */
	Span relation;
	const char *heading;
	int64_t matrix_cells;

	bool has_arc_heading;
	bool has_edge_heading;
} PajekReader;

static const char *const usual_attributes[ROLE_COUNT] = {
	[ROLE_NAME] = "label",
	[ROLE_NODE_LABEL] = "label",
	[ROLE_EDGE_LABEL] = "l",
	"relation",
};

static const struct
{
	const char *heading;
	Section section;
	bool is_directed;
} headings[] = {
	{"*network", SECTION_NONE, false},	{"*vertices", SECTION_VERTICES, false},
	{"*arcs", SECTION_PAIRS, true},		{"*edges", SECTION_PAIRS, false},
	{"*arcslist", SECTION_LISTS, true}, {"*edgeslist", SECTION_LISTS, false},
	{"*matrix", SECTION_MATRIX, true},	{"*partition", SECTION_OTHER, false},
	{"*vector", SECTION_OTHER, false},	{"*permutation", SECTION_OTHER, false},
	{"*cluster", SECTION_OTHER, false},
};

#define line_error(reader, ...)                                                                    \
	source_error(&(reader)->graph.source, (reader)->fields.line, __VA_ARGS__)

static Span
spell(Numeral *numeral, int number)
{
	return (Span){numeral->digits, snprintf(numeral->digits, sizeof(Numeral), "%d", number)};
}

static bool
is_numeric(Span field)
{
	return field.length > 0 && strchr("0123456789+-.", field.chars[0]) != NULL;
}

/* Gives the id of the vertex that a field numbers. */
static bool
read_vertex_id(PajekReader *reader, int index, Span *id)
{
	Span field = field_at(&reader->fields, index);
	int number;

	/* In lists, a minus sign marks a dotted line. */
	while (field.length > 0 &&
		   (field.chars[0] == '0' || (field.chars[0] == '-' && reader->section == SECTION_LISTS)))
		field = (Span){field.chars + 1, field.length - 1};
	number = span_number(field);
	*id = field;
	return (number >= 1 && number <= reader->vertex_count) ||
		   line_error(reader, "field %d is not a vertex number from 1 to %d", index + 1,
					  reader->vertex_count);
}

/* Passes over the times at which a vertex or line exists: [3-4], or [1-2, 7-*]. */
static int
skip_interval(const Fields *fields, int index)
{
	if (!span_starts_with(field_at(fields, index), "[") || fields->row.cells[index].is_quoted)
		return index;
	while (index < fields->row.count && !span_has(field_at(fields, index), ']'))
		index++;
	return index + 1;
}

/* Reads the pairs, such as "ic Red", that end a line. */
static void
read_parameters(PajekReader *reader, int index, FileElement *record)
{
	const Fields *fields = &reader->fields;

	for (; (index = skip_interval(fields, index)) + 1 < fields->row.count; index += 2)
		record_attribute(&reader->graph, record, field_at(fields, index),
						 field_at(fields, index + 1));
}

static bool
is_shape(Span field)
{
	static const char *const shapes[] = {"ellipse", "box",	 "diamond", "triangle", "cross",
										 "empty",	"house", "man",		"woman"};

	for (int i = 0; i < COUNT_OF(shapes); i++)
	{
		if (span_is_word(field, shapes[i]))
			return true;
	}
	return false;
}

static bool
read_vertex(PajekReader *reader)
{
	const Fields *fields = &reader->fields;
	FileElement record = {.place = fields->line};
	int index = 2;
	Span id;

	if (!read_vertex_id(reader, 0, &id))
		return false;
	if (fields->row.count > 1)
		record_attribute(&reader->graph, &record, span_of("label"), field_at(fields, 1));
	while (is_numeric(field_at(fields, index)))
		index++;
	index = skip_interval(fields, index);
	if (is_shape(field_at(fields, index)))
		record_attribute(&reader->graph, &record, span_of("shape"), field_at(fields, index++));
	read_parameters(reader, index, &record);
	return file_graph_add_node(&reader->graph, id, &record);
}

static FileElement
edge_record(PajekReader *reader, Span relation, Span weight)
{
	FileElement record = {.place = reader->fields.line};

	if (relation.length > 0)
		record_attribute(&reader->graph, &record, span_of("relation"), relation);
	if (is_numeric(weight))
		record_attribute(&reader->graph, &record, span_of("weight"), weight);
	return record;
}

/* Reads "1 2 0.5 l binds", or in a list "1 2 3 4".  Either may start with a relation, "2:". */
static bool
read_edges(PajekReader *reader)
{
	const Fields *fields = &reader->fields;
	Span head = field_at(fields, 0);
	int first = head.length > 1 && head.chars[head.length - 1] == ':';
	bool is_list = reader->section == SECTION_LISTS;
	int after_ends = skip_interval(fields, first + 2);
	Span weight = is_list ? (Span){0} : field_at(fields, after_ends);
	FileElement record =
		edge_record(reader, first ? (Span){head.chars, head.length - 1} : reader->relation, weight);
	Span source;
	Span target;

	if (!is_list)
		read_parameters(reader, after_ends + is_numeric(weight), &record);
	if (!read_vertex_id(reader, first, &source))
		return false;
	for (int i = first + 1; i < (is_list ? fields->row.count : first + 2); i++)
	{
		if (!read_vertex_id(reader, i, &target))
			return false;
		file_graph_add_edge(&reader->graph, source, target, reader->is_directed, &record);
	}
	return true;
}

static int64_t
matrix_size(const PajekReader *reader)
{
	return (int64_t) (reader->first_mode_count > 0 ? reader->first_mode_count
												   : reader->vertex_count) *
		   (reader->vertex_count - reader->first_mode_count);
}

/* A row may run over several lines. */
static bool
read_matrix_cells(PajekReader *reader)
{
	int columns = reader->vertex_count - reader->first_mode_count;

	for (int i = 0; i < reader->fields.row.count; i++, reader->matrix_cells++)
	{
		Span cell = field_at(&reader->fields, i);
		FileElement record = edge_record(reader, reader->relation, cell);
		Numeral row;
		Numeral column;

		host_tick(&reader->graph.source.ticks);
		if (reader->matrix_cells == matrix_size(reader))
			return line_error(reader, "the matrix has too many numbers");
		if (!is_numeric(cell))
			return line_error(reader, "field %d is not a number", i + 1);
		if (!real_is_zero(cell))
			file_graph_add_edge(&reader->graph,
								spell(&row, (int) (reader->matrix_cells / columns) + 1),
								spell(&column, (int) (reader->matrix_cells % columns) +
												   reader->first_mode_count + 1),
								reader->is_directed, &record);
	}
	return true;
}

static bool
end_section(PajekReader *reader)
{
	return reader->section != SECTION_MATRIX || reader->matrix_cells == matrix_size(reader) ||
		   source_error(&reader->graph.source, reader->heading, "the matrix has too few numbers");
}

static bool
start_vertices(PajekReader *reader)
{
	if (reader->vertex_count >= 0)
		return source_problem(&reader->graph.source, reader->heading, PROBLEM_UNSUPPORTED,
							  "the file holds a second network");
	reader->vertex_count = span_number(field_at(&reader->fields, 1));
	reader->first_mode_count = MAX_OF(span_number(field_at(&reader->fields, 2)), 0);
	if (reader->vertex_count < 0 || reader->first_mode_count > reader->vertex_count)
		return line_error(reader, "expected the number of vertices");
	return reader->vertex_count <= NETWORK_MAX_NODES ||
		   source_problem(&reader->graph.source, reader->heading, PROBLEM_TOO_LARGE,
						  "a network may have at most %d nodes", NETWORK_MAX_NODES);
}

/* The heading may name a relation: *Arcs :2 "binds". */
static bool
start_edges(PajekReader *reader, bool is_directed)
{
	Span number = field_at(&reader->fields, 1);

	reader->is_directed =
		is_directed && !(reader->section == SECTION_MATRIX && reader->first_mode_count > 0);
	reader->has_arc_heading |= reader->is_directed;
	reader->has_edge_heading |= !reader->is_directed;
	reader->matrix_cells = 0;
	reader->relation = (Span){0};
	if (number.length > 0 && number.chars[0] == ':')
		reader->relation = reader->fields.row.count > 2
							   ? field_at(&reader->fields, reader->fields.row.count - 1)
							   : (Span){number.chars + 1, number.length - 1};
	return reader->vertex_count >= 0 || line_error(reader, "expected *Vertices first");
}

static bool
read_heading(PajekReader *reader)
{
	for (int i = 0; i < COUNT_OF(headings); i++)
	{
		Section section = headings[i].section;

		if (!span_is_word(field_at(&reader->fields, 0), headings[i].heading))
			continue;
		if (section == SECTION_VERTICES && reader->section == SECTION_OTHER)
			return true;
		reader->section = section;
		reader->heading = reader->fields.line;
		if (section == SECTION_VERTICES)
			return start_vertices(reader);
		return section == SECTION_NONE || section == SECTION_OTHER ||
			   start_edges(reader, headings[i].is_directed);
	}
	return source_problem(&reader->graph.source, reader->fields.line, PROBLEM_UNSUPPORTED,
						  "this section is not known");
}

static bool
read_line(PajekReader *reader)
{
	if (*reader->fields.line == '*')
		return end_section(reader) && read_heading(reader);
	switch (reader->section)
	{
		case SECTION_NONE:
			return line_error(reader, "expected *Vertices");
		case SECTION_VERTICES:
			return read_vertex(reader);
		case SECTION_MATRIX:
			return read_matrix_cells(reader);
		case SECTION_OTHER:
			return true;
		default:
			return read_edges(reader);
	}
}

static bool
read_file(PajekReader *reader)
{
	FileGraph *graph = &reader->graph;

	do
	{
		if (!read_fields(&graph->source, &reader->fields) ||
			(reader->fields.row.count > 0 && !read_line(reader)))
			return false;
	} while (reader->fields.row.count > 0);
	if (reader->vertex_count < 0)
		return line_error(reader, "expected *Vertices");
	for (int vertex = 1; vertex <= reader->vertex_count; vertex++)
		file_graph_node(graph, spell(&(Numeral){0}, vertex), graph->source.start);

	/* Pajek itself writes an empty *Arcs section into an undirected network. */
	graph->builder.is_directed =
		graph->builder.edge_count > 0 || (reader->has_arc_heading && !reader->has_edge_heading);
	return end_section(reader);
}

bool
network_from_pajek(const char *text, AttributeChoice choice, Arena *arena, Problem *problem,
				   Network *network)
{
	StackArena stack;
	PajekReader reader = {
		.fields = {.arena = arena_on_stack(&stack), .delimiter = CSV_BLANKS, .comment_marks = "%#"},
		.vertex_count = -1,
	};
	bool ok;

	file_graph_init(&reader.graph, text, choice, usual_attributes, reader.fields.arena, problem);
	ok = read_file(&reader) && file_graph_finish(&reader.graph, arena, network);
	arena_release(reader.fields.arena);
	return ok;
}
