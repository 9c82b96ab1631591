/* SMILES in and out. */
#ifndef MOTIF_SMILES_H
#define MOTIF_SMILES_H

#include "chem/annotation.h"
#include "chem/molecule.h"

/*
 * Reads the atoms and bonds as they are written; draft_perceive() comes next.  The annotations are
 * NULL unless there is a CXSMILES block.
 */
extern bool smiles_read(const char *text, Arena *arena, Problem *problem, Draft *draft,
						AtomAnnotation **annotations);

/* Reads, perceives and packs. */
extern bool molecule_from_smiles(const char *text, Arena *arena, Problem *problem,
								 Molecule *molecule);

/* The canonical SMILES, whose atoms stand in stored order. */
extern char *molecule_to_smiles(const Molecule *molecule, Arena *arena);

/* A SMARTS that asks for the structure, its stereo and the hydrogens that are written as atoms. */
extern char *smarts_from_smiles(const char *text, Arena *arena, Problem *problem);

#endif
