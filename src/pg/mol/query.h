/* The right-hand side of a search, compiled once and kept for as long as its caller lives. */
#ifndef MOTIF_QUERY_H
#define MOTIF_QUERY_H

#include "pg/mol/mol_value.h"
#include "pg/strategy.h"
#include "pg/toast_cache.h"

#include "match/matcher.h"
#include "match/profile.h"

typedef struct MolQuery
{
	Bytes value;
	int kind; /* how its reader took the value */
	Pattern pattern;
	PatternProfile profile;
	SearchPlan *plan;
	Matcher *matcher;
} MolQuery;

/* Makes a pattern of a stored value.  "kind" is all else that the pattern depends on. */
typedef void (*PatternReader)(Bytes value, int kind, Arena *arena, Pattern *pattern);

/* The kind is STRATEGY_CONTAINS for a molgraph, and STRATEGY_PATTERN for a molpattern. */
extern void read_stored_pattern(Bytes value, int kind, Arena *arena, Pattern *pattern);

/* An index needs no matcher, and this leaves it out. */
extern MolQuery *query_parse(Bytes value, Strategy kind, Arena *arena);
extern MolQuery *query_compile(Bytes value, Strategy kind, Arena *arena);

static inline Bytes
query_bytes(Datum datum, Strategy kind)
{
	return kind == STRATEGY_PATTERN ? molpattern_bytes(datum) : molgraph_bytes(datum);
}

typedef struct QueryCache
{
	MolQuery *latest;
	bool is_constant; /* the argument can never differ from "latest" */
	MemoryContext context;
	Arena arena;
	Arena overflow; /* holds one query, once "arena" is full */
	struct query_table_hash *table;
	ToastCache arguments[2];
} QueryCache;

extern MolQuery *query_cache_find(FmgrInfo *flinfo, int argument, Bytes value, int kind,
								  PatternReader read);
extern Datum query_cache_detoast(FunctionCallInfo fcinfo, int argument);

/* The first or second argument.  A large molecule from a table is decompressed only once. */
static inline Datum
cached_argument(FunctionCallInfo fcinfo, int argument)
{
	Datum datum = PG_GETARG_DATUM(argument);

	return unlikely(is_costly_to_detoast(datum)) ? query_cache_detoast(fcinfo, argument) : datum;
}

/* The query in one of a function's arguments, kept in fn_extra. */
static inline MolQuery *
cached_query(FunctionCallInfo fcinfo, int argument, Strategy kind)
{
	const QueryCache *cache = fcinfo->flinfo->fn_extra;
	MolQuery *latest = cache != NULL ? cache->latest : NULL;
	Bytes value;

	if (latest != NULL && cache->is_constant)
		return latest;
	value = query_bytes(cached_argument(fcinfo, argument), kind);
	if (latest != NULL && latest->kind == kind && bytes_are_equal(latest->value, value))
		return latest;
	return query_cache_find(fcinfo->flinfo, argument, value, kind, read_stored_pattern);
}

/* The same, where the kind may change from call to call.  A function has one reader. */
static inline MolQuery *
cached_query_read_by(FunctionCallInfo fcinfo, int argument, Bytes value, int kind,
					 PatternReader read)
{
	const QueryCache *cache = fcinfo->flinfo->fn_extra;
	MolQuery *latest = cache != NULL ? cache->latest : NULL;

	if (latest != NULL && latest->kind == kind &&
		(cache->is_constant || bytes_are_equal(latest->value, value)))
		return latest;
	return query_cache_find(fcinfo->flinfo, argument, value, kind, read);
}

static inline bool
query_is_in(const MolQuery *query, Bytes molecule)
{
	return search_plan_may_match(query->plan, molecule.data) &&
		   matcher_finds(query->matcher, molecule.data, molecule.size);
}

#endif
