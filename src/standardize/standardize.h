/* One drawing for each way of drawing a compound: RDKit's Cleanup. */
#ifndef MOTIF_STANDARDIZE_H
#define MOTIF_STANDARDIZE_H

#include "standardize/metals.h"
#include "standardize/normalize.h"
#include "standardize/reionize.h"

static inline Molecule
molecule_standardize(const Molecule *molecule, Arena *arena)
{
	Molecule ionic = molecule_disconnect_metals(molecule, arena);
	Molecule normalized = molecule_normalize(&ionic, arena);

	return molecule_reionize(&normalized, arena);
}

#endif
