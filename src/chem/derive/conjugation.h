/* Which bonds RDKit calls conjugated. */
#ifndef MOTIF_CONJUGATION_H
#define MOTIF_CONJUGATION_H

#include "chem/draft.h"

/* By bond of a perceived draft. */
extern bool *find_conjugated_bonds(const Draft *draft);

#endif
