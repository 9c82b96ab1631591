/* Reads the lines of edge lists, matrices, SIF and Pajek files as fields, and skips comments. */
#ifndef MOTIF_FIELDS_H
#define MOTIF_FIELDS_H

#include "base/csv.h"
#include "net/io/reading.h"

#define COMMENT_MARKS "#%"

typedef struct Fields
{
	Arena *arena;
	char delimiter;			   /* or CSV_BLANKS */
	const char *comment_marks; /* each starts a line that is skipped */
	bool reads_marked_lines; /* but for one such as "#tag", where the mark may be part of a name */

	const char *line;
	bool is_marked;
	CsvRecord row;
} Fields;

/* Reads the next line that holds anything.  At the end of the text, the count is zero. */
extern bool read_fields(TextCursor *source, Fields *fields);

extern int filled_count(const CsvRecord *row);

/* These are empty past the last. */
static inline CsvCell
cell_at(const CsvRecord *row, int index)
{
	return index < row->count ? row->cells[index] : (CsvCell){{"", 0}};
}

static inline Span
field_at(const Fields *fields, int index)
{
	return cell_at(&fields->row, index).text;
}

#endif
