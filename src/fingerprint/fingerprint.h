/* The fingerprints and countprints of a molecule, by scheme.  Stored values fix them for good. */
#ifndef MOTIF_FINGERPRINT_H
#define MOTIF_FINGERPRINT_H

#include "fingerprint/countprint.h"
#include "fingerprint/maccs.h"
#include "fingerprint/morgan.h"
#include "fingerprint/subtrees.h"

#define MAX_FINGERPRINT_BITS 65536
#define MAX_FOLDED_SIZE 65536 /* of a countprint of atom pairs or torsions */

/* As bits, each count of atom pairs or torsions takes this many. */
#define BITS_PER_COUNT 4

/* Sets bits in a zeroed string.  The scheme is any but SCHEME_EXTERNAL. */
extern void fill_molecule_fingerprint(const Molecule *molecule, Scheme scheme, int radius,
									  Arena *arena, uint8_t *bits, int bit_count);

/* Adds each feature to a tally.  The scheme is one of the two Morgans, atom pairs or torsions. */
extern void tally_molecule(FeatureTally *tally, const Molecule *molecule, CountprintKind kind);

#endif
