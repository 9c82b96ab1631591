/*
 * Making GiST keys of values, and testing them against a query.  A key that the query cannot be
 * tested against, being of another scheme or kind, lets its rows through to the operator.
 */
#include "pg/index/gist/support.h"

#include "utils/rel.h"

#include "pg/fingerprint/similarity_search.h"
#include "pg/index/gist/kind_check.h"
#include "pg/index/gist/options.h"
#include "pg/toast_cache.h"

static Datum
signature_key(const IndexedType *type, Datum value, int word_count)
{
	uint8_t *header;
	Datum key = key_create(8 * word_count, &header);

	header[0] = (uint8_t) type->signature_scheme;
	type->fill_bits(value, header + KEY_HEADER_BYTES, word_count);
	return key;
}

static Datum
fingerprint_key(const IndexedType *type, Datum value)
{
	FingerprintKind kind = type->fingerprint_kind(value);
	uint8_t *header;
	Datum key;

	require_indexable(kind);
	key = key_create((kind.bit_count + 7) / 8, &header);
	header[0] = KEY_FINGERPRINT + kind.scheme;
	header[1] = kind.radius;
	store_u16(header + 2, kind.bit_count);
	type->fill_bits(value, header + KEY_HEADER_BYTES, 0);
	return key;
}

Datum
gist_compress(FunctionCallInfo fcinfo, const IndexedType *type)
{
	GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	const bytea *options = PG_HAS_OPCLASS_OPTIONS() ? PG_GET_OPCLASS_OPTIONS() : NULL;
	Datum key;

	if (!entry->leafkey)
		return compress_inner_key(entry);
	if (type->fingerprint_kind == NULL)
		return key_entry(entry, signature_key(type, entry->key, gist_signature_words(options)));
	key = fingerprint_key(type, entry->key);
	require_kind_of_index(entry->rel, fcinfo->flinfo->fn_oid, key_view(key));
	return key_entry(entry, key);
}

/* One warning for each backend is enough; the answers are right, only slow. */
static bool
key_is_of_scheme(const GISTENTRY *entry, Key key, int scheme)
{
	static Oid warned_about = InvalidOid;

	if (likely(key.header[0] == scheme))
		return true;
	if (key.header[0] != KEY_UNKNOWN && warned_about != RelationGetRelid(entry->rel))
	{
		warn_of_signature_scheme(entry->rel);
		warned_about = RelationGetRelid(entry->rel);
	}
	return false;
}

/* The condition of the last query seen, with all that it was made of. */
typedef struct ConditionCache
{
	ToastCache argument;
	Arena arena;
	Bytes query; /* has no data until the rest is whole */
	Strategy strategy;
	int word_count;
	Condition condition;
} ConditionCache;

static ConditionCache *
cache_of(FmgrInfo *flinfo)
{
	if (flinfo->fn_extra == NULL)
	{
		flinfo->fn_extra = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(ConditionCache));
		arena_init(&((ConditionCache *) flinfo->fn_extra)->arena, flinfo->fn_mcxt);
	}
	return flinfo->fn_extra;
}

static const Condition *
cached_condition(ConditionCache *cache, const IndexedType *type, Strategy strategy, Datum query,
				 int word_count)
{
	Bytes bytes = datum_bytes(query);

	if (cache->query.data != NULL && cache->strategy == strategy &&
		cache->word_count == word_count && bytes_are_equal(cache->query, bytes))
		return &cache->condition;
	cache->query.data = NULL;
	arena_release(&cache->arena);
	cache->strategy = strategy;
	cache->word_count = word_count;
	cache->condition = type->make_condition(strategy, query, word_count, &cache->arena);
	cache->query =
		(Bytes){memcpy(arena_alloc(&cache->arena, bytes.size), bytes.data, bytes.size), bytes.size};
	return &cache->condition;
}

/* For the arguments of a consistent or distance function.  NULL if the key says nothing. */
static const Condition *
condition_for_key(FunctionCallInfo fcinfo, const IndexedType *type, Key key)
{
	ConditionCache *cache = cache_of(fcinfo->flinfo);
	Datum query = detoast_once(&cache->argument, fcinfo->flinfo->fn_mcxt, PG_GETARG_DATUM(1));
	Strategy strategy = (Strategy) PG_GETARG_UINT16(2);
	const Condition *condition;

	if (type->is_too_large_to_screen != NULL && type->is_too_large_to_screen(query))
		return NULL;
	if (type->fingerprint_kind == NULL)
		return key_is_of_scheme((GISTENTRY *) PG_GETARG_POINTER(0), key,
								(int) type->signature_scheme)
				   ? cached_condition(cache, type, strategy, query, key.size / 8)
				   : NULL;
	condition = cached_condition(cache, type, strategy, query, 0);
	return fingerprints_are_alike(key_fingerprint_kind(key), condition->fingerprint) ? condition
																					 : NULL;
}

Datum
gist_consistent(FunctionCallInfo fcinfo, const IndexedType *type)
{
	const GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	bool *recheck = (bool *) PG_GETARG_POINTER(4);
	Key key = key_view(entry->key);
	const Condition *condition = condition_for_key(fcinfo, type, key);

	*recheck = condition == NULL || !condition->is_exact;
	if (condition == NULL)
		PG_RETURN_BOOL(true);
	PG_RETURN_BOOL(GIST_LEAF(entry) ? condition_admits(condition, key.bits, key.size)
									: condition_admits_union(condition, key.bits, key.size));
}

Datum
gist_distance(FunctionCallInfo fcinfo, const IndexedType *type)
{
	const GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	bool *recheck = (bool *) PG_GETARG_POINTER(4);
	Key key = key_view(entry->key);
	const Condition *condition = condition_for_key(fcinfo, type, key);

	*recheck = condition == NULL || !condition->is_exact;
	if (condition == NULL)
		PG_RETURN_FLOAT8(0);
	PG_RETURN_FLOAT8(1 - (GIST_LEAF(entry) ? similarity_to_row(condition, key.bits, key.size)
										   : similarity_to_union(condition, key.bits, key.size)));
}
