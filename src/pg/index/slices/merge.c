/*
 * Rewriting segments, so that a scan has few to open and dead rows give their space back.
 *
 * Each flush of the pending list makes a small segment.  A merge reads the live rows of the
 * smallest ones and writes them as one, as a log-structured merge tree does.  After 24 flushes of
 * 1,260 rows, say, one segment of 30,240 takes their place.
 *
 * The new segment enters the directory in the same step as the old ones retire, so every scan sees
 * each row once.  The maintenance lock is held throughout, so vacuum clears no live bit meanwhile.
 */
#include "pg/index/slices/merge.h"

#include "miscadmin.h"

#include "pg/index/slices/pending.h"
#include "pg/index/slices/segment_read.h"
#include "pg/index/slices/segment_write.h"

/* Two slices of a merged segment fill a page. */
#define MERGED_ROWS (PAGE_CHUNKS / 2 * CHUNK_ROWS)

/* Inserts leave merging to vacuum until there are this many small segments. */
#define TOO_MANY_SMALL 24

/* A small segment is rewritten only along with a fair share of its size, so that no row often is.
 */
#define GROWTH_RATIO 4

static bool
is_mostly_dead(const DirectoryEntry *entry)
{
	return 2 * entry->live_count < entry->row_count;
}

static int
compare_urgency(const void *a, const void *b, void *entries)
{
	const DirectoryEntry *x = (DirectoryEntry *) entries + *(const int *) a;
	const DirectoryEntry *y = (DirectoryEntry *) entries + *(const int *) b;

	if (is_mostly_dead(x) != is_mostly_dead(y))
		return is_mostly_dead(x) ? -1 : 1;
	return x->live_count - y->live_count;
}

/* Fills "victims" with the directory entries that are worth rewriting, and returns their number. */
static int
find_candidates(const Directory *directory, int merged_rows, int *victims)
{
	int candidates = 0;

	for (int i = 0; i < directory->count; i++)
	{
		const DirectoryEntry *entry = &directory->entries[i];

		if (!is_retired(entry) && (2 * entry->live_count < merged_rows || is_mostly_dead(entry)))
			victims[candidates++] = i;
	}
	return candidates;
}

/* Moves those that make one segment to the front, and returns their number. */
static int
choose_victims(const Directory *directory, int merged_rows, int *victims, int candidates,
			   int *row_count)
{
	int count = 0;

	qsort_arg(victims, candidates, sizeof(int), compare_urgency, directory->entries);
	for (*row_count = 0; count < candidates; count++)
	{
		const DirectoryEntry *entry = &directory->entries[victims[count]];

		if (*row_count > 0 && *row_count + entry->live_count > merged_rows)
			break;
		if (count > 0 && !is_mostly_dead(entry) &&
			entry->live_count > GROWTH_RATIO * Max(*row_count, CHUNK_ROWS))
			break;
		*row_count += entry->live_count;
	}
	return count > 1 || is_mostly_dead(&directory->entries[victims[0]]) ? count : 0;
}

typedef struct Merge
{
	Change *change;
	RowBatch batch;

	/* These stay out of the directory until the end, since flushes publish it meanwhile. */
	List *written;
} Merge;

static void
write_merged_rows(Merge *merge)
{
	DirectoryEntry *entry = palloc(sizeof(DirectoryEntry));

	*entry = write_segment(merge->change, &merge->batch, merge->batch.count, unblock_inserts);
	merge->written = lappend(merge->written, entry);
}

static void
copy_live_rows(Merge *merge, DirectoryEntry entry)
{
	Change *change = merge->change;
	RowBatch *batch = &merge->batch;
	Chunk live[PAGE_CHUNKS];
	Segment segment;

	open_segment(change->index, &entry, &segment);
	copy_live_slice(&segment, live);
	for (int chunk = 0; chunk < segment.shape.chunk_count; chunk++)
	{
		int count = count_string_bits((const uint8_t *) &live[chunk], sizeof(Chunk));
		IndexRow *rows[CHUNK_ROWS];

		CHECK_FOR_INTERRUPTS();
		if (count == 0)
			continue;
		unblock_inserts(change);
		if (batch->count + count > batch->capacity)
			write_merged_rows(merge);
		for_each_row (row, live, chunk)
			rows[row % CHUNK_ROWS] = batch_append(batch);
		read_chunk(&segment, chunk, live, rows);
	}
	close_segment(&segment);
}

static void
rewrite_victims(Change *change, const int *victims, int count, int row_count)
{
	Merge merge = {change, create_batch(change->kind, Max(row_count, CHUNK_ROWS))};
	ListCell *cell;

	for (int i = 0; i < count; i++)
		copy_live_rows(&merge, change->directory.entries[victims[i]]);
	if (merge.batch.count > 0)
		write_merged_rows(&merge);
	for (int i = 0; i < count; i++)
		retire_segment(change, victims[i]);
	foreach (cell, merge.written)
		add_segment(change, *(DirectoryEntry *) lfirst(cell));
}

bool
merge_segments(Change *change, bool thoroughly)
{
	int *victims = palloc(sizeof(int) * change->directory.count);
	int merged_rows = Min(MERGED_ROWS, affordable_rows(change->kind));
	int candidates = find_candidates(&change->directory, merged_rows, victims);
	int row_count = 0;
	int count;

	if (candidates < (thoroughly ? 1 : Max(TOO_MANY_SMALL, change->merge_backoff)))
		return false;
	count = choose_victims(&change->directory, merged_rows, victims, candidates, &row_count);
	if (count == 0)
		return false;

	/*
	 * A statement_timeout that cancels this merge would cancel the next as well.  So the metapage
	 * says beforehand that inserts should wait for twice as many segments, and success undoes that.
	 */
	if (!thoroughly)
	{
		change->merge_backoff = 2 * candidates;
		publish_change(change);
	}
	rewrite_victims(change, victims, count, row_count);
	change->merge_backoff = 0;
	return true;
}
