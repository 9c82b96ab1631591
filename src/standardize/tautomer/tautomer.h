/*
 * Tautomers: a list of them, the canonical one, and a pattern that finds them all.  space.h has the
 * idea.  These fail, with a report, only where a molecule cannot be packed or a limit is passed.
 */
#ifndef MOTIF_TAUTOMER_H
#define MOTIF_TAUTOMER_H

#include "chem/molecule.h"

/* Stereo aside, it is the same for all tautomers.  The result may be the molecule itself. */
extern bool molecule_canonical_tautomer(const Molecule *molecule, Arena *arena, Problem *problem,
										Molecule *canonical);

/*
 * "numbers" has the tautomer's number for each atom of the molecule, or -1 for a hydrogen atom that
 * has become a count.  Both die with the call, as does all else that it takes from the arena.
 * Returns whether to go on.
 */
typedef bool (*TautomerVisitor)(void *state, const Molecule *tautomer, const int *numbers);

/* Visits each tautomer once: the molecule itself, and then the others by their distance from it. */
extern bool molecule_visit_tautomers(const Molecule *molecule, Arena *arena, Problem *problem,
									 TautomerVisitor visit, void *state);

/* A SMARTS that matches exactly the molecules that contain one of those; NULL on failure. */
extern char *smarts_of_tautomers(const Molecule *molecule, Arena *arena, Problem *problem);

#endif
