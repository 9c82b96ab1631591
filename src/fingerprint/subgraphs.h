/*
 * The connected subgraphs of a molecule, for RDKit's fingerprints of them.
 *
 * A drug has about a thousand, and each is hashed by the same few steps.  So they are handed over
 * in batches of one size, with a lane for each subgraph.  Every step is then a loop over the lanes
 * without a branch, which the compiler turns into vector instructions.
 */
#ifndef MOTIF_FINGERPRINT_SUBGRAPHS_H
#define MOTIF_FINGERPRINT_SUBGRAPHS_H

#include "base/bits.h"
#include "base/cpu.h"
#include "chem/draft.h"
#include "fingerprint/rdkit_hash.h"

#define MAX_SUBGRAPH_BONDS 7
#define MAX_SUBGRAPHS 200000000
#define BATCH_LANES 32

/* NOLINTNEXTLINE(bugprone-macro-parentheses): "lane" is a name that the loop declares */
#define for_each_lane(lane) for (int lane = 0; (lane) < BATCH_LANES; (lane)++)

typedef uint32_t Lanes[BATCH_LANES];

/* A bond, from the end that the fingerprint takes first, and whatever else it wants to know. */
typedef struct LabelledBond
{
	uint16_t from;
	uint16_t to;
	uint32_t label;
} LabelledBond;

/* Lanes from "count" on hold nothing of use. */
typedef struct SubgraphBatch
{
	int bond_count;
	int count;
	Lanes labels[MAX_SUBGRAPH_BONDS];
	Lanes from_degrees[MAX_SUBGRAPH_BONDS]; /* within the subgraph */
	Lanes to_degrees[MAX_SUBGRAPH_BONDS];
	Lanes atom_counts;
} SubgraphBatch;

typedef void (*BatchHasher)(const SubgraphBatch *batch, uint8_t *bits, uint32_t bit_count);

typedef struct SubgraphScheme
{
	int max_bonds;
	bool skips_hydrogens;
	LabelledBond (*label_bond)(const Draft *draft, int bond);
	BatchHasher hash_batch;
} SubgraphScheme;

extern void fill_subgraph_fingerprint(const Draft *draft, const SubgraphScheme *scheme,
									  uint8_t *bits, int bit_count);

/* Defines "name" as the ALWAYS_INLINE function "body", compiled for the vectors that the CPU has.
 */
#ifdef __x86_64__
#define DEFINE_FOR_BEST_VECTORS(name, body, parameters, arguments)                                 \
	TARGET_AVX2 static void name##_avx2 parameters                                                 \
	{                                                                                              \
		body arguments;                                                                            \
	}                                                                                              \
	static void name parameters                                                                    \
	{                                                                                              \
		CPU_SUPPORTS("avx2") ? name##_avx2 arguments : body arguments;                             \
	}
#else
#define DEFINE_FOR_BEST_VECTORS(name, body, parameters, arguments)                                 \
	static void name parameters                                                                    \
	{                                                                                              \
		body arguments;                                                                            \
	}
#endif

ALWAYS_INLINE void
order_lanes(uint32_t *restrict low, uint32_t *restrict high)
{
	for_each_lane (lane)
	{
		uint32_t a = low[lane];
		uint32_t b = high[lane];

		low[lane] = MIN_OF(a, b);
		high[lane] = MAX_OF(a, b);
	}
}

/* Hashes the codes of each subgraph's bonds in ascending order, and then its number of atoms. */
ALWAYS_INLINE void
hash_bond_codes(const SubgraphBatch *batch, Lanes *restrict codes, uint32_t *restrict hashes)
{
	for (int i = 1; i < batch->bond_count; i++)
	{
		for (int j = i; j > 0; j--)
			order_lanes(codes[j - 1], codes[j]);
	}
	memset(hashes, 0, sizeof(Lanes));
	for (int i = 0; i < batch->bond_count; i++)
	{
		for_each_lane (lane)
			hashes[lane] = boost_combine(hashes[lane], codes[i][lane]);
	}
	for_each_lane (lane)
		hashes[lane] = boost_combine(hashes[lane], batch->atom_counts[lane]);
}

ALWAYS_INLINE void
set_hashed_bits(const uint32_t *hashes, int count, uint8_t *bits, uint32_t bit_count)
{
	for (int lane = 0; lane < count; lane++)
		bytes_add_bit(bits, fold_hash(hashes[lane], bit_count));
}

#endif
