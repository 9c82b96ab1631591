/* Planner support functions. */
#include "pg/planner/selectivity.h"

#include "catalog/pg_operator.h"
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

/* That of the same condition as an index would get, with the column on either side. */
static double
ball_selectivity(const SupportRequestSelectivity *request)
{
	Oid type = getBaseType(exprType(linitial(request->args)));
	Oid make_ball = find_ball_function(request->funcid, type);
	Oid in_ball = GetSysCacheOid4(OPERNAMENSP, Anum_pg_operator_oid, CStringGetDatum("%>"),
								  ObjectIdGetDatum(type), ObjectIdGetDatum(BYTEAOID),
								  ObjectIdGetDatum(get_func_namespace(request->funcid)));
	int query =
		IsA(estimate_expression_value(request->root, linitial(request->args)), Const) ? 0 : 1;
	FuncExpr *ball;

	if (request->is_join || !OidIsValid(make_ball) || !OidIsValid(in_ball))
		return DEFAULT_SEARCH_SELECTIVITY;
	ball = makeFuncExpr(make_ball, BYTEAOID,
						list_make2(list_nth(request->args, query), lthird(request->args)),
						InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
	return search_selectivity(request->root, in_ball,
							  list_make2(list_nth(request->args, 1 - query), ball),
							  request->varRelid);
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

		estimate->selectivity = ball_selectivity(estimate);
		PG_RETURN_POINTER(estimate);
	}
	PG_RETURN_POINTER(NULL);
}
