/* MDL molfiles, V2000 and V3000, in and out. */
#ifndef MOTIF_MOLFILE_H
#define MOTIF_MOLFILE_H

#include "chem/molecule.h"

/* Whether a text is meant as a molfile rather than as one line of SMILES or SMARTS. */
extern bool is_molfile(const char *text);

/* Reports call the text's first line "first_line". */
extern bool molecule_from_molfile(const char *text, int first_line, Arena *arena, Problem *problem,
								  Molecule *molecule);

/* For a SMARTS that the file attaches to an atom. */
typedef bool (*SmartsCheck)(const char *smarts, Arena *arena, Problem *problem);

/* The SMARTS for a query molfile; NULL, with a report, if there is none. */
extern char *smarts_from_molfile(const char *text, SmartsCheck check, Arena *arena,
								 Problem *problem);

/* With 2D coordinates; V3000 if asked for or needed.  NULL, with a report, if there is none. */
extern char *molecule_to_molfile(const Molecule *molecule, bool as_v3000, Arena *arena,
								 Problem *problem);

#endif
