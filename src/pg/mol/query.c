#include "pg/mol/query.h"

#include "common/hashfn.h"
#include "nodes/primnodes.h"
#include "utils/memutils.h"

#include "pg/mol/mol_value.h"

/* A join may cycle through a table of patterns for each molecule; this holds a few thousand. */
#define CACHE_BYTES ((size_t) 32 << 20)
#define CACHE_BUCKETS 2048

MolQuery *
query_parse(Bytes value, Strategy kind, Arena *arena)
{
	MolQuery *query = ARENA_ZEROS(arena, MolQuery, 1);
	Molecule molecule;
	Problem problem;

	query->value =
		(Bytes){memcpy(arena_alloc(arena, value.size), value.data, value.size), value.size};
	query->kind = kind;
	query->arena = arena;
	if (kind == STRATEGY_WITHIN)
		return query;
	if (kind == STRATEGY_CONTAINS)
	{
		molecule_view(value.data, value.size, &molecule);
		pattern_from_molecule(&molecule, arena, &query->pattern);
	}
	else if (!pattern_from_smarts(molpattern_smarts(value), arena, &problem, &query->pattern))
		ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED), errmsg("stored molpattern is not valid"));
	query->profile = profile_pattern(&query->pattern, arena);
	return query;
}

MolQuery *
query_compile(Bytes value, Strategy kind, Arena *arena)
{
	MolQuery *query = query_parse(value, kind, arena);

	if (kind != STRATEGY_WITHIN)
	{
		query->plan = search_plan_compile(&query->pattern, &query->profile);
		query->matcher = matcher_create(query->plan);
	}
	return query;
}

/* A Param will not do: PL/pgSQL changes those under a living fn_extra. */
static bool
is_constant_argument(const FmgrInfo *flinfo, int argument)
{
	Node *call = flinfo->fn_expr;
	List *arguments = NIL;

	if (call != NULL && IsA(call, OpExpr))
		arguments = ((OpExpr *) call)->args;
	else if (call != NULL && IsA(call, FuncExpr))
		arguments = ((FuncExpr *) call)->args;
	return argument < list_length(arguments) && IsA(list_nth(arguments, argument), Const);
}

static QueryCache *
cache_of(FmgrInfo *flinfo)
{
	QueryCache *cache = flinfo->fn_extra;

	if (cache != NULL)
		return cache;
	cache = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(QueryCache));
	cache->context = AllocSetContextCreate(flinfo->fn_mcxt, "motif queries", ALLOCSET_SMALL_SIZES);
	arena_init(&cache->arena, cache->context);
	return flinfo->fn_extra = cache;
}

Datum
query_cache_detoast(FunctionCallInfo fcinfo, int argument)
{
	return detoast_once(&cache_of(fcinfo->flinfo)->arguments[argument], fcinfo->flinfo->fn_mcxt,
						PG_GETARG_DATUM(argument));
}

static MolQuery **
bucket_of(const QueryCache *cache, Bytes value)
{
	return &cache->buckets[hash_bytes(value.data, value.size) % CACHE_BUCKETS];
}

MolQuery *
query_cache_find(FmgrInfo *flinfo, int argument, Bytes value, Strategy kind)
{
	QueryCache *cache = cache_of(flinfo);
	MolQuery **bucket;
	MolQuery *query;

	if (cache->arena.held > CACHE_BYTES)
	{
		MemoryContextReset(cache->context);
		arena_init(&cache->arena, cache->context);
		cache->latest = NULL;
		cache->buckets = NULL;
	}

	/* Most callers only ever see one query, and need no table. */
	if (cache->latest == NULL)
	{
		cache->is_constant = is_constant_argument(flinfo, argument);
		return cache->latest = query_compile(value, kind, &cache->arena);
	}
	if (cache->buckets == NULL)
	{
		cache->buckets = ARENA_ZEROS(&cache->arena, MolQuery *, CACHE_BUCKETS);
		*bucket_of(cache, cache->latest->value) = cache->latest;
	}
	bucket = bucket_of(cache, value);
	for (query = *bucket; query != NULL; query = query->next)
	{
		if (query->kind == kind && query->value.size == value.size &&
			memcmp(query->value.data, value.data, value.size) == 0)
			return cache->latest = query;
	}
	query = query_compile(value, kind, &cache->arena);
	query->next = *bucket;
	return cache->latest = *bucket = query;
}
