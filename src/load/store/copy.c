#include "load/store/copy.h"

static void
send_data(PGconn *connection, Span data)
{
	sql_check_sent(connection, PQputCopyData(connection, data.chars, (int) data.length));
}

void
copy_send(const Attempt *attempt)
{
	PGconn *connection = attempt->connection;
	bool binary = attempt->target->takes_binary;
	Arena arena = {0};

	sql_run(connection,
			arena_printf(&arena,
						 BEGIN_ATTEMPT "; COPY %s (%s) FROM STDIN (FORMAT %s); " KEEP_ATTEMPT,
						 attempt->target->quoted, attempt->batch->rows[attempt->first].columns->sql,
						 binary ? "binary" : "text"));
	arena_release(&arena);
	if (binary)
		send_data(connection, COPY_BINARY_HEADER);
	send_data(connection, batch_rows_data(attempt->batch, attempt->first, attempt->count));
	if (binary)
		send_data(connection, COPY_BINARY_TRAILER);
	sql_check_sent(connection, PQputCopyEnd(connection, NULL));
}

void
copy_await(Attempt *attempt)
{
	PGresult *result;

	while ((result = PQgetResult(attempt->connection)) != NULL)
	{
		if (PQresultStatus(result) == PGRES_COMMAND_OK)
			attempt->stored += sql_row_count(result);
		else
			attempt->refusal = sql_refusal(attempt->connection, result, &attempt->batch->arena);
		PQclear(result);
	}
	attempt->refused_row = attempt->count == 1 ? attempt->first : -1;
}
