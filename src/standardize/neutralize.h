/* Removes charges by adding and taking hydrogens. */
#ifndef MOTIF_STANDARDIZE_NEUTRALIZE_H
#define MOTIF_STANDARDIZE_NEUTRALIZE_H

#include "chem/molecule.h"

extern Molecule molecule_neutralize(const Molecule *molecule, Arena *arena);

#endif
