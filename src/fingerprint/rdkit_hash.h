/* The arithmetic that all of RDKit's fingerprints share. */
#ifndef MOTIF_FINGERPRINT_RDKIT_HASH_H
#define MOTIF_FINGERPRINT_RDKIT_HASH_H

#include "chem/terms.h"

/* Boost's hash_combine, on 32 bits. */
static inline uint32_t
boost_combine(uint32_t seed, uint32_t value)
{
	return seed ^ (value + 0x9e3779b9 + (seed << 6) + (seed >> 2));
}

static inline uint32_t
rdkit_bond_type(BondKind kind)
{
	static const uint8_t types[BOND_KIND_COUNT] = {21, 1, 2, 3, 4, 12, 17, 17};

	return types[kind];
}

/* The remainder, without a division for the usual sizes. */
static inline uint32_t
fold_hash(uint32_t hash, uint32_t size)
{
	return LIKELY((size & (size - 1)) == 0) ? hash & (size - 1) : hash % size;
}

#endif
