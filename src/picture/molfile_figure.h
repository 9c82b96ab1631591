/* A molfile as the chemist drew it. */
#ifndef MOTIF_MOLFILE_FIGURE_H
#define MOTIF_MOLFILE_FIGURE_H

#include "picture/figure.h"

typedef struct DrawnMolecule
{
	Molecule molecule;
	bool is_flat; /* it has 2D coordinates; otherwise the rest is not set */
	Depiction depiction;
	int *atoms; /* the depiction's atom for each of the molecule's */
} DrawnMolecule;

extern bool read_drawn_molecule(const char *molfile, Arena *arena, Problem *problem,
								DrawnMolecule *drawn);

/* An alignment only turns the drawing, or turns it over.  It may be empty. */
extern void figure_of_drawing(const DrawnMolecule *drawn, const Alignment *alignment,
							  Figure *figure);

#endif
