/* The block between bars that may follow a SMILES. */
#ifndef MOTIF_CXSMILES_H
#define MOTIF_CXSMILES_H

#include "chem/draft.h"
#include "chem/smiles/scanner.h"

/* Applies the fields that bear on the structure, and skips coordinates, labels and the like. */
extern bool cxsmiles_read(Scanner *scanner, Draft *draft);

#endif
