/* The GiST operator class for fingerprint. */
#include "pg/index/gist/key.h"

#include "access/gist_private.h"
#include "storage/bufmgr.h"
#include "utils/rel.h"

#include "pg/fingerprint/similarity_search.h"

PG_FUNCTION_INFO_V1(fingerprint_gist_compress);
PG_FUNCTION_INFO_V1(fingerprint_gist_consistent);
PG_FUNCTION_INFO_V1(fingerprint_gist_distance);

/* While an index is one page, no other support function sees two keys together. */
static void
require_kind_of_root(Relation index, Key key)
{
	Buffer buffer;
	Page page;
	bool is_null = true;
	Datum first = 0;

	if (IndexRelationGetNumberOfKeyAttributes(index) > 1 || RelationGetNumberOfBlocks(index) != 1)
		return;
	buffer = ReadBuffer(index, GIST_ROOT_BLKNO);
	LockBuffer(buffer, BUFFER_LOCK_SHARE);
	page = BufferGetPage(buffer);
	for (OffsetNumber i = FirstOffsetNumber; is_null && i <= PageGetMaxOffsetNumber(page); i++)
		first = index_getattr((IndexTuple) PageGetItem(page, PageGetItemId(page, i)), 1,
							  RelationGetDescr(index), &is_null);
	if (!is_null)
		require_alike(key_fingerprint_kind(key_view(first)), key_fingerprint_kind(key));
	UnlockReleaseBuffer(buffer);
}

Datum
fingerprint_gist_compress(PG_FUNCTION_ARGS)
{
	GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	Fingerprint fingerprint;
	uint8_t *header;
	Datum key;

	if (!entry->leafkey)
		PG_RETURN_POINTER(entry);
	fingerprint = fingerprint_view(entry->key);
	require_indexable(fingerprint.kind);
	key = key_create(fingerprint.size, &header);
	header[0] = KEY_FINGERPRINT + fingerprint.kind.scheme;
	header[1] = fingerprint.kind.radius;
	store_u16(header + 2, fingerprint.kind.bit_count);
	memcpy(header + KEY_HEADER_BYTES, fingerprint.bits, fingerprint.size);
	require_kind_of_root(entry->rel, key_view(key));
	return key_entry(entry, key);
}

/* The best row below an inner key has just the query's bits that the union has. */
static Overlap
best_overlap(const GISTENTRY *entry, const FingerprintQuery *query)
{
	Key key = key_view(entry->key);
	Overlap overlap;

	require_alike(key_fingerprint_kind(key), query->fingerprint.kind);
	overlap = count_overlap(key.bits, query->fingerprint.bits, key.size);
	if (!GIST_LEAF(entry))
		overlap.first = overlap.common;
	return overlap;
}

Datum
fingerprint_gist_consistent(PG_FUNCTION_ARGS)
{
	Strategy strategy = (Strategy) PG_GETARG_UINT16(2);
	FingerprintQuery query = fingerprint_query(strategy, PG_GETARG_DATUM(1));
	Overlap overlap = best_overlap((GISTENTRY *) PG_GETARG_POINTER(0), &query);

	*(bool *) PG_GETARG_POINTER(4) = false;
	if (strategy == STRATEGY_CONTAINS)
		PG_RETURN_BOOL(overlap.common == overlap.second);
	if (strategy == STRATEGY_WITHIN)
		PG_RETURN_BOOL(overlap.common == overlap.first);
	PG_RETURN_BOOL(similarity(query.measure, overlap) >= query.threshold);
}

Datum
fingerprint_gist_distance(PG_FUNCTION_ARGS)
{
	FingerprintQuery query = fingerprint_query((Strategy) PG_GETARG_UINT16(2), PG_GETARG_DATUM(1));

	*(bool *) PG_GETARG_POINTER(4) = false;
	PG_RETURN_FLOAT8(
		1 - similarity(query.measure, best_overlap((GISTENTRY *) PG_GETARG_POINTER(0), &query)));
}
