/* Which atoms and bonds of a Kekulé form are aromatic. */
#ifndef MOTIF_AROMATICITY_H
#define MOTIF_AROMATICITY_H

#include "chem/draft.h"

extern void perceive_aromaticity(Draft *draft);

/* The electrons that an atom can give to a pi system; negative if it cannot join one. */
extern int pi_electrons(const Draft *draft, int atom);

#endif
