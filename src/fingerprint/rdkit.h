/* RDKit's own fingerprint, as its cartridge makes it. */
#ifndef MOTIF_FINGERPRINT_RDKIT_H
#define MOTIF_FINGERPRINT_RDKIT_H

#include "chem/molecule.h"

extern void fill_rdkit_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits,
								   int bit_count);

#endif
