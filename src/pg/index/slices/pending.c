#include "pg/index/slices/pending.h"

#include "access/generic_xlog.h"

#include "pg/index/slices/segment_write.h"

typedef struct PendingSlot
{
	BlockNumber block;
	size_t offset;
} PendingSlot;

static PendingSlot
slot_of(int word_count, uint64 position)
{
	size_t per_page = PAYLOAD_BYTES / row_size(word_count);

	return (PendingSlot){META_BLOCK + 1 + position / per_page % PENDING_PAGES,
						 PAYLOAD_OFFSET + position % per_page * row_size(word_count)};
}

void
visit_pending_rows(Relation index, int word_count, uint64 start, uint64 end, RowVisitor visit,
				   void *state)
{
	size_t size = row_size(word_count);

	while (start < end)
	{
		PendingSlot slot = slot_of(word_count, start);
		Buffer buffer = ReadBuffer(index, slot.block);

		LockBuffer(buffer, BUFFER_LOCK_SHARE);
		for (; start < end && slot.offset + size <= PAYLOAD_OFFSET + PAYLOAD_BYTES;
			 start++, slot.offset += size)
			visit(state, (const IndexRow *) (BufferGetPage(buffer) + slot.offset));
		UnlockReleaseBuffer(buffer);
	}
}

static void
copy_to_batch(void *state, const IndexRow *row)
{
	RowBatch *batch = state;

	memcpy(batch_append(batch), row, row_size(batch->kind.word_count));
}

void
flush_pending_rows(Change *change)
{
	RowBatch batch =
		create_batch(change->kind, (int) (change->pending_end - change->pending_start));

	while (change->pending_start < change->pending_end)
	{
		uint64 end = Min(change->pending_end, change->pending_start + batch.capacity);

		visit_pending_rows(change->index, batch.kind.word_count, change->pending_start, end,
						   copy_to_batch, &batch);
		add_segment(change, write_segment(change, &batch, batch.count, NULL));
		mark_as_fresh(change);
		change->pending_start = end;
	}
	pfree(batch.rows);
}

void
unblock_inserts(Change *change)
{
	Buffer buffer;
	const Meta *meta = lock_meta(change->index, BUFFER_LOCK_SHARE, &buffer);

	change->kind = meta->kind;
	change->pending_end = meta->pending_end;
	UnlockReleaseBuffer(buffer);
	if (change->pending_end - change->pending_start < pending_capacity(change->kind.word_count))
		return;
	flush_pending_rows(change);
	publish_change(change);
}

bool
try_append_row(Relation index, const IndexRow *row)
{
	Buffer meta_buffer;
	const Meta *meta = lock_meta(index, BUFFER_LOCK_EXCLUSIVE, &meta_buffer);
	int word_count = meta->kind.word_count;
	bool has_room = meta->pending_end - meta->pending_start < pending_capacity(word_count);

	if (has_room)
	{
		PendingSlot slot = slot_of(word_count, meta->pending_end);
		Buffer buffer = lock_for_writing(index, slot.block);
		bool is_new = PageIsNew(BufferGetPage(buffer));
		GenericXLogState *record = GenericXLogStart(index);
		Meta *changed = page_payload(GenericXLogRegisterBuffer(record, meta_buffer, 0));
		Page page = GenericXLogRegisterBuffer(record, buffer, is_new ? GENERIC_XLOG_FULL_IMAGE : 0);

		if (is_new)
			init_page(page, 0);
		memset(page + slot.offset, 0, row_size(word_count));
		memcpy(page + slot.offset, row, row_size(row->popcount == NULL_POPCOUNT ? 0 : word_count));
		changed->pending_end++;
		GenericXLogFinish(record);
		UnlockReleaseBuffer(buffer);
	}
	UnlockReleaseBuffer(meta_buffer);
	return has_room;
}

/* The kind sets the size of a pending row, so the list must be empty. */
RowKind
offer_row_kind(Relation index, RowKind offered)
{
	Buffer buffer;
	const Meta *meta = lock_meta(index, BUFFER_LOCK_EXCLUSIVE, &buffer);
	RowKind kind;

	if (meta->kind.word_count == 0 && meta->pending_start == meta->pending_end)
	{
		GenericXLogState *record = GenericXLogStart(index);
		Meta *changed = page_payload(GenericXLogRegisterBuffer(record, buffer, 0));

		changed->kind = offered;
		GenericXLogFinish(record);
	}
	kind = meta->kind;
	UnlockReleaseBuffer(buffer);
	return kind;
}
