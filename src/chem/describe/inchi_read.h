/* The molecule that an InChI stands for, through the IUPAC library. */
#ifndef MOTIF_INCHI_READ_H
#define MOTIF_INCHI_READ_H

#include "chem/molecule.h"

/* "doubt" is NULL, or the library's account of how the molecule's own InChI differs from the text.
 */
extern bool molecule_from_inchi(const char *text, Arena *arena, Problem *problem,
								Molecule *molecule, const char **doubt);

#endif
