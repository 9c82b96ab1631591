/* The structure in a cell: a drawing, or one word with nothing after it but a CXSMILES block. */
#ifndef MOTIF_LOAD_STRUCTURE_H
#define MOTIF_LOAD_STRUCTURE_H

#include "base/lines.h"
#include "base/problem.h"
#include "chem/molecule.h"
#include "load/structure_kind.h"

/* A SMILES without the blanks around it, and with a plain space before any block; or a molfile. */
extern Span structure_in_cell(Span cell, Arena *arena);

/* Whether a cell is one word, so that the server can be left to judge it. */
extern bool structure_is_one_word(Span cell);

/* A molfile or an RXN file as one line.  NULL, with a report, if it is no valid one of its kind. */
extern const char *drawing_as_line(StructureKind kind, const char *drawing, int first_line,
								   Arena *arena, Problem *problem);

/* A structure of this size is surely no word or flag, as N, B or CO may be. */
#define LARGE_SIZE 8

/* Gives the structure as one line, and a size that is about its number of atoms. */
extern bool structure_check(StructureKind kind, Span cell, Arena *arena, Problem *problem,
							Span *line, int *size);

/* These two are for molecules. */
extern bool structure_read(Span cell, Arena *arena, Problem *problem, Molecule *molecule);
extern bool structure_is_valid(Span cell, Arena *arena, Molecule *molecule);

#endif
