/* Comparing molecules as the cartridge does. */
#ifndef MOTIF_RDKIT_MOL_ORDER_H
#define MOTIF_RDKIT_MOL_ORDER_H

#include "pg/rdkit/cartridge_values.h"

/* An order in which stereoisomers, and no others, tie. */
extern int compare_without_stereo(const Molecule *a, const Molecule *b);

#endif
