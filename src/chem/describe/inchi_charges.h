/* Mends the zwitterions that the InChI library draws with an atom of too many bonds. */
#ifndef MOTIF_INCHI_CHARGES_H
#define MOTIF_INCHI_CHARGES_H

#include "chem/draft.h"

/* For a draft in Kekulé form that is yet to be perceived. */
extern void mend_overbonded_atoms(Draft *draft);

#endif
