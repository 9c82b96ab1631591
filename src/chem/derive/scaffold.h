/* Murcko scaffolds, and the scaffold tree of Schuffenhauer and others (2007). */
#ifndef MOTIF_SCAFFOLD_H
#define MOTIF_SCAFFOLD_H

#include "chem/molecule.h"

/* Each level tries each ring, so a tree's time grows with the cube of their number. */
#define MAX_TREE_RINGS 250

/* Narrows the kept atoms to rings, the chains between them, and atoms doubly bonded to those. */
extern void keep_scaffold_atoms(const Draft *whole, bool *kept);

/* These two are for a molecule with a ring.  The second takes its largest cyclic fragment alone. */
extern bool molecule_scaffold(const Molecule *molecule, Arena *arena, Problem *problem,
							  Molecule *scaffold);
extern bool scaffold_tree_leaf(const Molecule *molecule, Arena *arena, Problem *problem,
							   Molecule *scaffold);

/* The scaffold less its least characteristic ring; of size 0 if no ring can be taken off. */
extern bool scaffold_parent(const Molecule *scaffold, Arena *arena, Problem *problem,
							Molecule *parent);

#endif
