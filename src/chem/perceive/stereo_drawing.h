/* The coordinates and marks of a molfile or a CXSMILES block. */
#ifndef MOTIF_STEREO_DRAWING_H
#define MOTIF_STEREO_DRAWING_H

#include "chem/perceive/geometry.h"

typedef struct DrawnBond
{
	int mark; /* a BondMark */
	int tip;  /* the atom at which a wedge or a wavy bond starts */
} DrawnBond;

typedef struct StereoDrawing
{
	Point *points; /* NULL if there are none */
	DrawnBond *bonds;
	bool is_called_flat; /* by the file's header */
} StereoDrawing;

/* 1 for a wedge from the atom, -1 for a hash, and otherwise 0. */
static inline int
drawing_lift(const StereoDrawing *drawing, int bond, int atom)
{
	DrawnBond drawn = drawing->bonds[bond];

	return drawn.tip != atom ? 0 : (drawn.mark == MARK_WEDGE) - (drawn.mark == MARK_HASH);
}

#endif
