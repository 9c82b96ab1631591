/* Adding and retiring segments, and finding free pages for them. */
#ifndef MOTIF_SLICES_CHANGE_H
#define MOTIF_SLICES_CHANGE_H

#include "pg/index/slices/directory.h"

#include "nodes/bitmapset.h"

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

#endif
