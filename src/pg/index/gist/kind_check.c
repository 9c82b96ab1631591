#include "pg/index/gist/kind_check.h"

#include "access/gist_private.h"
#include "catalog/index.h"
#include "storage/bufmgr.h"
#include "utils/rel.h"

/* A build is given dead rows too, which may be of an older kind, and cannot tell them apart. */
static bool
is_being_built(Relation index, Buffer root)
{
	return (index->rd_createSubid != InvalidSubTransactionId ||
			ReindexIsProcessingIndex(RelationGetRelid(index))) &&
		   BufferGetLSNAtomic(root) == GistBuildLSN;
}

/* If not, "held" gets a kind that the column has. */
static bool
column_takes(Relation index, Page root, AttrNumber column, Key key, FingerprintKind *held)
{
	OffsetNumber last = PageGetMaxOffsetNumber(root);
	bool is_empty = true;

	for (OffsetNumber i = FirstOffsetNumber; i <= last; i++)
	{
		bool is_null;
		Datum value = index_getattr((IndexTuple) PageGetItem(root, PageGetItemId(root, i)), column,
									RelationGetDescr(index), &is_null);
		Key other;

		if (is_null)
			continue;
		other = key_view(value);
		if (other.header[0] == KEY_UNKNOWN || keys_are_alike(other, key))
			return true;
		*held = key_fingerprint_kind(other);
		is_empty = false;
	}
	return is_empty;
}

void
require_kind_of_index(Relation index, Oid compress_function, Key key)
{
	FingerprintKind held = {0};
	Buffer root;
	bool is_taken;

	/* A sorted build writes no page before it has all rows. */
	if (RelationGetNumberOfBlocks(index) == 0)
		return;
	root = ReadBuffer(index, GIST_ROOT_BLKNO);
	LockBuffer(root, BUFFER_LOCK_SHARE);
	is_taken = is_being_built(index, root);
	for (AttrNumber column = 1; !is_taken && column <= IndexRelationGetNumberOfKeyAttributes(index);
		 column++)
		is_taken = index_getprocid(index, column, GIST_COMPRESS_PROC) == compress_function &&
				   column_takes(index, BufferGetPage(root), column, key, &held);
	UnlockReleaseBuffer(root);
	if (!is_taken)
		report_unlike_fingerprints(held, key_fingerprint_kind(key));
}
