/* The 166 public MACCS keys. */
#ifndef MOTIF_FINGERPRINT_MACCS_H
#define MOTIF_FINGERPRINT_MACCS_H

#include "chem/molecule.h"

/* Key n is bit n, as in RDKit.  The cartridge rounds the length up to whole bytes. */
#define MACCS_BITS 168

extern void fill_maccs_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits);

#endif
