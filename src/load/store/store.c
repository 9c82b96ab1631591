#include "load/store/store.h"

#include <stdlib.h>

#include "load/store/rows.h"

/* A refused batch leaves dead rows, so this bounds them to a few percent of the table. */
#define BATCHES_CHECKED_AFTER_REJECT 16

/* How many of the rows from "first" on, up to "most", one COPY can take. */
static int
stretch_length(const RecordBatch *batch, int first, int most)
{
	int count = 0;

	while (count < most && first + count < batch->row_count &&
		   batch->rows[first + count].columns == batch->rows[first].columns)
		count++;
	return count;
}

static void
send_data(Store *store, Span data)
{
	if (PQputCopyData(store->connection, data.chars, (int) data.length) != 1)
		load_fail("%s", PQerrorMessage(store->connection));
}

static void
send_rows(Store *store, const RecordBatch *batch, int first, int count)
{
	const BatchRow *rows = &batch->rows[first];
	bool binary = store->target->takes_binary;
	Arena arena = {0};

	sql_run(store->connection,
			arena_printf(&arena,
						 BEGIN_ATTEMPT "; COPY %s (%s) FROM STDIN (FORMAT %s); " KEEP_ATTEMPT,
						 store->target->quoted, rows->columns, binary ? "binary" : "text"));
	arena_release(&arena);
	if (binary)
		send_data(store, COPY_BINARY_HEADER);
	send_data(store, (Span){batch->data.chars + rows->start, rows[count].start - rows->start});
	if (binary)
		send_data(store, COPY_BINARY_TRAILER);
	if (PQputCopyEnd(store->connection, NULL) != 1)
		load_fail("%s", PQerrorMessage(store->connection));
}

/* Why the rows last sent were refused, or NULL. */
static const char *
await_answer(Store *store, RecordBatch *batch)
{
	const char *refusal = NULL;
	PGresult *result;

	while ((result = PQgetResult(store->connection)) != NULL)
	{
		if (PQresultStatus(result) != PGRES_COMMAND_OK)
			refusal = sql_refusal(store->connection, result, &batch->arena);
		else
		{
			store->stored += strtoll(PQcmdTuples(result), NULL, 10);
			PQclear(result);
		}
	}
	if (refusal != NULL)
		sql_run(store->connection, UNDO_ATTEMPT);
	return refusal;
}

static bool
is_server_busy(const Store *store)
{
	return PQconsumeInput(store->connection) && PQisBusy(store->connection);
}

void
store_prepare(Store *store, RecordBatch *batch)
{
	bool shares_work = store->shares_molfiles && batch->origin->sheet == NULL;

	if (store->batches_to_check > 0 || !shares_work)
	{
		rows_make(batch, store->target, store->batches_to_check > 0 ? CHECK_ALL : 0);
		return;
	}
	rows_make(batch, store->target, CHECK_ALL - store->server_share);
	store->server_share = is_server_busy(store) ? MAX_OF(store->server_share - 1, 0)
												: MIN_OF(store->server_share + 1, CHECK_ALL);
}

void
store_start(Store *store, RecordBatch *batch)
{
	if (batch->row_count > 0)
		send_rows(store, batch, 0, stretch_length(batch, 0, BATCH_RECORDS));
}

/* Stretches halve after a refusal and double after a success, so many bad rows cost a try each. */
static void
settle_rows(Store *store, RecordBatch *batch, const char *refusal)
{
	int count = stretch_length(batch, 0, BATCH_RECORDS);
	int first = 0;

	for (;;)
	{
		if (refusal != NULL && count == 1)
			batch->records[batch->rows[first].record].reason = refusal;
		if (refusal == NULL || count == 1)
			first += count;
		count = stretch_length(batch, first, refusal == NULL ? 2 * count : (count + 1) / 2);
		if (count == 0)
			return;
		send_rows(store, batch, first, count);
		refusal = await_answer(store, batch);
	}
}

static void
finish_rows(Store *store, RecordBatch *batch)
{
	const char *refusal = await_answer(store, batch);

	if (refusal != NULL && !batch->is_checked)
	{
		rows_make(batch, store->target, CHECK_ALL);
		if (batch->row_count == 0)
			return;
		store_start(store, batch);
		refusal = await_answer(store, batch);
	}
	settle_rows(store, batch, refusal);
}

void
store_finish(Store *store, RecordBatch *batch)
{
	if (batch->row_count > 0)
		finish_rows(store, batch);
	if (batch->row_count < batch->record_count)
		store->batches_to_check = BATCHES_CHECKED_AFTER_REJECT;
	else if (store->batches_to_check > 0)
		store->batches_to_check--;
}
