/* Topological torsions: the atom types along each path of three bonds. */
#ifndef MOTIF_FINGERPRINT_TORSION_H
#define MOTIF_FINGERPRINT_TORSION_H

#include "chem/draft.h"

/* Adds one for each torsion, at its hash modulo "size". */
extern void count_torsions(const Draft *draft, int32_t *counts, uint32_t size);

#endif
