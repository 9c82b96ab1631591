/*
 * Collecting a column's sample, and keeping it at hand in each backend.
 *
 * No histogram can tell how many molecules contain a pattern.  So ANALYZE stores some whole values
 * in a slot of pg_statistic, and the planner tries the query on them.  Unpacking that slot would
 * cost more than a rare search does, so each backend caches it.
 */
#include "pg/planner/sample.h"

#include "access/detoast.h"
#include "access/htup_details.h"
#include "catalog/pg_statistic.h"
#include "commands/vacuum.h"
#include "common/pg_prng.h"
#include "utils/datum.h"
#include "utils/hsearch.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

PG_FUNCTION_INFO_V1(motif_typanalyze);

/* From the range that pg_statistic.h leaves for private use. */
#define STATISTIC_KIND_SAMPLE 13707

#define VALUES_PER_TARGET 10
#define LARGEST_SAMPLED_VALUE 4096
#define SAMPLE_CACHE_BYTES ((Size) 64 << 20)

typedef struct StandardAnalysis
{
	AnalyzeAttrComputeStatsFunc compute;
	void *data;
} StandardAnalysis;

static void
compute_statistics(VacAttrStats *stats, AnalyzeAttrFetchFunc fetch, int row_count,
				   double total_rows)
{
	StandardAnalysis *standard = stats->extra_data;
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
	StandardAnalysis *standard = palloc(sizeof(StandardAnalysis));

	if (!std_typanalyze(stats))
		PG_RETURN_BOOL(false);
	*standard = (StandardAnalysis){stats->compute_stats, stats->extra_data};
	stats->compute_stats = compute_statistics;
	stats->extra_data = standard;
	PG_RETURN_BOOL(true);
}

/* All that a loaded sample depends on, but for which ANALYZE took it.  It is hashed as bytes. */
typedef struct SampleKey
{
	Oid relation;
	int32 column;
	int32 with_children;
	Oid column_type;
	const IndexedType *type;
} SampleKey;

/* Each ANALYZE makes a new version of the statistics row, so no invalidation is needed. */
typedef struct CachedSample
{
	SampleKey key;
	ItemPointerData place;
	TransactionId writer;
	CommandId command;
	MemoryContext context;
	ColumnSample sample;
} CachedSample;

static HTAB *cache;
static Size cached_bytes;

static ColumnSample
load_sample(HeapTuple row, const IndexedType *type)
{
	ColumnSample sample = {.non_null_share = 1 - ((Form_pg_statistic) GETSTRUCT(row))->stanullfrac};
	AttStatsSlot slot;

	if (!get_attstatsslot(&slot, row, STATISTIC_KIND_SAMPLE, InvalidOid, ATTSTATSSLOT_VALUES))
		return sample;
	sample.count = slot.nvalues;
	sample.values = slot.values;
	if (type->digest_sample != NULL)
		sample.digest = type->digest_sample(&sample);
	return sample;
}

static void
forget_sample(CachedSample *entry)
{
	cached_bytes -= MemoryContextMemAllocated(entry->context, true);
	MemoryContextDelete(entry->context);
	hash_search(cache, &entry->key, HASH_REMOVE, NULL);
}

/* Plans go round a table's partitions, and dropping the oldest would drop the next one wanted. */
static void
forget_random_sample(void)
{
	uint64 skipped = pg_prng_uint64_range(&pg_global_prng_state, 1, hash_get_num_entries(cache));
	CachedSample *entry = NULL;
	HASH_SEQ_STATUS scan;

	hash_seq_init(&scan, cache);
	do
		entry = hash_seq_search(&scan);
	while (--skipped > 0);
	hash_seq_term(&scan);
	forget_sample(entry);
}

static CachedSample *
load_into_cache(const SampleKey *key, HeapTuple row)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "motif sample", ALLOCSET_SMALL_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	ColumnSample sample = load_sample(row, key->type);
	Size size = MemoryContextMemAllocated(context, true);
	CachedSample *entry;

	MemoryContextSwitchTo(caller);
	while (cached_bytes > 0 && cached_bytes + size > SAMPLE_CACHE_BYTES)
		forget_random_sample();
	entry = hash_search(cache, key, HASH_ENTER, NULL);

	/* It joins the cache's memory only once nothing can fail. */
	MemoryContextSetParent(context, CacheMemoryContext);
	cached_bytes += size;
	entry->place = row->t_self;
	entry->writer = HeapTupleHeaderGetRawXmin(row->t_data);
	entry->command = HeapTupleHeaderGetRawCommandId(row->t_data);
	entry->context = context;
	entry->sample = sample;
	return entry;
}

static CachedSample *
find_in_cache(const SampleKey *key, HeapTuple row)
{
	HASHCTL sizes = {.keysize = sizeof(SampleKey), .entrysize = sizeof(CachedSample)};
	CachedSample *entry;

	if (cache == NULL)
		cache = hash_create("motif samples", 64, &sizes, HASH_ELEM | HASH_BLOBS);
	entry = hash_search(cache, key, HASH_FIND, NULL);
	if (entry == NULL || (ItemPointerEquals(&entry->place, &row->t_self) &&
						  entry->writer == HeapTupleHeaderGetRawXmin(row->t_data) &&
						  entry->command == HeapTupleHeaderGetRawCommandId(row->t_data)))
		return entry;
	forget_sample(entry);
	return NULL;
}

const ColumnSample *
sample_of(const VariableStatData *column, const IndexedType *type)
{
	HeapTuple row = column->statsTuple;
	Form_pg_statistic statistics;
	CachedSample *entry;
	SampleKey key;

	/* The statistics of an expression in CREATE STATISTICS are no row of their own. */
	if (!HeapTupleIsValid(row) || !column->acl_ok || !ItemPointerIsValid(&row->t_self))
		return NULL;
	statistics = (Form_pg_statistic) GETSTRUCT(row);
	memset(&key, 0, sizeof(key));
	key.relation = statistics->starelid;
	key.column = statistics->staattnum;
	key.with_children = statistics->stainherit;
	key.column_type = column->atttype;
	key.type = type;
	entry = find_in_cache(&key, row);
	if (entry == NULL)
		entry = load_into_cache(&key, row);
	return entry->sample.count > 0 ? &entry->sample : NULL;
}
