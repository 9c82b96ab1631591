/*
 * Building an index.  Rows are collected in heap order, and each full batch becomes a segment.
 *
 * A build is also given dead rows that an older snapshot may still see.  After an UPDATE to another
 * kind of fingerprint, those cannot share an index with the live ones.  So a live row settles the
 * kind, dead rows of any other are left out, and the index is then hidden from older snapshots.
 */
#include "pg/index/slices/callbacks.h"

#include "access/tableam.h"
#include "access/table.h"
#include "catalog/index.h"
#include "catalog/indexing.h"
#include "catalog/pg_type.h"
#include "commands/progress.h"
#include "miscadmin.h"
#include "pgstat.h"
#include "utils/memutils.h"
#include "utils/syscache.h"
#include "utils/tuplestore.h"

#include "pg/index/slices/rows.h"
#include "pg/index/slices/insert.h"
#include "pg/index/slices/segment_write.h"

#define PHASE_SLICING (PROGRESS_CREATEIDX_SUBPHASE_INITIALIZE + 1)

/* A segment takes 48 pages or more, so a smaller table stays in the pending list. */
#define FEW_ROWS 200

/* Slices that fill less of their pages are better off in two segments. */
#define LEAST_FILL 0.9

typedef struct Build
{
	Relation heap;
	Relation index;
	const IndexedType *type;
	MemoryContext context;
	MemoryContext row_context;
	RowBatch batch;
	int64 row_count;

	/* Dead rows wait here, as a TID and a value, until a live row has settled the index's kind. */
	Tuplestorestate *dead_rows;
	TupleDesc dead_columns;
	bool omits_dead_rows;
} Build;

/* The maintenance lock is not held in between, while index expressions may take other locks. */
static void
write_batch(Build *build)
{
	Change *change = begin_change(build->index);
	RowBatch *batch = &build->batch;

	while (batch->count > 0)
	{
		int chunks = ceil_div(batch->count, CHUNK_ROWS);
		int per_page = PAGE_CHUNKS / chunks;

		if (chunks * per_page < LEAST_FILL * PAGE_CHUNKS)
			chunks = PAGE_CHUNKS / (per_page + 1);
		add_segment(change,
					write_segment(change, batch, Min(batch->count, chunks * CHUNK_ROWS), NULL));
	}
	end_change(change);
}

static void
empty_batch(Build *build)
{
	RowBatch *batch = &build->batch;

	if (batch->count > FEW_ROWS)
		write_batch(build);
	for (int i = 0; i < batch->count; i++)
		insert_row(build->index, build->heap, batch_row(batch, i));
	batch->count = 0;
}

static void
start_batches(Build *build, RowKind kind)
{
	MemoryContext caller = MemoryContextSwitchTo(build->context);

	if (build->batch.rows != NULL)
		pfree(build->batch.rows);
	build->batch = create_batch(kind, MAX_SEGMENT_ROWS);
	MemoryContextSwitchTo(caller);
}

static void
add_row(Build *build, ItemPointer tid, Datum value, bool is_null)
{
	if (build->batch.count == build->batch.capacity)
		write_batch(build);
	fill_row(build->type, build->batch.kind, tid, value, is_null, batch_append(&build->batch));
	if (++build->row_count % 64 == 0)
		pgstat_progress_update_param(PROGRESS_CREATEIDX_TUPLES_DONE, build->row_count);
}

/* A row that only older snapshots see may be from before the column changed its kind. */
static void
add_dead_row(Build *build, ItemPointer tid, Datum value)
{
	if (fingerprints_are_alike(build->batch.kind.fingerprint,
							   row_kind_of(build->type, value).fingerprint))
		add_row(build, tid, value, false);
	else
		build->omits_dead_rows = true;
}

static void
start_holding_dead_rows(Build *build)
{
	build->dead_columns = CreateTemplateTupleDesc(2);
	TupleDescInitEntry(build->dead_columns, 1, "tid", TIDOID, -1, 0);
	TupleDescInitEntry(build->dead_columns, 2, "value", build->index->rd_opcintype[0], -1, 0);
	build->dead_rows = tuplestore_begin_heap(false, false, work_mem);
}

static void
hold_dead_row(Build *build, ItemPointer tid, Datum value)
{
	Datum values[] = {PointerGetDatum(tid), value};
	bool is_null[] = {false, false};

	tuplestore_putvalues(build->dead_rows, build->dead_columns, values, is_null);
}

static void
add_held_rows(Build *build)
{
	TupleTableSlot *slot = MakeSingleTupleTableSlot(build->dead_columns, &TTSOpsMinimalTuple);

	while (tuplestore_gettupleslot(build->dead_rows, true, false, slot))
	{
		MemoryContext caller = MemoryContextSwitchTo(build->row_context);

		CHECK_FOR_INTERRUPTS();
		slot_getallattrs(slot);
		add_dead_row(build, (ItemPointer) DatumGetPointer(slot->tts_values[0]),
					 slot->tts_values[1]);
		MemoryContextSwitchTo(caller);
		MemoryContextReset(build->row_context);
	}
	ExecDropSingleTupleTableSlot(slot);
	tuplestore_end(build->dead_rows);
}

static void
add_heap_row(Relation index, ItemPointer tid, Datum *values, bool *is_null, bool is_alive,
			 void *state)
{
	Build *build = state;
	MemoryContext caller = MemoryContextSwitchTo(build->row_context);
	bool lacks_kind = build->batch.kind.word_count == 0;

	if (lacks_kind && is_alive && !is_null[0])
	{
		empty_batch(build);
		start_batches(build, settle_row_kind(index, row_kind_of(build->type, values[0])));
	}
	if (is_alive || is_null[0])
		add_row(build, tid, values[0], is_null[0]);
	else if (lacks_kind)
		hold_dead_row(build, tid, values[0]);
	else
		add_dead_row(build, tid, values[0]);
	MemoryContextSwitchTo(caller);
	MemoryContextReset(build->row_context);
}

/*
 * The server has a flag for an index that lacks rows which older snapshots see: indcheckxmin.
 * CREATE INDEX sets it when told of a broken HOT chain, but REINDEX then only leaves it as it is.
 */
static void
hide_from_older_snapshots(Relation index, IndexInfo *info)
{
	Relation catalogue;
	HeapTuple tuple;

	info->ii_BrokenHotChain = true;
	if (!ReindexIsProcessingIndex(RelationGetRelid(index)))
		return;
	catalogue = table_open(IndexRelationId, RowExclusiveLock);
	tuple = SearchSysCacheCopy1(INDEXRELID, ObjectIdGetDatum(RelationGetRelid(index)));
	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for index %u", RelationGetRelid(index));
	((Form_pg_index) GETSTRUCT(tuple))->indcheckxmin = true;
	CatalogTupleUpdate(catalogue, &tuple->t_self, tuple);
	table_close(catalogue, RowExclusiveLock);
}

IndexBuildResult *
slices_build(Relation heap, Relation index, IndexInfo *info)
{
	IndexBuildResult *result = palloc(sizeof(IndexBuildResult));
	Build build = {
		heap, index, indexed_type_of_index(index), CurrentMemoryContext,
		AllocSetContextCreate(CurrentMemoryContext, "motif index row", ALLOCSET_DEFAULT_SIZES)};

	if (RelationGetNumberOfBlocks(index) != 0)
		elog(ERROR, "index \"%s\" already contains data", RelationGetRelationName(index));
	create_metapage(index, MAIN_FORKNUM, first_row_kind(build.type));
	start_batches(&build, first_row_kind(build.type));
	start_holding_dead_rows(&build);
	pgstat_progress_update_param(PROGRESS_CREATEIDX_SUBPHASE, PHASE_SLICING);
	pgstat_progress_update_param(PROGRESS_CREATEIDX_TUPLES_TOTAL,
								 (int64) Max(heap->rd_rel->reltuples, 0));

	/* From the first block, so that scans meet the heap in its own order. */
	result->heap_tuples =
		table_index_build_scan(heap, index, info, false, true, add_heap_row, &build, NULL);
	add_held_rows(&build);
	empty_batch(&build);
	if (build.omits_dead_rows)
		hide_from_older_snapshots(index, info);
	result->index_tuples = (double) build.row_count;
	pfree(build.batch.rows);
	MemoryContextDelete(build.row_context);
	return result;
}

void
slices_build_empty(Relation index)
{
	create_metapage(index, INIT_FORKNUM, first_row_kind(indexed_type_of_index(index)));
}

char *
slices_build_phase_name(int64 phase)
{
	if (phase == PROGRESS_CREATEIDX_SUBPHASE_INITIALIZE)
		return "initializing";
	return phase == PHASE_SLICING ? "slicing rows" : NULL;
}
