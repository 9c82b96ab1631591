#include "load/store/keys.h"

#include "load/buffer.h"

/* The indexes that a partition inherits are left out, as their parent stands for them. */
static const char keys_query[] =
	"WITH keys AS (SELECT relname, indisexclusion, indimmediate, numbered, "
	"    indisexclusion OR is_always_new IS NOT TRUE AS can_collide "
	"  FROM pg_index JOIN pg_class c ON c.oid = indexrelid, "
	"  LATERAL (SELECT bool_or(a.attidentity = 'a') AS is_always_new, "
	"      min(a.attname::text) FILTER (WHERE a.attidentity <> '' "
	"        OR pg_get_expr(adbin, adrelid) ~ 'nextval|uuid') AS numbered "
	"    FROM pg_attribute part JOIN pg_attribute a USING (attname) "
	"    LEFT JOIN pg_attrdef ON adrelid = a.attrelid AND adnum = a.attnum "
	"    WHERE a.attrelid = $1::regclass AND part.attrelid = indrelid "
	"    AND part.attnum = ANY (indkey[0:indnkeyatts - 1])) AS columns "
	"  WHERE (indisunique OR indisexclusion) AND (indrelid = $1 OR "
	"    indrelid IN (SELECT relid FROM pg_partition_tree($1)) AND NOT relispartition)) "
	"SELECT bool_or(NOT indimmediate), "
	"  'duplicate key value violates ' || "
	"  string_agg(format('%s constraint \"%s\"', "
	"    CASE WHEN indisexclusion THEN 'exclusion' ELSE 'unique' END, relname), "
	"    ' or ' ORDER BY relname) FILTER (WHERE can_collide), "
	"  CASE WHEN count(numbered) = count(*) THEN min(numbered) END "
	"FROM keys";

/* The last number of each sequence that leads a key, where the role may read both. */
static const char sequences_query[] =
	"SELECT attname, coalesce(pg_sequence_last_value(seqrelid), seqstart - 1) "
	"FROM pg_attribute JOIN pg_depend ON refobjid = attrelid AND refobjsubid = attnum "
	"  AND classid = 'pg_class'::regclass AND refclassid = classid "
	"JOIN pg_sequence ON seqrelid = objid AND seqincrement > 0 "
	"WHERE attrelid = $1::regclass AND atttypid = seqtypid "
	"AND has_sequence_privilege(seqrelid, 'SELECT, USAGE') "
	"AND has_column_privilege(attrelid, attnum, 'SELECT') AND NOT row_security_active(attrelid) "
	"AND EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisunique "
	"  AND indkey[0] = attnum)";

TableKeys
keys_read(PGconn *connection, const char *table, Arena *arena)
{
	PGresult *result = sql_query(connection, keys_query, SQL_VALUES(table));
	TableKeys keys = {sql_is_true(result, 0, 0), sql_text(result, 0, 1, arena),
					  sql_text(result, 0, 2, arena)};

	PQclear(result);
	return keys;
}

const char *
keys_find_lagging_sequence(PGconn *connection, const char *table, Arena *arena)
{
	PGresult *result = sql_query(connection, sequences_query, SQL_VALUES(table));
	const char *lagging = NULL;

	for (int i = 0; i < PQntuples(result) && lagging == NULL; i++)
	{
		const char *column = sql_text(result, i, 0, arena);
		const char *query = arena_printf(arena, "SELECT 1 FROM %s HAVING max(%s) > $1::int8", table,
										 sql_name(connection, column, arena));

		if (sql_value(connection, query, SQL_VALUES(PQgetvalue(result, i, 1)), arena) != NULL)
			lagging = column;
	}
	PQclear(result);
	return lagging;
}
