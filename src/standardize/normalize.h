/* One way to draw each functional group that has several. */
#ifndef MOTIF_STANDARDIZE_NORMALIZE_H
#define MOTIF_STANDARDIZE_NORMALIZE_H

#include "chem/molecule.h"

extern Molecule molecule_normalize(const Molecule *molecule, Arena *arena);

#endif
