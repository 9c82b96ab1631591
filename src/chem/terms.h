/* The limits and the small vocabularies of the molecule side.  Their numbers are stored. */
#ifndef MOTIF_TERMS_H
#define MOTIF_TERMS_H

#include "base/host.h"

#define MAX_ATOMS 50000
#define MAX_BONDS 65000
#define MAX_DEGREE 127
#define MAX_HYDROGENS 127
#define MAX_CHARGE 127
#define MAX_ISOTOPE 65535
#define MAX_ATOM_MAP INT32_MAX
#define MAX_RINGS 65535
#define MAX_RING_SYSTEM_RANK 5000 /* ring closures in one fused system */
#define MAX_GROUPED_CENTRES 1000
#define MAX_STEREO_GROUP_NUMBER 30000
#define MAX_STEREO_GROUP_TRIES 5040 /* seven like fragments, each in a group of its own */

/* Dative bonds have a direction, so a kind is always read from one end towards the other. */
typedef enum BondKind
{
	BOND_NONE,
	BOND_ZERO = BOND_NONE, /* of a bond that is there: a zero-order or hydrogen bond */
	BOND_SINGLE,
	BOND_DOUBLE,
	BOND_TRIPLE,
	BOND_QUADRUPLE,
	BOND_AROMATIC,
	BOND_DONATES,
	BOND_ACCEPTS,
	BOND_KIND_COUNT,
} BondKind;

static inline BondKind
bond_kind_reversed(BondKind kind)
{
	return (BondKind) (kind ^ (kind >= BOND_DONATES));
}

/*
 * The arrangement at a tetrahedral centre or a double bond.
 *
 * At a centre it is that of the neighbours in ascending order, then a hydrogen count, then a lone
 * pair: seen from the first, the others run anticlockwise ("@") or clockwise ("@@").  At a double
 * bond it is that of the lowest-numbered substituent of each end.
 */
typedef enum Parity
{
	PARITY_NONE,
	PARITY_ANTICLOCKWISE,
	PARITY_CLOCKWISE,
	PARITY_CIS = PARITY_ANTICLOCKWISE,
	PARITY_TRANS = PARITY_CLOCKWISE,
} Parity;

/* The parity after that many exchanges of two ligands. */
static inline Parity
parity_after(Parity parity, int swaps)
{
	return parity != PARITY_NONE && swaps % 2 != 0 ? (Parity) (3 - parity) : parity;
}

/*
 * The centres of a stereo group are known only relative to each other: the substance has both the
 * drawn form and the one with all of them inverted ("and"), or one of the two ("or").  A centre in
 * no group has the code 0.
 */
static inline int
stereo_group(bool is_or, int number)
{
	return 2 * (number + 1) + is_or;
}

static inline bool
stereo_group_is_or(int group)
{
	return group % 2 != 0;
}

static inline int
stereo_group_number(int group)
{
	return group / 2 - 1;
}

/* Numbered so that the SMARTS "^n" is HYBRID_S + n. */
typedef enum Hybridization
{
	HYBRID_UNKNOWN,
	HYBRID_S,
	HYBRID_SP,
	HYBRID_SP2,
	HYBRID_SP3,
	HYBRID_SP3D,
	HYBRID_SP3D2,
} Hybridization;

#endif
