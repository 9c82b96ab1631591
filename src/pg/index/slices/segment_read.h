/* Access to one segment's pages. */
#ifndef MOTIF_SLICES_SEGMENT_READ_H
#define MOTIF_SLICES_SEGMENT_READ_H

#include "pg/index/slices/directory.h"
#include "pg/index/slices/slice_rows.h"

#include "utils/snapshot.h"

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
	ArrayCursor popcounts;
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
segment_popcount(Segment *segment, int row)
{
	const uint16 *popcounts = cursor_page(segment, &segment->popcounts,
										  segment->shape.popcount_page + row / PER_PAGE(uint16));

	return popcounts[row % PER_PAGE(uint16)];
}

#endif
