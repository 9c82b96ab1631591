/* Choosing the "/" and "\" that write down the stereo of double bonds. */
#ifndef MOTIF_BOND_DIRECTIONS_H
#define MOTIF_BOND_DIRECTIONS_H

#include "chem/draft.h"

typedef struct BondDirections
{
	int8_t *of_bond;	 /* 1, -1 or 0, from the edge's "from" to its "to" */
	int8_t *of_hydrogen; /* by atom: of a hydrogen that is written out just to bear a direction */
	bool complete;		 /* every parity is written */
	bool may_say_more;	 /* a double bond without a parity has directions at both ends */
} BondDirections;

/* A direction between two double bonds speaks for both; with "spare_hydrogens" those are avoided.
 */
extern BondDirections choose_directions(const Draft *draft, bool spare_hydrogens);

/* Whether a double bond has no parity but would be read with one, if it can have any. */
extern bool directions_surround(const Draft *draft, const BondDirections *directions, int bond);

#endif
