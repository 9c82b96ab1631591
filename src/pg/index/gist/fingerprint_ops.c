/* The GiST operator class for fingerprint. */
#include "pg/index/gist/key.h"

#include "pg/fingerprint/similarity_search.h"
#include "pg/index/gist/kind_check.h"

PG_FUNCTION_INFO_V1(fingerprint_gist_compress);
PG_FUNCTION_INFO_V1(fingerprint_gist_consistent);
PG_FUNCTION_INFO_V1(fingerprint_gist_distance);

Datum
fingerprint_gist_compress(PG_FUNCTION_ARGS)
{
	GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	Fingerprint fingerprint;
	uint8_t *header;
	Datum key;

	if (!entry->leafkey)
		return compress_inner_key(entry);
	fingerprint = fingerprint_view(entry->key);
	require_indexable(fingerprint.kind);
	key = key_create(fingerprint.size, &header);
	header[0] = KEY_FINGERPRINT + fingerprint.kind.scheme;
	header[1] = fingerprint.kind.radius;
	store_u16(header + 2, fingerprint.kind.bit_count);
	memcpy(header + KEY_HEADER_BYTES, fingerprint.bits, fingerprint.size);
	require_kind_of_index(entry->rel, fcinfo->flinfo->fn_oid, key_view(key));
	return key_entry(entry, key);
}

static bool
is_comparable(const GISTENTRY *entry, const FingerprintQuery *query)
{
	return fingerprints_are_alike(key_fingerprint_kind(key_view(entry->key)),
								  query->fingerprint.kind);
}

/* The best row below an inner key has just the query's bits that the union has. */
static Overlap
best_overlap(const GISTENTRY *entry, const FingerprintQuery *query)
{
	Key key = key_view(entry->key);
	Overlap overlap;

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
	const GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	Overlap overlap;

	if ((*(bool *) PG_GETARG_POINTER(4) = !is_comparable(entry, &query)))
		PG_RETURN_BOOL(true);
	overlap = best_overlap(entry, &query);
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

	if ((*(bool *) PG_GETARG_POINTER(4) = !is_comparable((GISTENTRY *) PG_GETARG_POINTER(0), &query)))
		PG_RETURN_FLOAT8(0);
	PG_RETURN_FLOAT8(
		1 - similarity(query.measure, best_overlap((GISTENTRY *) PG_GETARG_POINTER(0), &query)));
}
