/*
 * Inserting a row.  It goes to the pending list, and whoever finds that list full flushes it.
 *
 * An insert never queues for the maintenance lock.  It would wait there for a whole merge, and
 * lock_timeout would end a statement that conflicts with nobody.  Whoever holds the lock flushes a
 * full list between two steps of their work, so the insert only has to try again in a moment.
 */
#include "pg/index/slices/callbacks.h"

#include "miscadmin.h"
#include "storage/latch.h"
#include "utils/memutils.h"
#include "utils/wait_event.h"

#include "pg/index/slices/rows.h"
#include "pg/index/slices/insert.h"
#include "pg/index/slices/merge.h"
#include "pg/index/slices/pending.h"

#define RETRY_MILLISECONDS 1

static void
wait_a_moment(void)
{
	(void) WaitLatch(MyLatch, WL_LATCH_SET | WL_TIMEOUT | WL_EXIT_ON_PM_DEATH, RETRY_MILLISECONDS,
					 PG_WAIT_EXTENSION);
	ResetLatch(MyLatch);
}

static bool
try_reclaim(Relation index, Relation heap)
{
	Change *change = try_begin_change(index);

	if (change == NULL)
		return false;
	reclaim_segments(change, heap);
	end_change(change);
	return true;
}

/* Flushes the list and perhaps merges, or gives the backend that is at work the time to flush. */
static void
make_room(Relation index, Relation heap)
{
	Change *change = try_reclaim(index, heap) ? try_begin_change(index) : NULL;
	bool merged;

	if (change == NULL)
	{
		wait_a_moment();
		return;
	}
	unblock_inserts(change);
	merged = merge_segments(change, false);
	end_change(change);
	if (merged)
		try_reclaim(index, heap);
}

void
insert_row(Relation index, Relation heap, const IndexRow *row)
{
	while (!try_append_row(index, row))
	{
		CHECK_FOR_INTERRUPTS();
		make_room(index, heap);
	}
}

static void
try_flush(Relation index)
{
	Change *change = try_begin_change(index);

	if (change == NULL)
	{
		wait_a_moment();
		return;
	}
	flush_pending_rows(change);
	end_change(change);
}

RowKind
settle_row_kind(Relation index, RowKind offered)
{
	Buffer buffer;
	RowKind kind = lock_meta(index, BUFFER_LOCK_SHARE, &buffer)->kind;

	UnlockReleaseBuffer(buffer);
	require_indexable(offered.fingerprint);
	while (kind.word_count == 0 && (kind = offer_row_kind(index, offered)).word_count == 0)
	{
		CHECK_FOR_INTERRUPTS();
		try_flush(index);
	}
	return kind;
}

bool
slices_insert(Relation index, Datum *values, bool *is_null, ItemPointer tid, Relation heap,
			  IndexUniqueCheck unique, bool unchanged, IndexInfo *info)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "motif index row", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	const IndexedType *type = indexed_type_of_index(index);
	RowKind kind = is_null[0] ? (RowKind){0} : settle_row_kind(index, row_kind_of(type, values[0]));
	IndexRow *row = palloc0(row_size(kind.word_count));

	fill_row(type, kind, tid, values[0], is_null[0], row);
	insert_row(index, heap, row);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	return false;
}
