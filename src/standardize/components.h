/* A molecule's connected components, each as a molecule. */
#ifndef MOTIF_STANDARDIZE_COMPONENTS_H
#define MOTIF_STANDARDIZE_COMPONENTS_H

#include "chem/molecule.h"

typedef struct MoleculeComponent
{
	Molecule molecule;
	int first_atom; /* its atoms in the whole are consecutive, from this one */
	int end_atom;
} MoleculeComponent;

typedef struct MoleculeComponents
{
	MoleculeComponent *items; /* in the order of the whole's SMILES */
	int count;
} MoleculeComponents;

extern MoleculeComponents molecule_components(const Molecule *molecule, Arena *arena);

#endif
