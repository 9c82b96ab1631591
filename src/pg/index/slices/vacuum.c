/* Vacuum clears live bits, and then tidies the segments. */
#include "pg/index/slices/callbacks.h"

#include "access/generic_xlog.h"
#include "access/table.h"
#include "commands/vacuum.h"

#include "pg/index/slices/merge.h"
#include "pg/index/slices/pending.h"
#include "pg/index/slices/segment_read.h"

static void
store_live_slice(Segment *segment, const Chunk *live)
{
	Buffer buffer =
		lock_for_writing(segment->index, page_list_block(&segment->header->pages, LIVE_PAGE));
	GenericXLogState *record = GenericXLogStart(segment->index);

	memcpy(page_payload(GenericXLogRegisterBuffer(record, buffer, 0)), live,
		   sizeof(Chunk) * segment->shape.chunk_count);
	GenericXLogFinish(record);
	UnlockReleaseBuffer(buffer);
}

/* Returns the number of rows that it removed. */
static int
delete_from_segment(Change *change, DirectoryEntry *entry, IndexBulkDeleteCallback is_dead,
					void *state)
{
	Chunk live[PAGE_CHUNKS];
	Segment segment;
	int removed = 0;
	int kept = 0;

	open_segment(change->index, entry, &segment);
	copy_live_slice(&segment, live);
	for (int chunk = 0; chunk < segment.shape.chunk_count; chunk++)
	{
		for_each_row (row, live, chunk)
		{
			ItemPointerData tid = segment_tid(&segment, row);
			bool dead = is_dead(&tid, state);

			slice_words(live)[row / 64] ^= dead ? bit_at(row) : 0;
			removed += dead;
			kept += !dead;
		}
	}
	if (removed > 0)
		store_live_slice(&segment, live);
	close_segment(&segment);

	/* Counted afresh, since a crash may have come between the slice and the directory. */
	change->is_dirty |= entry->live_count != kept;
	entry->live_count = kept;
	return removed;
}

/* The directory is not in order of stamps: a merge's segment follows those flushed meanwhile. */
static DirectoryEntry *
first_segment_after(const Directory *directory, uint64 stamp)
{
	DirectoryEntry *first = NULL;

	for (int i = 0; i < directory->count; i++)
	{
		DirectoryEntry *entry = &directory->entries[i];

		if (entry->stamp > stamp && !is_retired(entry) &&
			(first == NULL || entry->stamp < first->stamp))
			first = entry;
	}
	return first;
}

static void
flush_pending_list(Relation index)
{
	Change *change = begin_change(index);

	flush_pending_rows(change);
	end_change(change);
}

/*
 * The maintenance lock is given up after each segment, so that inserts are not held up.  If they
 * merge segments meanwhile, the result has a later stamp and is visited too.
 */
IndexBulkDeleteResult *
slices_bulk_delete(IndexVacuumInfo *info, IndexBulkDeleteResult *stats,
				   IndexBulkDeleteCallback is_dead, void *state)
{
	uint64 done = 0;
	bool more = true;

	if (stats == NULL)
		stats = palloc0(sizeof(IndexBulkDeleteResult));
	flush_pending_list(info->index);
	while (more)
	{
		Change *change = begin_change(info->index);
		DirectoryEntry *entry;

		unblock_inserts(change);
		entry = first_segment_after(&change->directory, done);
		more = entry != NULL;
		if (more)
		{
			stats->tuples_removed += delete_from_segment(change, entry, is_dead, state);
			done = entry->stamp;
		}
		end_change(change);
		VACUUM_DELAY_POINT();
	}
	return stats;
}

static void
reclaim_pages(Relation index, Relation heap)
{
	Change *change = begin_change(index);

	reclaim_segments(change, heap);
	end_change(change);
}

static bool
merge_once(Relation index)
{
	Change *change = begin_change(index);
	bool merged = merge_segments(change, true);

	end_change(change);
	return merged;
}

static void
report_size(Relation index, IndexBulkDeleteResult *stats)
{
	Change *change = begin_change(index);

	stats->num_index_tuples = (double) (change->pending_end - change->pending_start);
	for (int i = 0; i < change->directory.count; i++)
	{
		if (!is_retired(&change->directory.entries[i]))
			stats->num_index_tuples += change->directory.entries[i].live_count;
	}
	stats->num_pages = RelationGetNumberOfBlocks(index);
	end_change(change);
}

IndexBulkDeleteResult *
slices_vacuum_cleanup(IndexVacuumInfo *info, IndexBulkDeleteResult *stats)
{
	Relation heap;

	if (info->analyze_only)
		return stats;
	if (stats == NULL)
		stats = palloc0(sizeof(IndexBulkDeleteResult));
	heap = table_open(info->index->rd_index->indrelid, NoLock);
	reclaim_pages(info->index, heap);
	flush_pending_list(info->index);
	while (merge_once(info->index))
	{
		reclaim_pages(info->index, heap);
		VACUUM_DELAY_POINT();
	}
	table_close(heap, NoLock);
	report_size(info->index, stats);
	return stats;
}
