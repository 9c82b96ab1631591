#include "load/store/insert.h"

#include <stdlib.h>

static void
send_command(PGconn *connection, const char *command)
{
	sql_check_sent(connection,
				   PQsendQueryParams(connection, command, 0, NULL, NULL, NULL, NULL, 0));
}

/* It has no name, because a pooler would hand a named statement on to its next client. */
static void
send_statement(const Attempt *attempt, const ColumnList *columns, Arena *arena)
{
	Buffer parameters = {0};
	const char *statement;

	for (int i = 0; i < columns->count; i++)
		buffer_add(&parameters, span_of(arena_printf(arena, "%s$%d", i > 0 ? ", " : "", i + 1)));
	buffer_add_char(&parameters, '\0');
	statement = target_insert_statement(attempt->target, columns->sql, parameters.chars, arena);
	buffer_free(&parameters);
	sql_check_sent(attempt->connection, PQsendPrepare(attempt->connection, "", statement, 0, NULL));
}

static void
send_row(const Attempt *attempt, int row, int count, Arena *arena)
{
	Arena mark = *arena;
	bool binary = attempt->target->takes_binary;
	Span data = batch_rows_data(attempt->batch, row, 1);
	const char **values = ARENA_ARRAY(arena, const char *, count);
	int *lengths = ARENA_ARRAY(arena, int, count);
	int *formats = ARENA_ARRAY(arena, int, count);

	copy_take_row_start(&data, binary);
	for (int i = 0; i < count; i++)
	{
		Span value = copy_take_value(&data, binary, arena);

		values[i] = value.chars;
		lengths[i] = (int) value.length;
		formats[i] = binary;
	}
	sql_check_sent(attempt->connection, PQsendQueryPrepared(attempt->connection, "", count, values,
															lengths, formats, 0));
	arena_rewind(arena, &mark);
}

/* libpq takes in answers while it waits to write, so neither side can block the other. */
void
insert_send(const Attempt *attempt)
{
	PGconn *connection = attempt->connection;
	const ColumnList *columns = attempt->batch->rows[attempt->first].columns;
	Arena arena = {0};

	sql_check_sent(connection, PQenterPipelineMode(connection));
	send_command(connection, BEGIN_ATTEMPT);
	send_statement(attempt, columns, &arena);
	for (int i = 0; i < attempt->count; i++)
		send_row(attempt, attempt->first + i, columns->count, &arena);
	send_command(connection, KEEP_ATTEMPT);
	sql_check_sent(connection, PQpipelineSync(connection));
	arena_release(&arena);
}

/* In a pipeline, a NULL follows each statement's result. */
static PGresult *
next_result(PGconn *connection)
{
	PGresult *result = PQgetResult(connection);

	PQclear(PQgetResult(connection));
	return result;
}

static void
await_command(PGconn *connection)
{
	PGresult *result = next_result(connection);

	if (PQresultStatus(result) != PGRES_COMMAND_OK &&
		PQresultStatus(result) != PGRES_PIPELINE_ABORTED)
		sql_fail(connection, result);
	PQclear(result);
}

/* Where COPY names the column that cannot take a value, INSERT numbers the parameter. */
static const char *
name_column(const char *reason, const PGresult *result, const ColumnList *columns, Arena *arena)
{
	static const char label[] = "portal parameter $";
	const char *context = PQresultErrorField(result, PG_DIAG_CONTEXT);
	const char *place = context != NULL ? strstr(context, label) : NULL;
	long number = place != NULL ? strtol(place + strlen(label), NULL, 10) : 0;

	if (number < 1 || number > columns->count)
		return reason;
	return arena_printf(arena, "column %s: %s", columns->names[number - 1], reason);
}

static void
await_row(Attempt *attempt, int index)
{
	BatchRow *row = &attempt->batch->rows[index];
	Arena *arena = &attempt->batch->arena;
	PGresult *result = next_result(attempt->connection);

	if (PQresultStatus(result) == PGRES_COMMAND_OK)
	{
		attempt->stored += sql_row_count(result);
		row->is_duplicate = attempt->target->uses_on_conflict && sql_row_count(result) == 0;
	}
	else if (PQresultStatus(result) != PGRES_PIPELINE_ABORTED)
	{
		attempt->refusal = sql_refusal(attempt->connection, result, arena);
		attempt->refusal.reason = name_column(attempt->refusal.reason, result, row->columns, arena);
		attempt->refused_row = index;
	}
	PQclear(result);
}

void
insert_await(Attempt *attempt)
{
	PGconn *connection = attempt->connection;

	await_command(connection); /* the savepoint */
	await_command(connection); /* the statement */
	for (int i = 0; i < attempt->count; i++)
		await_row(attempt, attempt->first + i);
	await_command(connection);		  /* the release */
	PQclear(PQgetResult(connection)); /* the end of the pipeline */
	sql_check_sent(connection, PQexitPipelineMode(connection));
}
