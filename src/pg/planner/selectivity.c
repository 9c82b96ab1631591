#include "pg/planner/selectivity.h"

#include "access/detoast.h"
#include "miscadmin.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"

#include "net/search/search.h"
#include "pg/fingerprint/fingerprint_value.h"
#include "pg/mol/mol_value.h"
#include "pg/mol/query.h"
#include "pg/net/netgraph_value.h"
#include "pg/planner/sample.h"

PG_FUNCTION_INFO_V1(molgraph_contains_selectivity);
PG_FUNCTION_INFO_V1(molgraph_within_selectivity);
PG_FUNCTION_INFO_V1(fingerprint_operator_selectivity);
PG_FUNCTION_INFO_V1(netgraph_contains_selectivity);
PG_FUNCTION_INFO_V1(netgraph_within_selectivity);

/* Planning must cost less than a rare search does, so only this many values are tried. */
#define MOLECULES_TRIED 40
#define PATTERNS_TRIED 6
#define FINGERPRINTS_TRIED 200
#define NETWORKS_TRIED 200
#define NETWORK_PATTERNS_TRIED 40
#define ENOUGH_NETWORK_HITS 20
#define LARGEST_TRIED_NETWORK 100000 /* in bytes */

/* What no hit in the sample counts as.  Most such queries are far rarer than one in the sample. */
#define UNSEEN_HITS 0.1

static double
share_of_rows(const ColumnSample *sample, double hits)
{
	return sample->non_null_share * Max(hits, UNSEEN_HITS) / sample->count;
}

/* The position of the i-th of "tried" items that are spread evenly over "count". */
static int
spread(int i, int tried, int count)
{
	return (int) ((int64) i * count / tried);
}

static double
estimate_hits(const ColumnSample *sample, Bytes value, Strategy strategy, Arena *arena)
{
	MolQuery *query = strategy == STRATEGY_PATTERN ? query_compile(value, strategy, arena) : NULL;
	Summary summary =
		query != NULL ? query->plan->summary : summary_load(value.data + MOLECULE_SUMMARY_AT);
	int *passing = ARENA_ARRAY(arena, int, sample->count);
	int passing_count = 0;
	int tried;
	int hits = 0;

	for (int i = 0; i < sample->count; i++)
	{
		passing[passing_count] = i;
		passing_count += strategy == STRATEGY_WITHIN
							 ? summary_covers(summary, sample->summaries[i])
							 : summary_covers(sample->summaries[i], summary);
	}
	if (passing_count == 0)
		return 0;
	if (strategy == STRATEGY_CONTAINS)
		query = query_compile(value, strategy, arena);
	tried = Min(passing_count, strategy == STRATEGY_WITHIN ? PATTERNS_TRIED : MOLECULES_TRIED);
	for (int i = 0; i < tried; i++)
	{
		Bytes row = molgraph_bytes(sample->values[passing[spread(i, tried, passing_count)]]);
		Matcher *matcher =
			(query != NULL ? query : query_compile(row, STRATEGY_CONTAINS, arena))->matcher;
		Bytes whole = query != NULL ? row : value;

		hits += matcher_probably_finds(matcher, whole.data, whole.size);
	}
	return Max(hits, UNSEEN_HITS) * passing_count / tried;
}

/* A search between a column and a constant. */
typedef struct Restriction
{
	VariableStatData column;
	bool column_is_left;
	Const *constant; /* NULL if the other side is none */
} Restriction;

static bool
start_restriction(PlannerInfo *root, List *arguments, int relation, Restriction *restriction)
{
	Node *other;

	if (!get_restriction_variable(root, arguments, relation, &restriction->column, &other,
								  &restriction->column_is_left))
		return false;
	restriction->constant = IsA(other, Const) ? (Const *) other : NULL;
	return true;
}

static double
molgraph_selectivity(FunctionCallInfo fcinfo, bool whole_is_left)
{
	double selectivity = DEFAULT_SEARCH_SELECTIVITY;
	const ColumnSample *sample = NULL;
	Restriction search;
	Strategy strategy;
	Oid types[2];

	if (!start_restriction((PlannerInfo *) PG_GETARG_POINTER(0), (List *) PG_GETARG_POINTER(2),
						   PG_GETARG_INT32(3), &search))
		return selectivity;
	op_input_types(PG_GETARG_OID(1), &types[0], &types[1]);
	strategy = search.column_is_left != whole_is_left ? STRATEGY_WITHIN
			   : types[0] == types[1]				  ? STRATEGY_CONTAINS
													  : STRATEGY_PATTERN;

	/* A column of patterns has no sample. */
	if (search.constant != NULL && (strategy != STRATEGY_WITHIN || types[0] == types[1]))
		sample = sample_of(&search.column, true);
	if (search.constant != NULL && search.constant->constisnull)
		selectivity = 0;
	else if (search.constant != NULL && sample != NULL)
	{
		StackArena stack;
		Bytes value = query_bytes(search.constant->constvalue, strategy);

		selectivity =
			share_of_rows(sample, estimate_hits(sample, value, strategy, arena_on_stack(&stack)));
		arena_release(&stack.arena);
	}
	ReleaseVariableStats(search.column);
	return selectivity;
}

Datum
molgraph_contains_selectivity(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(molgraph_selectivity(fcinfo, true));
}

Datum
molgraph_within_selectivity(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(molgraph_selectivity(fcinfo, false));
}

/* Directions that clash are an error only if the query ever meets them. */
static double
estimate_network_hits(const ColumnSample *sample, const Network *constant, bool is_pattern,
					  Arena *arena)
{
	NetQuery *query = is_pattern ? net_query(constant, MATCH_EXISTS, NULL, arena) : NULL;
	int most = Min(sample->count, is_pattern ? NETWORKS_TRIED : NETWORK_PATTERNS_TRIED);
	int tried = 0;
	int hits = 0;

	/* A prime stride keeps the rows spread over the table, however early this stops. */
	for (; tried < most && hits < ENOUGH_NETWORK_HITS; tried++)
	{
		Network row = netgraph_view(sample->values[tried * INT64CONST(2654435761) % sample->count]);
		const Network *whole = is_pattern ? &row : constant;
		const Network *part = is_pattern ? constant : &row;

		if (!directions_clash(whole, part) && has_room_for(whole, part))
			hits += net_query_is_plainly_in(
				is_pattern ? query : net_query(part, MATCH_EXISTS, NULL, arena), whole);
	}
	return Max(hits, UNSEEN_HITS) * sample->count / tried;
}

static double
netgraph_selectivity(FunctionCallInfo fcinfo, bool whole_is_left)
{
	double selectivity = DEFAULT_SEARCH_SELECTIVITY;
	const ColumnSample *sample;
	Restriction search;

	if (!start_restriction((PlannerInfo *) PG_GETARG_POINTER(0), (List *) PG_GETARG_POINTER(2),
						   PG_GETARG_INT32(3), &search))
		return selectivity;
	if (search.constant != NULL && search.constant->constisnull)
		selectivity = 0;
	else if (search.constant != NULL &&
			 toast_raw_datum_size(search.constant->constvalue) <= LARGEST_TRIED_NETWORK &&
			 (sample = sample_of(&search.column, false)) != NULL)
	{
		Network constant = netgraph_view(search.constant->constvalue);
		StackArena stack;

		selectivity = share_of_rows(
			sample, estimate_network_hits(sample, &constant, search.column_is_left == whole_is_left,
										  arena_on_stack(&stack)));
		arena_release(&stack.arena);
	}
	ReleaseVariableStats(search.column);
	return selectivity;
}

Datum
netgraph_contains_selectivity(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(netgraph_selectivity(fcinfo, true));
}

Datum
netgraph_within_selectivity(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(netgraph_selectivity(fcinfo, false));
}

/* "threshold" is passed as a third argument, which an operator ignores. */
static double
estimate_fingerprint_hits(const ColumnSample *sample, const Restriction *search, Oid function,
						  Datum threshold)
{
	Datum query = search->constant->constvalue;
	FingerprintKind kind = fingerprint_view(query).kind;
	int tried = Min(sample->count, FINGERPRINTS_TRIED);
	FmgrInfo test;
	int hits = 0;

	fmgr_info(function, &test);
	for (int i = 0; i < tried; i++)
	{
		Datum row = sample->values[spread(i, tried, sample->count)];

		/* Unlike fingerprints are an error only if the query ever compares them. */
		if (fingerprints_are_alike(kind, fingerprint_view(row).kind))
			hits +=
				DatumGetBool(search->column_is_left ? FunctionCall3(&test, row, query, threshold)
													: FunctionCall3(&test, query, row, threshold));
	}
	return (double) hits * sample->count / tried;
}

double
fingerprint_selectivity(PlannerInfo *root, Oid function, List *arguments, int relation)
{
	Node *third =
		list_length(arguments) > 2 ? estimate_expression_value(root, lthird(arguments)) : NULL;
	double selectivity = DEFAULT_SEARCH_SELECTIVITY;
	const ColumnSample *sample;
	Restriction search;

	if ((third != NULL && (!IsA(third, Const) || ((Const *) third)->constisnull)) ||
		!start_restriction(root, list_make2(linitial(arguments), lsecond(arguments)), relation,
						   &search))
		return selectivity;
	if (search.constant != NULL && search.constant->constisnull)
		selectivity = 0;
	else if (search.constant != NULL && (sample = sample_of(&search.column, false)) != NULL)
		selectivity = share_of_rows(
			sample, estimate_fingerprint_hits(sample, &search, function,
											  third != NULL ? ((Const *) third)->constvalue : 0));
	ReleaseVariableStats(search.column);
	return selectivity;
}

Datum
fingerprint_operator_selectivity(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(fingerprint_selectivity((PlannerInfo *) PG_GETARG_POINTER(0),
											 get_opcode(PG_GETARG_OID(1)),
											 (List *) PG_GETARG_POINTER(2), PG_GETARG_INT32(3)));
}
