/* The choice of the canonical tautomer, for those who have opened a space. */
#ifndef MOTIF_TAUTOMER_CANONICAL_H
#define MOTIF_TAUTOMER_CANONICAL_H

#include "standardize/tautomer/space.h"

/* Sets the mates to those of the canonical tautomer, stereo aside. */
extern bool move_to_canonical(TautomerSpace *space, Problem *problem);

#endif
