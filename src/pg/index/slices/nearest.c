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

void
nearest_plan_round(Nearest *nearest)
{
	size_t affordable = Min((size_t) work_mem * 1024, MaxAllocSize) / sizeof(Neighbour);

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
	}
	nearest->rows = palloc(sizeof(Neighbour) * nearest->capacity);
}

void
nearest_start_round(Nearest *nearest)
{
	nearest->count = 0;
	nearest->threshold = NULL_SIMILARITY;
}

static void
replace_top(Neighbour *heap, int count, Neighbour row)
{
	int hole = 0;

	for (int child = 1; child < count; child = 2 * hole + 1)
	{
		child += child + 1 < count && is_nearer(&heap[child], &heap[child + 1]);
		if (!is_nearer(&row, &heap[child]))
			break;
		heap[hole] = heap[child];
		hole = child;
	}
	heap[hole] = row;
}

void
nearest_offer(Nearest *nearest, Neighbour row)
{
	Neighbour *heap = nearest->rows;

	if (!is_nearer(&nearest->last, &row))
		return;
	if (nearest->count < nearest->capacity)
	{
		int hole = nearest->count++;

		for (; hole > 0 && is_nearer(&heap[(hole - 1) / 2], &row); hole = (hole - 1) / 2)
			heap[hole] = heap[(hole - 1) / 2];
		heap[hole] = row;
	}
	else if (is_nearer(&row, &heap[0]))
		replace_top(heap, nearest->count, row);
	if (nearest->count == nearest->capacity)
		nearest->threshold = heap[0].similarity;
}

void
nearest_end_round(Nearest *nearest)
{
	for (int end = nearest->count - 1; end > 0; end--)
	{
		Neighbour farthest = nearest->rows[0];

		CHECK_FOR_INTERRUPTS();
		replace_top(nearest->rows, end, nearest->rows[end]);
		nearest->rows[end] = farthest;
	}
}
