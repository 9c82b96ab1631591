/* The named classes, and the test for membership. */
#include "pg/net/edit/edit_arguments.h"

#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/lsyscache.h"

PG_FUNCTION_INFO_V1(netgraph_forbidden);
PG_FUNCTION_INFO_V1(netgraph_is_free_of_class);
PG_FUNCTION_INFO_V1(netgraph_is_free_of_graphs);

static Datum
numbered_netgraph(const Graph *graph, Arena *arena)
{
	NetworkBuilder builder;

	builder_init(&builder, false, arena);
	for (int node = 0; node < graph->node_count; node++)
		builder_numbered_node(&builder, node + 1);
	for (int e = 0; e < graph->edge_count; e++)
		builder_edge(&builder, graph->edges[e].from, graph->edges[e].to, NO_LABEL);
	return netgraph_from_builder(&builder);
}

Datum
netgraph_forbidden(PG_FUNCTION_ARGS)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Oid type = get_element_type(get_func_rettype(fcinfo->flinfo->fn_oid));
	int count;
	const Graph *graphs = named_class(PG_GETARG_DATUM(0), &count, arena);
	Datum *items = palloc(sizeof(Datum) * count);

	for (int i = 0; i < count; i++)
		items[i] = numbered_netgraph(&graphs[i], arena);
	arena_release(arena);
	PG_RETURN_ARRAYTYPE_P(construct_array(items, count, type, -1, false, TYPALIGN_INT));
}

static Datum
is_free(FunctionCallInfo fcinfo, SetForm form)
{
	Network network = undirected_argument(fcinfo);
	const ForbiddenSet *set = forbidden_argument(fcinfo, form);
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Graph graph = simple_graph(&network, arena);
	bool answer = graph_is_free(&graph, set, arena);

	arena_release(arena);
	PG_RETURN_BOOL(answer);
}

Datum
netgraph_is_free_of_class(PG_FUNCTION_ARGS)
{
	return is_free(fcinfo, SET_AS_CLASS);
}

Datum
netgraph_is_free_of_graphs(PG_FUNCTION_ARGS)
{
	return is_free(fcinfo, SET_AS_GRAPHS);
}
