/* The share of rows that a search finds is that of the column's sample, as its type estimates it.
 */
#include "pg/planner/selectivity.h"

#include "utils/lsyscache.h"

#include "pg/ordering.h"
#include "pg/planner/sample.h"

static double
share_of_rows(const VariableStatData *column, Oid operator_oid, Datum query)
{
	Strategy strategy = STRATEGY_CONTAINS;
	const IndexedType *type = indexed_type_of_operator(operator_oid, &strategy);
	const ColumnSample *sample = type != NULL ? sample_of(column, type) : NULL;
	StackArena stack;
	double hits;

	if (sample == NULL)
		return DEFAULT_SEARCH_SELECTIVITY;
	hits = type->estimate_hits(sample, strategy, query, arena_on_stack(&stack));
	arena_release(&stack.arena);
	if (hits == NO_ESTIMATE)
		return DEFAULT_SEARCH_SELECTIVITY;
	return sample->non_null_share * Max(hits, UNSEEN_HITS) / sample->count;
}

double
search_selectivity(PlannerInfo *root, Oid operator_oid, List *arguments, int relation)
{
	double selectivity = DEFAULT_SEARCH_SELECTIVITY;
	VariableStatData column;
	bool column_is_left;
	Node *other;

	if (!get_restriction_variable(root, arguments, relation, &column, &other, &column_is_left))
		return selectivity;
	if (IsA(other, Const) && ((Const *) other)->constisnull)
		selectivity = 0;
	else if (IsA(other, Const))
		selectivity =
			share_of_rows(&column, column_is_left ? operator_oid : get_commutator(operator_oid),
						  ((Const *) other)->constvalue);
	ReleaseVariableStats(column);
	return selectivity;
}

static Datum
restriction_selectivity(FunctionCallInfo fcinfo)
{
	PG_RETURN_FLOAT8(search_selectivity((PlannerInfo *) PG_GETARG_POINTER(0), PG_GETARG_OID(1),
										(List *) PG_GETARG_POINTER(2), PG_GETARG_INT32(3)));
}

/* The operator tells the type and the strategy, so each of these serves any indexed operator. */
DEFINE_SQL_FUNCTION(molgraph_contains_selectivity, restriction_selectivity(fcinfo))
DEFINE_SQL_FUNCTION(molgraph_within_selectivity, restriction_selectivity(fcinfo))
DEFINE_SQL_FUNCTION(fingerprint_operator_selectivity, restriction_selectivity(fcinfo))
DEFINE_SQL_FUNCTION(netgraph_contains_selectivity, restriction_selectivity(fcinfo))
DEFINE_SQL_FUNCTION(netgraph_within_selectivity, restriction_selectivity(fcinfo))
