/* From arrangements to the wedges that show them. */
#ifndef MOTIF_ARRANGEMENT_WEDGES_H
#define MOTIF_ARRANGEMENT_WEDGES_H

#include "chem/perceive/stereo_drawing.h"

/* Turns the branches of each centre that is in no ring, so that opposite ligands are opposite. */
extern void spread_arranged_ligands(const Draft *draft, Point *points);

/*
 * Adds to the BondMarks of a flat drawing, and turns each edge that it marks to start at the tip.
 * An arrangement that no wedges can show gets none.
 */
extern void wedge_arrangements(Draft *draft, Point *points, uint8_t *marks);

/* The same for one axis.  A drawing without points gets the wedge that CXSMILES expects. */
extern bool wedge_axis(const Draft *draft, StereoDrawing *drawing, const Arrangement *axis);

/* The drawing whose wedges start at the "from" atoms of their edges. */
extern StereoDrawing drawing_of_marks(const Draft *draft, Point *points, const uint8_t *marks);

#endif
