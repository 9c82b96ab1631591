/* The order in which atoms are stored and written. */
#ifndef MOTIF_OUTPUT_ORDER_H
#define MOTIF_OUTPUT_ORDER_H

#include "chem/draft.h"

/* The order in which a draft's atoms are stored. */
typedef struct OutputOrder
{
	int *atoms;		   /* by stored number */
	int *numbers;	   /* by the draft's atom */
	int *parent_bonds; /* by the draft's atom; -1 for the first of a component */
} OutputOrder;

/* The depth-first order, and so the SMILES, that follows from a canonical order. */
extern OutputOrder output_order(const Draft *draft, const int *order);

#endif
