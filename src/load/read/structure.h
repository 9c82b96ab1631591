/* The structure in a cell: a molfile, or a SMILES with nothing after it but a CXSMILES block. */
#ifndef MOTIF_LOAD_STRUCTURE_H
#define MOTIF_LOAD_STRUCTURE_H

#include "base/lines.h"
#include "base/problem.h"
#include "chem/molecule.h"

/* A SMILES without the blanks around it, and with a plain space before any block; or a molfile. */
extern Span structure_in_cell(Span cell, Arena *arena);

/* Whether a cell is one word, so that the server can be left to judge it. */
extern bool structure_is_one_word(Span cell);

extern bool structure_read(Span cell, Arena *arena, Problem *problem, Molecule *molecule);
extern bool structure_is_valid(Span cell, Arena *arena, Molecule *molecule);

#endif
