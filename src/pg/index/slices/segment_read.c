#include "pg/index/slices/segment_read.h"

#include "miscadmin.h"

void
open_segment(Relation index, const DirectoryEntry *entry, Segment *segment)
{
	*segment = (Segment){.index = index, .entry = entry};
	segment->header = pin_page(index, entry->header, entry->stamp, &segment->header_pin);
	if (unlikely(segment->header->row_count != entry->row_count || entry->row_count < 1 ||
				 entry->row_count > MAX_SEGMENT_ROWS))
		report_unexpected_page(index, entry->header);
	segment->shape = segment_shape(segment->header);
}

void
close_segment(Segment *segment)
{
	for (int i = 0; i < SLICES_PER_ADDITION; i++)
		unpin(&segment->pins[i]);
	unpin(&segment->densities.pin);
	unpin(&segment->tids.pin);
	unpin(&segment->popcounts.pin);
	unpin(&segment->header_pin);
}

static bool
still_holds(Page page, const DirectoryEntry *entry)
{
	const SegmentHeader *header = page_payload(page);

	return *page_stamp(page) == entry->stamp && !header->is_withdrawn;
}

/* Otherwise the header is damaged, and starting again would never end. */
static void
require_replaced(Relation index, const DirectoryEntry *entry)
{
	Buffer buffer;
	Directory directory = read_directory(index, lock_meta(index, BUFFER_LOCK_SHARE, &buffer));

	UnlockReleaseBuffer(buffer);
	for (int i = 0; i < directory.count; i++)
	{
		if (directory.entries[i].stamp == entry->stamp && !is_retired(&directory.entries[i]))
			report_unexpected_page(index, entry->header);
	}
	pfree(directory.entries);
}

bool
visit_fresh_segments(Relation index, const Directory *directory, Segment *segment,
					 void (*visit)(void *state), void *state)
{
	for (int i = 0; i < directory->count; i++)
	{
		const DirectoryEntry *entry = &directory->entries[i];
		Buffer buffer;

		if (!entry->is_fresh || is_retired(entry))
			continue;
		CHECK_FOR_INTERRUPTS();
		buffer = ReadBuffer(index, entry->header);
		LockBuffer(buffer, BUFFER_LOCK_SHARE);
		if (!still_holds(BufferGetPage(buffer), entry))
		{
			UnlockReleaseBuffer(buffer);
			require_replaced(index, entry);
			return false;
		}
		open_segment(index, entry, segment);
		visit(state);
		close_segment(segment);
		UnlockReleaseBuffer(buffer);
	}
	return true;
}

const void *
segment_page(Segment *segment, int page, Buffer *pin)
{
	const PageList *pages = &segment->header->pages;

	return pin_page(segment->index, page_list_block(pages, page), pages->stamp, pin);
}

/* The stamp is not checked here: that would be one more cache miss for every slice. */
const Chunk *
segment_slice(Segment *segment, int slice, int pin)
{
	const SegmentShape *shape = &segment->shape;
	BlockNumber block = page_list_block(&segment->header->pages,
										shape->slice_page + slice / shape->slices_per_page);
	const Chunk *page;

	segment->pins[pin] = ReleaseAndReadBuffer(segment->pins[pin], segment->index, block);
	page = page_payload(BufferGetPage(segment->pins[pin]));
	return page + slice % shape->slices_per_page * shape->chunk_count;
}

void
copy_live_slice(Segment *segment, Chunk *rows)
{
	const Chunk *live = segment_page(segment, LIVE_PAGE, &segment->pins[0]);

	LockBuffer(segment->pins[0], BUFFER_LOCK_SHARE);
	TEST_FOR_OLD_SNAPSHOT(segment->snapshot, segment->index, segment->pins[0]);
	memcpy(rows, live, sizeof(Chunk) * segment->shape.chunk_count);
	LockBuffer(segment->pins[0], BUFFER_LOCK_UNLOCK);
}

void
read_chunk(Segment *segment, int chunk, const Chunk *live, IndexRow **rows)
{
	int word_count = segment->header->word_count;
	const Chunk *nulls;

	for (int word = 0; word < word_count; word++)
	{
		uint64_t blocks[CHUNK_WORDS][64];

		for (int bit = 0; bit < 64; bit++)
		{
			const Chunk *slice = segment_slice(segment, 64 * word + bit, 0);

			for (int i = 0; i < CHUNK_WORDS; i++)
				blocks[i][bit] = slice[chunk].words[i];
		}
		for (int i = 0; i < CHUNK_WORDS; i++)
			transpose_bits(blocks[i]);
		for_each_row (row, live, chunk)
			store_word(rows[row % CHUNK_ROWS]->bits + 8 * word,
					   blocks[row % CHUNK_ROWS / 64][row % 64]);
	}
	nulls = segment_slice(segment, NULL_SLICE(word_count), 0);
	for_each_row (row, live, chunk)
	{
		IndexRow *out = rows[row % CHUNK_ROWS];

		out->tid = segment_tid(segment, row);
		out->popcount = bits_have(nulls->words, row) ? NULL_POPCOUNT
													 : count_string_bits(out->bits, 8 * word_count);
	}
}
