/* Rewriting segments, so that a scan has few to open and dead rows give their space back. */
#include "pg/index/slices/storage.h"

#include "miscadmin.h"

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

/* Fills "victims" with directory entries, and returns their number. */
static int
choose_victims(const Directory *directory, int merged_rows, bool thoroughly, int *victims,
			   int *row_count)
{
	int candidates = 0;
	int count = 0;

	for (int i = 0; i < directory->count; i++)
	{
		const DirectoryEntry *entry = &directory->entries[i];

		if (!is_retired(entry) && (2 * entry->live_count < merged_rows || is_mostly_dead(entry)))
			victims[candidates++] = i;
	}
	if (candidates < (thoroughly ? 1 : TOO_MANY_SMALL))
		return 0;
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

static void
copy_live_rows(Change *change, DirectoryEntry entry, RowBatch *batch)
{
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
		if (batch->count + count > batch->capacity)
			write_segment(change, batch, batch->count);
		for_each_row (row, live, chunk)
			rows[row % CHUNK_ROWS] = batch_append(batch);
		read_chunk(&segment, chunk, live, rows);
	}
	close_segment(&segment);
}

static bool
rewrite_victims(Change *change, bool thoroughly)
{
	int *victims = palloc(sizeof(int) * change->directory.count);
	int row_count = 0;
	int merged_rows = Min(MERGED_ROWS, affordable_rows(change->kind));
	int count = choose_victims(&change->directory, merged_rows, thoroughly, victims, &row_count);
	RowBatch batch;

	if (count == 0)
		return false;
	batch = create_batch(change->kind, Max(row_count, CHUNK_ROWS));
	for (int i = 0; i < count; i++)
	{
		copy_live_rows(change, change->directory.entries[victims[i]], &batch);
		retire_segment(change, victims[i]);
	}
	if (batch.count > 0)
		write_segment(change, &batch, batch.count);
	return true;
}

bool
merge_segments(Relation index, Relation heap, bool thoroughly)
{
	Change *change = begin_change(index);
	bool merged = rewrite_victims(change, thoroughly);

	end_change(change);
	if (merged)
		reclaim_segments(index, heap);
	return merged;
}
