#include "net/io/table/edge_list_read.h"

#include "net/io/table/headings.h"

/* Lines of one kind that the user is told of. */
typedef struct LineTally
{
	const char *first;
	int count;
} LineTally;

typedef struct EdgeListReader
{
	const NetworkTable *table;
	EdgeListLayout layout;
	TextCursor source;
	Fields fields;
	NetworkBuilder *builder;
	Direction stated;
	int needed; /* columns */
	int widest;
	int64_t entries;
	int target_offset; /* in a two-mode network */

	LineTally comments;
	LineTally marked_edges;
	LineTally repeated_headers;
	LineTally missing_ends;
	LineTally doubtful_names;
	LineTally long_cells;
	LineTally zeros;
} EdgeListReader;

static void
tally(const EdgeListReader *reader, LineTally *lines)
{
	if (lines->count++ == 0)
		lines->first = reader->fields.line;
}

static bool
is_missing(const EdgeListReader *reader, CsvCell cell, EdgeField field)
{
	const EdgeListLayout *layout = &reader->layout;

	if (reader->table->options->missing != NULL)
		return !cell.is_quoted && span_is(cell.text, reader->table->options->missing);
	if (cell.text.length > 2 || cell.is_quoted)
		return false;
	if (span_is(cell.text, "-"))
		return field == EDGE_LABEL ? layout->dash_is_no_label : layout->dash_is_no_node;
	return layout->quotes_names && span_is(cell.text, "NA");
}

/* An empty field is to a file what NULL is to netgraph_agg. */
static Span
field_text(EdgeListReader *reader, EdgeField field)
{
	int column = reader->layout.columns[field];
	CsvCell cell = column != NO_COLUMN ? cell_at(&reader->fields.row, column) : (CsvCell){{"", 0}};
	Span text = cell.text;

	if (is_missing(reader, cell, field))
	{
		if (field != EDGE_LABEL)
			tally(reader, &reader->missing_ends);
		return span_of("");
	}
	if (field == EDGE_LABEL || text.length == 0)
		return text;
	if (text.length <= 4 && !is_decimal_digit(*text.chars) && !cell.is_quoted &&
		reader->table->options->missing == NULL && is_placeholder(text))
		tally(reader, &reader->doubtful_names);
	if (reader->layout.drops_point_zero && text.length > 2 &&
		span_is(span_after(text, text.length - 2), ".0"))
		text.length -= 2;
	return text;
}

static int
named_node(EdgeListReader *reader, Span name)
{
	return name.length > 0 ? builder_node(reader->builder, name) : -1;
}

static const char *
find_text(Span text, const char *wanted)
{
	for (; text.length > 0; text = span_after(text, 1))
	{
		if (span_starts_with(text, wanted))
			return text.chars;
	}
	return NULL;
}

/* Takes "a (binds) b" apart.  The interaction's own column tells it from brackets in a name. */
static bool
read_joined_ends(EdgeListReader *reader, int ends[2])
{
	const HeaderRow *header = &reader->layout.header;
	Span text = field_at(&reader->fields, reader->layout.columns[EDGE_SOURCE]);
	Span kind =
		field_at(&reader->fields, find_heading(&header->row->cells, "interaction") + header->shift);

	for (const char *at = text.chars; (at = find_text(span_between(at, span_end(text)), " ("));
		 at++)
	{
		Span rest = span_between(at + 2, span_end(text));

		host_check_cancel();
		if (rest.length > kind.length && spans_equal((Span){rest.chars, kind.length}, kind) &&
			span_starts_with(span_after(rest, kind.length), ") "))
		{
			ends[0] = named_node(reader, span_between(text.chars, at));
			ends[1] = named_node(reader, span_after(rest, kind.length + 2));
			return true;
		}
	}
	return source_error(&reader->source, reader->fields.line,
						"expected a name such as \"source (interaction) target\"");
}

/* Under a size line, or in a two-mode network, the nodes are numbers. */
static bool
read_numbered_ends(EdgeListReader *reader, int ends[2])
{
	const Preamble *preamble = &reader->table->preamble;

	for (int end = 0; end < 2; end++)
	{
		int column = reader->layout.columns[end];
		int number = span_number(field_at(&reader->fields, column));
		int most = column == 0 ? preamble->rows : preamble->columns;

		if (preamble->kind == PREAMBLE_COMMENTS)
			most = INT32_MAX / 2;
		if (number < 1 || number > most)
			return source_error(&reader->source, reader->fields.line,
								"column %d is not a number from 1 to %d", column + 1, most);
		ends[end] =
			builder_numbered_node(reader->builder, number + (column > 0) * reader->target_offset);
	}
	return true;
}

static bool
read_ends(EdgeListReader *reader, int ends[2])
{
	const Preamble *preamble = &reader->table->preamble;

	if (preamble->kind != PREAMBLE_COMMENTS || reader->target_offset > 0)
		return read_numbered_ends(reader, ends);
	if (reader->layout.ends_are_joined)
		return read_joined_ends(reader, ends);
	ends[0] = named_node(reader, field_text(reader, EDGE_SOURCE));
	ends[1] = named_node(reader, field_text(reader, EDGE_TARGET));
	return true;
}

/* A sparse matrix may list a zero.  A complex number has two parts. */
static bool
is_zero_entry(const EdgeListReader *reader)
{
	return reader->table->preamble.kind == PREAMBLE_COORDINATES &&
		   span_is_real(field_at(&reader->fields, 2)) &&
		   real_is_zero(field_at(&reader->fields, 2)) && real_is_zero(field_at(&reader->fields, 3));
}

/* Whether the line says that its edge goes both ways. */
static bool
read_is_mutual(EdgeListReader *reader)
{
	Direction direction;

	if (reader->layout.type_column == NO_COLUMN)
		return reader->table->preamble.is_triangle;
	direction = direction_named(field_at(&reader->fields, reader->layout.type_column));
	reader->stated = MAX_OF(reader->stated, direction);
	return direction == DIRECTION_UNDIRECTED;
}

static bool
add_row(EdgeListReader *reader)
{
	bool is_mutual = read_is_mutual(reader);
	Span label = field_text(reader, EDGE_LABEL);
	int number = label.length > 0 ? builder_label(reader->builder, label) : NO_LABEL;
	int ends[2] = {-1, -1};

	if (!read_ends(reader, ends))
		return false;
	reader->entries++;
	reader->widest = MAX_OF(reader->widest, reader->fields.row.count);
	if (is_zero_entry(reader))
		tally(reader, &reader->zeros);
	else if (ends[0] >= 0 && ends[1] >= 0)
	{
		builder_edge(reader->builder, ends[0], ends[1], number);
		if (is_mutual && reader->table->options->direction != DIRECTION_UNDIRECTED)
			builder_edge(reader->builder, ends[1], ends[0], number);
	}
	return true;
}

/* Files that were joined end to end have a header each. */
static bool
repeats_header(const EdgeListReader *reader)
{
	const HeaderRow *header = &reader->layout.header;

	if (!reader->layout.ends_are_named || reader->entries == 0 ||
		reader->fields.row.count != header->row->width)
		return false;
	for (int i = reader->fields.is_marked; i < header->row->cells.count; i++)
	{
		if (!spans_equal(field_at(&reader->fields, i), sampled_text(header->row, i)))
			return false;
	}
	return !reader->fields.is_marked || header->is_comment || header->row->is_marked;
}

static bool
is_comment(EdgeListReader *reader)
{
	const Fields *fields = &reader->fields;
	bool fits = fields->row.count == reader->layout.width;

	if (!fields->is_marked)
		return false;
	if (fields->row.count < reader->needed || (fields->delimiter == CSV_BLANKS && !fits))
		return true;
	fits &= reader->layout.marks_are_names;
	tally(reader, fits ? &reader->marked_edges : &reader->comments);
	return !fits;
}

static bool
read_row(EdgeListReader *reader)
{
	const Fields *fields = &reader->fields;

	if (repeats_header(reader))
	{
		tally(reader, &reader->repeated_headers);
		return true;
	}
	if (is_comment(reader))
		return true;
	if (fields->row.count < reader->needed)
	{
		source_error(&reader->source, fields->line, "expected %d columns, and found %d",
					 reader->needed, fields->row.count);
		return problem_hint(reader->source.problem,
							"Start a line that holds no edge with #. If the columns "
							"are not told apart, give the delimiter.");
	}
	if (fields->row.spans_lines && csv_hides_rows(span_between(fields->line, reader->source.at),
												  fields->delimiter, fields->row.count))
		tally(reader, &reader->long_cells);
	return add_row(reader);
}

/* The highest source, after which the targets of a two-mode network are numbered; or 0. */
static int
find_target_offset(const EdgeListReader *reader)
{
	const Preamble *preamble = &reader->table->preamble;
	Fields fields = {reader->builder->arena, reader->fields.delimiter, COMMENT_MARKS};
	TextCursor source = reader->source;
	int highest = 0;

	if (preamble->kind != PREAMBLE_COMMENTS || !preamble->is_two_mode)
		return column_offset(preamble);
	while (read_fields(&source, &fields) && fields.row.count > 0)
	{
		if (span_number(field_at(&fields, 0)) < 1 || span_number(field_at(&fields, 1)) < 1)
			return 0;
		highest = MAX_OF(highest, span_number(field_at(&fields, 0)));
	}
	return highest;
}

static void
remark_on(const EdgeListReader *reader, LineTally lines, const char *what, const char *hint)
{
	if (lines.count == 1)
		add_remark(reader->table->remarks, hint, "line %d: %s",
				   source_line(&reader->source, lines.first), what);
	else if (lines.count > 1)
		add_remark(reader->table->remarks, hint, "line %d, and %d more: %s",
				   source_line(&reader->source, lines.first), lines.count - 1, what);
}

static void
remark_on_lines(const EdgeListReader *reader)
{
	remark_on(reader, reader->comments, "a comment looks like an edge, and is skipped",
			  "If it is an edge, put its first name in quotes.");
	remark_on(reader, reader->marked_edges, "a leading # or % is read as part of a name",
			  "If the line is a comment, put a space after the mark.");
	remark_on(reader, reader->repeated_headers, "the header comes again, and is skipped", NULL);
	remark_on(reader, reader->missing_ends, "an end is missing, so there is no edge",
			  reader->table->options->missing != NULL
				  ? NULL
				  : "If - or NA is a name, give missing => '' to netgraph_from_columns.");
	remark_on(reader, reader->doubtful_names, "a word such as NA or NULL is read as a name",
			  "If it stands for no node, give it as missing to netgraph_from_columns.");
	remark_on(reader, reader->long_cells, "a quoted field takes in lines that look like edges",
			  "If its quotes are stray ones, remove them.");
	remark_on(reader, reader->zeros, "the entry is zero, so there is no edge", NULL);
	if (reader->target_offset > 0)
		add_remark(reader->table->remarks, NULL,
				   "the network has two kinds of node, and the second is numbered from %d",
				   reader->target_offset + 1);
}

static bool
check_totals(const EdgeListReader *reader)
{
	const Preamble *preamble = &reader->table->preamble;
	int label_column = reader->layout.columns[EDGE_LABEL];

	if (preamble->kind == PREAMBLE_COORDINATES && reader->entries != preamble->entries)
		return source_error(&reader->source, reader->source.end,
							"the size line promises %d entries, and the file has %lld",
							preamble->entries, (long long) reader->entries);
	return reader->widest == 0 || reader->widest > label_column ||
		   problem_report(reader->source.problem, PROBLEM_INVALID, "No line has a column %d.",
						  label_column + 1);
}

bool
read_edge_list(const NetworkTable *table, NetworkBuilder *builder, Direction *stated)
{
	EdgeListReader reader = {
		.table = table,
		.source = table->source,
		.fields = {table->arena, table->delimiter,
				   table->preamble.kind == PREAMBLE_DIMACS ? "cn" COMMENT_MARKS : COMMENT_MARKS,
				   .reads_marked_lines = table->preamble.kind == PREAMBLE_COMMENTS},
		.builder = builder,
		.stated = table->preamble.direction,
	};
	const int *columns = reader.layout.columns;

	if (!detect_edge_list_layout(table, &reader.layout))
		return false;
	reader.source.at = reader.layout.first_line;
	reader.needed = MAX_OF(columns[EDGE_SOURCE], columns[EDGE_TARGET]) + 1;
	reader.target_offset = find_target_offset(&reader);
	add_declared_nodes(builder, &table->preamble);
	do
	{
		if (!read_fields(&reader.source, &reader.fields) ||
			(reader.fields.row.count > 0 && !read_row(&reader)))
			return false;
	} while (reader.fields.row.count > 0 && !builder->is_full);
	remark_on_lines(&reader);
	*stated = reader.stated;
	return builder->is_full || check_totals(&reader);
}
