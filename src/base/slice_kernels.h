/*
 * Vector work on bit slices, where each bit stands for a row.  Slices are handled in chunks of one
 * cache line, at any alignment.
 */
#ifndef MOTIF_SLICE_KERNELS_H
#define MOTIF_SLICE_KERNELS_H

#include "base/host.h"

#define CHUNK_BYTES 64
#define CHUNK_WORDS (CHUNK_BYTES / 8)
#define CHUNK_ROWS (8 * CHUNK_BYTES)

#define SLICES_PER_ADDITION 8
#define LEAST_PLANES 4

typedef struct Chunk
{
	uint64_t words[CHUNK_WORDS];
} Chunk;

/* A counter for each row, with bit p of those in chunk c at planes[c * plane_count + p]. */
typedef struct Counters
{
	Chunk *planes;
	int plane_count; /* at least LEAST_PLANES */
} Counters;

typedef struct SliceKernels
{
	const char *name;

	/*
	 * In the listed chunks, keeps the rows whose bit in the slice equals "wanted", and drops the
	 * chunks that become empty from the list.  Returns whether any row went.
	 */
	bool (*narrow)(Chunk *rows, const Chunk *slice, bool wanted, uint8_t *chunks, int *chunk_count);

	/* Adds SLICES_PER_ADDITION slices to the counters of the listed chunks. */
	void (*add)(Counters counters, const Chunk *const *slices, const uint8_t *chunks,
				int chunk_count);

	/* Keeps the rows of one chunk whose count is at least "least".  Returns whether any is left. */
	bool (*keep_at_least)(Chunk *rows, const Chunk *planes, int plane_count, int least);
} SliceKernels;

/* Those that this CPU can run, from 0, the portable one, to the widest; then NULL. */
extern const SliceKernels *slice_kernels_at(int level);

extern const SliceKernels *best_slice_kernels(void);

#endif
