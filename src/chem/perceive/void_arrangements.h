/* The test by trial for arrangements that symmetry classes leave in doubt. */
#ifndef MOTIF_VOID_ARRANGEMENTS_H
#define MOTIF_VOID_ARRANGEMENTS_H

#include "chem/draft.h"

/* Drops each whose isomers are all one molecule.  Says if it did any. */
extern bool drop_void_arrangements(Draft *draft);

#endif
