/*
 * Aromaticity, quick enough for each placement of a region.  It tries single rings and pairs, and
 * usual atoms alone, so it finds part of what chem/perceive/aromaticity.c would, and nothing more.
 */
#ifndef MOTIF_TAUTOMER_RINGS_H
#define MOTIF_TAUTOMER_RINGS_H

#include "standardize/tautomer/shifts.h"

typedef struct RingFusion
{
	int rings[2]; /* in their set */
	int bond;
} RingFusion;

typedef struct RingSet
{
	Ring *rings;
	int count;
	int capacity;
	RingFusion *fusions;
	int fusion_count;
} RingSet;

typedef struct RingState
{
	const Draft *draft;
	int8_t *unpaired_electrons; /* by atom: what it gives while it has no mate; negative if sp3 */
	int *draining_mates;		/* by atom: the neighbour whose double bond takes its electron */
	bool *may_join;				/* by atom */
	int *ring_electrons;		/* by ring of the latest set */

	bool *aromatic_atoms;
	bool *aromatic_bonds;
} RingState;

extern RingState ring_state_create(const Draft *draft, const PiGraph *pi, const Shifts *shifts);

/* Whether some tautomer might make it aromatic. */
extern bool ring_may_be_aromatic(const RingState *state, const Ring *ring);

extern void ring_set_find_fusions(RingSet *set, Arena *arena);

/* Sets the flags of its atoms and bonds. */
extern void ring_set_perceive(const RingSet *set, const int *mates, RingState *state);

#endif
