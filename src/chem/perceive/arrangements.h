/* Which arrangements a molecule can hold, and which of those mean something. */
#ifndef MOTIF_ARRANGEMENTS_H
#define MOTIF_ARRANGEMENTS_H

#include "chem/draft.h"

#define SMALLEST_RING_WITH_AXIS 8

/* Follows a run of double bonds from a link to its last atom, and adds its bonds to "length". */
extern Link end_of_cumulene(const Draft *draft, Link step, int *length);

/* Finds the bond of an axis at each end: one single bond, or an even run of double bonds. */
extern bool find_axis_bonds(const Draft *draft, const int ends[2], int bonds[2]);

/* Whether a bond could be an atropisomer's, as far as its two atoms show. */
extern bool can_be_atropisomer_bond(const Draft *draft, int bond);

/* With the lowest-numbered substituents at places 0 and 2.  The ends have one or two each. */
extern Arrangement axis_between(const Graph *graph, const int ends[2], const int bonds[2]);

/* The middle atom of an allene's axis; -1 for any other arrangement. */
extern int allene_centre(const Draft *draft, const Arrangement *arrangement);

/* Adds one, unless the draft has another with those ends. */
extern void offer_arrangement(Draft *draft, Arrangement arrangement);

/* Drops those whose bonds or rings cannot hold them.  A query's hydrogens are not counted. */
extern void drop_impossible_arrangements(Draft *draft, bool is_query);

/* Whether two of its ligands are in one class and both on rings through their bearer. */
extern bool arrangement_is_tied_by_ring(const Draft *draft, const Arrangement *arrangement,
										const int *classes);

/* Drops those whose ligands are too much alike, unless only as the ways round a ring. */
extern void drop_symmetric_arrangements(Draft *draft, const int *classes);

/*
 * Gives the stereo group that was named at any atom of an axis to its ends.  Returns, by atom, the
 * arrangement that a group there inverts, or -1.
 */
extern int *settle_arrangement_groups(Draft *draft);

#endif
