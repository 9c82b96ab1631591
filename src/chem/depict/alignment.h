/* Turning a drawing so that some of its atoms lie as they do in another, or to suit a frame. */
#ifndef MOTIF_ALIGNMENT_H
#define MOTIF_ALIGNMENT_H

#include "chem/draft.h"
#include "chem/point.h"

typedef struct Alignment
{
	int count;
	int *atoms;
	Point *places; /* where they should be, in bond lengths, but for a shift */
	double aspect; /* with fewer than two atoms: the width to height that it should suit, or 0 */
} Alignment;

/* Turns, and perhaps mirrors, all the points.  Says whether it mirrored them. */
extern bool align_points(Point *points, int point_count, const Alignment *alignment);

#endif
