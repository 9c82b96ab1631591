/* The pairs of nodes, matched by name, that only one of two networks joins. */
#include "pg/net/node_rows.h"

#include "funcapi.h"
#include "miscadmin.h"

PG_FUNCTION_INFO_V1(netgraph_diff);

/* For each node of one network, its namesake in the other, or -1. */
static int *
namesakes(const Network *network, const Network *other)
{
	int *numbers = palloc(sizeof(int) * network->node_count);

	for (int node = 0; node < network->node_count; node++)
	{
		CHECK_FOR_INTERRUPTS();
		numbers[node] = dictionary_find(&other->names, dictionary_string(&network->names, node));
	}
	return numbers;
}

static void
return_own_pairs(FunctionCallInfo fcinfo, const char *action, const Network *network,
				 const Network *other)
{
	int *numbers = namesakes(network, other);
	EdgeWalk last = {.source = -1};

	for (EdgeWalk edge = {0}; network_next_edge(network, &edge); last = edge)
	{
		int source = numbers[edge.source];
		int target = numbers[edge.target];

		if (edge.source == last.source && edge.target == last.target)
			continue;
		if (source < 0 || target < 0 || network_bundle(other, source, target) == NO_EDGE)
			return_text_row(fcinfo, action, dictionary_string(&network->names, edge.source),
							dictionary_string(&network->names, edge.target));
	}
	pfree(numbers);
}

Datum
netgraph_diff(PG_FUNCTION_ARGS)
{
	Network before = netgraph_argument(fcinfo, 0);
	Network after = netgraph_argument(fcinfo, 1);

	if (before.is_directed != after.is_directed && before.edge_count > 0 && after.edge_count > 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("cannot compare a directed network with an undirected one"),
				errhint("Use netgraph_undirected() to ignore direction."));
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	return_own_pairs(fcinfo, "delete", &before, &after);
	return_own_pairs(fcinfo, "insert", &after, &before);
	return (Datum) 0;
}
