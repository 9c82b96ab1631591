#include "pg/reaction/molreaction_query.h"

#include "common/hashfn.h"
#include "utils/memutils.h"

#include "pg/reaction/moltransform.h"

/* A join may cycle through a table of queries for each reaction; this holds about a thousand. */
#define CACHE_BYTES ((size_t) 32 << 20)

/* A search grows with the reactions that it meets, so a cache that is full can still swell. */
#define SWOLLEN_CACHE_BYTES (2 * CACHE_BYTES)

typedef struct CachedSearch
{
	Bytes value;
	ReactionSearch *search;
} CachedSearch;

typedef struct SearchCache
{
	MemoryContext context;
	Arena arena;
	MemoryContext overflow_context; /* holds one search, once "arena" is full */
	Arena overflow;
	CachedSearch latest;
	CachedSearch *entries;
	int count;
	int capacity;
	HashTable table;
} SearchCache;

ReactionQuery
reaction_query_of_datum(Datum value, Strategy kind, SearchMeaning meaning, Arena *arena)
{
	Transform *transform;
	Reaction reaction;
	Problem problem;

	if (kind != STRATEGY_PATTERN)
	{
		reaction = molreaction_view(value);
		return query_of_reaction(&reaction, meaning, arena);
	}
	transform = ARENA_ARRAY(arena, Transform, 1);
	if (!transform_from_smarts(moltransform_smarts(value), arena, &problem, transform))
		ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED), errmsg("stored moltransform is not valid"));
	return query_of_transform(transform, meaning, arena);
}

static void
empty_cache(SearchCache *cache)
{
	MemoryContextReset(cache->context);
	*cache = (SearchCache){.context = cache->context, .overflow_context = cache->overflow_context};
	arena_init(&cache->arena, cache->context);
}

static SearchCache *
cache_of(FmgrInfo *flinfo)
{
	SearchCache *cache = flinfo->fn_extra;

	if (cache != NULL)
		return cache;
	cache = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(SearchCache));
	cache->context =
		AllocSetContextCreate(flinfo->fn_mcxt, "motif reaction queries", ALLOCSET_DEFAULT_SIZES);
	cache->overflow_context =
		AllocSetContextCreate(flinfo->fn_mcxt, "motif reaction query", ALLOCSET_SMALL_SIZES);
	empty_cache(cache);
	return flinfo->fn_extra = cache;
}

static CachedSearch
compile(Datum datum, Bytes value, Strategy kind, SearchMeaning meaning, Arena *arena)
{
	ReactionQuery query = reaction_query_of_datum(datum, kind, meaning, arena);

	value.data = memcpy(arena_alloc(arena, value.size), value.data, value.size);
	return (CachedSearch){value, reaction_search_compile(&query, arena)};
}

/* A full cache keeps what it has.  Starting afresh would leave no hit to a cycle that is longer. */
static CachedSearch
find_search(SearchCache *cache, Datum datum, Bytes value, Strategy kind, SearchMeaning meaning)
{
	uint64 hash = hash_bytes_extended(value.data, value.size, 0);
	HashProbe probe = hash_table_probe(&cache->table, hash, &cache->arena);
	CachedSearch compiled;

	for (int known; (known = hash_table_next(&cache->table, &probe)) >= 0;)
	{
		if (bytes_are_equal(cache->entries[known].value, value))
			return cache->entries[known];
	}
	if (cache->arena.held > CACHE_BYTES)
	{
		cache->latest.search = NULL;
		MemoryContextReset(cache->overflow_context);
		arena_init(&cache->overflow, cache->overflow_context);
		return compile(datum, value, kind, meaning, &cache->overflow);
	}
	compiled = compile(datum, value, kind, meaning, &cache->arena);
	*ARENA_PUSH(&cache->arena, cache->entries, cache->count, cache->capacity) = compiled;
	hash_table_add(&cache->table, probe, cache->count - 1);
	return compiled;
}

ReactionSearch *
latest_reaction_search(FunctionCallInfo fcinfo, int argument)
{
	const SearchCache *cache = fcinfo->flinfo->fn_extra;

	if (cache == NULL || cache->latest.search == NULL ||
		!bytes_are_equal(cache->latest.value, datum_bytes(PG_GETARG_DATUM(argument))))
		return NULL;
	return cache->latest.search;
}

ReactionSearch *
cached_reaction_search(FunctionCallInfo fcinfo, int argument, Strategy kind, SearchMeaning meaning)
{
	SearchCache *cache = cache_of(fcinfo->flinfo);
	Datum datum = PG_GETARG_DATUM(argument);

	if (cache->arena.held > SWOLLEN_CACHE_BYTES)
		empty_cache(cache);
	cache->latest = find_search(cache, datum, datum_bytes(datum), kind, meaning);
	return cache->latest.search;
}
