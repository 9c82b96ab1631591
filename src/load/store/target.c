#include "load/store/target.h"

#include <stdlib.h>

#include "load/read/names.h"
#include "load/store/new_table.h"
#include "load/store/traits.h"

#define SAFE_SEARCH_PATH "SET LOCAL search_path = pg_catalog, pg_temp"

/* A column as the catalog has it. */
typedef struct CatalogColumn
{
	TargetColumn column;
	const char *type; /* the base type of a domain */
} CatalogColumn;

/* A name follows the rules of SQL.  One that breaks them, such as vendor-2024, is taken as it is.
 */
static void
parse_table_name(PGconn *connection, Target *target, const char **schema, Arena *arena)
{
	PGresult *result =
		PQexecParams(connection, "SELECT pg_catalog.unnest(pg_catalog.parse_ident($1))", 1, NULL,
					 &target->name, NULL, NULL, 0);
	int parts = PQresultStatus(result) == PGRES_TUPLES_OK ? PQntuples(result) : 0;

	target->stem = target->name;
	*schema = NULL;
	if (parts == 1 || parts == 2)
		target->stem = span_copy(span_of(PQgetvalue(result, parts - 1, 0)), arena);
	if (parts == 2)
		*schema = sql_name(connection, PQgetvalue(result, 0, 0), arena);
	PQclear(result);
}

/* Returns whether the table exists.  This is all that the user's search path decides. */
static bool
locate_table(PGconn *connection, Target *target, Arena *arena)
{
	const char *schema;
	const char *name;
	const char *found;

	parse_table_name(connection, target, &schema, arena);
	name = sql_name(connection, target->stem, arena);
	found = sql_value(
		connection,
		"SELECT relnamespace::pg_catalog.regnamespace FROM pg_catalog.pg_class "
		"WHERE oid OPERATOR(pg_catalog.=) pg_catalog.to_regclass($1)",
		SQL_VALUES(schema != NULL ? arena_printf(arena, "%s.%s", schema, name) : name), arena);
	if (schema == NULL)
		schema = found;
	if (schema == NULL)
		schema = sql_value(connection, "SELECT pg_catalog.quote_ident(pg_catalog.current_schema())",
						   NULL, arena);
	if (schema == NULL)
		load_fail("no schema on the search path can take the table %s", target->name);
	target->quoted = arena_printf(arena, "%s.%s", schema, name);
	return found != NULL;
}

static const char *
find_extension(PGconn *connection, Arena *arena)
{
	return sql_value(connection,
					 "SELECT extnamespace::pg_catalog.regnamespace FROM pg_catalog.pg_extension "
					 "WHERE extname OPERATOR(pg_catalog.=) 'motif'",
					 NULL, arena);
}

static const char *
structure_column_name(const Target *target, const Options *options)
{
	return options->column != NULL ? options->column : kind_names[target->kind].column;
}

static void
create_target(PGconn *connection, Target *target, const Options *options, const Origin *first,
			  Arena *arena)
{
	target->undo = arena_printf(arena, "DROP TABLE IF EXISTS %s", target->quoted);
	if (target->extension_schema == NULL)
	{
		load_note("creating the extension motif in the database %s", PQdb(connection));
		sql_run(connection, "CREATE EXTENSION motif");
		target->extension_schema = find_extension(connection, arena);
		target->undo = arena_printf(arena, "%s; DROP EXTENSION IF EXISTS motif", target->undo);
	}
	sql_run(connection, SAFE_SEARCH_PATH);
	create_table(connection, target->quoted, target->extension_schema,
				 structure_column_name(target, options), options->molfile_column, first, arena);
	if (options->skip_duplicates)
		add_structure_key(connection, target->quoted, target->extension_schema,
						  structure_column_name(target, options), arena);
}

static int
compare_keys(const void *a, const void *b)
{
	return strcmp(((const TargetColumn *) a)->key, ((const TargetColumn *) b)->key);
}

/* A role that may write no column at all gets the server's own error for it, later. */
static CatalogColumn *
read_catalog(PGconn *connection, Target *target, Arena *arena)
{
	PGresult *result = sql_query(
		connection,
		"SELECT attname, base.typname, atthasdef OR attidentity <> '' OR t.typdefault IS NOT NULL "
		"FROM pg_attribute JOIN pg_type t ON t.oid = atttypid "
		"JOIN pg_type base ON base.oid = coalesce(nullif(t.typbasetype, 0), t.oid) "
		"WHERE attrelid = $1::regclass AND attnum > 0 AND attgenerated = '' AND attidentity <> 'a' "
		"AND (has_column_privilege(attrelid, attnum, 'INSERT') "
		"  OR NOT has_any_column_privilege(attrelid, 'INSERT')) ORDER BY attnum",
		SQL_VALUES(target->quoted));
	CatalogColumn *catalog = ARENA_ARRAY(arena, CatalogColumn, PQntuples(result));

	target->column_count = PQntuples(result);
	for (int i = 0; i < target->column_count; i++)
	{
		const char *name = sql_text(result, i, 0, arena);

		catalog[i] = (CatalogColumn){{name, sql_name(connection, name, arena),
									  column_name(span_of(name), arena), sql_is_true(result, i, 2),
									  binary_form_of(PQgetvalue(result, i, 1))},
									 sql_text(result, i, 1, arena)};
	}
	PQclear(result);
	qsort(catalog, target->column_count, sizeof(CatalogColumn), compare_keys);
	return catalog;
}

/* The column of that name; or else the only one that is of the type and was not asked for. */
static int
find_structure_column(const Target *target, const CatalogColumn *catalog, const Options *options)
{
	const char *name = structure_column_name(target, options);
	const char *type = kind_names[target->kind].type;
	int typed = -1;
	int typed_count = 0;

	for (int i = 0; i < target->column_count; i++)
	{
		bool has_type = strcmp(catalog[i].type, type) == 0;

		if (strcmp(catalog[i].column.name, name) == 0 && (has_type || options->column != NULL))
			return i;
		typed = has_type ? i : typed;
		typed_count += has_type;
	}
	if (options->column != NULL)
		load_fail("the table %s has no column \"%s\" that can be written", target->name, name);
	if (typed_count != 1)
		load_fail("the table %s has %d columns of type %s that can be written; choose one with "
				  "--column",
				  target->name, typed_count, type);
	return typed;
}

static void
assign_columns(Target *target, const CatalogColumn *catalog, const Options *options, Arena *arena)
{
	target->columns = ARENA_ARRAY(arena, TargetColumn, target->column_count);
	target->structure_column = find_structure_column(target, catalog, options);
	target->needs_check =
		strcmp(catalog[target->structure_column].type, kind_names[target->kind].type) != 0;
	target->name_column = target->properties_column = target->molfile_column = -1;
	target->takes_binary = true;
	for (int i = 0; i < target->column_count; i++)
	{
		target->columns[i] = catalog[i].column;
		target->needs_check |= catalog[i].column.has_default;
		target->takes_binary &= catalog[i].column.form != BINARY_UNKNOWN;
		if (i != target->structure_column && strcmp(catalog[i].column.key, "name") == 0)
			target->name_column = i;
		if (strcmp(catalog[i].column.key, "properties") == 0 &&
			span_starts_with(span_of(catalog[i].type), "json"))
			target->properties_column = i;
		if (options->molfile_column != NULL && i != target->structure_column &&
			strcmp(catalog[i].column.name, options->molfile_column) == 0)
			target->molfile_column = i;
	}
	if (options->molfile_column != NULL && target->molfile_column < 0)
		load_fail("the table %s has no column \"%s\" that can take the drawings", target->name,
				  options->molfile_column);
}

/*
 * A row that waits for another connection's would wait for ever, as that one commits only at the
 * end.
 */
static const char *
why_one_job(const Target *target, const TableTraits *traits)
{
	if (target->keys.violation != NULL || traits->runs_other_code)
		return "a unique key, a trigger or a foreign table could make jobs wait for each other";
	return traits->can_be_locked ? NULL : "the role may write only some of the columns";
}

static void
choose_statements(Target *target, const TableTraits *traits)
{
	/* Without --skip-duplicates, a row that a trigger has dropped must not pass for a duplicate. */
	bool can_tell = target->skips_duplicates || !traits->may_drop_rows;

	target->takes_copy = !traits->has_row_security;
	target->takes_insert = traits->inserts_as_it_copies || !target->takes_copy;
	target->uses_on_conflict = target->keys.violation != NULL && !target->keys.any_deferrable &&
							   traits->inserts_as_it_copies && can_tell;
	target->needs_check |= target->keys.violation != NULL || traits->runs_other_code ||
						   traits->has_identity || !target->takes_copy;
}

static bool
is_left_to_default(const char *column, const Origin *first, Arena *arena)
{
	const ColumnMap *map = first->column_map;

	for (int i = 0; column != NULL && map != NULL && i < map->field_count; i++)
	{
		if (strcmp(map->names[i], column_name(span_of(column), arena)) == 0)
			return false;
	}
	return column != NULL;
}

static void
check_keys_for_skipping(PGconn *connection, const Target *target, const TableTraits *traits,
						const Origin *first, Arena *arena)
{
	const char *lagging = keys_find_lagging_sequence(connection, target->quoted, arena);

	if (target->keys.violation == NULL && !traits->runs_other_code)
		load_fail("--skip-duplicates needs a unique key, and %s has none that a file can repeat.  "
				  "Add one, such as: ALTER TABLE %s ADD UNIQUE (%s)",
				  target->name, target->quoted, target->columns[target->structure_column].quoted);
	if (is_left_to_default(target->keys.numbered_column, first, arena))
		load_warn(
			"each unique key of %s has a column such as \"%s\", which gets a new value unless "
			"the file gives one, so --skip-duplicates may find nothing to skip",
			target->name, target->keys.numbered_column);
	if (is_left_to_default(lagging, first, arena))
		load_warn(
			"the column \"%s\" holds numbers that its sequence is yet to give, and a row that "
			"draws one is skipped.  Unless the file gives the numbers, advance the sequence "
			"with setval() and load the file again.",
			lagging);
}

static void
study_table(PGconn *connection, Target *target, const Origin *first, Arena *arena)
{
	TableTraits traits = traits_read(connection, target->quoted);

	target->keys = keys_read(connection, target->quoted, arena);
	target->why_one_job = why_one_job(target, &traits);
	choose_statements(target, &traits);
	if (target->skips_duplicates)
		check_keys_for_skipping(connection, target, &traits, first, arena);
}

StructureKind
target_expected_kind(PGconn *connection, const Options *options, Arena *arena)
{
	Target target = {.name = options->table};
	const CatalogColumn *catalog;
	uint64_t kinds = 0;

	if (!locate_table(connection, &target, arena))
		return KIND_UNKNOWN;
	sql_run(connection, "BEGIN; " SAFE_SEARCH_PATH);
	catalog = read_catalog(connection, &target, arena);
	sql_run(connection, "COMMIT");
	for (int i = 0; i < target.column_count; i++)
	{
		if (options->column == NULL || strcmp(catalog[i].column.name, options->column) == 0)
			kinds |= 1U << kind_of_type(catalog[i].type);
	}
	for (StructureKind kind = KIND_REACTION; kind <= KIND_PATTERN; kind++)
	{
		if ((kinds & ~(1U << KIND_UNKNOWN)) == 1U << kind)
			return kind;
	}
	return KIND_UNKNOWN;
}

static void
check_options(const Options *options, StructureKind kind)
{
	if (options->molfile_column != NULL && kind == KIND_NETWORK)
		load_fail("networks have no drawings for --molfile-column");
	if (options->index_method != NULL && (kind == KIND_PATTERN || kind == KIND_TRANSFORM))
		load_fail("%s cannot be indexed; leave out --index", kind_names[kind].plural);
}

Target
target_prepare(PGconn *connection, const Options *options, const Origin *first, Arena *arena)
{
	Target target = {
		.name = options->table, .kind = first->kind, .skips_duplicates = options->skip_duplicates};
	bool exists = locate_table(connection, &target, arena);

	check_options(options, target.kind);
	sql_run(connection, "BEGIN");
	target.extension_schema = find_extension(connection, arena);
	if (!exists)
		create_target(connection, &target, options, first, arena);
	if (target.extension_schema == NULL && target.kind == KIND_NETWORK)
		load_fail("the extension motif is not in the database %s", PQdb(connection));
	sql_run(connection, SAFE_SEARCH_PATH);
	target.has_first_release =
		sql_value(connection,
				  "SELECT 1 FROM pg_extension WHERE extname = 'motif' AND extversion = '0.1.0'",
				  NULL, arena) != NULL;
	assign_columns(&target, read_catalog(connection, &target, arena), options, arena);
	study_table(connection, &target, first, arena);

	/* The table's triggers and defaults may count on it. */
	sql_run(connection, "SET LOCAL search_path TO DEFAULT");
	return target;
}

int
target_find_column(const Target *target, const char *key)
{
	TargetColumn wanted = {.key = key};
	const TargetColumn *found =
		bsearch(&wanted, target->columns, target->column_count, sizeof(TargetColumn), compare_keys);
	int column = found != NULL && *key != '\0' ? (int) (found - target->columns) : -1;

	if (column == target->structure_column || column == target->name_column ||
		column == target->properties_column)
		return -1;
	return column;
}

const char *
target_insert_statement(const Target *target, const char *columns, const char *values, Arena *arena)
{
	return arena_printf(arena, "INSERT INTO %s (%s) VALUES (%s)%s", target->quoted, columns, values,
						target->uses_on_conflict ? " ON CONFLICT DO NOTHING" : "");
}

Refusal
target_duplicate(const Target *target)
{
	return (Refusal){target->keys.violation, true};
}

void
target_index(PGconn *connection, const Target *target, const char *method, Arena *arena)
{
	const char *column = target->columns[target->structure_column].quoted;
	const char *existing;

	sql_run(connection, "BEGIN; " SAFE_SEARCH_PATH);
	existing = sql_value(connection,
						 "SELECT relname FROM pg_index JOIN pg_class c ON c.oid = indexrelid "
						 "JOIN pg_am am ON am.oid = relam "
						 "JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[0] "
						 "WHERE indrelid = $1::regclass AND attname = (parse_ident($2))[1] "
						 "AND amname = $3 AND indisvalid AND indpred IS NULL",
						 SQL_VALUES(target->quoted, column, method), arena);
	sql_run(connection, "COMMIT");
	if (existing == NULL)
	{
		load_show_progress("building the index");
		sql_run(connection, arena_printf(arena, "CREATE INDEX ON %s USING %s (%s)", target->quoted,
										 method, column));
	}
	load_show_progress("analyzing the table");
	sql_run(connection, arena_printf(arena, "ANALYZE %s", target->quoted));
	load_clear_progress();
	load_note("the column %s %s index USING %s", column,
			  existing == NULL ? "now has an" : "already has an", method);
}
