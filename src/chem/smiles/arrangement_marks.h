/* The marks "@AL", "@SP", "@TB" and "@OH", for SMILES and SMARTS, in and out. */
#ifndef MOTIF_ARRANGEMENT_MARKS_H
#define MOTIF_ARRANGEMENT_MARKS_H

#include "chem/draft.h"
#include "chem/smiles/notation.h"

/* Where a bond stands in the text among those of an atom.  That to its predecessor has 0 or less.
 */
typedef struct TextOrder
{
	int (*slot)(const void *text, int atom, const Link *link);
	const void *text;
} TextOrder;

/* Whether a mark from scanner_read_chirality() at that atom is about an arrangement. */
extern bool mark_is_arrangement(const Draft *draft, int atom, int mark);

/* Adds that arrangement, if the atom can have it. */
extern void read_arrangement_mark(const Notation *notation, Draft *draft, int atom, int mark);

/*
 * Wedges without coordinates count from the first atom of an axis, and for RDKit a ring bond that
 * opens with no symbol starts where it closes.  Corrects the axes from "first" on for that.
 */
extern void orient_wedged_ring_bonds(const Notation *notation, Draft *draft, int first);

/* The mark that says so, given the order of the text.  An atropisomer has none. */
extern int arrangement_mark(const Draft *draft, TextOrder order, const Arrangement *arrangement);

#endif
