/* What must hold within the pages of an index, whatever its table holds. */
#include "pg/index/slices/check.h"

#include "miscadmin.h"

#include "pg/index/slices/segment_write.h"

void
report_damage(Relation index, const char *detail)
{
	ereport(ERROR, errcode(ERRCODE_INDEX_CORRUPTED),
			errmsg("index \"%s\" is damaged", RelationGetRelationName(index)),
			errdetail_internal("%s", detail), errhint("REINDEX it."));
}

static bool
can_hold(const PageList *list, int64 page_count)
{
	return list->extent_count <= MAX_EXTENTS &&
		   page_count <= (int64) list->extent_count * EXTENT_PAGES;
}

void
check_meta(Relation index, const Meta *meta)
{
	int word_count = meta->kind.word_count;

	if (word_count < 0 || word_count > WORDS_FOR_BITS(MAX_INDEXED_BITS) ||
		(meta->kind.signature_scheme == 0 &&
		 word_count != WORDS_FOR_BITS(meta->kind.fingerprint.bit_count)))
		report_damage(index, "The metapage has a wrong length of row.");
	if (meta->pending_end - meta->pending_start > pending_capacity(word_count))
		report_damage(index, "The metapage has a wrong range of pending rows.");
	if (meta->segment_count > PG_INT32_MAX / 2 ||
		!can_hold(&meta->directory, ceil_div((int) meta->segment_count, PER_PAGE(DirectoryEntry))))
		report_damage(index, "The metapage has a wrong number of segments.");
}

static void
require(const Segment *segment, bool holds, const char *part)
{
	if (!holds)
		report_damage(segment->index, psprintf("The segment at block %u has a fault in its %s.",
											   segment->entry->header, part));
}

/* A page has one stamp, so this also shows that no two segments share one. */
static void
check_header_and_stamps(Segment *segment, RowKind kind)
{
	const SegmentHeader *header = segment->header;

	require(segment,
			(header->word_count == kind.word_count ||
			 (header->word_count == 0 && header->null_count == header->row_count)) &&
				header->by_popcount == (kind.signature_scheme == 0) &&
				header->pages.stamp == segment->entry->stamp &&
				can_hold(&header->pages, segment->shape.page_count),
			"header");
	for (int page = 0; page < segment->shape.page_count; page++)
	{
		CHECK_FOR_INTERRUPTS();
		segment_page(segment, page, &segment->pins[0]);
	}
}

static int
count_rows(const Segment *segment, const Chunk *slice)
{
	return count_string_bits((const uint8_t *) slice, sizeof(Chunk) * segment->shape.chunk_count);
}

/* Vacuum clears live bits before it lowers the directory's count. */
static void
check_counts(Segment *segment, const Chunk *live)
{
	const SegmentHeader *header = segment->header;

	require(segment,
			count_rows(segment, live) <= segment->entry->live_count &&
				next_row(live, segment->shape.chunk_count - 1, header->row_count) < 0,
			"live rows");
	require(segment,
			count_rows(segment, segment_slice(segment, NULL_SLICE(header->word_count), 0)) ==
				header->null_count,
			"NULLs");
}

/* A similarity search skips chunks by their least popcounts, and takes the stored ones on trust. */
static void
check_popcount(Segment *segment, int row, int popcount)
{
	const uint16 *least = segment->header->least_popcounts;
	int chunk = row / CHUNK_ROWS;

	require(segment,
			segment_popcount(segment, row) == popcount && popcount >= least[chunk] &&
				(chunk + 1 == segment->shape.chunk_count || popcount <= least[chunk + 1]),
			"popcounts");
}

static void
check_chunk(Segment *segment, int chunk, const Chunk *live, IndexRow **rows)
{
	int word_count = segment->header->word_count;
	const Chunk *full = segment_slice(segment, FULL_SLICE(word_count), 0);

	for_each_row (row, live, chunk)
	{
		int popcount = rows[row % CHUNK_ROWS]->popcount;

		require(segment, bits_have(full->words, row) == (popcount == 64 * word_count), "full rows");
		if (segment->header->by_popcount)
			check_popcount(segment, row, popcount);
	}
}

void
check_segment(Segment *segment, RowKind kind, RowVisitor visit, void *state)
{
	RowBatch batch = create_batch(kind, CHUNK_ROWS);
	Chunk live[PAGE_CHUNKS];

	check_header_and_stamps(segment, kind);
	copy_live_slice(segment, live);
	check_counts(segment, live);
	for (int chunk = 0; chunk < segment->shape.chunk_count; chunk++)
	{
		IndexRow *rows[CHUNK_ROWS];

		CHECK_FOR_INTERRUPTS();
		batch.count = 0;
		for_each_row (row, live, chunk)
			rows[row % CHUNK_ROWS] = batch_append(&batch);
		read_chunk(segment, chunk, live, rows);
		check_chunk(segment, chunk, live, rows);
		for (int i = 0; i < batch.count; i++)
			visit(state, batch_row(&batch, i));
	}
	pfree(batch.rows);
}
