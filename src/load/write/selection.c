/*
 * The user's query runs under the user's search path, so all that is wrapped around it here is
 * qualified with its schema.
 */
#include "load/write/selection.h"

#include <stdlib.h>

#include "load/buffer.h"

#define NO_COLUMN (-1)

typedef struct SourceColumn
{
	const char *name;
	const char *type;
	const char *schema; /* of the type, quoted */
} SourceColumn;

typedef struct Selector
{
	PGconn *connection;
	const DumpOptions *options;
	Arena *arena;
	const char *table; /* quoted; NULL for a query */
	const char *query;
	SourceColumn *columns;
	int count;
	int structure;
	int name;
	int drawing;
	int properties;
} Selector;

/* As for motif-load, a name that breaks the rules of SQL is taken as it is. */
static const char *
find_table(PGconn *connection, const char *name, Arena *arena)
{
	const char *quoted = sql_name(connection, name, arena);
	PGresult *result = PQexecParams(connection, "SELECT pg_catalog.to_regclass($1)", 1, NULL, &name,
									NULL, NULL, 0);
	const char *found = PQntuples(result) > 0 ? sql_text(result, 0, 0, arena) : NULL;

	PQclear(result);
	if (found == NULL)
		found =
			sql_value(connection, "SELECT pg_catalog.to_regclass($1)", SQL_VALUES(quoted), arena);
	if (found == NULL)
		load_fail("there is no table %s in the database %s", name, PQdb(connection));
	return found;
}

static const char *
without_semicolon(const char *query, Arena *arena)
{
	Span text = span_trim(span_of(query));

	while (text.length > 0 && span_end(text)[-1] == ';')
		text = span_trim_end((Span){text.chars, text.length - 1});
	return span_copy(text, arena);
}

static void
describe_columns(Selector *in)
{
	PGresult *shape = sql_describe(in->connection, in->query);

	in->count = PQnfields(shape);
	in->columns = ARENA_ARRAY(in->arena, SourceColumn, in->count);
	for (int i = 0; i < in->count; i++)
	{
		PGresult *type = sql_query(
			in->connection,
			"SELECT typname, typnamespace::pg_catalog.regnamespace FROM pg_catalog.pg_type "
			"WHERE oid OPERATOR(pg_catalog.=) $1::pg_catalog.oid",
			SQL_VALUES(arena_printf(in->arena, "%u", PQftype(shape, i))));

		in->columns[i] =
			(SourceColumn){span_copy(span_of(PQfname(shape, i)), in->arena),
						   sql_text(type, 0, 0, in->arena), sql_text(type, 0, 1, in->arena)};
		PQclear(type);
	}
	PQclear(shape);
}

static int
find_column(const Selector *in, Span name)
{
	for (int i = 0; i < in->count; i++)
	{
		if (span_is(name, in->columns[i].name))
			return i;
	}
	return NO_COLUMN;
}

static int
require_column(const Selector *in, Span name)
{
	int column = find_column(in, name);

	if (column == NO_COLUMN)
		load_fail("there is no column \"%.*s\"", (int) name.length, name.chars);
	return column;
}

static int
chosen_column(const Selector *in, const char *given, const char *usual)
{
	return given != NULL ? require_column(in, span_of(given)) : find_column(in, span_of(usual));
}

static bool
holds_structures(const SourceColumn *column)
{
	StructureKind kind = kind_of_type(column->type);

	return kind != KIND_UNKNOWN && kind != KIND_NETWORK;
}

/* The one that is asked for, or has the usual name for its type, or is the only one. */
static int
find_structures(const Selector *in)
{
	int found = NO_COLUMN;
	int count = 0;

	if (in->options->column != NULL)
	{
		found = require_column(in, span_of(in->options->column));
		if (!holds_structures(&in->columns[found]))
			load_fail(
				"the column \"%s\" is of type %s, not molgraph, molpattern, molreaction or moltransform",
				in->options->column, in->columns[found].type);
		return found;
	}
	for (int i = 0; i < in->count; i++)
	{
		if (!holds_structures(&in->columns[i]))
			continue;
		if (strcmp(in->columns[i].name, kind_names[kind_of_type(in->columns[i].type)].column) == 0)
			return i;
		found = i;
		count++;
	}
	if (count == 0)
		load_fail("no column is of type molgraph, molpattern, molreaction or moltransform");
	if (count > 1)
		load_fail("%d columns hold structures; choose one with --column", count);
	return found;
}

static Format
settle_format(Format asked, StructureKind kind)
{
	bool is_drawn = kind == KIND_MOLECULE || kind == KIND_REACTION;

	if (asked == FORMAT_UNKNOWN)
		return FORMAT_SMILES;
	if (!format_is_delimited(asked) && !is_drawn)
		load_fail("%s can be written only as smiles, csv or tsv", kind_names[kind].plural);
	if (asked == FORMAT_SDF && kind == KIND_REACTION)
		load_fail("an SD file cannot hold reactions; write an RD file, with --format=rdf");
	if (asked == FORMAT_RXN && kind == KIND_MOLECULE)
		load_fail("an RXN file cannot hold molecules; write an SD file, with --format=sdf");
	return asked;
}

static bool
is_json(const SourceColumn *column)
{
	return strcmp(column->type, "jsonb") == 0 || strcmp(column->type, "json") == 0;
}

/* A table from motif-load has this column even if its file had no fields. */
static bool
is_unused_properties(const Selector *in, int column)
{
	return in->table != NULL && column == in->properties &&
		   sql_value(
			   in->connection,
			   arena_printf(
				   in->arena,
				   "SELECT 1 FROM %s WHERE properties::pg_catalog.text OPERATOR(pg_catalog.<>) '{}' LIMIT 1",
				   in->table),
			   NULL, in->arena) == NULL;
}

static bool *
choose_fields(const Selector *in, Format format)
{
	bool *is_field = ARENA_ZEROS(in->arena, bool, in->count);
	const char *list = in->options->fields;

	for (int i = 0; list == NULL && format != FORMAT_RXN && i < in->count; i++)
		is_field[i] =
			i != in->structure && i != in->name && i != in->drawing && !is_unused_properties(in, i);
	while (list != NULL && *list != '\0')
	{
		size_t length = strcspn(list, ",");

		is_field[require_column(in, span_trim((Span){list, (ptrdiff_t) length}))] = true;
		list += length + (list[length] == ',');
	}
	return is_field;
}

/* A kept drawing is passed over if the structure has been changed since. */
static const char *
structure_expression(const Selector *in, const Selection *selection)
{
	const SourceColumn *column = &in->columns[in->structure];
	const char *drawn;

	if (format_is_delimited(selection->format))
		return arena_printf(in->arena, "c%d", in->structure);
	drawn = arena_printf(in->arena, "%s.%s(c%d, %s)", column->schema,
						 selection->kind == KIND_REACTION ? "molreaction_to_rxn"
														  : "molgraph_to_molfile",
						 in->structure, in->options->as_v3000 ? "true" : "false");
	if (in->drawing == NO_COLUMN)
		return drawn;
	return arena_printf(
		in->arena,
		"CASE WHEN pg_catalog.strpos(c%1$d, 'M  END') OPERATOR(pg_catalog.>) 0 "
		"AND %2$s.%3$s_or_null(c%1$d) OPERATOR(%2$s.=) c%4$d THEN c%1$d ELSE %5$s END",
		in->drawing, column->schema, column->type, in->structure, drawn);
}

static const char *
properties_expression(const Selector *in)
{
	return arena_printf(
		in->arena,
		"ARRAY(SELECT pg_catalog.unnest(ARRAY[key, value]) FROM pg_catalog.jsonb_each_text(c%d::pg_catalog.jsonb) "
		"WHERE value IS NOT NULL)",
		in->properties);
}

static void
write_statement(const Selector *in, const bool *is_field, Selection *selection)
{
	Arena *arena = in->arena;
	bool spreads = in->properties != NO_COLUMN && is_field[in->properties] &&
				   !format_is_delimited(selection->format);
	Buffer sql = {0};

	buffer_add(&sql, span_of(arena_printf(
						 arena, "SELECT %s, %s, %s", structure_expression(in, selection),
						 in->name != NO_COLUMN ? arena_printf(arena, "c%d", in->name) : "NULL",
						 spreads ? properties_expression(in) : "NULL")));
	selection->field_names = ARENA_ARRAY(arena, const char *, in->count);
	for (int i = 0; i < in->count; i++)
	{
		if (!is_field[i] || (spreads && i == in->properties))
			continue;
		selection->field_names[selection->field_count++] = in->columns[i].name;
		buffer_add(&sql, span_of(arena_printf(arena, ", c%d", i)));
	}
	buffer_add(&sql, span_of(arena_printf(arena, " FROM (%s\n) AS dumped (c0", in->query)));
	for (int i = 1; i < in->count; i++)
		buffer_add(&sql, span_of(arena_printf(arena, ", c%d", i)));
	buffer_add_char(&sql, ')');
	selection->statement = span_copy(buffer_span(&sql), arena);
	buffer_free(&sql);
}

static void
assign_roles(Selector *in, Selection *selection)
{
	in->structure = find_structures(in);
	selection->kind = kind_of_type(in->columns[in->structure].type);
	selection->format = settle_format(in->options->format, selection->kind);
	in->name = chosen_column(in, in->options->name_column, "name");
	in->drawing = chosen_column(in, in->options->molfile_column, "molfile");
	if (format_is_delimited(selection->format) ||
		(in->drawing != NO_COLUMN && in->options->molfile_column == NULL &&
		 strcmp(in->columns[in->drawing].type, "text") != 0))
		in->drawing = NO_COLUMN;
	in->properties = find_column(in, span_of("properties"));
	if (in->properties != NO_COLUMN && !is_json(&in->columns[in->properties]))
		in->properties = NO_COLUMN;
	selection->has_names = in->name != NO_COLUMN;
}

static double
estimate_rows(const Selector *in)
{
	const char *rows = sql_value(
		in->connection,
		"SELECT reltuples FROM pg_catalog.pg_class WHERE oid OPERATOR(pg_catalog.=) $1::pg_catalog.regclass",
		SQL_VALUES(in->table), in->arena);

	return strtod(rows, NULL);
}

Selection
selection_make(PGconn *connection, const DumpOptions *options, Arena *arena)
{
	Selector in = {connection, options, arena};
	Selection selection = {.delimiter = options->delimiter};

	if (options->table != NULL)
		in.table = find_table(connection, options->table, arena);
	in.query = in.table != NULL ? arena_printf(arena, "TABLE %s", in.table)
								: without_semicolon(options->query, arena);

	/* Dates and numbers are spelled so that any server reads them back, and rows keep their order.
	 */
	sql_run(connection,
			"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL DateStyle = ISO; "
			"SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3; "
			"SET LOCAL synchronize_seqscans = off");
	describe_columns(&in);
	assign_roles(&in, &selection);
	write_statement(&in, choose_fields(&in, selection.format), &selection);
	if (in.table != NULL)
		selection.expected_rows = estimate_rows(&in);
	return selection;
}
