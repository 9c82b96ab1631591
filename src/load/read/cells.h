/* One row of a delimited file, or one line of a SMILES file, cut into cells. */
#ifndef MOTIF_LOAD_CELLS_H
#define MOTIF_LOAD_CELLS_H

#include "base/csv.h"

/*
 * With these two a row is one line, and a CXSMILES block stays with its SMILES.  The first is any
 * run of blanks.  The second is blanks after the first cell, and then tabs; it knows no quotes.
 */
#define DELIMITER_BLANKS CSV_BLANKS
#define DELIMITER_SMILES '\n'

typedef struct CellRow
{
	Span *cells; /* what is between the quotes, or else the cell without the blanks around it */
	int count;
	CsvStatus status;
	bool has_quotes;
} CellRow;

static inline bool
is_wordwise(char delimiter)
{
	return delimiter == DELIMITER_BLANKS || delimiter == DELIMITER_SMILES;
}

/* The length of the first row.  It is 0 if the text is partial, and the row may go on past it. */
extern size_t row_length(Span text, char delimiter, bool is_partial);

/* With a wordwise delimiter, the last of "max_cells" takes the rest of the line. */
extern CellRow row_split(Span row, char delimiter, int max_cells, Arena *arena);

/* Whether a row has nothing but delimiters, quotes and blanks. */
extern bool row_is_blank(Span row, char delimiter);

/* Empty past the row's end. */
static inline Span
row_cell(const CellRow *row, int column)
{
	return column < row->count ? row->cells[column] : span_of("");
}

/* The length of the first word, with any CXSMILES block after it. */
extern size_t smiles_length(Span text);

#endif
