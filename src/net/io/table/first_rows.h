/* The first rows of an edge list or a matrix, and what their columns hold.  Columns count from 0.
 */
#ifndef MOTIF_FIRST_ROWS_H
#define MOTIF_FIRST_ROWS_H

#include "net/io/table/delimiter.h"

#define SAMPLED_COLUMNS 200

typedef struct SampledRow
{
	CsvRecord cells; /* the first SAMPLED_COLUMNS */
	int width;
	const char *line;
	const char *next_line;
	bool ends_empty;
	bool is_marked; /* as a comment, and yet it may start with a name */
} SampledRow;

typedef struct FirstRows
{
	SampledRow *items;
	int count;
	bool is_cut; /* more rows follow */
} FirstRows;

/* Stops at a faulty line, and leaves that for the reader to report. */
extern FirstRows sample_rows(TextCursor source, char delimiter, Arena *arena);

static inline FirstRows
rows_after(FirstRows rows, int count)
{
	return (FirstRows){rows.items + count, rows.count - count, rows.is_cut};
}

static inline Span
sampled_text(const SampledRow *row, int column)
{
	return cell_at(&row->cells, column).text;
}

/* Whether programs write this for a value that they lack: nothing, NA, nan and so on. */
extern bool is_placeholder(Span text);

/* Whether the column holds a value that passes the test, and besides those only placeholders. */
extern bool column_is_all(FirstRows rows, int column, bool (*test)(Span text));

extern bool column_has(FirstRows rows, int column, Span text);
extern bool column_is_distinct(FirstRows rows, int column);
extern bool columns_overlap(FirstRows rows, int a, int b);

/* Whether the column counts the rows, from 0 or from 1. */
extern bool column_is_counter(FirstRows rows, int column);

extern bool is_whole_number(Span text);

#endif
