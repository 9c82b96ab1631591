/* The molecule that an InChI stands for, through the IUPAC library. */
#ifndef MOTIF_INCHI_READ_H
#define MOTIF_INCHI_READ_H

#include "chem/molecule.h"

extern bool molecule_from_inchi(const char *text, Arena *arena, Problem *problem,
								Molecule *molecule);

#endif
