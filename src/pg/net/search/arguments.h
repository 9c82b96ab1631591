/* The arguments of a pattern search, unpacked and kept for as long as its caller lives. */
#ifndef MOTIF_PATTERN_ARGUMENTS_H
#define MOTIF_PATTERN_ARGUMENTS_H

#include "pg/net/netgraph_value.h"

#include "utils/jsonb.h"

#include "net/search/search.h"

/* Each part holds the last value seen. */
typedef struct SearchArguments
{
	MemoryContext context;
	ToastCache network;
	ToastCache pattern;

	Arena query_arena;
	NetQuery *query;

	Arena hierarchy_arena;
	Jsonb *label_parents;
	Hierarchy *hierarchy;
} SearchArguments;

extern void init_search_arguments(SearchArguments *arguments, MemoryContext context);

/* For a function that leaves fn_extra to this. */
extern SearchArguments *search_arguments(FunctionCallInfo fcinfo);

/*
 * Fills "network", which may need a copy in the current context, and returns the query, or NULL if
 * the network has no room for it.  Raises an error if their directions clash.  "label_parents" may
 * be NULL.
 */
extern NetQuery *prepare_search(SearchArguments *arguments, Datum whole, Datum part, MatchMode mode,
								const Jsonb *label_parents, Network *network);

#endif
