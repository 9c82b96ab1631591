/*
 * The pages of a "USING motif" index.
 *
 * A row is a TID and a string of bits.  Most rows live in segments, which hold them on their side:
 * for each bit a slice, a bitmap over the segment's rows.  A search reads only the slices of its
 * own bits.  New rows wait in the pending list, a ring of row-wise pages after the metapage, until
 * they become a segment.  The directory lists the segments.
 * README has the rules for locks and for reusing pages.
 */
#ifndef MOTIF_SLICES_FORMAT_H
#define MOTIF_SLICES_FORMAT_H

#include "pg/fingerprint/fingerprint_value.h"

#include "access/transam.h"
#include "storage/bufpage.h"
#include "storage/itemptr.h"

#include "base/slice_kernels.h"
#include "pg/fingerprint/similarity_search.h"

#define SLICES_MAGIC 0x6d6f7469
#define SLICES_FORMAT 1

/* A page is a standard header, the number of the segment or directory it is in, and chunks. */
#define PAYLOAD_OFFSET CHUNK_BYTES
#define PAGE_CHUNKS 127
#define PAYLOAD_BYTES (PAGE_CHUNKS * CHUNK_BYTES)

StaticAssertDecl(PAYLOAD_OFFSET + PAYLOAD_BYTES <= BLCKSZ, "pages are too small");

/* A slice never spans pages. */
#define MAX_SEGMENT_ROWS (PAGE_CHUNKS * CHUNK_ROWS)

#define META_BLOCK 0
#define PENDING_PAGES 63

/* Pages after the pending list are given out in extents. */
#define EXTENT_PAGES 16
#define FIRST_EXTENT_BLOCK (META_BLOCK + 1 + PENDING_PAGES)
#define MAX_EXTENTS ((MAX_INDEXED_BITS + 128) / EXTENT_PAGES)

/* Pages that are numbered from 0, wherever they lie. */
typedef struct PageList
{
	uint64 stamp; /* on each of them; never used twice in one index */
	uint32 extent_count;
	uint32 extents[MAX_EXTENTS];
} PageList;

/* What the rows' bits mean. */
typedef struct RowKind
{
	uint32 signature_scheme; /* 0 for fingerprints */
	FingerprintKind fingerprint;
	int32 word_count; /* 0 until the first fingerprint arrives */
} RowKind;

typedef struct Meta
{
	uint32 magic;
	uint32 version;
	RowKind kind;
	uint64 next_stamp;
	uint64 pending_start; /* these count rows, and wrap around the ring */
	uint64 pending_end;
	uint32 segment_count;
	PageList directory;

	/* 0, or after a merge that did not finish, how many small segments an insert's next one takes.
	 */
	int32 merge_backoff;
} Meta;

typedef struct DirectoryEntry
{
	uint64 stamp;
	BlockNumber header;
	int32 row_count;
	int32 live_count;
	bool is_fresh;
	uint8 spare[3];
	FullTransactionId retired; /* invalid while scans should read the segment */
} DirectoryEntry;

/* The most that a scan must read before it can return a row. */
#define MAX_FRESH_SEGMENTS 32

#define NULL_POPCOUNT PG_UINT16_MAX

typedef struct IndexRow
{
	ItemPointerData tid;
	uint16 popcount; /* the number of bits set, or NULL_POPCOUNT */
	uint8_t bits[FLEXIBLE_ARRAY_MEMBER];
} IndexRow;

/*
 * Page 0 of a segment.  Then come the live slice; a byte for each slice that grows with its number
 * of rows; the slices; the TIDs; and for fingerprints, the popcounts.
 */
typedef struct SegmentHeader
{
	int32 row_count;
	int32 null_count;
	int32 word_count;
	bool by_popcount; /* rows are sorted by popcount rather than left in heap order */
	bool is_withdrawn;
	uint16 least_popcounts[PAGE_CHUNKS];
	PageList pages;
} SegmentHeader;

StaticAssertDecl(sizeof(SegmentHeader) <= PAYLOAD_BYTES, "a segment header must fit one page");

#define LIVE_PAGE 1
#define DENSITY_PAGE 2

/* Two slices follow those of the bits. */
#define NULL_SLICE(word_count) (64 * (word_count))
#define FULL_SLICE(word_count) (64 * (word_count) + 1)
#define SLICE_COUNT(word_count) (64 * (word_count) + 2)

#define PER_PAGE(Type) (PAYLOAD_BYTES / (int) sizeof(Type))

typedef struct SegmentShape
{
	int chunk_count;
	int slices_per_page;
	int slice_page;
	int tid_page;
	int popcount_page;
	int page_count;
} SegmentShape;

static inline int
ceil_div(int count, int unit)
{
	return (count + unit - 1) / unit;
}

static inline SegmentShape
segment_shape(const SegmentHeader *header)
{
	int slice_count = SLICE_COUNT(header->word_count);
	SegmentShape shape = {.chunk_count = ceil_div(header->row_count, CHUNK_ROWS)};

	shape.slices_per_page = PAGE_CHUNKS / shape.chunk_count;
	shape.slice_page = DENSITY_PAGE + ceil_div(slice_count, PAYLOAD_BYTES);
	shape.tid_page = shape.slice_page + ceil_div(slice_count, shape.slices_per_page);
	shape.popcount_page = shape.tid_page + ceil_div(header->row_count, PER_PAGE(ItemPointerData));
	shape.page_count = shape.popcount_page +
					   (header->by_popcount ? ceil_div(header->row_count, PER_PAGE(uint16)) : 0);
	return shape;
}

static inline size_t
row_size(int word_count)
{
	return offsetof(IndexRow, bits) + (size_t) 8 * word_count;
}

static inline uint64
pending_capacity(int word_count)
{
	return PENDING_PAGES * (PAYLOAD_BYTES / row_size(word_count));
}

static inline void *
page_payload(Page page)
{
	return page + PAYLOAD_OFFSET;
}

static inline uint64 *
page_stamp(Page page)
{
	return (uint64 *) PageGetContents(page);
}

static inline BlockNumber
page_list_block(const PageList *list, int page)
{
	return FIRST_EXTENT_BLOCK + list->extents[page / EXTENT_PAGES] * EXTENT_PAGES +
		   page % EXTENT_PAGES;
}

static inline bool
is_retired(const DirectoryEntry *entry)
{
	return FullTransactionIdIsValid(entry->retired);
}

#endif
