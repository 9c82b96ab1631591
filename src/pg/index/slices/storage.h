/* Reading and writing the parts of a "USING motif" index.  format.h has the rules for locks. */
#ifndef MOTIF_SLICES_STORAGE_H
#define MOTIF_SLICES_STORAGE_H

#include "pg/index/slices/format.h"

#include "storage/bufmgr.h"
#include "utils/rel.h"
#include "utils/snapshot.h"

/* pages.c */
extern void init_page(Page page, uint64 stamp);

/* Locks a block for writing, extending the index up to it if need be. */
extern Buffer lock_for_writing(Relation index, BlockNumber block);

extern void write_page(Relation index, const PageList *list, int page, const void *payload,
					   size_t size);

/* Writes items on consecutive pages; no item spans two. */
extern void write_array(Relation index, const PageList *list, int first_page, const void *items,
						int count, size_t item_size);

extern void report_unexpected_page(Relation index, BlockNumber block) __attribute__((noreturn));

/* Moves a pin, which may be InvalidBuffer, to a page that must have the stamp. */
extern const void *pin_page(Relation index, BlockNumber block, uint64 stamp, Buffer *pin);
extern void unpin(Buffer *pin);

extern void create_metapage(Relation index, ForkNumber fork, RowKind kind);
extern const Meta *lock_meta(Relation index, int mode, Buffer *buffer);

/* directory.c */
typedef struct Directory
{
	int count;
	DirectoryEntry *entries;
} Directory;

/* Needs the metapage locked. */
extern Directory read_directory(Relation index, const Meta *meta);

/* A change to the set of segments.  It holds the maintenance lock from its start to its end. */
typedef struct Change
{
	Relation index;
	MemoryContext context; /* current until the end */
	MemoryContext caller;
	RowKind kind;
	uint64 next_stamp;
	uint64 pending_start; /* move it on to drop pending rows */
	uint64 pending_end;
	Directory directory;
	Bitmapset *used_extents;
	bool knows_extents; /* those of the segments are looked up only when pages are wanted */
	bool is_dirty;
	int32 merge_backoff;
} Change;

extern Change *begin_change(Relation index);

/* NULL if another backend has the lock.  An insert uses no other, and so meets no lock_timeout. */
extern Change *try_begin_change(Relation index);
extern void allocate_pages(Change *change, int page_count, PageList *list);
extern void add_segment(Change *change, DirectoryEntry entry);
extern void retire_segment(Change *change, int entry);

/* Marks the segment that was added last as fresh, unless too many are. */
extern void mark_as_fresh(Change *change);

/* Both make all that was done so far take effect at once. */
extern void publish_change(Change *change);
extern void end_change(Change *change);

/*
 * Frees the pages of retired segments that no scan can be reading any more, and starts the wait
 * for those that were retired since the last call.  The pages are free for later changes.
 */
extern void reclaim_segments(Change *change, Relation heap);

/* segment_write.c: rows that are on their way into segments. */
typedef struct RowBatch
{
	RowKind kind;
	char *rows;
	int count;
	int capacity;
} RowBatch;

/* The rows of the largest segment that can be written within the memory for maintenance. */
extern int affordable_rows(RowKind kind);

extern RowBatch create_batch(RowKind kind, int most_rows);

static inline IndexRow *
batch_row(const RowBatch *batch, int i)
{
	return (IndexRow *) (batch->rows + i * row_size(batch->kind.word_count));
}

/*
 * Turns the first rows into a segment for add_segment(), and keeps the rest.  Calls "between_steps"
 * now and then, unless it is NULL.
 */
extern DirectoryEntry write_segment(Change *change, RowBatch *batch, int row_count,
									void (*between_steps)(Change *change));

/* A zeroed row at the end of a batch that has room. */
extern IndexRow *batch_append(RowBatch *batch);

/* segment_read.c */
typedef struct ArrayCursor
{
	Buffer pin;
	int page; /* 0 before the first use */
	const void *items;
} ArrayCursor;

typedef struct Segment
{
	Relation index;
	Snapshot snapshot; /* of a scan, else NULL */
	const DirectoryEntry *entry;
	const SegmentHeader *header;
	SegmentShape shape;
	Buffer header_pin;
	Buffer pins[SLICES_PER_ADDITION];
	ArrayCursor densities;
	ArrayCursor tids;
	ArrayCursor weights;
} Segment;

extern void open_segment(Relation index, const DirectoryEntry *entry, Segment *segment);
extern void close_segment(Segment *segment);

/*
 * For a reader without the maintenance lock: opens each fresh segment for the visitor, which runs
 * under a buffer lock.  Returns false if one is gone, and then the directory must be read again.
 */
extern bool visit_fresh_segments(Relation index, const Directory *directory, Segment *segment,
								 void (*visit)(void *state), void *state);

/* Both results are valid until the pin is used again. */
extern const void *segment_page(Segment *segment, int page, Buffer *pin);
extern const Chunk *segment_slice(Segment *segment, int slice, int pin);

extern void copy_live_slice(Segment *segment, Chunk *rows);

/* Turns one chunk's live rows upright again.  "rows" points to a zeroed row for each of them. */
extern void read_chunk(Segment *segment, int chunk, const Chunk *live, IndexRow **rows);

static inline const void *
cursor_page(Segment *segment, ArrayCursor *cursor, int page)
{
	if (cursor->page != page)
		cursor->items = segment_page(segment, page, &cursor->pin);
	cursor->page = page;
	return cursor->items;
}

static inline ItemPointerData
segment_tid(Segment *segment, int row)
{
	const ItemPointerData *tids = cursor_page(
		segment, &segment->tids, segment->shape.tid_page + row / PER_PAGE(ItemPointerData));

	return tids[row % PER_PAGE(ItemPointerData)];
}

static inline int
segment_weight(Segment *segment, int row)
{
	const uint16 *weights = cursor_page(segment, &segment->weights,
										segment->shape.weight_page + row / PER_PAGE(uint16));

	return weights[row % PER_PAGE(uint16)];
}

/* pending.c */
/* Adds a row of the index's kind, or a NULL.  False if the list is full. */
extern bool try_append_row(Relation index, const IndexRow *row);

/* The index's kind.  If it has none yet and no row is pending, it takes the one offered. */
extern RowKind offer_row_kind(Relation index, RowKind offered);

typedef void (*RowVisitor)(void *state, const IndexRow *row);

/* Needs the metapage locked, or the maintenance lock. */
extern void visit_pending_rows(Relation index, int word_count, uint64 start, uint64 end,
							   RowVisitor visit, void *state);

/* Turns the pending rows into a segment. */
extern void flush_pending_rows(Change *change);

/* If the list is full, flushes it and publishes the change.  Long work calls this between steps. */
extern void unblock_inserts(Change *change);

/* merge.c: rewrites segments that are small or mostly dead.  Says whether it did. */
extern bool merge_segments(Change *change, bool thoroughly);

/* insert.c */
/* Adds a row of the index's kind, or a NULL, making room if need be. */
extern void insert_row(Relation index, Relation heap, const IndexRow *row);

/* The index's kind.  If it has none yet, it takes the one offered. */
extern RowKind settle_row_kind(Relation index, RowKind offered);

/* Steps through the set bits of a slice. */
/* NOLINTBEGIN(bugprone-macro-parentheses): "row" is a name that the loop declares */
#define for_each_row(row, slice, chunk)                                                            \
	for (int row = next_row(slice, chunk, (chunk) *CHUNK_ROWS); (row) >= 0;                        \
		 (row) = next_row(slice, chunk, (row) + 1))

/* NOLINTEND(bugprone-macro-parentheses) */

/* The first row at or after "from" in one chunk of a slice, or -1. */
static inline int
next_row(const Chunk *slice, int chunk, int from)
{
	for (unsigned at = from - chunk * CHUNK_ROWS; at < CHUNK_ROWS; at = (at | 63) + 1)
	{
		uint64_t rest = slice[chunk].words[at / 64] >> (at % 64);

		if (rest != 0)
			return chunk * CHUNK_ROWS + (int) at + lowest_bit(rest);
	}
	return -1;
}

static inline uint64_t *
slice_words(Chunk *slice)
{
	return (uint64_t *) slice;
}

#endif
