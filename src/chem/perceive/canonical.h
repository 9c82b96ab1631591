/* Canonical atom order. */
#ifndef MOTIF_CANONICAL_H
#define MOTIF_CANONICAL_H

#include "chem/draft.h"

/* The atoms in an order that depends on the structure alone. */
extern int *canonical_order(Draft *draft);

#endif
