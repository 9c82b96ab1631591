/* The molecules that a drawing with bonds of variable position stands for. */
#ifndef MOTIF_POSITIONS_H
#define MOTIF_POSITIONS_H

#include "chem/molecule.h"

/* The isomer dies with the call, as does all else that it takes from the arena. */
typedef void (*IsomerVisitor)(void *state, const Molecule *isomer);

/* Visits each way to place such bonds, or the molecule itself if it has none. */
extern bool molecule_visit_positions(const Molecule *molecule, Arena *arena, Problem *problem,
									 IsomerVisitor visit, void *state);

#endif
