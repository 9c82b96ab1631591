/* A depiction with all that a picture adds to it: labels, notes and highlights. */
#ifndef MOTIF_FIGURE_H
#define MOTIF_FIGURE_H

#include "chem/depict/depiction.h"

#define USUAL_ASPECT 1.5
#define BOND_PIXELS 32.0
#define LONG_BOND_PIXELS 42.0

/* Every text is UTF-8. */
typedef struct FigureAtom
{
	const char *symbol; /* NULL for a carbon that is a bare corner */
	const char *note;	/* in small print beside it, or NULL */
	int radicals;
	bool is_highlighted;
} FigureAtom;

typedef struct FigureBond
{
	const char *note;
	bool is_dashed; /* its last line is; an aromatic bond needs no flag for that */
	bool is_highlighted;
} FigureBond;

typedef struct Figure
{
	Depiction depiction;
	FigureAtom *atoms;
	FigureBond *bonds;
	double bond_pixels;
} Figure;

/* Labels the atoms of the figure's depiction as a chemist would. */
extern void figure_label(Figure *figure);

extern bool figure_of_molecule(const Molecule *molecule, const Alignment *alignment, Arena *arena,
							   Problem *problem, Figure *figure);

/* Takes into each bracket the hydrogens that are atoms of the draft, but not of the stored
 * molecule. */
extern void bracket_drawn_hydrogens(Draft *draft, const bool *is_stored);

/* Adds to any note that the atom has. */
extern void figure_add_note(Figure *figure, int atom, const char *note);

extern void figure_highlight_bond(Figure *figure, int from, int to);

#endif
