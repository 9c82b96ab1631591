/* The compound that a salt or a solvate is a form of. */
#ifndef MOTIF_STANDARDIZE_PARENT_H
#define MOTIF_STANDARDIZE_PARENT_H

#include "standardize/salts.h"

/* Standardised, without the listed components, and neutralised.  A parent is its own parent. */
extern Molecule molecule_parent(const Molecule *molecule, const SaltList *salts, Arena *arena);

#endif
