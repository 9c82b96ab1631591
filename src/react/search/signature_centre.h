/* The part of a reaction's signature that tells what happens to its mapped atoms. */
#ifndef MOTIF_SIGNATURE_CENTRE_H
#define MOTIF_SIGNATURE_CENTRE_H

#include "base/hash.h"
#include "react/reaction_role.h"
#include "screen/invariants.h"

/* A run of a signature's bits. */
typedef struct BitRegion
{
	uint8_t *bytes;
	uint32_t bit_count;
} BitRegion;

static inline void
region_mark(BitRegion region, uint64_t feature)
{
	uint32_t bit = hash_reduce((feature ^ feature >> 31) * 0x94d049bb133111eb, region.bit_count);

	region.bytes[bit / 8] |= (uint8_t) (1 << bit % 8);
}

typedef struct SignedMolecule
{
	ReactionRole role;
	Invariants invariants;
	const int *pairs; /* by atom: a number from 1 that it shares with the other side, or 0 */
} SignedMolecule;

/* Signs nothing, and returns false, if a pair has several atoms on one side. */
extern bool sign_centre(const SignedMolecule *molecules, int count, int pair_count, Arena *arena,
						BitRegion region);

#endif
