/* The SMARTS for a drawn structure. */
#ifndef MOTIF_SMARTS_WRITE_H
#define MOTIF_SMARTS_WRITE_H

#include "chem/molecule.h"
#include "chem/perceive/output_order.h"
#include "chem/smiles/notation_write.h"

/* What a query asks beyond its structure, by the atoms and bonds of its draft. */
typedef struct Conditions
{
	const char **of_atom; /* follows the element, the stereo and the charge */
	const char **of_bond; /* replaces the symbol, unless the bond is dative; may be NULL for all */
	const bool *may_be_hydrogen; /* by atom: an implicit one will do; may be NULL for none */
} Conditions;

/* NULL, with a report, if the stereo cannot be written. */
extern char *smarts_from_draft(const Draft *draft, const OutputOrder *order,
							   const Conditions *conditions);

#endif
