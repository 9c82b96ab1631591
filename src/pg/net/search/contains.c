/* The containment operators on networks, and motif_count. */
#include "pg/net/search/arguments.h"

#include "utils/builtins.h"

PG_FUNCTION_INFO_V1(netgraph_contains);
PG_FUNCTION_INFO_V1(netgraph_within);
PG_FUNCTION_INFO_V1(motif_count);

static bool
contains_network(FunctionCallInfo fcinfo, Datum whole, Datum part)
{
	Network network;
	NetQuery *query =
		prepare_search(search_arguments(fcinfo), whole, part, MATCH_EXISTS, NULL, &network);

	return query != NULL && net_query_is_in(query, &network);
}

Datum
netgraph_contains(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(contains_network(fcinfo, PG_GETARG_DATUM(0), PG_GETARG_DATUM(1)));
}

Datum
netgraph_within(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(contains_network(fcinfo, PG_GETARG_DATUM(1), PG_GETARG_DATUM(0)));
}

static Sharing
sharing_named(const char *name)
{
	static const char *const names[] = {
		[SHARE_ANYTHING] = "any", [SHARE_NODES] = "nodes", [SHARE_NOTHING] = "none"};

	for (int i = 0; i < COUNT_OF(names); i++)
	{
		if (strcmp(name, names[i]) == 0)
			return (Sharing) i;
	}
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("unknown overlap \"%s\"", name),
			errhint("Say what occurrences may share: \"any\", \"nodes\" or \"none\"."));
}

Datum
motif_count(PG_FUNCTION_ARGS)
{
	Sharing sharing = sharing_named(text_to_cstring(PG_GETARG_TEXT_PP(3)));
	Network network;
	NetQuery *query = prepare_search(
		search_arguments(fcinfo), PG_GETARG_DATUM(0), PG_GETARG_DATUM(1),
		PG_GETARG_BOOL(2) ? MATCH_INDUCED : MATCH_PLAIN, PG_GETARG_JSONB_P(4), &network);
	int64 count = query != NULL ? net_query_count(query, &network, sharing) : 0;

	PG_RETURN_INT64(count);
}
