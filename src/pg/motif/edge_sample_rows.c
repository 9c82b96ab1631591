/* motif_sample_edges. */
#include "pg/motif/motif_rows.h"

#include "funcapi.h"
#include "miscadmin.h"

#include "motif/sample/edge_sampling.h"

PG_FUNCTION_INFO_V1(motif_sample_edges);

static void
return_drawn_class(ReturnSetInfo *result, const DrawnClasses *classes, int number)
{
	Span motif = classes->motifs.strings[number];
	int64 count = classes->counts[number];
	Datum values[] = {bytes_datum(motif.chars, motif.length), Int64GetDatum(count),
					  Float8GetDatum((double) count / (double) classes->total)};
	bool is_null[lengthof(values)] = {false};

	CHECK_FOR_INTERRUPTS();
	tuplestore_putvalues(result->setResult, result->setDesc, values, is_null);
	pfree(DatumGetPointer(values[0]));
}

Datum
motif_sample_edges(PG_FUNCTION_ARGS)
{
	Network network = netgraph_argument(fcinfo, 0);
	EdgeSampling sampling = {PG_GETARG_INT32(1), PG_GETARG_INT64(2), PG_GETARG_BOOL(3),
							 (uint64_t) PG_GETARG_INT64(4)};
	DrawnClasses classes;
	const uint64_t *order;
	Arena arena;

	check_argument_range("edges", sampling.edge_count, 1, MAX_SAMPLED_EDGES);
	check_argument_range("rounds", sampling.rounds, 1, PG_INT64_MAX);
	arena_init(&arena, CurrentMemoryContext);
	classes = sample_edge_sets(&network, sampling, &arena);
	order = drawn_class_order(&classes, &arena);
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int i = 0; i < classes.motifs.count; i++)
		return_drawn_class((ReturnSetInfo *) fcinfo->resultinfo, &classes, (int) order[i]);
	arena_release(&arena);
	PG_RETURN_VOID();
}
