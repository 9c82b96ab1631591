/*
 * Programs write a matrix with names above its columns, before its rows, both or neither:
 *
 *	 ,p,q		"p" "q"			p,q		p 0 1		0 1
 *	 p,0,1		"p" 0 1			0,1		q 1 0		1 0
 *	 q,1,0		"q" 1 0			1,0
 *
 * Names may be numbers, so the forms are told apart by shape as well: a first pass counts the
 * lines.  Rows and columns are matched by name, so their orders may differ, and so may their sets,
 * as in a table of drugs by targets.  Nodes without names are numbered from 1.
 */
#include "net/io/table/matrix_read.h"

#include "net/io/table/headings.h"

/* Few edge lists have so many columns, all of them numbers, and just as many lines. */
#define MIN_PLAIN_SQUARE 6

typedef struct MatrixReader
{
	const NetworkTable *table;
	TextCursor source;
	Fields fields;
	NetworkBuilder *builder;
	bool drops_last_cell;
	bool has_header;
	bool has_row_names;
	int rows;
	int columns;
	int *row_nodes;
	int *column_nodes;
} MatrixReader;

static bool
is_entry(Span text)
{
	return span_is_real(text) || span_is_word(text, "true") || span_is_word(text, "false") ||
		   is_placeholder(text);
}

static bool
is_edge_entry(Span entry)
{
	return span_is_real(entry) ? !real_is_zero(entry) : span_is_word(entry, "true");
}

static bool
is_zero_or_one(Span text)
{
	return !is_edge_entry(text) || span_is(text, "1") || span_starts_with(text, "1.0") ||
		   !span_is_real(text);
}

static bool
has_word(const SampledRow *row, int first_column)
{
	for (int column = first_column; column < row->cells.count; column++)
	{
		if (!is_entry(sampled_text(row, column)))
			return true;
	}
	return false;
}

/* pandas heads columns without names 0, 1, 2 and so on. */
static bool
numbers_columns(const SampledRow *row)
{
	int first = span_number(sampled_text(row, 0));

	for (int column = 1; column < row->cells.count; column++)
	{
		if (span_number(sampled_text(row, column)) != first + column)
			return false;
	}
	return first >= 0 && row->width > 2;
}

/* R makes "HLA.A" of "HLA-A" above a column, and "X7" of "7".  Case may differ too. */
static bool
is_same_name(Span row, Span column)
{
	if (column.length == row.length + 1 && *column.chars == 'X' &&
		(row.length == 0 || !is_ascii_letter(*row.chars)))
		column = span_after(column, 1);
	for (int i = 0; i < row.length && row.length == column.length; i++)
	{
		char c = row.chars[i];

		if (c != column.chars[i] && !(is_ascii_letter(c) && (c ^ ' ') == column.chars[i]) &&
			(column.chars[i] != '.' || is_ascii_letter(c) || is_decimal_digit(c)))
			return false;
	}
	return row.length == column.length;
}

/* Whether the rows are equally wide, and all their cells from a column on pass the test. */
static bool
entries_are_all(FirstRows rows, int first_column, bool (*test)(Span text))
{
	for (const SampledRow *row = rows.items; row < rows.items + rows.count; row++)
	{
		if (row->width != rows.items[0].width)
			return false;
		for (int column = first_column; column < row->cells.count; column++)
		{
			if (!test(sampled_text(row, column)))
				return false;
		}
	}
	return true;
}

static bool
is_square(FirstRows rows, int columns)
{
	return rows.is_cut ? rows.count <= columns : rows.count == columns;
}

static bool
rows_are_headed(const SampledRow *header, FirstRows body)
{
	for (int i = 0; i < body.count; i++)
	{
		bool is_found = header->width > header->cells.count;

		host_check_cancel();
		for (int column = 0; column < header->cells.count && !is_found; column++)
			is_found = is_same_name(sampled_text(&body.items[i], 0), sampled_text(header, column));
		if (!is_found)
			return false;
	}
	return true;
}

static bool
has_both_names(const SampledRow *header, FirstRows body)
{
	int columns = body.items[0].width - 1;
	bool lacks_corner = header->width == columns || sampled_text(header, 0).length == 0;
	int ends[2];

	if (columns < 2 || header->width < columns || header->width > columns + 1 ||
		!column_is_distinct(body, 0))
		return false;

	/* Names that match show a matrix even if an entry is bad, which the reader then reports. */
	if (!entries_are_all(body, 1, is_entry))
		return lacks_corner && body.count > 1 && !is_entry(sampled_text(body.items, 0)) &&
			   rows_are_headed(header, body);
	if (is_square(body, columns) && rows_are_headed(header, body) &&
		(lacks_corner || !is_entry(sampled_text(header, 0))) &&
		(lacks_corner || !is_entry(sampled_text(header, 1)) ||
		 is_entry(sampled_text(body.items, 0))))
		return true;
	if (find_named_ends(&header->cells, ends) || find_paired_ends(&header->cells, ends) ||
		is_entry(sampled_text(body.items, 0)) || is_entry(sampled_text(header, 1)))
		return false;
	if (entries_are_all(body, 1, is_zero_or_one))
		return lacks_corner || columns > 2;

	/* Whole numbers after a name could be the targets of an edge list. */
	return columns > 2 && (lacks_corner || !column_is_all(body, 1, is_whole_number));
}

static MatrixLikeness
square_likeness(FirstRows rows, int first_column)
{
	int size = rows.items[0].width - first_column;
	bool is_hollow = true;
	bool is_symmetric = true;

	if (size < 3 || !is_square(rows, size) || !entries_are_all(rows, first_column, is_entry) ||
		(rows.is_cut && size < MIN_PLAIN_SQUARE))
		return MATRIX_UNLIKELY;
	if (size >= MIN_PLAIN_SQUARE || entries_are_all(rows, first_column, is_zero_or_one))
		return MATRIX_PLAIN;
	for (int i = 0; i < size; i++)
	{
		is_hollow &= !is_edge_entry(sampled_text(&rows.items[i], first_column + i));
		for (int j = 0; j < i; j++)
			is_symmetric &= spans_equal(sampled_text(&rows.items[i], first_column + j),
										sampled_text(&rows.items[j], first_column + i));
	}
	return is_hollow + is_symmetric;
}

/* Some programs write a delimiter after each entry.  A square may just lack its last column. */
static bool
has_trailing_delimiter(FirstRows rows)
{
	for (int i = 0; i < rows.count; i++)
	{
		if (!rows.items[i].ends_empty)
			return false;
	}
	return rows.count > 0 && (rows.count != rows.items[0].width || has_word(rows.items, 1));
}

static FirstRows
without_last_cells(FirstRows rows, Arena *arena)
{
	FirstRows trimmed = {ARENA_ARRAY(arena, SampledRow, rows.count), rows.count, rows.is_cut};

	for (int i = 0; i < rows.count; i++)
	{
		SampledRow *row = &trimmed.items[i];

		*row = rows.items[i];
		row->width--;
		row->cells.count = MIN_OF(row->cells.count, row->width);
	}
	return trimmed;
}

/* The rows below any comments and title.  A later row's name may start with a comment's mark. */
static FirstRows
matrix_rows(const NetworkTable *table, bool *drops_last_cell)
{
	FirstRows rows = table->rows;

	while (rows.count > 0 && rows.items[0].is_marked)
		rows = rows_after(rows, 1);
	*drops_last_cell = has_trailing_delimiter(rows);
	if (*drops_last_cell)
		rows = without_last_cells(rows, table->arena);
	for (int i = 0; i <= MAX_TITLE_LINES && i + 2 < rows.count; i++)
	{
		if (has_both_names(&rows.items[i], rows_after(rows, i + 1)))
			return rows_after(rows, i);
		if (span_is_real(sampled_text(&rows.items[i], rows.items[i].cells.count - 1)) ||
			filled_count(&rows.items[i].cells) == rows.items[i + 2].width)
			break;
	}
	return rows;
}

MatrixLikeness
matrix_likeness(const NetworkTable *table)
{
	FirstRows rows = matrix_rows(table, &(bool){false});
	MatrixLikeness likeness = MATRIX_UNLIKELY;
	int ends[2];

	if (table->preamble.kind != PREAMBLE_COMMENTS)
		return table->preamble.kind == PREAMBLE_ARRAY ? MATRIX_PLAIN : MATRIX_UNLIKELY;
	if (rows.count < 2 || find_named_ends(&rows.items[0].cells, ends))
		return MATRIX_UNLIKELY;
	if (table->options->header != HEADER_ABSENT)
	{
		FirstRows body = rows_after(rows, 1);

		if (has_both_names(rows.items, body))
			return MATRIX_PLAIN;
		if (sampled_text(rows.items, 0).length == 0 && column_is_counter(body, 0))
			return square_likeness(body, 1);
		if (has_word(rows.items, 1) || numbers_columns(rows.items))
			likeness = square_likeness(body, 0);
	}
	return MAX_OF(likeness, square_likeness(rows, !is_entry(sampled_text(rows.items, 0))));
}

static bool
next_line(MatrixReader *reader)
{
	CsvRecord *row = &reader->fields.row;

	if (!read_fields(&reader->source, &reader->fields))
		return false;
	if (reader->drops_last_cell && row->count > 0 && row->cells[row->count - 1].text.length == 0)
		row->count--;
	return true;
}

/* Below the first line, "#tag" is a name if its line is as wide as a row. */
static bool
next_row(MatrixReader *reader, int width)
{
	do
	{
		if (!next_line(reader))
			return false;
	} while (reader->fields.row.count > 0 && reader->fields.is_marked &&
			 reader->fields.row.count != width);
	return true;
}

static bool
first_row_is_header(FirstRows rows, int lines)
{
	const SampledRow *first = rows.items;

	if (rows.count < 2)
		return has_word(first, 1);
	if (has_word(first, 1) || first->width == first[1].width - 1)
		return true;

	/* An empty corner, or else an empty diagonal. */
	if (sampled_text(first, 0).length == 0)
		return lines != first->width || rows_are_headed(first, rows_after(rows, 1));
	if (has_word(first, 0))
		return lines == first->width;
	return lines == first->width + 1 && numbers_columns(first);
}

static bool
measure_matrix(MatrixReader *reader, FirstRows rows)
{
	HeaderRule rule = reader->table->options->header;
	int width = rows.items[rows.count > 1].width;
	FirstRows body;
	int lines = 0;

	reader->source.at = rows.items[0].line;
	for (; lines <= NETWORK_MAX_NODES; lines++)
	{
		if (!next_row(reader, width))
			return false;
		if (reader->fields.row.count == 0)
			break;
	}
	reader->source.at = rows.items[0].line;
	reader->has_header =
		rule == HEADER_PRESENT || (rule == HEADER_DETECT && first_row_is_header(rows, lines));
	body = rows_after(rows, reader->has_header);
	reader->rows = lines - reader->has_header;
	width = body.count > 0 ? body.items[0].width : width;
	reader->has_row_names =
		(body.count > 0 && !is_entry(sampled_text(body.items, 0))) ||
		(reader->has_header && (rows.items[0].width == width - 1 || width == reader->rows + 1 ||
								sampled_text(rows.items, 0).length == 0));
	reader->columns = width - reader->has_row_names;
	if (reader->rows == reader->columns || (reader->has_header && reader->has_row_names))
		return true;
	source_error(&reader->source, reader->source.at, "the matrix has %d rows and %d columns",
				 reader->rows, reader->columns);
	return problem_hint(reader->source.problem,
						"A matrix that is not square needs names for its rows and its columns. "
						"For an edge on each line, use netgraph_from_edgelist.");
}

static bool
add_name(MatrixReader *reader, StringTable *names, Span name, const char *what)
{
	int known = names->count;

	if (name.length == 0)
		return source_error(&reader->source, reader->fields.line, "a %s has no name", what);
	return string_table_add(names, name) == known ||
		   source_error(&reader->source, reader->fields.line, "two %ss have the name \"%s\"", what,
						excerpt_of(name).chars);
}

static bool
read_column_names(MatrixReader *reader, StringTable *names)
{
	int first;

	if (!next_line(reader))
		return false;
	first = reader->fields.row.count - reader->columns;
	if (first < 0 || first > reader->has_row_names)
		return source_error(&reader->source, reader->fields.line,
							"expected the names of %d columns", reader->columns);
	for (int column = 0; column < reader->columns; column++)
	{
		host_tick(&reader->source.ticks);
		if (!add_name(reader, names, field_at(&reader->fields, first + column), "column"))
			return false;
	}
	return true;
}

static bool
read_row_names(MatrixReader reader, StringTable *names)
{
	for (int row = 0; row < reader.rows; row++)
	{
		if (!next_row(&reader, reader.columns + 1) ||
			!add_name(&reader, names, field_at(&reader.fields, 0), "row"))
			return false;
	}
	return true;
}

static int *
add_nodes(MatrixReader *reader, const StringTable *names, int count)
{
	int *nodes = ARENA_ARRAY(reader->table->arena, int, count);

	for (int i = 0; i < count; i++)
		nodes[i] = names->count > 0 ? builder_node(reader->builder, names->strings[i])
									: builder_numbered_node(reader->builder, i + 1);
	return nodes;
}

static bool
names_agree(const StringTable *rows, const StringTable *columns)
{
	for (int i = 0; i < rows->count && rows->count == columns->count; i++)
	{
		if (!is_same_name(rows->strings[i], columns->strings[i]))
			return false;
	}
	return rows->count == columns->count;
}

/* Whether the rows bear the numbers that pandas and R give to rows without names. */
static bool
are_counted(const StringTable *rows, const StringTable *columns)
{
	int first = rows->count > 0 ? span_number(rows->strings[0]) : -1;

	for (int i = 0; i < rows->count; i++)
	{
		if (span_number(rows->strings[i]) != first + i ||
			string_table_find(columns, rows->strings[i]) >= 0)
			return false;
	}
	return rows->count == columns->count && (first == 0 || first == 1);
}

static bool
read_names(MatrixReader *reader)
{
	StringTable rows = {.arena = reader->table->arena};
	StringTable columns = {.arena = reader->table->arena};

	if ((reader->has_header && !read_column_names(reader, &columns)) ||
		(reader->has_row_names && !read_row_names(*reader, &rows)))
		return false;
	if (!reader->has_header || names_agree(&rows, &columns))
		columns = rows;
	else if (!reader->has_row_names)
		rows = columns;
	else if (are_counted(&rows, &columns))
	{
		rows = columns;
		add_remark(reader->table->remarks, "If they are other nodes, give them names.",
				   "the rows are numbered, and are read as the nodes of the columns");
	}
	reader->row_nodes = add_nodes(reader, &rows, reader->rows);
	reader->column_nodes = add_nodes(reader, &columns, reader->columns);
	return true;
}

static bool
read_row(MatrixReader *reader, int row)
{
	int first = reader->has_row_names;

	if (!next_row(reader, first + reader->columns))
		return false;
	if (reader->fields.row.count != first + reader->columns)
		return source_error(&reader->source, reader->fields.line,
							"expected %d columns, and found %d", first + reader->columns,
							reader->fields.row.count);
	for (int column = 0; column < reader->columns; column++)
	{
		Span entry = field_at(&reader->fields, first + column);

		host_tick(&reader->source.ticks);
		if (!is_entry(entry))
			return source_error(&reader->source, reader->fields.line, "column %d is not a number",
								first + column + 1);
		if (is_edge_entry(entry))
			builder_edge(reader->builder, reader->row_nodes[row], reader->column_nodes[column],
						 NO_LABEL);
	}
	return true;
}

/* Matrix Market writes an entry on each line, column by column. */
static bool
read_array(MatrixReader *reader, const Preamble *size)
{
	Fields *fields = &reader->fields;

	fields->reads_marked_lines = false;
	add_declared_nodes(reader->builder, size);
	for (int column = 0; column < size->columns && !reader->builder->is_full; column++)
	{
		for (int row = size->is_triangle ? column + size->lacks_diagonal : 0; row < size->rows;
			 row++)
		{
			if (!read_fields(&reader->source, fields))
				return false;
			if (!span_is_real(field_at(fields, 0)))
				return source_error(&reader->source, fields->line,
									"expected an entry of the matrix");
			if (real_is_zero(field_at(fields, 0)) && real_is_zero(field_at(fields, 1)))
				continue;
			builder_edge(reader->builder, row, column_offset(size) + column, NO_LABEL);
			if (size->is_triangle)
				builder_edge(reader->builder, column, row, NO_LABEL);
		}
	}
	return reader->builder->is_full ||
		   (read_fields(&reader->source, fields) &&
			(fields->row.count == 0 ||
			 source_error(&reader->source, fields->line, "the matrix has too many entries")));
}

bool
read_matrix(const NetworkTable *table, NetworkBuilder *builder, Direction *stated)
{
	MatrixReader reader = {
		.table = table,
		.source = table->source,
		.fields = {table->arena, table->delimiter, COMMENT_MARKS, .reads_marked_lines = true},
		.builder = builder,
	};
	FirstRows rows = matrix_rows(table, &reader.drops_last_cell);

	*stated = table->preamble.direction;
	if (table->preamble.kind == PREAMBLE_ARRAY)
		return read_array(&reader, &table->preamble);
	if (rows.count == 0)
		return next_row(&reader, 0) &&
			   (reader.fields.row.count == 0 || source_error(&reader.source, reader.fields.line,
															 "too many comments stand above it"));
	if (!measure_matrix(&reader, rows) || !read_names(&reader))
		return false;
	for (int row = 0; row < reader.rows && !builder->is_full; row++)
	{
		if (!read_row(&reader, row))
			return false;
	}
	if (*stated == DIRECTION_UNSTATED && builder->names.count == reader.rows + reader.columns)
		*stated = DIRECTION_UNDIRECTED;
	return true;
}
