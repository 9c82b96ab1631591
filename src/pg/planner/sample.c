/* Collecting the sample, and keeping it at hand in each backend. */
#include "pg/planner/sample.h"

#include "access/detoast.h"
#include "access/htup_details.h"
#include "catalog/pg_statistic.h"
#include "commands/vacuum.h"
#include "utils/datum.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "pg/mol/mol_value.h"

PG_FUNCTION_INFO_V1(motif_typanalyze);

/* From the range that pg_statistic.h leaves for private use. */
#define STATISTIC_KIND_SAMPLE 13707

#define VALUES_PER_TARGET 10
#define LARGEST_SAMPLED_VALUE 4096
#define CACHED_SAMPLES 64

typedef struct Standard
{
	AnalyzeAttrComputeStatsFunc compute;
	void *data;
} Standard;

static void
compute_statistics(VacAttrStats *stats, AnalyzeAttrFetchFunc fetch, int row_count,
				   double total_rows)
{
	Standard *standard = stats->extra_data;
	int wanted = Min(row_count, VALUES_PER_TARGET * STATISTICS_TARGET(stats));
	Datum *values = MemoryContextAlloc(stats->anl_context, sizeof(Datum) * wanted);
	MemoryContext caller;
	int count = 0;
	int slot = 0;

	stats->extra_data = standard->data;
	standard->compute(stats, fetch, row_count, total_rows);
	stats->extra_data = standard;
	while (slot < STATISTIC_NUM_SLOTS && stats->stakind[slot] != 0)
		slot++;

	caller = MemoryContextSwitchTo(stats->anl_context);
	for (int i = 0; i < wanted; i++)
	{
		bool is_null;
		Datum value = fetch(stats, (int) ((int64) i * row_count / wanted), &is_null);

		if (!is_null && toast_raw_datum_size(value) <= LARGEST_SAMPLED_VALUE)
			values[count++] = PointerGetDatum(PG_DETOAST_DATUM_COPY(value));
	}
	MemoryContextSwitchTo(caller);
	if (slot == STATISTIC_NUM_SLOTS || count == 0)
		return;
	stats->stakind[slot] = STATISTIC_KIND_SAMPLE;
	stats->stavalues[slot] = values;
	stats->numvalues[slot] = count;
}

Datum
motif_typanalyze(PG_FUNCTION_ARGS)
{
	VacAttrStats *stats = (VacAttrStats *) PG_GETARG_POINTER(0);
	Standard *standard = palloc(sizeof(Standard));

	if (!std_typanalyze(stats))
		PG_RETURN_BOOL(false);
	*standard = (Standard){stats->compute_stats, stats->extra_data};
	stats->compute_stats = compute_statistics;
	stats->extra_data = standard;
	PG_RETURN_BOOL(true);
}

/* A new ANALYZE makes a new version of the statistics row, so no invalidation is needed. */
typedef struct CachedSample
{
	Oid relation;
	ItemPointerData place;
	TransactionId writer;
	MemoryContext context; /* NULL while the entry is unused */
	ColumnSample sample;
} CachedSample;

static CachedSample cache[CACHED_SAMPLES];
static int next_victim;

static ColumnSample
load_sample(HeapTuple row, bool of_molecules)
{
	ColumnSample sample = {.non_null_share = 1 - ((Form_pg_statistic) GETSTRUCT(row))->stanullfrac};
	AttStatsSlot slot;

	if (!get_attstatsslot(&slot, row, STATISTIC_KIND_SAMPLE, InvalidOid, ATTSTATSSLOT_VALUES))
		return sample;
	sample.count = slot.nvalues;
	sample.values = slot.values;
	sample.summaries = of_molecules ? palloc(sizeof(Summary) * sample.count) : NULL;
	for (int i = 0; of_molecules && i < sample.count; i++)
		sample.summaries[i] =
			summary_load(molgraph_bytes(sample.values[i]).data + MOLECULE_SUMMARY_AT);
	return sample;
}

static CachedSample *
load_into_cache(CachedSample key, HeapTuple row, bool of_molecules)
{
	CachedSample *entry = &cache[next_victim];
	MemoryContext caller;

	/* It joins the cache's memory only once nothing can fail. */
	key.context = AllocSetContextCreate(CurrentMemoryContext, "motif sample", ALLOCSET_SMALL_SIZES);
	caller = MemoryContextSwitchTo(key.context);
	key.sample = load_sample(row, of_molecules);
	MemoryContextSwitchTo(caller);
	MemoryContextSetParent(key.context, CacheMemoryContext);
	if (entry->context != NULL)
		MemoryContextDelete(entry->context);
	*entry = key;
	next_victim = (next_victim + 1) % CACHED_SAMPLES;
	return entry;
}

const ColumnSample *
sample_of(const VariableStatData *column, bool of_molecules)
{
	HeapTuple row = column->statsTuple;
	CachedSample *entry = NULL;
	CachedSample key;

	if (!HeapTupleIsValid(row) || !column->acl_ok)
		return NULL;
	key = (CachedSample){((Form_pg_statistic) GETSTRUCT(row))->starelid, row->t_self,
						 HeapTupleHeaderGetRawXmin(row->t_data)};

	/* The statistics of an expression in CREATE STATISTICS are no row of their own. */
	if (!ItemPointerIsValid(&key.place))
		return NULL;
	for (int i = 0; i < CACHED_SAMPLES && entry == NULL; i++)
	{
		if (cache[i].context != NULL && cache[i].relation == key.relation &&
			cache[i].writer == key.writer && ItemPointerEquals(&cache[i].place, &key.place))
			entry = &cache[i];
	}
	if (entry == NULL)
		entry = load_into_cache(key, row, of_molecules);
	return entry->sample.count > 0 ? &entry->sample : NULL;
}
