/* netgraph_edit(): its options, its errors and its row. */
#include "pg/net/edit/edit_arguments.h"

#include <math.h>

#include "access/htup_details.h"
#include "funcapi.h"

#include "edit/edit.h"
#include "pg/problems.h"

PG_FUNCTION_INFO_V1(netgraph_edit_to_class);
PG_FUNCTION_INFO_V1(netgraph_edit_to_graphs);

enum
{
	ARG_NETWORK,
	ARG_FORBIDDEN,
	ARG_METHOD,
	ARG_ITERATIONS,
	ARG_NODE_ORDER,
	ARG_TIME_LIMIT,
	ARG_SEED,
};

static void
notice_if_unused(FunctionCallInfo fcinfo, EditMethod method, int argument, const char *name,
				 EditOption option)
{
	if (!PG_ARGISNULL(argument) && !edit_method_uses(method, option))
		notice_ignored_argument(&edit_cache(fcinfo)->ignored, method, edit_method_name(method),
								argument, name);
}

static EditOptions
read_options(FunctionCallInfo fcinfo)
{
	EditOptions options = {
		.method = choose_name(PG_GETARG_DATUM(ARG_METHOD), "method", edit_method_name),
		.iterations = PG_ARGISNULL(ARG_ITERATIONS) ? 0 : PG_GETARG_INT32(ARG_ITERATIONS),
		.node_order = USUAL_NODE_ORDER,
		.time_limit = PG_ARGISNULL(ARG_TIME_LIMIT) ? INFINITY : PG_GETARG_FLOAT8(ARG_TIME_LIMIT),
		.seed = PG_GETARG_INT64(ARG_SEED),
		.solver_megabytes = EDIT_SOLVER_MEGABYTES};

	if (!PG_ARGISNULL(ARG_ITERATIONS) && options.iterations < 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("iterations must be at least 1"));
	if (!PG_ARGISNULL(ARG_NODE_ORDER))
		options.node_order =
			choose_name(PG_GETARG_DATUM(ARG_NODE_ORDER), "node order", node_order_name);
	if (isnan(options.time_limit) || options.time_limit < 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("time_limit must be zero or more seconds"));
	notice_if_unused(fcinfo, options.method, ARG_TIME_LIMIT, "time_limit", OPTION_TIME_LIMIT);
	notice_if_unused(fcinfo, options.method, ARG_NODE_ORDER, "node_order", OPTION_NODE_ORDER);
	notice_if_unused(fcinfo, options.method, ARG_ITERATIONS, "iterations", OPTION_ITERATIONS);
	if (options.seed != 0)
		notice_if_unused(fcinfo, options.method, ARG_SEED, "seed", OPTION_SEED);
	return options;
}

static void
report_refusal(EditMethod method, const Problem *problem)
{
	static const int codes[] = {[PROBLEM_INVALID] = ERRCODE_INVALID_PARAMETER_VALUE,
								[PROBLEM_UNSUPPORTED] = ERRCODE_FEATURE_NOT_SUPPORTED,
								[PROBLEM_TOO_LARGE] = ERRCODE_PROGRAM_LIMIT_EXCEEDED};

	ereport(ERROR, errcode(codes[problem->kind]),
			problem->kind == PROBLEM_INVALID
				? errmsg("method \"%s\" does not fit the forbidden set", edit_method_name(method))
				: errmsg("method \"%s\" cannot edit this network", edit_method_name(method)),
			errdetail_internal("%s", problem_detail(problem)),
			problem->hint != NULL ? errhint("%s", problem->hint) : 0);
}

static EditResult
find_edits(const Graph *graph, const ForbiddenSet *set, const EditOptions *options, Arena *arena)
{
	volatile EditOutcome outcome = EDIT_FOUND;
	EditResult result;
	Problem problem;

	PG_TRY();
	{
		outcome = edit_graph(graph, set, options, &result, &problem, arena);
	}
	PG_FINALLY();
	{
		edit_release_solver();
	}
	PG_END_TRY();

	if (outcome == EDIT_REFUSED)
		report_refusal(options->method, &problem);
	if (outcome == EDIT_NONE_EXISTS)
		ereport(ERROR, errcode(ERRCODE_DATA_EXCEPTION), errmsg("no free graph exists"),
				errdetail("Every graph of size %d holds a forbidden one.", graph->node_count));
	if (outcome == EDIT_NONE_FOUND)
		ereport(ERROR, errcode(ERRCODE_NO_DATA_FOUND),
				errmsg("method \"%s\" found no free graph", edit_method_name(options->method)),
				errhint("The method \"exact\" finds one or proves that none exists, given time."));
	return result;
}

/* Edges that stay keep their labels, and self-loops stay. */
static Datum
flipped_netgraph(const Network *network, const Pairs *flips, Arena *arena)
{
	bool *is_deleted = ARENA_ZEROS(arena, bool, network->out.first[network->node_count]);
	NetworkBuilder builder;

	builder_init_from_nodes(&builder, network, arena);
	for (const Edge *pair = flips->items; pair < flips->items + flips->count; pair++)
	{
		int position = adjacency_find(&network->out, pair->from, pair->to);

		host_check_cancel();
		if (position >= 0)
			is_deleted[position] = true;
		else
			builder_edge(&builder, pair->from, pair->to, NO_LABEL);
	}
	for (EdgeWalk edge = {0}; network_next_edge(network, &edge);)
	{
		if (edge.source == edge.target ||
			!is_deleted[adjacency_find(&network->out, edge.source, edge.target)])
			builder_edge(&builder, edge.source, edge.target, edge.label);
	}
	return netgraph_from_builder(&builder);
}

static Datum
result_row(FunctionCallInfo fcinfo, Datum graph, const EditResult *result)
{
	Datum values[] = {graph, Int32GetDatum(result->flips.count), Int32GetDatum(result->lower_bound),
					  BoolGetDatum(result->lower_bound == result->flips.count)};
	bool nulls[lengthof(values)] = {false};
	TupleDesc description;

	if (get_call_result_type(fcinfo, NULL, &description) != TYPEFUNC_COMPOSITE)
		elog(ERROR, "return type must be a row type");
	return HeapTupleGetDatum(heap_form_tuple(BlessTupleDesc(description), values, nulls));
}

static Datum
edit(FunctionCallInfo fcinfo, SetForm form)
{
	Network network;
	const ForbiddenSet *set;
	EditOptions options;
	Arena arena;
	Graph graph;
	EditResult result;
	Datum edited;

	if (PG_ARGISNULL(ARG_NETWORK) || PG_ARGISNULL(ARG_FORBIDDEN) || PG_ARGISNULL(ARG_METHOD) ||
		PG_ARGISNULL(ARG_SEED))
		PG_RETURN_NULL();
	network = undirected_argument(fcinfo);
	set = forbidden_argument(fcinfo, form);
	options = read_options(fcinfo);
	arena_init(&arena, NULL);
	graph = simple_graph(&network, &arena);
	result = find_edits(&graph, set, &options, &arena);
	edited = flipped_netgraph(&network, &result.flips, &arena);
	arena_release(&arena);
	return result_row(fcinfo, edited, &result);
}

Datum
netgraph_edit_to_class(PG_FUNCTION_ARGS)
{
	return edit(fcinfo, SET_AS_CLASS);
}

Datum
netgraph_edit_to_graphs(PG_FUNCTION_ARGS)
{
	return edit(fcinfo, SET_AS_GRAPHS);
}
