/* Hydrogens that are written as atoms. */
#ifndef MOTIF_HYDROGENS_H
#define MOTIF_HYDROGENS_H

#include "chem/draft.h"

/* Turns hydrogen atoms into counts where that loses nothing; says if it did any. */
extern bool fold_hydrogens(Draft *draft);

#endif
