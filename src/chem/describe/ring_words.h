/* The rings of a drug-sized molecule as words of bonds, read from its stored form. */
#ifndef MOTIF_RING_WORDS_H
#define MOTIF_RING_WORDS_H

#include "chem/molecule.h"

#define RING_WORD_BONDS 64

/* An atom's bond from its parent has the atom's bit, and the closures have the bits after those. */
typedef struct RingWords
{
	int count;
	uint64_t rings[RING_WORD_BONDS];
	uint64_t of_kind[BOND_KIND_COUNT];
	uint64_t at_heteroatom;
} RingWords;

/* False for a large molecule or a cage, which needs find_rings(). */
extern bool find_ring_words(const Molecule *molecule, RingWords *words);

#endif
