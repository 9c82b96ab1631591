#include "pg/mol/query.h"

#include "common/hashfn.h"
#include "nodes/primnodes.h"
#include "utils/memutils.h"

#include "pg/mol/mol_value.h"

/* A join may cycle through a table of patterns for each molecule; this holds a few thousand. */
#define CACHE_BYTES ((size_t) 32 << 20)

/* A matcher grows with the molecules that it meets, so a cache that is full can still swell. */
#define SWOLLEN_CACHE_BYTES (2 * CACHE_BYTES)

typedef struct QueryKey
{
	Bytes value;
	int kind;
} QueryKey;

typedef struct QueryEntry
{
	QueryKey key;
	MolQuery *query;
	uint32 hash;
	char status;
} QueryEntry;

#define SH_PREFIX query_table
#define SH_ELEMENT_TYPE QueryEntry
#define SH_KEY_TYPE QueryKey
#define SH_KEY key
#define SH_HASH_KEY(table, key) hash_bytes((key).value.data, (key).value.size)
#define SH_EQUAL(table, a, b) ((a).kind == (b).kind && bytes_are_equal((a).value, (b).value))
#define SH_STORE_HASH
#define SH_GET_HASH(table, entry) ((entry)->hash)
#define SH_SCOPE static inline
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

void
read_stored_pattern(Bytes value, int kind, Arena *arena, Pattern *pattern)
{
	Molecule molecule;
	Problem problem;

	if (kind == STRATEGY_CONTAINS)
	{
		molecule_view(value.data, value.size, &molecule);
		pattern_from_molecule(&molecule, arena, pattern);
	}
	else if (!pattern_from_smarts(molpattern_smarts(value), arena, &problem, pattern))
		ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED), errmsg("stored molpattern is not valid"));
}

static MolQuery *
parse(Bytes value, int kind, PatternReader read, Arena *arena)
{
	MolQuery *query = ARENA_ZEROS(arena, MolQuery, 1);

	query->value =
		(Bytes){memcpy(arena_alloc(arena, value.size), value.data, value.size), value.size};
	query->kind = kind;
	read(value, kind, arena, &query->pattern);
	query->profile = profile_pattern(&query->pattern, arena);
	return query;
}

static MolQuery *
compile(Bytes value, int kind, PatternReader read, Arena *arena)
{
	MolQuery *query = parse(value, kind, read, arena);

	query->plan = search_plan_compile(&query->pattern, &query->profile);
	query->matcher = matcher_create(query->plan);
	return query;
}

MolQuery *
query_parse(Bytes value, Strategy kind, Arena *arena)
{
	return parse(value, kind, read_stored_pattern, arena);
}

MolQuery *
query_compile(Bytes value, Strategy kind, Arena *arena)
{
	return compile(value, kind, read_stored_pattern, arena);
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

static void
empty_cache(QueryCache *cache)
{
	MemoryContextReset(cache->context);
	arena_init(&cache->arena, cache->context);
	arena_init(&cache->overflow, cache->context);
	cache->latest = NULL;
	cache->table = NULL;
}

static QueryCache *
cache_of(FmgrInfo *flinfo)
{
	QueryCache *cache = flinfo->fn_extra;

	if (cache != NULL)
		return cache;
	cache = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(QueryCache));
	cache->context = AllocSetContextCreate(flinfo->fn_mcxt, "motif queries", ALLOCSET_SMALL_SIZES);
	empty_cache(cache);
	return flinfo->fn_extra = cache;
}

Datum
query_cache_detoast(FunctionCallInfo fcinfo, int argument)
{
	return detoast_once(&cache_of(fcinfo->flinfo)->arguments[argument], fcinfo->flinfo->fn_mcxt,
						PG_GETARG_DATUM(argument));
}

static MolQuery *
keep_query(QueryCache *cache, MolQuery *query)
{
	bool found;

	query_table_insert(cache->table, (QueryKey){query->value, query->kind}, &found)->query = query;
	return query;
}

/* A full cache keeps what it has.  Starting afresh would leave no hit to a cycle that is longer. */
static MolQuery *
compile_for_cache(QueryCache *cache, Bytes value, int kind, PatternReader read)
{
	if (cache->arena.held <= CACHE_BYTES)
		return keep_query(cache, compile(value, kind, read, &cache->arena));
	cache->latest = NULL;
	arena_release(&cache->overflow);
	return compile(value, kind, read, &cache->overflow);
}

MolQuery *
query_cache_find(FmgrInfo *flinfo, int argument, Bytes value, int kind, PatternReader read)
{
	QueryCache *cache = cache_of(flinfo);
	const QueryEntry *entry;

	if (cache->arena.held > SWOLLEN_CACHE_BYTES)
		empty_cache(cache);

	/* Most callers only ever see one query, and need no table. */
	if (cache->latest == NULL && cache->table == NULL)
	{
		cache->is_constant = is_constant_argument(flinfo, argument);
		return cache->latest = compile(value, kind, read, &cache->arena);
	}
	if (cache->table == NULL)
	{
		cache->table = query_table_create(cache->context, 64, NULL);
		keep_query(cache, cache->latest);
	}
	entry = query_table_lookup(cache->table, (QueryKey){value, kind});
	return cache->latest =
			   entry != NULL ? entry->query : compile_for_cache(cache, value, kind, read);
}
