/* The GiST support functions that need only the bits. */
#include "pg/index/gist/key.h"

#include "utils/rel.h"
#include "utils/sortsupport.h"

#include "base/popcount.h"

PG_FUNCTION_INFO_V1(motif_gist_union);
PG_FUNCTION_INFO_V1(motif_gist_penalty);
PG_FUNCTION_INFO_V1(motif_gist_same);
PG_FUNCTION_INFO_V1(motif_gist_sortsupport);

/* For each bit that a subtree has already, or the densest would take every new row. */
#define DENSITY_PENALTY 0.01F

/* More than any number of new bits. */
#define UNLIKE_PENALTY 1e6F

/* With fewer inner tuples on a page, a level of the tree may be no smaller than the one below. */
#define INNER_TUPLE_BYTES (BLCKSZ / 3 - 64)

Datum
key_create(int size, uint8_t **header)
{
	struct varlena *key = palloc0(VARHDRSZ + KEY_HEADER_BYTES + size);

	SET_VARSIZE(key, VARHDRSZ + KEY_HEADER_BYTES + size);
	*header = (uint8_t *) VARDATA(key);
	return PointerGetDatum(key);
}

Datum
key_entry(const GISTENTRY *original, Datum key)
{
	GISTENTRY *entry = palloc(sizeof(GISTENTRY));

	gistentryinit(*entry, key, original->rel, original->page, original->offset, false);
	return PointerGetDatum(entry);
}

/* The columns of variable length share a tuple's room, and a key that exceeds its share is left
 * out. */
Datum
compress_inner_key(GISTENTRY *entry)
{
	int sharing = 0;
	uint8_t *header;

	for (int i = 0; i < IndexRelationGetNumberOfKeyAttributes(entry->rel); i++)
		sharing += TupleDescAttr(RelationGetDescr(entry->rel), i)->attlen < 0;
	if (sharing * (VARHDRSZ + KEY_HEADER_BYTES + key_view(entry->key).size) <= INNER_TUPLE_BYTES)
		return PointerGetDatum(entry);
	return key_entry(entry, key_create(0, &header));
}

Datum
keys_unite(const Key *keys, int count)
{
	uint8_t *header;
	Datum result;

	for (int i = 1; i < count; i++)
	{
		if (!keys_are_alike(keys[0], keys[i]))
			return key_create(0, &header);
	}
	result = key_create(keys[0].size, &header);
	memcpy(header, keys[0].header, KEY_HEADER_BYTES);
	for (int i = 0; i < count; i++)
		bits_unite(header + KEY_HEADER_BYTES, keys[i].bits, keys[0].size);
	return result;
}

Datum
motif_gist_union(PG_FUNCTION_ARGS)
{
	const GistEntryVector *entries = (GistEntryVector *) PG_GETARG_POINTER(0);
	Key *keys = palloc(sizeof(Key) * entries->n);
	Datum result;

	for (int i = 0; i < entries->n; i++)
		keys[i] = key_view(entries->vector[i].key);
	result = keys_unite(keys, entries->n);
	*(int *) PG_GETARG_POINTER(1) = (int) VARSIZE(DatumGetPointer(result));
	return result;
}

Datum
motif_gist_penalty(PG_FUNCTION_ARGS)
{
	Key subtree = key_view(((GISTENTRY *) PG_GETARG_POINTER(0))->key);
	Key added = key_view(((GISTENTRY *) PG_GETARG_POINTER(1))->key);
	float *penalty = (float *) PG_GETARG_POINTER(2);
	Overlap overlap;

	if (!keys_are_alike(subtree, added))
	{
		*penalty = UNLIKE_PENALTY;
		PG_RETURN_POINTER(penalty);
	}
	overlap = count_overlap(subtree.bits, added.bits, added.size);
	*penalty = (float) (overlap.second - overlap.common) + DENSITY_PENALTY * (float) overlap.first;
	PG_RETURN_POINTER(penalty);
}

Datum
motif_gist_same(PG_FUNCTION_ARGS)
{
	Key a = key_view(PG_GETARG_DATUM(0));
	Key b = key_view(PG_GETARG_DATUM(1));
	bool *same = (bool *) PG_GETARG_POINTER(2);

	*same = keys_are_alike(a, b) && memcmp(a.bits, b.bits, a.size) == 0;
	PG_RETURN_POINTER(same);
}

/* Keys that share their first bits share features, so their unions stay sparse. */
static int
compare_keys(Datum x, Datum y, SortSupport support)
{
	Key a = key_view(x);
	Key b = key_view(y);
	int order =
		a.size == b.size ? memcmp(a.header, b.header, KEY_HEADER_BYTES + a.size) : a.size - b.size;

	/* Long keys are stored compressed, and a sort frees nothing until its end. */
	release_bytes((Bytes){a.header}, x);
	release_bytes((Bytes){b.header}, y);
	return order;
}

Datum
motif_gist_sortsupport(PG_FUNCTION_ARGS)
{
	((SortSupport) PG_GETARG_POINTER(0))->comparator = compare_keys;
	PG_RETURN_VOID();
}
