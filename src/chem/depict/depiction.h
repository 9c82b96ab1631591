/* A molecule as it is drawn: a Kekulé form, flat coordinates, and marks that show its stereo. */
#ifndef MOTIF_DEPICTION_H
#define MOTIF_DEPICTION_H

#include "chem/depict/alignment.h"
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

/* "alignment" may be NULL. */
extern bool depict_aligned(const Molecule *molecule, const Alignment *alignment, Arena *arena,
						   Problem *problem, Depiction *depiction);

/* Sets the points and the wedges for the depiction's draft, which need not be a valid molecule. */
extern bool depict_draft(Depiction *depiction, const Alignment *alignment);

/* Reports a drawing with too many atoms. */
extern bool check_depictable(int atom_count, Problem *problem);

/* coordinates.c: sets the points of each component, about the origin. */
extern bool place_atoms(Depiction *depiction, const Alignment *alignment);

/* double_bonds.c: moves them so that each double bond has its stereo. */
extern bool mend_double_bonds(Depiction *depiction);

/* components.c: moves the components apart, into rows. */
extern void arrange_components(Depiction *depiction);

#endif
