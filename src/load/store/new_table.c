#include "load/store/new_table.h"

#include "load/read/names.h"

/* A row must fit a page even if all its values have been moved out of line. */
#define MOST_FIELD_COLUMNS 250

static void
add_field_columns(Buffer *statement, PGconn *connection, const ColumnMap *map, const char *column,
				  const char *molfile_column, Arena *arena)
{
	const char *key = column_name(span_of(column), arena);
	const char *molfile_key =
		molfile_column != NULL ? column_name(span_of(molfile_column), arena) : key;

	for (int i = 0; i < MIN_OF(map->field_count, MOST_FIELD_COLUMNS); i++)
	{
		const char *name = map->names[i];

		if (i == map->structure_field || map->is_spare[i] || strcmp(name, "name") == 0 ||
			strcmp(name, "properties") == 0 || strcmp(name, key) == 0 ||
			strcmp(name, molfile_key) == 0)
			continue;
		buffer_add(statement,
				   span_of(arena_printf(arena, ", %s text", sql_name(connection, name, arena))));
	}
}

/* Compressing a vendor's data fields with pglz takes longer than all the chemistry. */
static const char *
properties_definition(PGconn *connection, Arena *arena)
{
	bool has_lz4 = sql_value(connection,
							 "SELECT 1 FROM pg_settings "
							 "WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)",
							 NULL, arena) != NULL;

	return has_lz4 ? ", properties jsonb COMPRESSION lz4" : ", properties jsonb";
}

void
create_table(PGconn *connection, const char *quoted, const char *schema, const char *column,
			 const char *molfile_column, const Origin *first, Arena *arena)
{
	Buffer statement = {0};

	buffer_add(&statement, span_of(arena_printf(arena, "CREATE TABLE %s (name text, %s %s.%s",
												quoted, sql_name(connection, column, arena), schema,
												kind_names[first->kind].type)));
	if (molfile_column != NULL)
		buffer_add(&statement, span_of(arena_printf(arena, ", %s text",
													sql_name(connection, molfile_column, arena))));
	if (first->column_map != NULL)
		add_field_columns(&statement, connection, first->column_map, column, molfile_column, arena);
	if (first->kind != KIND_NETWORK)
		buffer_add(&statement, span_of(properties_definition(connection, arena)));
	buffer_add_char(&statement, ')');
	buffer_add_char(&statement, '\0');
	sql_run(connection, statement.chars);
	buffer_free(&statement);
}

/* UNIQUE would need a B-tree, which takes no value above a third of a page. */
void
add_structure_key(PGconn *connection, const char *quoted, const char *schema, const char *column,
				  Arena *arena)
{
	load_note("in the new table, a row is a duplicate if its \"%s\" equals an earlier row's",
			  column);
	sql_run(connection,
			arena_printf(arena, "ALTER TABLE %s ADD EXCLUDE USING hash (%s WITH OPERATOR(%s.=))",
						 quoted, sql_name(connection, column, arena), schema));
}
