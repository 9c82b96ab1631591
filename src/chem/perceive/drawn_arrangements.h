/* From a drawing to arrangements.  "dimensions" is what drawing_settle_dimensions() gave. */
#ifndef MOTIF_DRAWN_ARRANGEMENTS_H
#define MOTIF_DRAWN_ARRANGEMENTS_H

#include "chem/perceive/stereo_drawing.h"

/* Adds those that it shows, where the draft has none yet. */
extern void drawing_read_arrangements(Draft *draft, const StereoDrawing *drawing, int dimensions);

/* Whether it shows that one. */
extern bool drawing_shows(const Draft *draft, const StereoDrawing *drawing, int dimensions,
						  const Arrangement *arrangement);

/* The way from an atom to a neighbour, out of the plane if a flat drawing wedges that bond. */
extern Point drawn_direction(const StereoDrawing *drawing, int dimensions, int atom,
							 const Link *link);

#endif
