#include "pg/net/edit/edit_arguments.h"

#include "catalog/pg_type.h"
#include "lib/stringinfo.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "edit/forbidden/classes.h"
#include "pg/problems.h"

#define UNDIRECTED_HINT "Use netgraph_undirected() to ignore direction."

EditCache *
edit_cache(FunctionCallInfo fcinfo)
{
	FmgrInfo *flinfo = fcinfo->flinfo;

	if (flinfo->fn_extra == NULL)
	{
		EditCache *cache = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(EditCache));

		cache->set_context =
			AllocSetContextCreate(flinfo->fn_mcxt, "motif forbidden set", ALLOCSET_SMALL_SIZES);
		flinfo->fn_extra = cache;
	}
	return flinfo->fn_extra;
}

Network
undirected_argument(FunctionCallInfo fcinfo)
{
	Network network = netgraph_cached_view(&edit_cache(fcinfo)->network, fcinfo->flinfo->fn_mcxt,
										   PG_GETARG_DATUM(0));

	if (network.is_directed)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("network must be undirected"), errhint(UNDIRECTED_HINT));
	return network;
}

Graph
simple_graph(const Network *network, Arena *arena)
{
	const Adjacency *lists = &network->out;
	Graph graph = {.node_count = network->node_count,
				   .edges = ARENA_ARRAY(arena, Edge, network->pair_count)};
	uint32_t ticks = 0;

	for (int node = 0; node < network->node_count; node++)
	{
		host_tick(&ticks);
		for (int i = lists->first[node]; i < lists->first[node + 1]; i++)
		{
			if (node < lists->nodes[i])
				graph.edges[graph.edge_count++] = (Edge){node, lists->nodes[i]};
		}
	}
	graph_link(&graph, arena);
	return graph;
}

int
choose_name(Datum name, const char *what, const char *(*name_at)(int index))
{
	const char *wanted = TextDatumGetCString(name);
	StringInfoData known;

	initStringInfo(&known);
	for (int i = 0; name_at(i) != NULL; i++)
	{
		if (strcmp(wanted, name_at(i)) == 0)
			return i;
		appendStringInfo(&known, "%s%s", i > 0 ? ", " : "", name_at(i));
	}
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("unknown %s \"%s\"", what, wanted), errhint("Choose from: %s.", known.data));
}

Graph *
named_class(Datum name, int *count, Arena *arena)
{
	if (strpbrk(TextDatumGetCString(name), "{;") != NULL ||
		strstr(TextDatumGetCString(name), "--") != NULL)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("unknown class \"%s\"", TextDatumGetCString(name)),
				errhint("Give graphs as an array with a cast: ARRAY['a -- b -- c']::netgraph[]."));
	return class_graphs(class_name(choose_name(name, "class", class_name)), count, arena);
}

static Graph *
listed_graphs(Datum datum, int *count, Arena *arena)
{
	ArrayType *array = DatumGetArrayTypeP(datum);
	Datum *items;
	bool *is_null;
	Graph *graphs;

	deconstruct_array(array, ARR_ELEMTYPE(array), -1, false, TYPALIGN_INT, &items, &is_null, count);
	graphs = ARENA_ARRAY(arena, Graph, *count);
	for (int i = 0; i < *count; i++)
	{
		Network network;

		host_check_cancel();
		if (is_null[i])
			ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
					errmsg("forbidden graph %d is null", i + 1));
		network = netgraph_view(items[i]);
		if (network.is_directed && network.pair_count > 0)
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("forbidden graph %d must be undirected", i + 1),
					errhint(UNDIRECTED_HINT));
		graphs[i] = simple_graph(&network, arena);
	}
	return graphs;
}

static void
compile_set(Datum source, SetForm form, ForbiddenSet *set)
{
	Arena arena;
	Problem problem;
	const Graph *graphs;
	int count;

	arena_init(&arena, NULL);
	graphs = form == SET_AS_CLASS ? named_class(source, &count, &arena)
								  : listed_graphs(source, &count, &arena);
	if (!forbidden_compile(graphs, count, set, &problem, &arena))
		ereport(ERROR,
				errcode(problem.kind == PROBLEM_TOO_LARGE ? ERRCODE_PROGRAM_LIMIT_EXCEEDED
														  : ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("invalid set of forbidden graphs"),
				errdetail_internal("%s", problem_detail(&problem)));
}

const ForbiddenSet *
forbidden_argument(FunctionCallInfo fcinfo, SetForm form)
{
	EditCache *cache = edit_cache(fcinfo);
	struct varlena *source = PG_DETOAST_DATUM(PG_GETARG_DATUM(1));
	Size size = VARSIZE(source);
	MemoryContext caller;

	if (cache->set_source != NULL && VARSIZE(cache->set_source) == size &&
		memcmp(cache->set_source, source, size) == 0)
		return &cache->set;
	cache->set_source = NULL;
	MemoryContextReset(cache->set_context);
	caller = MemoryContextSwitchTo(cache->set_context);
	compile_set(PointerGetDatum(source), form, &cache->set);
	cache->set_source = memcpy(palloc(size), source, size);
	MemoryContextSwitchTo(caller);
	return &cache->set;
}
