/* For a search that places a pattern's atoms in an order of its own, and asks about each. */
#ifndef MOTIF_MATCH_STEPWISE_H
#define MOTIF_MATCH_STEPWISE_H

#include "match/recursion.h"

/*
 * Turns to a molecule in which matcher_finds() has found the pattern.  Until the matcher's next
 * search, matcher_atom_fits() and the functions below answer for that molecule.
 */
extern void matcher_enter(Matcher *matcher, const Molecule *molecule);

/* Whether a bond of the molecule, read from one of its atoms, is in a set. */
static inline bool
matcher_bond_fits(const Matcher *matcher, BondSet accepts, int bond, int from)
{
	if (matcher->graph.edges[bond].from != from)
		accepts = bond_set_reversed(accepts);
	return accepts >> (matcher->bond_bytes[bond] & BOND_CODE_MASK) & 1;
}

/* Checks stereo and component groups.  "images" is by the plan's step. */
extern bool matcher_constraints_hold(Matcher *matcher, const int *images);

#endif
