/* For a search that places a pattern's atoms in an order of its own, and asks about each. */
#ifndef MOTIF_MATCH_STEPWISE_H
#define MOTIF_MATCH_STEPWISE_H

#include "match/recursion.h"

/*
 * Turns to a molecule that passes search_plan_may_match(), and tests its atoms; false if those rule
 * the pattern out.  Until matcher_clear_scratch() or the next search, matcher_atom_fits() and the
 * functions below answer for that molecule.  One of more than CHUNK_ATOMS must have passed
 * matcher_finds(), which bounds the memory.
 */
extern bool matcher_enter(Matcher *matcher, const Molecule *molecule);

/* The first atom from "start" on that passes an expression's tests, or -1. */
extern int matcher_next_candidate(const Matcher *matcher, int expr, int start);

/*
 * These two read the stored bonds in place, as a few steps cost less than building the graph.  A
 * set is read from the atom "from".  The first returns the number of neighbours that it lists.
 */
extern int list_bonded_atoms(const Molecule *molecule, int from, BondSet accepts, uint16_t *atoms);
extern bool atoms_are_bonded(const Molecule *molecule, int from, int to, BondSet accepts);

/* Checks stereo and component groups.  "images" is by the plan's step. */
extern bool matcher_constraints_hold(Matcher *matcher, const int *images);

#endif
