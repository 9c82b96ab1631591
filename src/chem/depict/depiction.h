/* A molecule as it is drawn: a Kekulé form, flat coordinates, and marks that show its stereo. */
#ifndef MOTIF_DEPICTION_H
#define MOTIF_DEPICTION_H

#include "chem/molecule.h"
#include "chem/perceive/geometry.h"

#define MAX_DEPICTED_ATOMS 5000

typedef struct Depiction
{
	Draft draft;	/* the stored atoms and bonds, then any hydrogens that bear a wedge */
	Point *points;	/* in bond lengths, with y upwards */
	uint8_t *marks; /* a BondMark for each bond */
} Depiction;

extern bool depict(const Molecule *molecule, Arena *arena, Problem *problem, Depiction *depiction);

/* coordinates.c: sets the points so that each double bond has its stereo. */
extern bool place_atoms(Depiction *depiction);

/* double_bonds.c: the last step of place_atoms(). */
extern bool mend_double_bonds(Depiction *depiction);

/* components.c: moves the components apart, into rows. */
extern void arrange_components(Depiction *depiction);

/* The atoms and bonds to emphasise, by their numbers in molecule_graph(). */
typedef struct Highlight
{
	bool *atoms;
	bool *bonds;
} Highlight;

/* svg.c: "highlight" may be NULL. */
extern char *molecule_to_svg(const Molecule *molecule, const Highlight *highlight, Arena *arena,
							 Problem *problem);

#endif
