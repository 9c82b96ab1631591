/* Covalent drawings of salts and complexes, as ions. */
#ifndef MOTIF_STANDARDIZE_METALS_H
#define MOTIF_STANDARDIZE_METALS_H

#include "chem/molecule.h"

extern Molecule molecule_disconnect_metals(const Molecule *molecule, Arena *arena);

#endif
