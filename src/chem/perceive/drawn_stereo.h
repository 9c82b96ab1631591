/* From a drawing to parities: wedges in 2D, the shape itself in 3D. */
#ifndef MOTIF_DRAWN_STEREO_H
#define MOTIF_DRAWN_STEREO_H

#include "chem/perceive/stereo_drawing.h"

/* Returns 0, 2 or 3.  A flat drawing loses any stray depth. */
extern int drawing_settle_dimensions(const Draft *draft, StereoDrawing *drawing);

/* Sets the parities and arrangements that it shows, and clears the parities that it leaves open. */
extern void drawing_read_centres(Draft *draft, const StereoDrawing *drawing, int dimensions);

extern bool drawing_leaves_centre_open(const Draft *draft, const StereoDrawing *drawing, int atom);

/* Whether a double bond is crossed, or has a wavy bond beside it. */
extern bool drawing_leaves_bond_open(const Draft *draft, const StereoDrawing *drawing, int bond);

#endif
