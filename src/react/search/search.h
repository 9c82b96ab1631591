/* Whether a stored reaction contains a query. */
#ifndef MOTIF_REACTION_SEARCH_H
#define MOTIF_REACTION_SEARCH_H

#include "react/search/search_query.h"

/* A compiled query and its working memory, to be used on one reaction after another. */
typedef struct ReactionSearch ReactionSearch;

/* The arena must be the query's.  Compiling adds to its patterns, so it can be done only once. */
extern ReactionSearch *reaction_search_compile(const ReactionQuery *query, Arena *arena);

extern bool reaction_search_finds(ReactionSearch *search, const Reaction *reaction);

/* For estimates: gives up after a few thousand dead ends, and then says yes. */
extern bool reaction_search_probably_finds(ReactionSearch *search, const Reaction *reaction);

/* For each role, the union of its molecules' summaries.  A hit's cover those of its query. */
typedef struct RoleSummaries
{
	Summary of_role[REACTION_ROLES];
} RoleSummaries;

extern RoleSummaries reaction_summaries(const Reaction *reaction);
extern RoleSummaries reaction_search_summaries(const ReactionSearch *search);

static inline bool
role_summaries_cover(const RoleSummaries *whole, const RoleSummaries *part)
{
	return summary_covers(whole->of_role[ROLE_PRODUCT], part->of_role[ROLE_PRODUCT]) &&
		   summary_covers(whole->of_role[ROLE_REACTANT], part->of_role[ROLE_REACTANT]) &&
		   summary_covers(whole->of_role[ROLE_AGENT], part->of_role[ROLE_AGENT]);
}

#endif
