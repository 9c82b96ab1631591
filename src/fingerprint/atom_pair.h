/* Atom pairs: two atom types and the number of bonds between them. */
#ifndef MOTIF_FINGERPRINT_ATOM_PAIR_H
#define MOTIF_FINGERPRINT_ATOM_PAIR_H

#include "chem/draft.h"

/* Adds one for each pair, at its hash modulo "size". */
extern void count_atom_pairs(const Draft *draft, int32_t *counts, uint32_t size);

#endif
