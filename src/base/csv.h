/*
 * Cuts delimited text into rows and cells, for edge lists and for tables of molecules.  It takes
 * any encoding that extends ASCII, and a line ends at "\n", "\r\n" or "\r".
 */
#ifndef MOTIF_CSV_H
#define MOTIF_CSV_H

#include "base/lines.h"

/* As a delimiter, any run of spaces and tabs. */
#define CSV_BLANKS ' '

typedef struct CsvDialect
{
	char delimiter;
	bool quotes_span_lines;	  /* a quoted cell may hold line ends */
	bool unclosed_is_text;	  /* "fresh  is a bare cell, and not CSV_UNCLOSED */
	bool inner_quote_is_text; /* "Magic" acid  is a bare cell, and not CSV_TEXT_AFTER_QUOTE */
	bool is_partial;		  /* more text may follow what is given */
	int max_cells;			  /* 0 for no limit; empty cells past it are dropped */
} CsvDialect;

typedef enum CsvStatus
{
	CSV_OK,
	CSV_INCOMPLETE,		  /* partial text ends inside the row: call again with more */
	CSV_UNCLOSED,		  /* no quote ends the cell, or one does amid a cell of a later line */
	CSV_TEXT_AFTER_QUOTE, /* the cell goes on after its closing quote */
	CSV_TOO_WIDE,
} CsvStatus;

typedef struct CsvCell
{
	Span text; /* all that is between the quotes, or a bare cell without the blanks around it */
	bool is_quoted;
} CsvCell;

/* Start with zeros.  Splitting into the same row again reuses its array. */
typedef struct CsvRecord
{
	CsvCell *cells;
	int count; /* 0 for a blank line */
	int capacity;
	size_t length;	   /* with its line end; after a faulty quote, to the end of the quote's line */
	bool spans_lines;  /* a quoted cell holds a line end */
	const char *fault; /* the start of the cell that the status is about */
} CsvRecord;

/* Splits the first row of the text.  Without an arena it counts the cells and keeps none. */
extern CsvStatus csv_split(Span text, const CsvDialect *dialect, Arena *arena, CsvRecord *record);

/*
 * Removes one cell, and the blanks around it, from "rest", which then starts at a delimiter, at a
 * line end or, with CSV_BLANKS, at the next cell.  Without an arena, escapes stay in the text.
 */
extern CsvStatus csv_take_cell(Span *rest, const CsvDialect *dialect, Arena *arena, CsvCell *cell);

/*
 * Whether each line of a row that spans lines is, taken alone, a row of "width" cells.  Then its
 * quotes are likely two stray ones, such as inch marks, and reading them as a pair would lose rows.
 */
extern bool csv_hides_rows(Span row, char delimiter, int width);

#endif
