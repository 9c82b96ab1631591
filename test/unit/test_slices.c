#include "unit.h"

#include <stdio.h>

#include "base/slice_kernels.h"

/* The AVX-512 kernels' source at their own width, in instructions that any CPU has. */
#define KERNEL(name) wide_##name
#define KERNEL_TARGET
#define VECTOR_BYTES 64
#define ANY_BIT(v) (((v)[0] | (v)[1] | (v)[2] | (v)[3] | (v)[4] | (v)[5] | (v)[6] | (v)[7]) != 0)
#include "base/slice_kernels_template.h"

#define CHUNKS 5
#define ROWS (CHUNKS * CHUNK_ROWS)
#define SLICES (5 * SLICES_PER_ADDITION)
#define PLANES 6

static const SliceKernels *kernels;

static bool
has_row(const Chunk *slice, int row)
{
	return bits_have(slice[row / CHUNK_ROWS].words, row % CHUNK_ROWS);
}

static Chunk *
random_slice(Random *random, int thinning, Arena *arena)
{
	/* Eight bytes off a vector's alignment. */
	uint64_t *words = ARENA_ARRAY(arena, uint64_t, CHUNKS * CHUNK_WORDS + 1) + 1;

	for (int i = 0; i < CHUNKS * CHUNK_WORDS; i++)
	{
		words[i] = UINT64_MAX;
		for (int j = 0; j < thinning; j++)
			words[i] &= random_next(random);
	}
	return (Chunk *) words;
}

static void
check_narrow(Random *random, Arena *arena)
{
	Chunk *rows = random_slice(random, random_below(random, 12), arena);
	const Chunk *before = memcpy(ARENA_ARRAY(arena, Chunk, CHUNKS), rows, sizeof(Chunk) * CHUNKS);
	const Chunk *slice = random_slice(random, random_below(random, 5), arena);
	bool wanted = random_below(random, 2);
	uint8_t chunks[] = {0, 1, 3, 4};
	int count = COUNT_OF(chunks);
	bool changed = kernels->narrow(rows, slice, wanted, chunks, &count);
	bool any_removed = false;
	unsigned left = 0;

	for (int row = 0; row < ROWS; row++)
	{
		bool listed = row / CHUNK_ROWS != 2;
		bool kept = has_row(before, row) && (!listed || has_row(slice, row) == wanted);

		expect(has_row(rows, row) == kept, "narrow, row %d", row);
		any_removed |= kept != has_row(before, row);
		left |= (unsigned) (kept && listed) << row / CHUNK_ROWS;
	}
	while (count > 0)
		left ^= 1U << chunks[--count];
	expect(changed == any_removed && left == 0, "narrow, chunk list");
}

static void
check_counting(Random *random, Arena *arena)
{
	static const uint8_t chunks[CHUNKS] = {0, 1, 2, 3, 4};
	Counters counters = {ARENA_ZEROS(arena, Chunk, CHUNKS * PLANES), PLANES};
	Chunk *rows = random_slice(random, 0, arena);
	int thinning = random_below(random, 4);
	int least = random_below(random, 3 + (2 * SLICES >> thinning));
	const Chunk *slices[SLICES];

	for (int i = 0; i < SLICES; i++)
		slices[i] = random_slice(random, thinning, arena);
	for (int i = 0; i < SLICES; i += SLICES_PER_ADDITION)
		kernels->add(counters, slices + i, chunks, CHUNKS);
	for (int chunk = 0; chunk < CHUNKS; chunk++)
	{
		bool any =
			kernels->keep_at_least(&rows[chunk], &counters.planes[chunk * PLANES], PLANES, least);
		bool any_expected = false;

		for (int row = chunk * CHUNK_ROWS; row < (chunk + 1) * CHUNK_ROWS; row++)
		{
			int count = 0;

			for (int i = 0; i < SLICES; i++)
				count += has_row(slices[i], row);
			expect(has_row(rows, row) == (count >= least), "row %d has %d of %d", row, count,
				   least);
			any_expected |= count >= least;
		}
		expect(any == any_expected, "chunk %d", chunk);
	}
}

static void
kernels_equal_plain_loops(Arena *arena)
{
	Random random = {10};

	for (int round = 0; round < rounds(200); round++, arena_release(arena))
	{
		check_narrow(&random, arena);
		check_counting(&random, arena);
	}
}

static void
transposing_swaps_rows_and_columns(Arena *arena)
{
	Random random = {11};
	uint64_t before[64];
	uint64_t after[64];

	for (int i = 0; i < 64; i++)
		before[i] = after[i] = random_next(&random);
	transpose_bits(after);
	for (int i = 0; i < 64 * 64; i++)
		expect(bits_have(before, i) == bits_have(after, i % 64 * 64 + i / 64), "bit %d", i);
}

UNIT_SUITE(slices)
{
	static const SliceKernels wide = {"emulated 512-bit", wide_narrow, wide_add,
									  wide_keep_at_least};

	kernels = &wide;
	for (int level = 0; kernels != NULL; kernels = slice_kernels_at(level++))
	{
		char claim[80];

		(void) snprintf(claim, sizeof(claim), "the %s kernels equal plain loops", kernels->name);
		run_test(claim, kernels_equal_plain_loops);
	}
	run_test("transposing swaps rows and columns", transposing_swaps_rows_and_columns);
}
