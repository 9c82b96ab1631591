/* Fingerprints of subtrees and of paths. */
#ifndef MOTIF_FINGERPRINT_SUBTREES_H
#define MOTIF_FINGERPRINT_SUBTREES_H

#include "chem/molecule.h"

/*
 * Both set bits in a zeroed string of "bit_count" bits.  If one molecule contains another, its
 * bits contain the other's.  Stored values hold these bits, so they can never change.
 */
extern void fill_tree_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits,
								  int bit_count);
extern void fill_path_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits,
								  int bit_count);

#endif
