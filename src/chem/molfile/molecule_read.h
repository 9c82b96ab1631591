/* A molecule from any text that spells one. */
#ifndef MOTIF_MOLECULE_READ_H
#define MOTIF_MOLECULE_READ_H

#include "chem/molfile/molfile.h"
#include "chem/smiles/smiles.h"

static inline bool
molecule_from_text(const char *text, Arena *arena, Problem *problem, Molecule *molecule)
{
	return is_molfile(text) ? molecule_from_molfile(text, 1, arena, problem, molecule)
							: molecule_from_smiles(text, arena, problem, molecule);
}

#endif
