/*
 * motif_index_check.  The index's rows, and the rows that a build would make of the table now, are
 * each cut down to a TID and a digest of their bits.  Sorted together, every row of the table must
 * follow its twin.  It takes no more locks than a search, so the index may have rows beyond those
 * that the snapshot sees.
 */
#include "pg/index/slices/check.h"

#include "access/htup_details.h"
#include "access/tableam.h"
#include "catalog/index.h"
#include "catalog/pg_operator.h"
#include "common/hashfn.h"
#include "miscadmin.h"
#include "utils/memutils.h"
#include "utils/snapmgr.h"
#include "utils/tuplesort.h"

#include "pg/index/inspection.h"
#include "pg/index/slices/callbacks.h"
#include "pg/index/slices/rows.h"

PG_FUNCTION_INFO_V1(motif_index_check);

typedef struct RowDigest
{
	int64 key; /* twice the encoded TID, plus one if it comes from the table */
	int64 digest;
} RowDigest;

typedef struct Check
{
	Relation heap;
	Relation index;
	const IndexedType *type;
	RowKind kind;
	Segment segment;
	MemoryContext row_context;

	/* The index's latest rows.  They are read under buffer locks, and the sort may need a file. */
	StringInfoData digests;
	Tuplesortstate *sort;
	TupleDesc columns;
	TupleTableSlot *slot;
} Check;

/* Another release's signatures cannot be made again, and no search reads them. */
static int64
digest_of(const Check *check, const IndexRow *row)
{
	if (row->popcount == NULL_POPCOUNT)
		return 0;
	if (check->kind.signature_scheme != check->type->signature_scheme)
		return 1;
	return (int64) hash_bytes_extended(row->bits, 8 * check->kind.word_count, row->popcount);
}

static void
start_sort(Check *check)
{
	AttrNumber key = 1;
	Oid less = Int8LessOperator;
	Oid collation = InvalidOid;
	bool nulls_first = false;

	check->columns = CreateTemplateTupleDesc(2);
	TupleDescInitEntry(check->columns, 1, "key", INT8OID, -1, 0);
	TupleDescInitEntry(check->columns, 2, "digest", INT8OID, -1, 0);
	check->slot = MakeSingleTupleTableSlot(check->columns, &TTSOpsMinimalTuple);
	check->sort = tuplesort_begin_heap(check->columns, 1, &key, &less, &collation, &nulls_first,
									   maintenance_work_mem, NULL, TUPLESORT_NONE);
}

static void
sort_digest(Check *check, RowDigest row_digest)
{
	TupleTableSlot *slot = ExecClearTuple(check->slot);

	slot->tts_values[0] = Int64GetDatum(row_digest.key);
	slot->tts_values[1] = Int64GetDatum(row_digest.digest);
	slot->tts_isnull[0] = slot->tts_isnull[1] = false;
	tuplesort_puttupleslot(check->sort, ExecStoreVirtualTuple(slot));
}

static void
hold_index_row(void *state, const IndexRow *row)
{
	Check *check = state;
	ItemPointerData tid = row->tid;
	RowDigest row_digest;

	if (!ItemPointerIsValid(&tid))
		report_damage(check->index, "A row has no valid TID.");
	row_digest = (RowDigest){2 * itemptr_encode(&tid), digest_of(check, row)};
	appendBinaryStringInfo(&check->digests, (const char *) &row_digest, sizeof(row_digest));
}

static void
sort_held_rows(Check *check)
{
	for (size_t i = 0; i < check->digests.len / sizeof(RowDigest); i++)
		sort_digest(check, ((const RowDigest *) check->digests.data)[i]);
	resetStringInfo(&check->digests);
}

static void
hold_segment_rows(void *state)
{
	Check *check = state;

	check_segment(&check->segment, check->kind, hold_index_row, check);
}

static Directory
hold_pending_rows(Check *check)
{
	Buffer buffer;
	const Meta *meta = lock_meta(check->index, BUFFER_LOCK_SHARE, &buffer);
	Directory directory;

	check_meta(check->index, meta);
	check->kind = meta->kind;
	visit_pending_rows(check->index, check->kind.word_count, meta->pending_start, meta->pending_end,
					   hold_index_row, check);
	directory = read_directory(check->index, meta);
	UnlockReleaseBuffer(buffer);
	return directory;
}

static void
sort_index_rows(Check *check)
{
	Directory directory;

	initStringInfo(&check->digests);
	do
	{
		resetStringInfo(&check->digests);
		directory = hold_pending_rows(check);
	} while (
		!visit_fresh_segments(check->index, &directory, &check->segment, hold_segment_rows, check));
	sort_held_rows(check);
	for (int i = 0; i < directory.count; i++)
	{
		if (directory.entries[i].is_fresh || is_retired(&directory.entries[i]))
			continue;
		open_segment(check->index, &directory.entries[i], &check->segment);
		hold_segment_rows(check);
		close_segment(&check->segment);
		sort_held_rows(check);
	}
}

static void
sort_table_row(Relation index, ItemPointer tid, Datum *values, bool *is_null, bool is_alive,
			   void *state)
{
	Check *check = state;
	MemoryContext caller = MemoryContextSwitchTo(check->row_context);
	IndexRow *row = palloc0(row_size(check->kind.word_count));

	/* An index without a kind has only NULLs, so any other row will be found wanting. */
	if (check->kind.word_count > 0 || is_null[0])
		fill_row(check->type, check->kind, tid, values[0], is_null[0], row);
	MemoryContextSwitchTo(caller);
	sort_digest(check, (RowDigest){2 * itemptr_encode(tid) + 1, digest_of(check, row)});
	MemoryContextReset(check->row_context);
}

/* The scan of a concurrent build: it takes a snapshot's rows, under the TIDs that indexes know. */
static void
sort_table_rows(Check *check, IndexInfo *info, Snapshot snapshot)
{
	info->ii_Concurrent = true;
	info->ii_ExclusionOps = NULL;
	table_index_build_scan(check->heap, check->index, info, true, false, sort_table_row, check,
						   table_beginscan_strat(check->heap, snapshot, 0, NULL, true, true));
}

static void
report_row(const Check *check, RowDigest row_digest, const char *fault)
{
	ItemPointerData tid;

	itemptr_decode(&tid, row_digest.key / 2);
	report_damage(check->index,
				  psprintf("Row (%u,%u) of table \"%s\" %s.", ItemPointerGetBlockNumber(&tid),
						   ItemPointerGetOffsetNumber(&tid), RelationGetRelationName(check->heap),
						   fault));
}

static void
compare_rows(Check *check)
{
	ItemPointerData end;
	RowDigest last = {-1};

	/* The table cannot shrink while it is locked. */
	ItemPointerSet(&end, RelationGetNumberOfBlocks(check->heap), FirstOffsetNumber);
	tuplesort_performsort(check->sort);
	while (tuplesort_gettupleslot(check->sort, true, false, check->slot, NULL))
	{
		bool is_null;
		RowDigest row_digest = {DatumGetInt64(slot_getattr(check->slot, 1, &is_null)),
								DatumGetInt64(slot_getattr(check->slot, 2, &is_null))};
		bool is_from_table = row_digest.key % 2 != 0;

		CHECK_FOR_INTERRUPTS();
		if (row_digest.key == last.key)
			report_row(check, row_digest, "is in the index twice");
		if (row_digest.key / 2 >= itemptr_encode(&end))
			report_row(check, row_digest, "is in the index, but beyond the table's end");
		if (is_from_table && last.key != row_digest.key - 1)
			report_row(check, row_digest, "is not in the index");
		if (is_from_table && last.digest != row_digest.digest)
			report_row(check, row_digest, "has the wrong bits in the index");
		last = row_digest;
	}
}

/* An index that was built after the transaction began may lack row versions that it still sees. */
static Snapshot
snapshot_for(Relation index)
{
	Snapshot snapshot = RegisterSnapshot(GetTransactionSnapshot());

	if (IsolationUsesXactSnapshot() && index->rd_index->indcheckxmin &&
		!TransactionIdPrecedes(HeapTupleHeaderGetXmin(index->rd_indextuple->t_data),
							   snapshot->xmin))
		ereport(ERROR, errcode(ERRCODE_T_R_SERIALIZATION_FAILURE),
				errmsg("index \"%s\" is newer than this transaction's snapshot",
					   RelationGetRelationName(index)));
	return snapshot;
}

static void
check_index(Relation heap, Relation index, IndexInfo *info, void *state)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "motif index check", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Check check = {heap, index, indexed_type_of_index(index)};
	Snapshot snapshot = snapshot_for(index);

	check.row_context = AllocSetContextCreate(context, "motif index row", ALLOCSET_DEFAULT_SIZES);
	start_sort(&check);
	sort_index_rows(&check);
	sort_table_rows(&check, info, snapshot);
	compare_rows(&check);
	ExecDropSingleTupleTableSlot(check.slot);
	tuplesort_end(check.sort);
	UnregisterSnapshot(snapshot);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
}

Datum
motif_index_check(PG_FUNCTION_ARGS)
{
	ListCell *cell;

	foreach (cell, lock_for_inspection(PG_GETARG_OID(0)))
	{
		Relation index = index_open(lfirst_oid(cell), AccessShareLock);

		if (index->rd_indam->ambuild != slices_build)
			ereport(ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE),
					errmsg("\"%s\" is not a motif index", RelationGetRelationName(index)));
		require_readable_index(index);
		if (index->rd_rel->relkind == RELKIND_INDEX)
			inspect_as_owner(index, fcinfo->flinfo->fn_oid, check_index, NULL);
		index_close(index, NoLock);
	}
	PG_RETURN_VOID();
}
