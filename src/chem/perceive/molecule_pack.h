/* Freezes a perceived draft as a stored molecule. */
#ifndef MOTIF_MOLECULE_PACK_H
#define MOTIF_MOLECULE_PACK_H

#include "chem/molecule.h"
#include "chem/perceive/output_order.h"

extern Molecule molecule_pack(const Draft *draft, const OutputOrder *output);

#endif
