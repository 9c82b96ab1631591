/* Counts, formula and masses, as RDKit gives them. */
#ifndef MOTIF_COMPOSITION_H
#define MOTIF_COMPOSITION_H

#include "chem/molecule.h"

/* Atoms other than hydrogen, and the bonds between them. */
extern int molecule_heavy_atom_count(const Molecule *molecule);
extern int molecule_heavy_bond_count(const Molecule *molecule, Arena *arena);

extern int molecule_ring_count(const Molecule *molecule);

/* In Hill order, with the net charge at the end; isotopes count as their element. */
extern char *molecule_formula(const Molecule *molecule, Arena *arena);

extern double molecule_weight(const Molecule *molecule);
extern double molecule_exact_mass(const Molecule *molecule);

#endif
