/* The order in which a search places the molecules and atoms of a query that has pairs. */
#ifndef MOTIF_SEARCH_ORDER_H
#define MOTIF_SEARCH_ORDER_H

#include "base/conflict_set.h"
#include "react/search/search_query.h"

#define WHOLE_MOLECULE (-1)

/* A bond from the atom of an earlier placement. */
typedef struct PlacedBond
{
	int placement;
	BondSet accepts;
} PlacedBond;

/* The choice of the row's molecule for one of the query's, or of its atom for an atom. */
typedef struct SearchPlacement
{
	int molecule;
	int atom; /* or WHOLE_MOLECULE */
	int pair;
	int partner; /* the first placement of its pair, if that is an earlier one; otherwise -1 */
	bool ends_molecule;
	int bond_count;
	PlacedBond *bonds;
	ConflictSet sources; /* that of its molecule; and its partner, or else its first bond's */
} SearchPlacement;

typedef struct SearchOrder
{
	SearchPlacement *placements;
	int count;
	int *homes; /* by molecule; -1 for one without pairs, which has no placements */
} SearchOrder;

extern SearchOrder search_order(const ReactionQuery *query, Arena *arena);

#endif
