/* Finding the rows of a segment that meet conditions. */
#ifndef MOTIF_SLICES_FILTER_H
#define MOTIF_SLICES_FILTER_H

#include "pg/index/slices/rows.h"
#include "pg/index/slices/segment_read.h"

/* Rows of one segment.  Only the listed chunks have any, and the others hold rubbish. */
typedef struct RowSet
{
	Chunk rows[PAGE_CHUNKS];
	uint8_t chunks[PAGE_CHUNKS];
	int chunk_count;
} RowSet;

typedef struct Filter
{
	const SliceKernels *kernels;
	Arena *arena; /* left as it was found */
	Segment segment;
	RowSet set;
} Filter;

/* Starts with the live rows of the open segment. */
extern void select_live_rows(Filter *filter);

/* Keeps the NULLs, or all the others. */
extern void keep_nulls(Filter *filter, bool wanted);

/* May keep rows that fail the condition, where testing them is cheaper than reading on. */
extern void apply_condition(Filter *filter, const Condition *condition);

/* The same test for a row of the pending list. */
extern bool row_meets(const IndexRow *row, const Condition *condition, int word_count);

/* similar.c */
typedef void (*SimilarRowVisitor)(void *state, int row, double similarity);

/* Visits the set's rows that are at least as similar as *threshold, which the visitor may raise. */
extern void visit_similar_rows(Filter *filter, const Condition *condition, const double *threshold,
							   SimilarRowVisitor visit, void *state);

#endif
