/* One row of a delimited file, or one line of a SMILES file, cut into cells. */
#ifndef MOTIF_LOAD_CELLS_H
#define MOTIF_LOAD_CELLS_H

#include "base/lines.h"

/* Two delimiters know no quotes: any run of blanks; and blanks after the first cell, then tabs. */
#define DELIMITER_BLANKS ' '
#define DELIMITER_SMILES '\n'

typedef enum RowFault
{
	ROW_SOUND,
	ROW_UNCLOSED, /* the text ends inside quotes */
	ROW_TANGLED,  /* quotes open on one line and close in the middle of a cell on another */
	ROW_TOO_WIDE,
} RowFault;

typedef struct CsvRow
{
	Span *cells; /* trimmed, and without their quotes */
	int count;
	size_t length; /* with its line end; only the first line if the quotes are at fault */
	RowFault fault;
} CsvRow;

/* Where the delimiter knows no quotes, the last of "max_cells" takes the rest of the line. */
extern CsvRow row_split(Span text, char delimiter, int max_cells, Arena *arena);

/* Finds the length and any fault of the quotes, and no cells. */
extern CsvRow row_measure(Span text, char delimiter);

/* Whether a row has nothing but delimiters, quotes and blanks. */
extern bool row_is_blank(Span row, char delimiter);

/* The length of the first word, with any CXSMILES block after it. */
extern size_t smiles_length(Span text);

/* A cell that holds a molfile keeps its blank lines. */
extern Span cell_trim(Span cell);

#endif
