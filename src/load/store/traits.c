#include "load/store/traits.h"

/* The bits 1, 2 and 4 of tgtype stand for FOR EACH ROW, BEFORE and INSERT. */
static const char traits_query[] =
	"WITH tables AS (SELECT oid, relkind FROM pg_class "
	"  WHERE oid = $1::regclass OR oid IN (SELECT relid FROM pg_partition_tree($1))), "
	"triggers AS (SELECT tgtype FROM pg_trigger JOIN tables t ON tgrelid = t.oid "
	"  WHERE NOT tgisinternal) "
	"SELECT is_indirect OR EXISTS (SELECT FROM triggers), "
	"  is_indirect OR EXISTS (SELECT FROM triggers WHERE tgtype & 7 = 7), "
	"  relkind IN ('r', 'p') AND NOT relhasrules, row_security_active(oid), "
	"  EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attidentity <> ''), "
	"  has_table_privilege(oid, 'INSERT') "
	"FROM pg_class c, (SELECT bool_or(relkind NOT IN ('r', 'p')) FROM tables) AS t (is_indirect) "
	"WHERE oid = $1";

TableTraits
traits_read(PGconn *connection, const char *table)
{
	PGresult *result = sql_query(connection, traits_query, SQL_VALUES(table));
	TableTraits traits = {
		.runs_other_code = sql_is_true(result, 0, 0),
		.may_drop_rows = sql_is_true(result, 0, 1),
		.inserts_as_it_copies = sql_is_true(result, 0, 2),
		.has_row_security = sql_is_true(result, 0, 3),
		.has_identity = sql_is_true(result, 0, 4),
		.can_be_locked = sql_is_true(result, 0, 5),
	};

	PQclear(result);
	return traits;
}
