/* The logarithm of the octanol-water partition coefficient, as RDKit's MolLogP. */
#ifndef MOTIF_LOGP_H
#define MOTIF_LOGP_H

#include "chem/describe/description.h"

extern double describe_logp(Description *description);

#endif
