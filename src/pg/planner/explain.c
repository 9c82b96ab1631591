/* motif_explain: how well an index screens one query. */
#include "pg/index/indexed_type.h"

#include "access/genam.h"
#include "access/tableam.h"
#include "catalog/index.h"
#include "catalog/pg_am.h"
#include "executor/executor.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/snapmgr.h"

#include "pg/index/gist/options.h"
#include "pg/index/inspection.h"

PG_FUNCTION_INFO_V1(motif_explain);
PG_FUNCTION_INFO_V1(motif_explain_pattern);
PG_FUNCTION_INFO_V1(motif_explain_text);

typedef struct Explanation
{
	Datum argument;
	Oid argument_type; /* InvalidOid for text that is yet to be read as the column's type */
	Strategy strategy;
	const IndexedType *type;
	ScanKeyData key;
	int bits;
	int64 candidates;
	int64 hits;
} Explanation;

/* The first column that the query can search, from 0. */
static int
searchable_column(Relation index, Explanation *explanation, Oid *function)
{
	bool is_typed = OidIsValid(explanation->argument_type);

	for (int column = 0; column < IndexRelationGetNumberOfKeyAttributes(index); column++)
	{
		Oid type = index->rd_opcintype[column];
		Oid member = get_opfamily_member(index->rd_opfamily[column], type,
										 is_typed ? explanation->argument_type : type,
										 (int16) explanation->strategy);
		Strategy strategy = explanation->strategy;

		explanation->type = indexed_type_of_operator(member, &strategy);
		if (explanation->type != NULL && explanation->type->signature_scheme != 0 &&
			strategy == explanation->strategy)
		{
			*function = get_opcode(member);
			return column;
		}
	}
	ereport(ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE),
			errmsg("\"%s\" is not a gist or motif index that can search for %s",
				   RelationGetRelationName(index),
				   is_typed ? psprintf("a %s", format_type_be(explanation->argument_type))
							: "a molgraph or a netgraph"));
}

static void
read_argument(Explanation *explanation, Oid type)
{
	Oid input;
	Oid parameter;

	getTypeInputInfo(type, &input, &parameter);
	explanation->argument =
		OidInputFunctionCall(input, TextDatumGetCString(explanation->argument), parameter, -1);
	explanation->argument_type = type;
}

static int
count_screen_bits(const Explanation *explanation, int word_count)
{
	Condition condition;
	Arena arena;
	int count;

	arena_init(&arena, CurrentMemoryContext);
	condition = explanation->type->make_condition(explanation->strategy, explanation->argument,
												  word_count, &arena);
	count = screen_bit_count(&condition.screen);
	arena_release(&arena);
	return count;
}

static void
count_rows(Relation table, Relation index, IndexInfo *info, void *argument)
{
	Explanation *explanation = argument;
	ScanKey key = &explanation->key;
	IndexScanDesc scan = BEGIN_INDEX_SCAN(table, index, GetActiveSnapshot(), 1);
	TupleTableSlot *slot = table_slot_create(table, NULL);
	EState *state = CreateExecutorState();

	GetPerTupleExprContext(state)->ecxt_scantuple = slot;
	index_rescan(scan, key, 1, NULL, 0);
	while (index_getnext_slot(scan, ForwardScanDirection, slot))
	{
		Datum values[INDEX_MAX_KEYS];
		bool is_null[INDEX_MAX_KEYS];
		MemoryContext caller;

		CHECK_FOR_INTERRUPTS();
		FormIndexDatum(info, slot, state, values, is_null);
		caller = MemoryContextSwitchTo(GetPerTupleMemoryContext(state));
		explanation->candidates++;
		explanation->hits +=
			!is_null[key->sk_attno - 1] &&
			DatumGetBool(FunctionCall2(&key->sk_func, values[key->sk_attno - 1], key->sk_argument));
		MemoryContextSwitchTo(caller);
		ResetPerTupleExprContext(state);
	}
	index_endscan(scan);
	ExecDropSingleTupleTableSlot(slot);
	FreeExecutorState(state);
}

static void
explain_index(Oid index_oid, Oid caller, Explanation *explanation)
{
	Relation index = index_open(index_oid, AccessShareLock);
	Oid function;
	int column = searchable_column(index, explanation, &function);
	bool is_gist = index->rd_rel->relam == GIST_AM_OID;

	require_readable_index(index);
	if (!OidIsValid(explanation->argument_type))
		read_argument(explanation, index->rd_opcintype[column]);
	explanation->bits = count_screen_bits(
		explanation,
		gist_signature_words(is_gist ? RelationGetIndexAttOptions(index, false)[column] : NULL));
	ScanKeyEntryInitialize(&explanation->key, 0, (AttrNumber) (column + 1), explanation->strategy,
						   explanation->argument_type, InvalidOid, function, explanation->argument);
	if (index->rd_rel->relkind == RELKIND_INDEX)
		inspect_as_owner(index, caller, count_rows, explanation);
	index_close(index, NoLock);
}

static Datum
explain(FunctionCallInfo fcinfo, Oid argument_type, Strategy strategy)
{
	Explanation explanation = {PG_GETARG_DATUM(1), argument_type, strategy};
	TupleDesc columns;
	ListCell *cell;
	bool is_null[3] = {false};
	Datum values[3];

	foreach (cell, lock_for_inspection(PG_GETARG_OID(0)))
		explain_index(lfirst_oid(cell), fcinfo->flinfo->fn_oid, &explanation);

	values[0] = Int32GetDatum(explanation.bits);
	values[1] = Int64GetDatum(explanation.candidates);
	values[2] = Int64GetDatum(explanation.hits);
	get_call_result_type(fcinfo, NULL, &columns);
	return HeapTupleGetDatum(heap_form_tuple(BlessTupleDesc(columns), values, is_null));
}

static Oid
pattern_type(FunctionCallInfo fcinfo)
{
	return getBaseType(get_fn_expr_argtype(fcinfo->flinfo, 1));
}

/* For a molgraph or a netgraph. */
Datum
motif_explain(PG_FUNCTION_ARGS)
{
	return explain(fcinfo, pattern_type(fcinfo), STRATEGY_CONTAINS);
}

Datum
motif_explain_pattern(PG_FUNCTION_ARGS)
{
	return explain(fcinfo, pattern_type(fcinfo), STRATEGY_PATTERN);
}

Datum
motif_explain_text(PG_FUNCTION_ARGS)
{
	return explain(fcinfo, InvalidOid, STRATEGY_CONTAINS);
}
