/* RDKit's layered fingerprint, as its cartridge makes it. */
#ifndef MOTIF_FINGERPRINT_LAYERED_H
#define MOTIF_FINGERPRINT_LAYERED_H

#include "chem/molecule.h"

extern void fill_layered_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits,
									 int bit_count);

#endif
