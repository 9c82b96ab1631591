/* The atom types of atom pairs and torsions (Carhart, Smith and Venkataraghavan 1985). */
#ifndef MOTIF_FINGERPRINT_ATOM_TYPES_H
#define MOTIF_FINGERPRINT_ATOM_TYPES_H

#include "chem/draft.h"

/* From the low bit up, as in RDKit: neighbours (3 bits), pi electrons (2) and element (4). */
extern uint32_t *carhart_atom_types(const Draft *draft);

#endif
