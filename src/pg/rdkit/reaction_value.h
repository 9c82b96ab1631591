/* The contents of a reaction: those of a molreaction, or of a moltransform. */
#ifndef MOTIF_RDKIT_REACTION_VALUE_H
#define MOTIF_RDKIT_REACTION_VALUE_H

#include "pg/reaction/molreaction_value.h"

/* Where a molreaction has the width of its map numbers, a moltransform starts its text. */
static inline bool
reaction_is_smarts(Bytes bytes)
{
	return bytes.data[REACTION_MAP_BYTES_AT] > ' ';
}

/* Raises an error for a SMARTS that spells no molecules. */
extern Datum reaction_as_molreaction(Datum reaction);

/*
 * The same, for a fingerprint.  The cartridge finds no hybridization in a reaction, so atom pairs
 * and torsions count the pi electrons of a sulfone there, and not in a mol.
 */
extern Datum reaction_without_hybridization(Datum reaction);

#endif
