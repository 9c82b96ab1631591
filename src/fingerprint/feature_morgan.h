/* What feature Morgan (FCFP) fingerprints know of an atom. */
#ifndef MOTIF_FINGERPRINT_FEATURE_MORGAN_H
#define MOTIF_FINGERPRINT_FEATURE_MORGAN_H

#include "chem/molecule.h"

/* The codes for find_morgan_features(): a bit for each role that the atom can play in binding. */
extern uint32_t *feature_morgan_atom_codes(const Molecule *molecule, Arena *arena);

#endif
