/* Turning rows on their side. */
#include "pg/index/slices/segment_write.h"

#include "miscadmin.h"
#include "postmaster/autovacuum.h"

#include "pg/index/slices/slice_rows.h"

int
affordable_rows(RowKind kind)
{
	/* Writing adds 64 slices, a TID, a popcount and a place in the order for each row. */
	size_t bytes_per_row = row_size(kind.word_count) + 24;
	int kilobytes =
		IN_AUTOVACUUM() && autovacuum_work_mem != -1 ? autovacuum_work_mem : maintenance_work_mem;
	size_t affordable = (size_t) kilobytes * 1024 * 3 / 4 / bytes_per_row;
	int chunks = (int) Max(1, Min(affordable / CHUNK_ROWS, PAGE_CHUNKS));

	/* The slices of a full batch should fill their pages. */
	return PAGE_CHUNKS / ceil_div(PAGE_CHUNKS, chunks) * CHUNK_ROWS;
}

RowBatch
create_batch(RowKind kind, int most_rows)
{
	int capacity = Min(most_rows, affordable_rows(kind));

	return (RowBatch){kind, palloc(capacity * row_size(kind.word_count)), 0, capacity};
}

IndexRow *
batch_append(RowBatch *batch)
{
	Assert(batch->count < batch->capacity);
	return memset(batch_row(batch, batch->count++), 0, row_size(batch->kind.word_count));
}

typedef struct SegmentWriter
{
	Change *change;
	void (*between_steps)(Change *change);
	SegmentHeader header;
	SegmentShape shape;
	const IndexRow **rows;
	uint8_t *densities;
	Chunk page[PAGE_CHUNKS]; /* the slices that are yet to be written */
	int slice_count;
} SegmentWriter;

static int
compare_popcounts(const void *a, const void *b)
{
	const IndexRow *x = *(const IndexRow *const *) a;
	const IndexRow *y = *(const IndexRow *const *) b;

	return x->popcount != y->popcount ? x->popcount - y->popcount : (x > y) - (x < y);
}

/* 0 only for an empty slice; otherwise about 12 times the logarithm of its rows. */
static uint8_t
density_of(const Chunk *slice, int chunk_count)
{
	int rows = count_string_bits((const uint8_t *) slice, sizeof(Chunk) * chunk_count);
	int power = rows > 0 ? highest_bit(rows) : 0;

	return (uint8_t) (rows == 0 ? 0 : 1 + 12 * power + (12 * rows >> power) - 12);
}

static void
add_slice(SegmentWriter *writer, const Chunk *slice)
{
	const SegmentShape *shape = &writer->shape;
	int number = writer->slice_count++;
	int on_page = number % shape->slices_per_page + 1;

	writer->densities[number] = density_of(slice, shape->chunk_count);
	memcpy(&writer->page[(on_page - 1) * shape->chunk_count], slice,
		   sizeof(Chunk) * shape->chunk_count);
	if (on_page == shape->slices_per_page ||
		writer->slice_count == SLICE_COUNT(writer->header.word_count))
		write_page(writer->change->index, &writer->header.pages,
				   shape->slice_page + number / shape->slices_per_page, writer->page,
				   sizeof(Chunk) * on_page * shape->chunk_count);
}

/* Fills a slice with the rows whose popcount lies in a range. */
static void
mark_popcounts(const SegmentWriter *writer, int least, int most, Chunk *slice)
{
	memset(slice, 0, sizeof(Chunk) * writer->shape.chunk_count);
	for (int row = 0; row < writer->header.row_count; row++)
	{
		if (writer->rows[row]->popcount >= least && writer->rows[row]->popcount <= most)
			bits_add(slice_words(slice), row);
	}
}

static void
write_slices(SegmentWriter *writer)
{
	int chunk_count = writer->shape.chunk_count;
	int row_count = writer->header.row_count;
	int all_bits = 64 * writer->header.word_count;
	Chunk *slices = palloc(sizeof(Chunk) * 64 * chunk_count);

	for (int word = 0; word < writer->header.word_count; word++)
	{
		for (int first = 0; first < chunk_count * CHUNK_ROWS; first += 64)
		{
			uint64_t block[64];

			for (int i = 0; i < 64; i++)
				block[i] =
					first + i < row_count ? load_word(writer->rows[first + i]->bits + 8 * word) : 0;
			transpose_bits(block);
			for (int bit = 0; bit < 64; bit++)
				slice_words(slices + bit * chunk_count)[first / 64] = block[bit];
		}
		for (int bit = 0; bit < 64; bit++)
			add_slice(writer, slices + bit * chunk_count);
		if (writer->between_steps != NULL)
			writer->between_steps(writer->change);
	}
	mark_popcounts(writer, NULL_POPCOUNT, NULL_POPCOUNT, slices);
	add_slice(writer, slices);
	mark_popcounts(writer, all_bits, all_bits, slices);
	add_slice(writer, slices);
	mark_popcounts(writer, 0, NULL_POPCOUNT, slices);
	write_page(writer->change->index, &writer->header.pages, LIVE_PAGE, slices,
			   sizeof(Chunk) * chunk_count);
	pfree(slices);
}

static void
write_row_arrays(SegmentWriter *writer)
{
	SegmentHeader *header = &writer->header;
	ItemPointerData *tids = palloc(sizeof(ItemPointerData) * header->row_count);
	uint16 *popcounts = palloc(sizeof(uint16) * header->row_count);

	for (int row = 0; row < header->row_count; row++)
	{
		tids[row] = writer->rows[row]->tid;
		popcounts[row] = writer->rows[row]->popcount;
		header->null_count += popcounts[row] == NULL_POPCOUNT;
		if (header->by_popcount && row % CHUNK_ROWS == 0)
			header->least_popcounts[row / CHUNK_ROWS] = popcounts[row];
	}
	write_array(writer->change->index, &header->pages, writer->shape.tid_page, tids,
				header->row_count, sizeof(*tids));
	if (header->by_popcount)
		write_array(writer->change->index, &header->pages, writer->shape.popcount_page, popcounts,
					header->row_count, sizeof(*popcounts));
	pfree(tids);
	pfree(popcounts);
}

DirectoryEntry
write_segment(Change *change, RowBatch *batch, int row_count, void (*between_steps)(Change *change))
{
	SegmentWriter *writer = palloc0(sizeof(SegmentWriter));
	SegmentHeader *header = &writer->header;
	int slice_count = SLICE_COUNT(batch->kind.word_count);
	DirectoryEntry entry;

	writer->change = change;
	writer->between_steps = between_steps;
	writer->densities = palloc(slice_count);
	writer->rows = palloc(sizeof(IndexRow *) * row_count);
	header->row_count = row_count;
	header->word_count = batch->kind.word_count;
	header->by_popcount = batch->kind.signature_scheme == 0;
	writer->shape = segment_shape(header);
	for (int row = 0; row < row_count; row++)
		writer->rows[row] = batch_row(batch, row);
	if (header->by_popcount)
		qsort(writer->rows, row_count, sizeof(IndexRow *), compare_popcounts);

	allocate_pages(change, writer->shape.page_count, &header->pages);
	write_slices(writer);
	write_row_arrays(writer);
	write_array(writer->change->index, &header->pages, DENSITY_PAGE, writer->densities, slice_count,
				1);
	write_page(writer->change->index, &header->pages, 0, header, sizeof(*header));
	entry = (DirectoryEntry){.stamp = header->pages.stamp,
							 .header = page_list_block(&header->pages, 0),
							 .row_count = header->row_count,
							 .live_count = header->row_count};

	batch->count -= row_count;
	memmove(batch->rows, batch_row(batch, row_count), batch->count * row_size(header->word_count));
	pfree(writer->rows);
	pfree(writer->densities);
	pfree(writer);
	return entry;
}
