/* A molecule's connected components, each as a molecule.  A multi-centre bond connects too. */
#ifndef MOTIF_STANDARDIZE_COMPONENTS_H
#define MOTIF_STANDARDIZE_COMPONENTS_H

#include "chem/molecule.h"

typedef struct MoleculeComponents
{
	Molecule *items; /* in the order of the whole's SMILES */
	int count;
	int *owners; /* for each atom of the whole, its component */
} MoleculeComponents;

extern MoleculeComponents molecule_components(const Molecule *molecule, Arena *arena);

#endif
