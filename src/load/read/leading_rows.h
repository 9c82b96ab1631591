/* The first rows of a file that are not blank, cut at one delimiter, and their structures. */
#ifndef MOTIF_LOAD_LEADING_ROWS_H
#define MOTIF_LOAD_LEADING_ROWS_H

#include "load/read/cells.h"
#include "load/structure_kind.h"

#define SAMPLE_ROWS 100

typedef struct LeadingRows
{
	char delimiter;
	StructureKind kind;
	int row_count;
	CellRow rows[SAMPLE_ROWS];
	size_t ends[SAMPLE_ROWS]; /* where each row ends in the text */
	int width;				  /* cells in the longest row */
	int *scores;			  /* by column: how much it looks like structures; 0 if it has none */
	int *first_structures;	  /* by column: a row, or SAMPLE_ROWS */
} LeadingRows;

extern LeadingRows *leading_rows_take(Span text, char delimiter, StructureKind kind, Arena *arena);

/* How many different values a column has from that row on, not counting the empty one. */
extern int count_distinct_cells(const LeadingRows *sample, int first_row, int column);

#endif
