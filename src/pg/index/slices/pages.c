#include "pg/index/slices/pages.h"

#include "access/generic_xlog.h"
#include "access/xloginsert.h"
#include "miscadmin.h"
#include "storage/lmgr.h"

void
init_page(Page page, uint64 stamp)
{
	PageInit(page, BLCKSZ, 0);

	/* WAL leaves out what lies between pd_lower and pd_upper. */
	((PageHeader) page)->pd_lower = PAYLOAD_OFFSET + PAYLOAD_BYTES;
	*page_stamp(page) = stamp;
}

Buffer
lock_for_writing(Relation index, BlockNumber block)
{
	Buffer buffer;

	if (RelationGetNumberOfBlocks(index) <= block)
	{
		LockRelationForExtension(index, ExclusiveLock);
		while (RelationGetNumberOfBlocks(index) <= block)
			ReleaseBuffer(ReadBuffer(index, P_NEW));
		UnlockRelationForExtension(index, ExclusiveLock);
	}
	buffer = ReadBuffer(index, block);
	LockBuffer(buffer, BUFFER_LOCK_EXCLUSIVE);
	return buffer;
}

void
write_page(Relation index, const PageList *list, int page, const void *payload, size_t size)
{
	GenericXLogState *record;
	Buffer buffer;
	Page image;

	CHECK_FOR_INTERRUPTS();
	buffer = lock_for_writing(index, page_list_block(list, page));
	record = GenericXLogStart(index);
	image = GenericXLogRegisterBuffer(record, buffer, GENERIC_XLOG_FULL_IMAGE);
	init_page(image, list->stamp);
	((PageHeader) image)->pd_lower = (LocationIndex) (PAYLOAD_OFFSET + size);
	memcpy(page_payload(image), payload, size);
	GenericXLogFinish(record);
	UnlockReleaseBuffer(buffer);
}

void
write_array(Relation index, const PageList *list, int first_page, const void *items, int count,
			size_t item_size)
{
	int per_page = PAYLOAD_BYTES / (int) item_size;

	for (int done = 0; done < count; done += per_page)
		write_page(index, list, first_page++, (const char *) items + done * item_size,
				   Min(per_page, count - done) * item_size);
}

void
report_unexpected_page(Relation index, BlockNumber block)
{
	ereport(ERROR, errcode(ERRCODE_INDEX_CORRUPTED),
			errmsg("index \"%s\" has an unexpected page at block %u",
				   RelationGetRelationName(index), block),
			errhint("REINDEX it."));
}

const void *
pin_page(Relation index, BlockNumber block, uint64 stamp, Buffer *pin)
{
	Page page;

	*pin = ReleaseAndReadBuffer(*pin, index, block);
	page = BufferGetPage(*pin);
	if (unlikely(*page_stamp(page) != stamp))
		report_unexpected_page(index, block);
	return page_payload(page);
}

void
unpin(Buffer *pin)
{
	if (BufferIsValid(*pin))
		ReleaseBuffer(*pin);
	*pin = InvalidBuffer;
}

void
create_metapage(Relation index, ForkNumber fork, RowKind kind)
{
	Buffer buffer = ReadBufferExtended(index, fork, P_NEW, RBM_NORMAL, NULL);
	Meta *meta = page_payload(BufferGetPage(buffer));

	Assert(BufferGetBlockNumber(buffer) == META_BLOCK);
	LockBuffer(buffer, BUFFER_LOCK_EXCLUSIVE);
	START_CRIT_SECTION();
	init_page(BufferGetPage(buffer), 0);
	meta->magic = SLICES_MAGIC;
	meta->version = SLICES_FORMAT;
	meta->kind = kind;
	meta->next_stamp = 1;
	MarkBufferDirty(buffer);

	/* Generic WAL would skip the init fork of an unlogged index, which must be logged. */
	if (fork == INIT_FORKNUM || RelationNeedsWAL(index))
		log_newpage_buffer(buffer, true);
	END_CRIT_SECTION();
	UnlockReleaseBuffer(buffer);
}

const Meta *
lock_meta(Relation index, int mode, Buffer *buffer)
{
	const Meta *meta;

	*buffer = ReadBuffer(index, META_BLOCK);
	LockBuffer(*buffer, mode);
	meta = page_payload(BufferGetPage(*buffer));
	if (meta->magic != SLICES_MAGIC || meta->version != SLICES_FORMAT)
		ereport(ERROR, errcode(ERRCODE_INDEX_CORRUPTED),
				errmsg("index \"%s\" is not in a format that this release of motif knows",
					   RelationGetRelationName(index)),
				errhint("REINDEX it."));
	return meta;
}
