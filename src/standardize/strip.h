/* A molecule without one kind of label.  Stereo that only the labels gave goes with them. */
#ifndef MOTIF_STANDARDIZE_STRIP_H
#define MOTIF_STANDARDIZE_STRIP_H

#include "chem/molecule.h"

extern Molecule molecule_strip_isotopes(const Molecule *molecule, Arena *arena);
extern Molecule molecule_strip_maps(const Molecule *molecule, Arena *arena);

#endif
