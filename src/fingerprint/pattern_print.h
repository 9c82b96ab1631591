/* RDKit's pattern fingerprint, bit for bit. */
#ifndef MOTIF_FINGERPRINT_PATTERN_PRINT_H
#define MOTIF_FINGERPRINT_PATTERN_PRINT_H

#include "chem/molecule.h"

/* Sets bits in a zeroed string. */
extern void fill_pattern_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits,
									 int bit_count);

#endif
