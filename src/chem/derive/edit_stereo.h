/* What the files of edit.h share about ligands. */
#ifndef MOTIF_EDIT_STEREO_H
#define MOTIF_EDIT_STEREO_H

#include "chem/derive/edit.h"

/* Notes the ligands of each mark of a molecule that was added to an edit at those numbers. */
extern void note_ligands(Edit *edit, const Draft *unpacked, int first_atom, int first_bond);

/* An edit without what was removed. */
typedef struct Remainder
{
	Draft draft;
	int *numbers;	   /* by the edit's atom; -1 if it was removed */
	int *edited_bonds; /* by the draft's bond: its number in the edit */
} Remainder;

/* Restates the parities of the remainder for the ligands that it has. */
extern void follow_ligands(const Edit *edit, Remainder *remainder);

#endif
