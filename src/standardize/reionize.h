/* Puts a molecule's negative charges on its strongest acids. */
#ifndef MOTIF_STANDARDIZE_REIONIZE_H
#define MOTIF_STANDARDIZE_REIONIZE_H

#include "chem/molecule.h"

extern Molecule molecule_reionize(const Molecule *molecule, Arena *arena);

#endif
