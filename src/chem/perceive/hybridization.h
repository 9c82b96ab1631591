/* The hybridization of each atom. */
#ifndef MOTIF_HYBRIDIZATION_H
#define MOTIF_HYBRIDIZATION_H

#include "chem/draft.h"

/* By bond of a perceived draft: whether RDKit calls it conjugated. */
extern bool *find_conjugated_bonds(const Draft *draft);

extern void assign_hybridization(Draft *draft);
extern Hybridization hybridization_of(const Draft *draft, int atom);

#endif
