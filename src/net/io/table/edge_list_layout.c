/*
 * The ends of an edge are in the columns that the caller chooses; else in those that the header
 * names; else in the first two that can hold nodes, which a row's number or a score cannot.  In
 *
 *	 ,drug,score,protein
 *	 0,imatinib,0.9,ABL1
 *
 * they are the second and the fourth.  Without a header they are the first two, unless the first
 * counts the rows and the next two share names.  Whatever is not plain from the file is remarked.
 */
#include "net/io/table/edge_list_layout.h"

#include "net/io/table/headings.h"

static const char *const columns_hint = "To choose others, give source_column and target_column.";

bool
open_network_table(NetworkTable *table)
{
	if (!read_preamble(&table->source, table->arena, &table->preamble))
		return false;
	table->delimiter = table->options->delimiter;
	if (table->delimiter == '\0' && table->preamble.kind != PREAMBLE_COMMENTS)
		table->delimiter = CSV_BLANKS;
	else if (table->delimiter == '\0')
		table->delimiter = detect_delimiter(&table->source, table->arena);
	table->rows = sample_rows(table->source, table->delimiter, table->arena);
	return true;
}

Direction
direction_named(Span type)
{
	if (span_is_word(type, "directed"))
		return DIRECTION_DIRECTED;
	return span_is_word(type, "undirected") || span_is_word(type, "mutual") ? DIRECTION_UNDIRECTED
																			: DIRECTION_UNSTATED;
}

static Direction
first_direction(FirstRows rows, int column)
{
	Direction direction = DIRECTION_UNSTATED;

	for (int i = 0; i < rows.count && direction == DIRECTION_UNSTATED; i++)
		direction = direction_named(sampled_text(&rows.items[i], column));
	return direction;
}

static bool
is_fraction(Span text)
{
	return span_is_real(text) && (span_has(text, '.') || span_has(text, ','));
}

static bool
has_point_zero(Span text)
{
	return text.length > 2 && span_is(span_after(text, text.length - 2), ".0") &&
		   is_whole_number((Span){text.chars, text.length - 2});
}

/* A name in the second column shows it; in a marked row, it takes two, for "#from #to" is none. */
static bool
has_marked_names(FirstRows rows)
{
	int evidence = 0;

	for (int i = 0; i < rows.count; i++)
	{
		CsvCell second = cell_at(&rows.items[i].cells, 1);

		if (!second.is_quoted && second.text.length > 1 && !is_placeholder(second.text) &&
			strchr(COMMENT_MARKS, *second.text.chars) != NULL)
			evidence += rows.items[i].is_marked ? 1 : 2;
	}
	return evidence >= 2;
}

/* BioGRID and IntAct mark their header, and a title may stand above it. */
static bool
is_marked_header(FirstRows rows, int row)
{
	const CsvRecord *cells = &rows.items[row].cells;
	int ends[2];

	return row > 0 && row <= MAX_TITLE_LINES && !rows.items[row - 1].is_marked &&
		   (find_named_ends(cells, ends) || find_paired_ends(cells, ends));
}

static FirstRows
unmarked_rows(const NetworkTable *table)
{
	FirstRows rows = {ARENA_ARRAY(table->arena, SampledRow, table->rows.count), 0,
					  table->rows.is_cut};

	for (int i = 0; i < table->rows.count; i++)
	{
		if (!table->rows.items[i].is_marked || is_marked_header(table->rows, i))
			rows.items[rows.count++] = table->rows.items[i];
	}
	return rows;
}

static const SampledRow *
last_comment(const NetworkTable *table)
{
	const char *comment = table->preamble.last_comment;
	CsvDialect dialect = {table->delimiter, .unclosed_is_text = true, .inner_quote_is_text = true,
						  .max_cells = SAMPLED_COLUMNS};
	SampledRow *row = ARENA_ZEROS(table->arena, SampledRow, 1);

	if (comment == NULL || csv_split(span_between(comment, table->source.end), &dialect,
									 table->arena, &row->cells) != CSV_OK)
		return NULL;
	row->line = comment;
	row->width = row->cells.count;
	return row;
}

/* Where no row was sampled, a fault or a long run of comments lies ahead. */
static const char *
first_edge_line(const NetworkTable *table, const HeaderRow *header)
{
	if (header->row != NULL && !header->is_comment)
		return header->row->next_line;
	return header->body.count > 0 ? header->body.items[0].line : table->source.at;
}

static void
settle_header(const NetworkTable *table, EdgeListLayout *layout)
{
	bool has_names = has_marked_names(table->rows);
	HeaderRow *header = &layout->header;
	bool has_plain_header;

	*header = find_header_row(has_names ? table->rows : unmarked_rows(table), last_comment(table),
							  table->delimiter, table->options);
	has_plain_header = header->row != NULL && !header->is_comment && !header->row->is_marked;
	layout->first_line = first_edge_line(table, header);
	if (header->body.count > 0)
		layout->width = header->body.items[0].width;
	else if (header->row != NULL)
		layout->width = header->row->width;

	/* CSV has no comments.  Lists with blanks do, and so do those with tabs and no header. */
	layout->marks_are_names = has_names || (table->delimiter != CSV_BLANKS &&
											(table->delimiter != '\t' || has_plain_header));
}

static Span
heading_above(const HeaderRow *header, int column)
{
	if (header->row == NULL || column < header->shift)
		return span_of("");
	return sampled_text(header->row, column - header->shift);
}

static int
column_headed(const HeaderRow *header, const char *heading)
{
	int column = header->row != NULL ? find_heading(&header->row->cells, heading) : -1;

	return column >= 0 ? column + header->shift : NO_COLUMN;
}

/* Whether the first column tells the rows apart, while the next two share their names. */
static bool
starts_with_row_id(FirstRows body)
{
	return column_is_distinct(body, 0) && !column_is_all(body, 1, span_is_real) &&
		   !column_is_all(body, 2, span_is_real) && columns_overlap(body, 1, 2) &&
		   !columns_overlap(body, 0, 1) && !columns_overlap(body, 0, 2);
}

static bool
can_hold_nodes(const HeaderRow *header, int column)
{
	Span heading = heading_above(header, column);
	HeadingKind kind = heading_kind(heading);

	if (kind == HEADING_ROW_ID && heading.length > 0)
		return !column_is_distinct(header->body, column) ||
			   (!column_is_counter(header->body, column) &&
				columns_overlap(header->body, column, column + 1));
	if (kind == HEADING_UNKNOWN && column == 0 && starts_with_row_id(header->body))
		return false;
	if (kind == HEADING_UNKNOWN)
		return !column_is_all(header->body, column, is_fraction) ||
			   column_is_all(header->body, column, has_point_zero);
	return kind >= HEADING_NODE;
}

/* Keeps the ends as they are unless two columns can hold nodes. */
static void
choose_by_content(const HeaderRow *header, int ends[2])
{
	int found[2];
	int count = 0;
	int target = NO_COLUMN;

	for (int column = 0; column < header->row->cells.count + header->shift; column++)
	{
		if (target == NO_COLUMN && heading_kind(heading_above(header, column)) == HEADING_TARGET)
			target = column;
		else if (count < 2 && can_hold_nodes(header, column))
			found[count++] = column;
	}
	if (count + (target != NO_COLUMN) < 2)
		return;
	ends[0] = found[0];
	ends[1] = target != NO_COLUMN ? target : found[1];
}

static bool
choose_by_header(const HeaderRow *header, int ends[2])
{
	if (find_named_ends(&header->row->cells, ends) || find_paired_ends(&header->row->cells, ends))
	{
		ends[0] += header->shift;
		ends[1] += header->shift;
		return true;
	}
	ends[0] = heading_above(header, 0).length == 0;
	ends[1] = ends[0] + 1;
	choose_by_content(header, ends);
	return false;
}

static bool
is_joined_edge(Span text)
{
	const char *opening = memchr(text.chars, '(', text.length);

	return opening != NULL && span_has(span_between(opening, span_end(text)), ')');
}

/* Cytoscape's table of edges has no columns for the ends. */
static bool
choose_joined_ends(EdgeListLayout *layout, int ends[2])
{
	int column = column_headed(&layout->header, "name");

	if (column == NO_COLUMN)
		column = column_headed(&layout->header, "shared name");
	if (column == NO_COLUMN || column_headed(&layout->header, "interaction") == NO_COLUMN ||
		!column_is_all(layout->header.body, column, is_joined_edge))
		return false;
	ends[0] = ends[1] = column;
	return true;
}

static bool
find_chosen_columns(const NetworkTable *table, EdgeListLayout *layout)
{
	for (int field = 0; field < EDGE_FIELD_COUNT; field++)
	{
		ColumnChoice choice = table->options->columns[field];

		layout->columns[field] = choice.heading != NULL
									 ? column_headed(&layout->header, choice.heading)
									 : choice.number - 1;
		if (choice.heading == NULL || layout->columns[field] != NO_COLUMN)
			continue;
		table->remarks->unknown_heading = choice.heading;
		if (layout->header.row == NULL)
			return source_error(&table->source, layout->first_line, "no header names it");
		return source_error(&table->source, layout->header.row->line,
							"the header does not name it");
	}
	return true;
}

/* An end that the caller leaves open is the other of the two that the file suggests. */
static void
fill_open_ends(int *columns, const int suggested[2])
{
	if (columns[EDGE_SOURCE] == NO_COLUMN)
		columns[EDGE_SOURCE] = suggested[columns[EDGE_TARGET] == suggested[0]];
	if (columns[EDGE_TARGET] == NO_COLUMN)
		columns[EDGE_TARGET] = suggested[columns[EDGE_SOURCE] != suggested[1]];
}

static void
choose_ends(EdgeListLayout *layout, bool is_open)
{
	int ends[2] = {0, 1};

	if (layout->header.row != NULL)
	{
		layout->ends_are_named = choose_by_header(&layout->header, ends);
		layout->ends_are_joined =
			is_open && !layout->ends_are_named && choose_joined_ends(layout, ends);
	}
	else if (is_open && layout->header.body.count > 1 &&
			 column_is_counter(layout->header.body, 0) && starts_with_row_id(layout->header.body))
	{
		ends[0] = 1;
		ends[1] = 2;
	}
	fill_open_ends(layout->columns, ends);
}

static void
settle_spellings(const NetworkTable *table, EdgeListLayout *layout)
{
	const HeaderRow *header = &layout->header;
	int source = layout->columns[EDGE_SOURCE];
	int target = layout->columns[EDGE_TARGET];

	layout->type_column = column_headed(header, "type");
	if (layout->type_column != NO_COLUMN &&
		first_direction(header->body, layout->type_column) == DIRECTION_UNSTATED)
		layout->type_column = NO_COLUMN;
	layout->dash_is_no_node = table->delimiter == '\t' || header->row != NULL;

	/* Outside the databases of interactions, a dash as a label means repression. */
	layout->dash_is_no_label = heading_has_word(heading_above(header, source), "interactor");
	layout->quotes_names = header->row != NULL && *header->row->line == '"';

	/* pandas makes floats of a column of integers that lacks a value. */
	layout->drops_point_zero = (column_is_all(header->body, source, has_point_zero) &&
								column_is_all(header->body, target, is_whole_number)) ||
							   (column_is_all(header->body, target, has_point_zero) &&
								column_is_all(header->body, source, is_whole_number));
}

static void
remark_on_header(const NetworkTable *table, const EdgeListLayout *layout)
{
	const HeaderRow *header = &layout->header;

	if (header->evidence == EVIDENCE_CONTENT)
		add_remark(table->remarks, "If it is an edge, give header => false.",
				   "line %d is read as the header", source_line(&table->source, header->row->line));
	else if (header->evidence == EVIDENCE_WEAK)
		add_remark(table->remarks, "Give header => true or header => false.",
				   "line %d is read as an edge, but may be a header",
				   source_line(&table->source, layout->first_line));
	else if (header->row == NULL && table->rows.count > 0 && table->rows.items[0].is_marked &&
			 table->rows.items[0].line < layout->first_line &&
			 table->rows.items[0].width == layout->width)
		add_remark(table->remarks, "If it is an edge, put its first name in quotes.",
				   "line %d is read as a comment",
				   source_line(&table->source, table->rows.items[0].line));
}

static bool
is_constant(FirstRows rows, int column)
{
	for (int i = 1; i < rows.count; i++)
	{
		if (!spans_equal(sampled_text(&rows.items[i], column), sampled_text(rows.items, column)))
			return false;
	}
	return true;
}

/* Without a header, the first two columns are doubtful if the second and third fit better. */
static bool
has_doubtful_ends(const EdgeListLayout *layout)
{
	FirstRows body = layout->header.body;

	if (layout->width < 3 || body.count < 2)
		return false;
	if (column_is_counter(body, 0))
		return body.count > 4 && !is_constant(body, 2) && !column_is_all(body, 2, is_fraction);
	return !columns_overlap(body, 0, 1) && !column_is_all(body, 2, span_is_real) &&
		   (columns_overlap(body, 0, 2) || columns_overlap(body, 1, 2));
}

static void
remark_on_ends(const NetworkTable *table, const EdgeListLayout *layout)
{
	const HeaderRow *header = &layout->header;
	int source = layout->columns[EDGE_SOURCE];
	int target = layout->columns[EDGE_TARGET];
	bool are_first = source == 0 && target == 1;

	if (layout->ends_are_joined)
		add_remark(table->remarks, columns_hint,
				   "both ends are read from column %d, as \"source (interaction) target\"",
				   source + 1);
	else if (header->row == NULL && (!are_first || has_doubtful_ends(layout)))
		add_remark(table->remarks, columns_hint,
				   "no header names the ends, and they are read from columns %d and %d", source + 1,
				   target + 1);
	else if (header->row != NULL && (!are_first || (!layout->ends_are_named && layout->width > 2)))
		add_remark(table->remarks, columns_hint,
				   "the sources are read from column %d, \"%s\", and the targets from column %d, "
				   "\"%s\"",
				   source + 1, long_excerpt_of(heading_above(header, source)).chars, target + 1,
				   long_excerpt_of(heading_above(header, target)).chars);
}

/* DIMACS starts an edge with "e" or "a", and the PACE challenges with nothing. */
static int
first_numbered_column(const NetworkTable *table)
{
	for (int i = 0; i < table->rows.count && table->preamble.kind == PREAMBLE_DIMACS; i++)
	{
		if (is_whole_number(sampled_text(&table->rows.items[i], 0)))
			return 0;
	}
	return table->preamble.kind == PREAMBLE_DIMACS;
}

bool
detect_edge_list_layout(const NetworkTable *table, EdgeListLayout *layout)
{
	bool has_size_line = table->preamble.kind != PREAMBLE_COMMENTS;
	int open_ends;

	*layout = (EdgeListLayout){.first_line = table->source.at, .type_column = NO_COLUMN};
	if (!has_size_line)
		settle_header(table, layout);
	if (!find_chosen_columns(table, layout))
		return false;
	if (has_size_line)
	{
		int first = first_numbered_column(table);

		fill_open_ends(layout->columns, (int[]){first, first + 1});
		return true;
	}
	open_ends =
		(layout->columns[EDGE_SOURCE] == NO_COLUMN) + (layout->columns[EDGE_TARGET] == NO_COLUMN);
	choose_ends(layout, open_ends == 2);
	settle_spellings(table, layout);
	remark_on_header(table, layout);
	if (open_ends == 2 || (open_ends == 1 && layout->header.row != NULL))
		remark_on_ends(table, layout);
	return true;
}
