/*
 * Finding a pattern in a network.
 *
 * A match puts the pattern's nodes on distinct nodes and its edges on distinct edges, with labels
 * that fit.  In an induced match, no other edge joins two of those nodes, except beside one of the
 * pattern's.  An occurrence is a match up to the symmetries of the pattern.
 */
#ifndef MOTIF_NET_SEARCH_H
#define MOTIF_NET_SEARCH_H

#include "net/search/count.h"
#include "net/search/sharing.h"

/* A pattern that is ready for many networks.  It is planned when the first one could hold it. */
typedef struct NetQuery
{
	LabelTree labels;
	MatchMode mode;
	Arena *arena;
	NetPlan *plan;
	struct NetQuery
		*thorough;			 /* the same for MATCH_PLAIN, once MATCH_EXISTS has passed its budget */
	struct NetQuery **parts; /* its components, if several, once a search has grown long */
	int part_count;
} NetQuery;

static inline bool
directions_clash(const Network *network, const Network *pattern)
{
	return network->is_directed != pattern->is_directed && pattern->edge_count > 0;
}

static inline bool
has_room_for(const Network *network, const Network *pattern)
{
	return pattern->node_count > 0 && pattern->node_count <= network->node_count &&
		   pattern->pair_count <= network->pair_count && pattern->edge_count <= network->edge_count;
}

/* "hierarchy" may be NULL.  It and the pattern's bytes must outlive the query. */
extern NetQuery *net_query(const Network *pattern, MatchMode mode, const Hierarchy *hierarchy,
						   Arena *arena);

/* In all that follow, the directions must not clash.  The empty pattern occurs nowhere. */

/* For MATCH_EXISTS. */
extern bool net_query_is_in(NetQuery *query, const Network *network);

/* Gives up, and answers false, after a few microseconds.  Never refuses. */
extern bool net_query_is_plainly_in(NetQuery *query, const Network *network);

/* Unless they may share anything, occurrences are taken greedily, in the order of the search. */
extern int64_t net_query_count(NetQuery *query, const Network *network, Sharing sharing);

/* NULL if there is plainly no occurrence. */
extern NetSearch *net_search_start(NetQuery *query, const Network *network, Arena *arena);

/* Finds the next occurrence, and fills "nodes", by node of the pattern. */
extern bool net_search_next(NetSearch *search, int *nodes);

#endif
