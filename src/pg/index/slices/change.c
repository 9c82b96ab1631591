/*
 * A change writes its segments and a new directory to free pages, and then points the metapage at
 * that directory.  No list of free pages is kept: an extent is free if neither the directory nor a
 * segment in it uses it.  So a change that fails leaves nothing behind.  README tells when a
 * retired segment may leave the directory.
 */
#include "pg/index/slices/change.h"

#include "access/generic_xlog.h"
#include "access/gist_private.h"
#include "access/xlog.h"
#include "storage/lmgr.h"
#include "utils/memutils.h"
#include "utils/snapmgr.h"

#include "pg/index/slices/segment_read.h"

static void
mark_used(Change *change, const PageList *list)
{
	for (uint32 i = 0; i < list->extent_count; i++)
		change->used_extents = bms_add_member(change->used_extents, (int) list->extents[i]);
}

static Change *
start_locked_change(Relation index)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "motif index change", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Change *change = palloc(sizeof(Change));
	const Meta *meta;
	Buffer buffer;

	meta = lock_meta(index, BUFFER_LOCK_SHARE, &buffer);
	*change = (Change){.index = index,
					   .context = context,
					   .caller = caller,
					   .kind = meta->kind,
					   .next_stamp = meta->next_stamp,
					   .pending_start = meta->pending_start,
					   .pending_end = meta->pending_end,
					   .merge_backoff = meta->merge_backoff,
					   .directory = read_directory(index, meta)};
	mark_used(change, &meta->directory);
	UnlockReleaseBuffer(buffer);
	return change;
}

Change *
begin_change(Relation index)
{
	LockPage(index, META_BLOCK, ExclusiveLock);
	return start_locked_change(index);
}

Change *
try_begin_change(Relation index)
{
	return ConditionalLockPage(index, META_BLOCK, ExclusiveLock) ? start_locked_change(index)
																 : NULL;
}

static void
find_used_extents(Change *change)
{
	for (int i = 0; i < change->directory.count; i++)
	{
		Segment segment;

		open_segment(change->index, &change->directory.entries[i], &segment);
		mark_used(change, &segment.header->pages);
		close_segment(&segment);
	}
	change->knows_extents = true;
}

void
allocate_pages(Change *change, int page_count, PageList *list)
{
	int wanted = ceil_div(page_count, EXTENT_PAGES);

	if (wanted > MAX_EXTENTS)
		ereport(
			ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			errmsg("index \"%s\" has too many segments", RelationGetRelationName(change->index)));
	if (!change->knows_extents)
		find_used_extents(change);
	list->stamp = change->next_stamp++;
	list->extent_count = 0;
	for (int extent = 0; list->extent_count < wanted; extent++)
	{
		if (!bms_is_member(extent, change->used_extents))
			list->extents[list->extent_count++] = extent;
	}
	mark_used(change, list);
}

void
add_segment(Change *change, DirectoryEntry entry)
{
	Directory *directory = &change->directory;

	directory->entries =
		repalloc(directory->entries, sizeof(DirectoryEntry) * (directory->count + 1));
	directory->entries[directory->count++] = entry;
	change->is_dirty = true;
}

void
mark_as_fresh(Change *change)
{
	Directory *directory = &change->directory;
	int count = 0;

	for (int i = 0; i < directory->count; i++)
		count += directory->entries[i].is_fresh && !is_retired(&directory->entries[i]);
	directory->entries[directory->count - 1].is_fresh = count < MAX_FRESH_SEGMENTS;
}

/*
 * The horizon of a retired segment is read only once its retirement is in the WAL.  Any sooner, a
 * commit could get in between, and a standby's scan with a later snapshot still see the segment.
 */
#define NO_HORIZON_YET FullTransactionIdFromU64(PG_UINT64_MAX)

void
retire_segment(Change *change, int entry)
{
	change->directory.entries[entry].retired = NO_HORIZON_YET;
	change->is_dirty = true;
}

/* Waits for the scans that are reading a fresh segment, and keeps later ones out. */
static void
withdraw_segment(Relation index, const DirectoryEntry *entry)
{
	Buffer buffer = lock_for_writing(index, entry->header);
	GenericXLogState *record = GenericXLogStart(index);
	SegmentHeader *header = page_payload(GenericXLogRegisterBuffer(record, buffer, 0));

	header->is_withdrawn = true;
	GenericXLogFinish(record);
	UnlockReleaseBuffer(buffer);
}

/* Says whether the directory can let go of a retired segment. */
static bool
try_release(Change *change, Relation heap, DirectoryEntry *entry)
{
	bool has_horizon = !FullTransactionIdEquals(entry->retired, NO_HORIZON_YET);

	if (!entry->is_fresh && !has_horizon)
	{
		entry->retired = ReadNextFullTransactionId();
		change->is_dirty = true;
		return false;
	}
	if (!entry->is_fresh && !GlobalVisCheckRemovableFullXid(heap, entry->retired))
		return false;
	if (entry->is_fresh)
		withdraw_segment(change->index, entry);
	else if (XLogStandbyInfoActive() && RelationNeedsWAL(change->index))
	{
		/*
		 * Generic WAL cannot make a standby wait for its snapshots.  GiST's record for a reused
		 * page does that and nothing else.
		 */
		LOG_PAGE_REUSE(change->index, heap, entry->header, entry->retired);
	}
	change->is_dirty = true;
	return true;
}

/* The extents stay marked as used: they are free only once the directory on disk has let go. */
void
reclaim_segments(Change *change, Relation heap)
{
	Directory *directory = &change->directory;
	int kept = 0;

	for (int i = 0; i < directory->count; i++)
	{
		DirectoryEntry *entry = &directory->entries[i];

		if (!is_retired(entry) || !try_release(change, heap, entry))
			directory->entries[kept++] = *entry;
		else if (!change->knows_extents)
			find_used_extents(change);
	}
	directory->count = kept;
}

void
publish_change(Change *change)
{
	Directory *directory = &change->directory;
	PageList *pages = palloc0(sizeof(PageList));
	GenericXLogState *record;
	Buffer buffer;
	Meta *meta;

	allocate_pages(change, ceil_div(directory->count, PER_PAGE(DirectoryEntry)), pages);
	write_array(change->index, pages, 0, directory->entries, directory->count,
				sizeof(DirectoryEntry));
	lock_meta(change->index, BUFFER_LOCK_EXCLUSIVE, &buffer);
	record = GenericXLogStart(change->index);
	meta = page_payload(GenericXLogRegisterBuffer(record, buffer, 0));
	meta->next_stamp = change->next_stamp;
	meta->pending_start = change->pending_start;
	meta->segment_count = directory->count;
	meta->directory = *pages;
	meta->merge_backoff = change->merge_backoff;
	GenericXLogFinish(record);
	UnlockReleaseBuffer(buffer);
	change->is_dirty = false;
}

void
end_change(Change *change)
{
	if (change->is_dirty)
		publish_change(change);
	UnlockPage(change->index, META_BLOCK, ExclusiveLock);
	MemoryContextSwitchTo(change->caller);
	MemoryContextDelete(change->context);
}
