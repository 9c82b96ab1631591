/* Molecules made from a part of another.  These fail only past a limit on stereo groups or rings.
 */
#ifndef MOTIF_PIECES_H
#define MOTIF_PIECES_H

#include "chem/molecule.h"

/*
 * The kept atoms of an unpacked molecule.  Hydrogens fill the gaps, and an atom that loses a
 * neighbour loses its stereo, and that of its double bond.
 */
extern bool molecule_piece(const Draft *whole, const bool *kept, Problem *problem, Molecule *piece);

extern bool molecule_strip_stereo(const Molecule *molecule, Arena *arena, Problem *problem,
								  Molecule *stripped);

/* By atom: the first of its component.  A multi-centre bond joins all its atoms. */
extern int *first_atoms_of_fragments(const Draft *whole);

/* The component with the most atoms other than hydrogen, and then the heaviest. */
extern bool molecule_largest_fragment(const Molecule *molecule, Arena *arena, Problem *problem,
									  Molecule *fragment);

/* Marks the atoms of that component.  With "cyclic", one with a ring goes before all without. */
extern bool *largest_fragment_atoms(const Draft *whole, bool cyclic);

#endif
