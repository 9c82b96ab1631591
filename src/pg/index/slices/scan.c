/*
 * Bitmap scans, plain scans and scans in order of similarity.
 *
 * A scan first reads the pending list and the directory under one lock, which gives it each row
 * once.  It searches the fresh segments straight away, since their pages may soon be reused, and
 * the others only as the executor asks for more rows.  An ordered scan must see all segments before
 * its first row; nearest.h tells how it goes on from there.
 */
#include "pg/index/slices/callbacks.h"

#include "access/relscan.h"
#include "miscadmin.h"
#include "pgstat.h"
#include "utils/float.h"
#include "utils/memutils.h"

#include "pg/index/slices/filter.h"
#include "pg/index/slices/nearest.h"
#include "pg/index/slices/pending.h"

/* What one pass of the executor over the index needs; a rescan forgets it. */
typedef struct Pass
{
	IndexScanDesc scan;
	Arena arena;
	RowKind kind;
	Condition *conditions;
	bool has_null_key;
	int order_key;
	const Condition *order;
	Directory directory;
	int next_segment;

	/* The rows found and not yet returned, in one of the two. */
	ItemPointerData *tids;
	int tid_count;
	int tid_capacity;
	Nearest nearest;
	int next_row;

	Filter filter;
} Pass;

typedef struct ScanMemory
{
	MemoryContext context;
	Pass *pass;
} ScanMemory;

IndexScanDesc
slices_begin_scan(Relation index, int key_count, int order_count)
{
	IndexScanDesc scan = RelationGetIndexScan(index, key_count, order_count);
	ScanMemory *state = palloc0(sizeof(ScanMemory));

	state->context =
		AllocSetContextCreate(CurrentMemoryContext, "motif index scan", ALLOCSET_DEFAULT_SIZES);
	scan->opaque = state;
	scan->xs_orderbyvals = palloc0(sizeof(Datum) * order_count);
	scan->xs_orderbynulls = palloc0(sizeof(bool) * order_count);
	return scan;
}

void
slices_rescan(IndexScanDesc scan, ScanKey keys, int key_count, ScanKey orders, int order_count)
{
	ScanMemory *state = scan->opaque;

	if (keys != NULL && scan->numberOfKeys > 0)
		memmove(scan->keyData, keys, sizeof(ScanKeyData) * scan->numberOfKeys);
	if (orders != NULL && scan->numberOfOrderBys > 0)
		memmove(scan->orderByData, orders, sizeof(ScanKeyData) * scan->numberOfOrderBys);
	MemoryContextReset(state->context);
	state->pass = NULL;
}

void
slices_end_scan(IndexScanDesc scan)
{
	ScanMemory *state = scan->opaque;

	MemoryContextDelete(state->context);
	pfree(state);
	pfree(scan->xs_orderbyvals);
	pfree(scan->xs_orderbynulls);
}

static void
make_conditions(Pass *pass)
{
	IndexScanDesc scan = pass->scan;
	Relation index = scan->indexRelation;
	int count = scan->numberOfKeys;

	pass->conditions = ARENA_ARRAY(&pass->arena, Condition, count + 1);
	for (int i = 0; i < count && !pass->has_null_key; i++)
	{
		pass->has_null_key = (scan->keyData[i].sk_flags & SK_ISNULL) != 0;
		if (!pass->has_null_key)
			pass->conditions[i] =
				condition_of_key(index, &scan->keyData[i], pass->kind, &pass->arena);
	}

	/* A NULL key makes all distances NULL, so the first other key decides the order. */
	while (pass->order_key < scan->numberOfOrderBys &&
		   (scan->orderByData[pass->order_key].sk_flags & SK_ISNULL) != 0)
		pass->order_key++;
	if (pass->order_key < scan->numberOfOrderBys)
	{
		pass->conditions[count] =
			condition_of_key(index, &scan->orderByData[pass->order_key], pass->kind, &pass->arena);
		pass->order = &pass->conditions[count];
	}
}

static void
add_tid(Pass *pass, ItemPointerData tid)
{
	if (pass->tid_count == pass->tid_capacity)
	{
		pass->tid_capacity *= 4;
		pass->tids = repalloc(pass->tids, sizeof(ItemPointerData) * pass->tid_capacity);
	}
	pass->tids[pass->tid_count++] = tid;
}

static void
take_pending_row(void *state, const IndexRow *row)
{
	Pass *pass = state;
	int word_count = pass->kind.word_count;

	for (int i = 0; i < pass->scan->numberOfKeys; i++)
	{
		if (!row_meets(row, &pass->conditions[i], word_count))
			return;
	}
	if (pass->order == NULL)
		add_tid(pass, row->tid);
	else if (row->popcount == NULL_POPCOUNT)
		nearest_offer(&pass->nearest, (Neighbour){NULL_SIMILARITY, row->tid});
	else
		nearest_offer(
			&pass->nearest,
			(Neighbour){similarity_to_row(pass->order, row->bits, 8 * word_count), row->tid});
}

/* Takes the pending rows and the list of segments, which together hold each row once. */
static void
read_pending_and_directory(Pass *pass)
{
	Relation index = pass->scan->indexRelation;
	Buffer buffer;
	const Meta *meta = lock_meta(index, BUFFER_LOCK_SHARE, &buffer);

	/* Compiling can take long, so it is done without the lock.  An index gets its kind once. */
	while (pass->conditions == NULL || pass->kind.word_count != meta->kind.word_count)
	{
		pass->kind = meta->kind;
		LockBuffer(buffer, BUFFER_LOCK_UNLOCK);
		make_conditions(pass);
		LockBuffer(buffer, BUFFER_LOCK_SHARE);
	}
	TEST_FOR_OLD_SNAPSHOT(pass->scan->xs_snapshot, index, buffer);
	if (!pass->has_null_key)
	{
		visit_pending_rows(index, pass->kind.word_count, meta->pending_start, meta->pending_end,
						   take_pending_row, pass);
		pass->directory = read_directory(index, meta);
	}
	UnlockReleaseBuffer(buffer);
	pass->next_segment = 0;
}

static void
offer_row(void *state, int row, double similarity)
{
	Pass *pass = state;

	if (similarity <= pass->nearest.last.similarity)
		nearest_offer(&pass->nearest,
					  (Neighbour){similarity, segment_tid(&pass->filter.segment, row)});
}

/* In an ordered scan, only NULLs are taken without a look at their similarity. */
static void
take_filtered_rows(Pass *pass)
{
	const RowSet *set = &pass->filter.set;

	for (int i = 0; i < set->chunk_count; i++)
	{
		for_each_row (row, set->rows, set->chunks[i])
		{
			if (pass->order == NULL)
				add_tid(pass, segment_tid(&pass->filter.segment, row));
			else
				offer_row(pass, row, NULL_SIMILARITY);
		}
	}
}

static void
offer_filtered_rows(Pass *pass)
{
	Filter *filter = &pass->filter;

	keep_nulls(filter, false);
	visit_similar_rows(filter, pass->order, &pass->nearest.threshold, offer_row, pass);
	if (pass->scan->numberOfKeys == 0 && pass->nearest.threshold == NULL_SIMILARITY)
	{
		select_live_rows(filter);
		keep_nulls(filter, true);
		take_filtered_rows(pass);
	}
}

/* Adds to the rows found those of the open segment. */
static void
search_segment(void *state)
{
	Pass *pass = state;

	pass->filter.segment.snapshot = pass->scan->xs_snapshot;
	select_live_rows(&pass->filter);
	if (pass->scan->numberOfKeys > 0)
		keep_nulls(&pass->filter, false);
	for (int i = 0; i < pass->scan->numberOfKeys; i++)
		apply_condition(&pass->filter, &pass->conditions[i]);
	if (pass->order == NULL)
		take_filtered_rows(pass);
	else
		offer_filtered_rows(pass);
}

static bool
search_next_segment(Pass *pass)
{
	while (pass->next_segment < pass->directory.count)
	{
		const DirectoryEntry *entry = &pass->directory.entries[pass->next_segment++];

		if (entry->is_fresh || is_retired(entry))
			continue;
		CHECK_FOR_INTERRUPTS();
		open_segment(pass->scan->indexRelation, entry, &pass->filter.segment);
		search_segment(pass);
		close_segment(&pass->filter.segment);
		return true;
	}
	return false;
}

/* Searches what cannot wait: the pending list and the fresh segments, or for an order, all. */
static void
start_round(Pass *pass)
{
	nearest_plan_round(&pass->nearest);
	do
	{
		if (pass->directory.entries != NULL)
			pfree(pass->directory.entries);
		pass->tid_count = 0;
		nearest_start_round(&pass->nearest);
		read_pending_and_directory(pass);
	} while (!visit_fresh_segments(pass->scan->indexRelation, &pass->directory,
								   &pass->filter.segment, search_segment, pass));
	pass->next_row = 0;
	if (pass->order == NULL)
		return;
	while (search_next_segment(pass))
		continue;
	nearest_end_round(&pass->nearest);
}

static bool
find_more_tids(Pass *pass)
{
	pass->tid_count = 0;
	pass->next_row = 0;
	return search_next_segment(pass);
}

static Pass *
current_pass(IndexScanDesc scan)
{
	ScanMemory *state = scan->opaque;
	Pass *pass = state->pass;

	if (pass != NULL)
		return pass;
	pass = palloc(sizeof(Pass));
	memset(pass, 0, offsetof(Pass, filter.set));
	pass->scan = scan;
	pass->tid_capacity = 128;
	pass->tids = palloc(sizeof(ItemPointerData) * pass->tid_capacity);
	arena_init(&pass->arena, state->context);
	pass->filter.arena = &pass->arena;
	pass->filter.kernels = best_slice_kernels();
	pgstat_count_index_scan(scan->indexRelation);
	start_round(pass);
	return state->pass = pass;
}

/* For further sort keys the index gives a lower bound, and the executor does the rest. */
static void
set_distances(const Pass *pass, double similarity)
{
	IndexScanDesc scan = pass->scan;

	for (int i = 0; i < scan->numberOfOrderBys; i++)
	{
		scan->xs_orderbyvals[i] = Float8GetDatum(i == pass->order_key ? 1 - similarity : 0);
		scan->xs_orderbynulls[i] = i < pass->order_key || similarity == NULL_SIMILARITY;
	}
	scan->xs_recheckorderby =
		scan->numberOfOrderBys > 1 || (pass->order != NULL && !pass->order->is_exact);
}

static bool
next_neighbour(Pass *pass)
{
	Nearest *nearest = &pass->nearest;

	if (pass->next_row == nearest->capacity)
		start_round(pass);
	if (pass->next_row == nearest->count)
		return false;
	pass->scan->xs_heaptid = nearest->rows[pass->next_row].tid;
	set_distances(pass, nearest->rows[pass->next_row++].similarity);
	return true;
}

static bool
next_tid(Pass *pass)
{
	while (pass->next_row == pass->tid_count)
	{
		if (!find_more_tids(pass))
			return false;
	}
	pass->scan->xs_heaptid = pass->tids[pass->next_row++];
	set_distances(pass, NULL_SIMILARITY);
	return true;
}

bool
slices_get_tuple(IndexScanDesc scan, ScanDirection direction)
{
	MemoryContext caller = MemoryContextSwitchTo(((ScanMemory *) scan->opaque)->context);
	Pass *pass = current_pass(scan);
	bool found = pass->order != NULL ? next_neighbour(pass) : next_tid(pass);

	MemoryContextSwitchTo(caller);

	/* Even for an exact condition: no pin keeps vacuum from giving the TID to another row. */
	scan->xs_recheck = true;
	return found;
}

int64
slices_get_bitmap(IndexScanDesc scan, TIDBitmap *bitmap)
{
	MemoryContext caller = MemoryContextSwitchTo(((ScanMemory *) scan->opaque)->context);
	Pass *pass = current_pass(scan);
	int64 count = 0;

	do
	{
		tbm_add_tuples(bitmap, pass->tids, pass->tid_count, true);
		count += pass->tid_count;
	} while (find_more_tids(pass));
	MemoryContextSwitchTo(caller);
	return count;
}
