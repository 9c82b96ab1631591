/* Counts of rings by kind, and of the atoms where rings meet. */
#ifndef MOTIF_RING_COUNTS_H
#define MOTIF_RING_COUNTS_H

#include "chem/describe/description.h"

/* A ring has all of those that apply to it. */
typedef enum RingKind
{
	RING_AROMATIC = 1 << 0,	 /* in every bond */
	RING_ALIPHATIC = 1 << 1, /* any other */
	RING_SATURATED = 1 << 2, /* with single bonds only */
	RING_CARBOCYCLE = 1 << 3,
	RING_HETEROCYCLE = 1 << 4,
} RingKind;

/* The rings that are of all these kinds. */
extern int describe_ring_count(Description *description, unsigned kinds);

/* Atoms that are all that two rings share. */
extern int describe_spiro_atom_count(Description *description);

/* Atoms at the ends of a path of two bonds or more that two rings share. */
extern int describe_bridgehead_atom_count(Description *description);

/* Whether each ring through an atom shares two bonds or more with another ring through it. */
extern bool all_rings_are_bridged_at(Description *description, int atom);

#endif
