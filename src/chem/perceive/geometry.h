/* The stereo that coordinates and wedges show, by RDKit's rules. */
#ifndef MOTIF_GEOMETRY_H
#define MOTIF_GEOMETRY_H

#include "chem/draft.h"
#include "chem/point.h"

/* How a bond is drawn, numbered as in a V2000 molfile.  A wedge's tip is at the edge's "from". */
typedef enum BondMark
{
	MARK_NONE = 0,
	MARK_WEDGE = 1,
	MARK_CROSSED = 3,
	MARK_WAVY = 4,
	MARK_HASH = 6,
} BondMark;

/* These two are for an atom with three or four neighbours.  PARITY_NONE if it lies too flat. */
extern Parity parity_in_space(const Graph *graph, const Point *points, int atom);

/* In a flat drawing, where the bond to one neighbour is a wedge.  PARITY_NONE if others overlap. */
extern Parity parity_with_wedge(const Graph *graph, const Point *points, int atom, int raised);

/* False if the substituents at one end of a double bond lie on its line, or balance each other. */
extern bool end_shows_a_side(const Graph *graph, const Point *points, int bond, int end);

/* Of a double bond; PARITY_NONE unless both ends show a side. */
extern Parity parity_across(const Graph *graph, const Point *points, int bond);

#endif
