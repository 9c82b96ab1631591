/*
 * A load is one transaction, yet a bad row must cost no other.  So rows go in attempts, each under
 * a savepoint.  An attempt that fails is rolled back, which leaves its rows dead in the table and
 * its indexes, and each attempt uses a transaction id.  The aim is few dead rows in few attempts.
 *
 * An attempt is a fraction of the gap that is expected between the rows that would stop it, which
 * bounds the dead rows to that fraction of the table.  While such rows are rare, attempts use COPY.
 * Where they are frequent, and over a COPY that has failed, attempts use INSERT, which names the
 * row at fault, and which ON CONFLICT keeps from stopping at a duplicate.
 *
 * With every 20th row a duplicate, nothing stops an INSERT, so whole batches go that way and each
 * row is written once.  With every 20th row against a CHECK, INSERTs take 5 rows each.  If the 3rd
 * fails, the first two are sent again, and the next attempt starts at the 4th.
 *
 * Where INSERT would not do what COPY does (a view, a foreign table, a table with rules), a failed
 * COPY is halved until the row is found.
 *
 * Rows are stored in their order, so the first of several duplicates is the one that stays.
 */
#include "load/store/store.h"

#include "load/store/copy.h"
#include "load/store/insert.h"
#include "load/store/rows.h"

/* A refused batch leaves dead rows, so this bounds them to a few percent of the table. */
#define BATCHES_CHECKED_AFTER_REJECT 16

#define NO_EVENT_YET (-1)
#define COPIES_IN_GAP 8
#define INSERTS_IN_GAP 4
#define SHORTEST_COPY 128

static void
count_row(Spacing *spacing, bool is_event)
{
	spacing->since_last++;
	if (!is_event)
		return;
	spacing->mean = spacing->mean == NO_EVENT_YET ? spacing->since_last
												  : (3 * spacing->mean + spacing->since_last) / 4;
	spacing->since_last = 0;
}

/* How many rows to risk, if a gap is to take that many attempts. */
static int
rows_to_risk(const Spacing *spacing, int attempts)
{
	int64_t rows = MAX_OF(spacing->mean, spacing->since_last) / attempts;

	return spacing->mean == NO_EVENT_YET ? BATCH_RECORDS
										 : (int) MIN_OF(MAX_OF(rows, 1), BATCH_RECORDS);
}

Store
store_create(PGconn *connection, const Target *target, bool shares_molfiles)
{
	Store store = {connection, target, .shares_molfiles = shares_molfiles};

	/* A table with a key has yet to show that duplicates are rare. */
	store.copy_stoppers.mean =
		target->keys.violation != NULL ? SHORTEST_COPY * COPIES_IN_GAP : NO_EVENT_YET;
	store.insert_stoppers.mean = NO_EVENT_YET;
	return store;
}

/* How many of the rows from "first" on, up to "most", one attempt can take. */
static int
count_alike(const RecordBatch *batch, int first, int most)
{
	const BatchRow *rows = &batch->rows[first];
	int count = 0;

	while (count < most && first + count < batch->row_count &&
		   rows[count].columns == rows[0].columns && !rows[count].is_refused)
		count++;
	return count;
}

static void
send_attempt(Store *store, RecordBatch *batch, int first)
{
	const Target *target = store->target;
	int suspects = store->suspects_end - first;
	int most = rows_to_risk(&store->copy_stoppers, COPIES_IN_GAP);
	bool is_insert =
		!target->takes_copy || (target->takes_insert && (suspects > 0 || most < SHORTEST_COPY));

	if (is_insert)
		most = rows_to_risk(&store->insert_stoppers, INSERTS_IN_GAP);
	else if (suspects > 0)
		most = (suspects + 1) / 2;

	/* A bad structure has all rows made anew, so none may be stored before it shows. */
	if (!batch->is_checked && (is_insert || count_alike(batch, 0, most) < batch->row_count))
		rows_make(batch, target, CHECK_ALL);
	store->attempt = (Attempt){
		store->connection, target, batch, first, count_alike(batch, first, most), is_insert};
	if (store->attempt.count > 0)
		(is_insert ? insert_send : copy_send)(&store->attempt);
}

void
store_refuse(Store *store, BatchRecord *record, Refusal refusal)
{
	if (refusal.is_duplicate && store->target->skips_duplicates)
		store->skipped++;
	else
		record->reason = refusal.reason;
}

/* Returns the row after them. */
static int
keep_rows(Store *store, const Attempt *attempt)
{
	RecordBatch *batch = attempt->batch;
	int end = attempt->first + attempt->count;

	store->stored += attempt->stored;
	for (const BatchRow *row = &batch->rows[attempt->first]; row < &batch->rows[end]; row++)
	{
		bool is_duplicate = attempt->is_insert && row->is_duplicate;

		if (is_duplicate)
			store_refuse(store, &batch->records[row->record], target_duplicate(store->target));
		count_row(&store->copy_stoppers, is_duplicate);
		count_row(&store->insert_stoppers, false);
	}
	return end;
}

/* Returns whether this has found a bad one. */
static bool
check_structures(RecordBatch *batch, const Target *target)
{
	int before = batch->row_count;

	if (!batch->is_checked)
		rows_make(batch, target, CHECK_ALL);
	return batch->row_count < before;
}

static void
undo_rows(Store *store, const Attempt *attempt)
{
	RecordBatch *batch = attempt->batch;
	int refused = attempt->refused_row;

	sql_run(store->connection, UNDO_ATTEMPT);
	if (check_structures(batch, store->target))
		return;
	store->suspects_end = refused >= 0 ? refused : attempt->first + attempt->count;
	if (refused >= 0)
	{
		batch->rows[refused].is_refused = true;
		store_refuse(store, &batch->records[batch->rows[refused].record], attempt->refusal);
	}
}

/* Returns the first row that is still to be sent. */
static int
await_attempt(Store *store)
{
	Attempt *attempt = &store->attempt;
	const RecordBatch *batch = attempt->batch;
	int next = attempt->first;

	(attempt->is_insert ? insert_await : copy_await)(attempt);
	if (attempt->refusal.reason == NULL)
		next = keep_rows(store, attempt);
	else
		undo_rows(store, attempt);
	for (; next < batch->row_count && batch->rows[next].is_refused; next++)
	{
		count_row(&store->copy_stoppers, true);
		count_row(&store->insert_stoppers, true);
	}
	return next;
}

static bool
is_server_busy(const Store *store)
{
	return PQconsumeInput(store->connection) && PQisBusy(store->connection);
}

void
store_prepare(Store *store, RecordBatch *batch)
{
	bool shares_work = store->shares_molfiles && batch->origin->column_map == NULL;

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
	store->suspects_end = 0;
	send_attempt(store, batch, 0);
}

void
store_finish(Store *store, RecordBatch *batch)
{
	while (store->attempt.count > 0)
		send_attempt(store, batch, await_attempt(store));
	if (batch->row_count < batch->record_count)
		store->batches_to_check = BATCHES_CHECKED_AFTER_REJECT;
	else if (store->batches_to_check > 0)
		store->batches_to_check--;
}
