/* Planner support functions. */
#include "pg/planner/selectivity.h"

#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "nodes/supportnodes.h"
#include "optimizer/cost.h"
#include "optimizer/optimizer.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/strategy.h"

PG_FUNCTION_INFO_V1(molgraph_contains_support);
PG_FUNCTION_INFO_V1(molgraph_within_support);
PG_FUNCTION_INFO_V1(fingerprint_within_support);

/* A query that comes from a column may need compiling for each call: about 20 µs, in operators. */
#define COMPILE_WORK 1000

static Datum
cost_of_match(FunctionCallInfo fcinfo, int query_argument)
{
	SupportRequestCost *request = (SupportRequestCost *) PG_GETARG_POINTER(0);

	if (!IsA(request, SupportRequestCost) || request->node == NULL || !IsA(request->node, OpExpr) ||
		!contain_var_clause(list_nth(((OpExpr *) request->node)->args, query_argument)))
		PG_RETURN_POINTER(NULL);
	request->startup = 0;
	request->per_tuple = COMPILE_WORK * cpu_operator_cost;
	PG_RETURN_POINTER(request);
}

Datum
molgraph_contains_support(PG_FUNCTION_ARGS)
{
	return cost_of_match(fcinfo, 1);
}

Datum
molgraph_within_support(PG_FUNCTION_ARGS)
{
	return cost_of_match(fcinfo, 0);
}

/* By namespace rather than by search_path, which may not have it or may have an impostor. */
static Oid
find_ball_function(Oid sibling, Oid fingerprint_type)
{
	Oid types[] = {fingerprint_type, FLOAT8OID};

	return GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum("fingerprint_ball"),
						   PointerGetDatum(buildoidvector(types, lengthof(types))),
						   ObjectIdGetDatum(get_func_namespace(sibling)));
}

/* fingerprint_within(column, query, threshold) becomes "column <@ fingerprint_ball(query,
 * threshold)". */
static List *
ball_condition(SupportRequestIndexCondition *request)
{
	List *arguments = castNode(FuncExpr, request->node)->args;
	Oid type = request->index->opcintype[request->indexcol];
	Oid in_ball = get_opfamily_member(request->opfamily, type, BYTEAOID, STRATEGY_BALL);
	Oid make_ball = find_ball_function(request->funcid, type);
	Node *ball;

	if (request->indexarg > 1 || !OidIsValid(in_ball) || !OidIsValid(make_ball))
		return NIL;
	ball = (Node *) makeFuncExpr(
		make_ball, BYTEAOID,
		list_make2(list_nth(arguments, 1 - request->indexarg), lthird(arguments)), InvalidOid,
		InvalidOid, COERCE_EXPLICIT_CALL);
	if (!is_pseudo_constant_for_index(request->root, ball, request->index))
		return NIL;
	request->lossy = false;
	return list_make1(make_opclause(in_ball, BOOLOID, false, list_nth(arguments, request->indexarg),
									(Expr *) ball, InvalidOid, InvalidOid));
}

Datum
fingerprint_within_support(PG_FUNCTION_ARGS)
{
	Node *request = (Node *) PG_GETARG_POINTER(0);

	if (IsA(request, SupportRequestIndexCondition))
		PG_RETURN_POINTER(ball_condition((SupportRequestIndexCondition *) request));
	if (IsA(request, SupportRequestSelectivity))
	{
		SupportRequestSelectivity *estimate = (SupportRequestSelectivity *) request;

		estimate->selectivity = estimate->is_join
									? DEFAULT_SEARCH_SELECTIVITY
									: fingerprint_selectivity(estimate->root, estimate->funcid,
															  estimate->args, estimate->varRelid);
		PG_RETURN_POINTER(estimate);
	}
	PG_RETURN_POINTER(NULL);
}
