/* The rows whose bit is set in a slice. */
#ifndef MOTIF_SLICES_SLICE_ROWS_H
#define MOTIF_SLICES_SLICE_ROWS_H

#include "pg/index/slices/format.h"

/* Steps through the set bits of a slice. */
/* NOLINTBEGIN(bugprone-macro-parentheses): "row" is a name that the loop declares */
#define for_each_row(row, slice, chunk)                                                            \
	for (int row = next_row(slice, chunk, (chunk) *CHUNK_ROWS); (row) >= 0;                        \
		 (row) = next_row(slice, chunk, (row) + 1))

/* NOLINTEND(bugprone-macro-parentheses) */

/* The first row at or after "from" in one chunk of a slice, or -1. */
static inline int
next_row(const Chunk *slice, int chunk, int from)
{
	for (unsigned at = from - chunk * CHUNK_ROWS; at < CHUNK_ROWS; at = (at | 63) + 1)
	{
		uint64_t rest = slice[chunk].words[at / 64] >> (at % 64);

		if (rest != 0)
			return chunk * CHUNK_ROWS + (int) at + lowest_bit(rest);
	}
	return -1;
}

static inline uint64_t *
slice_words(Chunk *slice)
{
	return (uint64_t *) slice;
}

#endif
