/* The block that follows a SMILES or a SMARTS, for what the line itself cannot say. */
#ifndef MOTIF_CXSMILES_WRITE_H
#define MOTIF_CXSMILES_WRITE_H

#include "chem/smiles/notation_write.h"

typedef struct CxOptions
{
	bool has_parity_fields; /* for double bonds that directions cannot express */
	bool names_twists;		/* atropisomers as atom properties, where wedges would say too much */
	const bool *may_be_hydrogen; /* by atom, for a query; or NULL */
} CxOptions;

/* After notation_write().  Writes nothing if there is nothing to say. */
extern void cxsmiles_write(NotationWriter *writer, CxOptions options);

#endif
