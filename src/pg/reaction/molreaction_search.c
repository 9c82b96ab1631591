/* The operators @> and <@ on reactions. */
#include "pg/ordering.h"

#include "pg/reaction/molreaction_query.h"

/* Where each row is the query, the summaries spare most of them from being compiled. */
static bool
is_worth_compiling(const Reaction *reaction, Datum query)
{
	Reaction part = molreaction_view(query);
	RoleSummaries needed = reaction_summaries(&part);
	RoleSummaries present = reaction_summaries(reaction);

	return role_summaries_cover(&present, &needed);
}

static Datum
contains(FunctionCallInfo fcinfo, int query, Strategy kind)
{
	Reaction reaction = molreaction_view(PG_GETARG_DATUM(1 - query));
	ReactionSearch *search = latest_reaction_search(fcinfo, query);

	if (search == NULL)
	{
		if (kind == STRATEGY_CONTAINS && !is_worth_compiling(&reaction, PG_GETARG_DATUM(query)))
			PG_RETURN_BOOL(false);
		search = cached_reaction_search(fcinfo, query, kind, MEANING_WHOLE);
	}
	PG_RETURN_BOOL(reaction_search_finds(search, &reaction));
}

DEFINE_SQL_FUNCTION(molreaction_contains, contains(fcinfo, 1, STRATEGY_CONTAINS))
DEFINE_SQL_FUNCTION(molreaction_within, contains(fcinfo, 0, STRATEGY_CONTAINS))
DEFINE_SQL_FUNCTION(molreaction_contains_transform, contains(fcinfo, 1, STRATEGY_PATTERN))
DEFINE_SQL_FUNCTION(moltransform_within, contains(fcinfo, 0, STRATEGY_PATTERN))
