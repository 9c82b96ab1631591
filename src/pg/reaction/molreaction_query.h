/* The right-hand side of a reaction search. */
#ifndef MOTIF_MOLREACTION_QUERY_H
#define MOTIF_MOLREACTION_QUERY_H

#include "pg/reaction/molreaction_value.h"
#include "pg/strategy.h"

#include "react/search/search.h"

/* The value is a moltransform for STRATEGY_PATTERN, and otherwise a molreaction. */
extern ReactionQuery reaction_query_of_datum(Datum value, Strategy kind, SearchMeaning meaning,
											 Arena *arena);

/* The query in one of a function's arguments, kept in fn_extra.  A function has one meaning. */
extern ReactionSearch *cached_reaction_search(FunctionCallInfo fcinfo, int argument, Strategy kind,
											  SearchMeaning meaning);

/* A quicker way to it, if it is the query of the last call; otherwise NULL. */
extern ReactionSearch *latest_reaction_search(FunctionCallInfo fcinfo, int argument);

#endif
