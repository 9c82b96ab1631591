/*
 * Arrangements and structural groups in a stored molecule.  They are facts about several atoms, so
 * they stand in the last structure records, under an atom number that no atom has.
 */
#ifndef MOTIF_ANNEX_H
#define MOTIF_ANNEX_H

#include "chem/draft.h"

/* A list of 16-bit numbers, two to a record. */
typedef struct Annex
{
	uint16_t *units;
	int count;
	int capacity;
} Annex;

/* In normal form under those atom numbers, so that equal molecules have equal lists. */
extern Annex annex_of_draft(const Draft *draft, const int *numbers);

/* Sets the arrangements and the structural groups of a draft. */
extern void annex_unpack(const uint16_t *units, Draft *draft);

#endif
