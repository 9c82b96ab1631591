/* The cartridge's JSON options for adjusting a query. */
#ifndef MOTIF_RDKIT_ADJUSTMENTS_H
#define MOTIF_RDKIT_ADJUSTMENTS_H

#include "pg/rdkit/cartridge_values.h"

#include "match/smarts/adjust.h"

/* An empty text gives the defaults. */
extern Adjustments read_adjustments(const char *json);

/* The adjusted query of a mol, as the text of a qmol.  "adjustments" is NULL for none. */
extern const char *adjusted_mol_smarts(const Molecule *molecule, const Adjustments *adjustments,
									   Arena *arena);

#endif
