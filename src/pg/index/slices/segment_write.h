/* Turning rows into a segment. */
#ifndef MOTIF_SLICES_SEGMENT_WRITE_H
#define MOTIF_SLICES_SEGMENT_WRITE_H

#include "pg/index/slices/change.h"

/* Rows that are on their way into segments. */
typedef struct RowBatch
{
	RowKind kind;
	char *rows;
	int count;
	int capacity;
} RowBatch;

/* The rows of the largest segment that can be written within the memory for maintenance. */
extern int affordable_rows(RowKind kind);

extern RowBatch create_batch(RowKind kind, int most_rows);

static inline IndexRow *
batch_row(const RowBatch *batch, int i)
{
	return (IndexRow *) (batch->rows + i * row_size(batch->kind.word_count));
}

/*
 * Turns the first rows into a segment for add_segment(), and keeps the rest.  Calls "between_steps"
 * now and then, unless it is NULL.
 */
extern DirectoryEntry write_segment(Change *change, RowBatch *batch, int row_count,
									void (*between_steps)(Change *change));

/* A zeroed row at the end of a batch that has room. */
extern IndexRow *batch_append(RowBatch *batch);

#endif
