#include "pg/index/slices/nearest.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#define FIRST_ROUND_ROWS 32
#define ROUND_GROWTH 16

static bool
is_nearer(const Neighbour *a, const Neighbour *b)
{
	if (a->similarity != b->similarity)
		return a->similarity > b->similarity;
	return ItemPointerCompare((ItemPointer) &a->tid, (ItemPointer) &b->tid) < 0;
}

static int
compare_rows(const void *a, const void *b, void *unused)
{
	return is_nearer(b, a) - is_nearer(a, b);
}

static int
compare_heap_nodes(Datum a, Datum b, void *unused)
{
	return compare_rows(DatumGetPointer(a), DatumGetPointer(b), NULL);
}

static Neighbour *
farthest_row(const Nearest *nearest)
{
	return (Neighbour *) DatumGetPointer(binaryheap_first(nearest->heap));
}

void
nearest_plan_round(Nearest *nearest)
{
	size_t affordable =
		Min((size_t) work_mem * 1024, MaxAllocSize) / (sizeof(Neighbour) + sizeof(Datum));

	if (nearest->rows == NULL)
	{
		nearest->capacity = FIRST_ROUND_ROWS;
		nearest->last.similarity = 2;
	}
	else
	{
		nearest->capacity = (int) Min((size_t) nearest->capacity * ROUND_GROWTH, affordable);
		nearest->last = nearest->rows[nearest->count - 1];
		pfree(nearest->rows);
		binaryheap_free(nearest->heap);
	}
	nearest->rows = palloc(sizeof(Neighbour) * nearest->capacity);
	nearest->heap = binaryheap_allocate(nearest->capacity, compare_heap_nodes, NULL);
}

void
nearest_start_round(Nearest *nearest)
{
	nearest->count = 0;
	binaryheap_reset(nearest->heap);
	nearest->threshold = NULL_SIMILARITY;
}

void
nearest_offer(Nearest *nearest, Neighbour row)
{
	if (!is_nearer(&nearest->last, &row))
		return;
	if (nearest->count < nearest->capacity)
	{
		nearest->rows[nearest->count] = row;
		binaryheap_add(nearest->heap, PointerGetDatum(&nearest->rows[nearest->count++]));
	}
	else if (is_nearer(&row, farthest_row(nearest)))
	{
		*farthest_row(nearest) = row;
		binaryheap_replace_first(nearest->heap, binaryheap_first(nearest->heap));
	}
	if (nearest->count == nearest->capacity)
		nearest->threshold = farthest_row(nearest)->similarity;
}

void
nearest_end_round(Nearest *nearest)
{
	qsort_interruptible(nearest->rows, nearest->count, sizeof(Neighbour), compare_rows, NULL);
}
