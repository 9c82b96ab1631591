/* Morgan (ECFP) fingerprints. */
#ifndef MOTIF_FINGERPRINT_MORGAN_H
#define MOTIF_FINGERPRINT_MORGAN_H

#include "chem/molecule.h"

#define MAX_MORGAN_RADIUS 16

extern void fill_morgan_fingerprint(const Molecule *molecule, int radius, Arena *arena,
									uint8_t *bits, int bit_count);

#endif
