/* What Matrix Market, DIMACS, SNAP and KONECT files state above their first edge. */
#ifndef MOTIF_PREAMBLE_H
#define MOTIF_PREAMBLE_H

#include "net/io/fields.h"
#include "net/io/table_options.h"

typedef enum PreambleKind
{
	PREAMBLE_COMMENTS,	  /* or nothing at all */
	PREAMBLE_COORDINATES, /* Matrix Market's list of entries */
	PREAMBLE_ARRAY,		  /* Matrix Market's full matrix */
	PREAMBLE_DIMACS,
} PreambleKind;

typedef struct Preamble
{
	PreambleKind kind;
	Direction direction;
	bool is_two_mode;		  /* sources and targets are each numbered from 1 */
	const char *last_comment; /* past its mark, or NULL */

	/* From the size line, which all kinds but the first have. */
	int rows;
	int columns;
	int entries;
	bool is_triangle; /* each entry stands for its mirror image too */
	bool lacks_diagonal;
} Preamble;

/* Moves the source past a size line, or past Excel's "sep=;", but not past mere comments. */
extern bool read_preamble(TextCursor *source, Arena *arena, Preamble *preamble);

/* Adds the nodes 1, 2, 3 and so on that a size line declares, under the numbers 0, 1, 2. */
extern void add_declared_nodes(NetworkBuilder *builder, const Preamble *preamble);

/* The number that the name of a size line's first column is one more than. */
static inline int
column_offset(const Preamble *preamble)
{
	return preamble->is_two_mode ? preamble->rows : 0;
}

#endif
