/* An upright rectangle round some points. */
#ifndef MOTIF_BOX_H
#define MOTIF_BOX_H

#include "chem/point.h"

typedef struct Box
{
	Point low;
	Point high;
} Box;

#define EMPTY_BOX ((Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

/* Takes in all that lies within "reach" of a point, in x and in y. */
static inline void
box_cover(Box *box, Point point, Point reach)
{
	box->low = (Point){fmin(box->low.x, point.x - reach.x), fmin(box->low.y, point.y - reach.y)};
	box->high = (Point){fmax(box->high.x, point.x + reach.x), fmax(box->high.y, point.y + reach.y)};
}

static inline Point
box_size(Box box)
{
	return box.low.x <= box.high.x ? point_minus(box.high, box.low) : (Point){0};
}

static inline Point
box_centre(Box box)
{
	return box.low.x <= box.high.x ? point_along(box.low, box_size(box), 0.5) : (Point){0};
}

#endif
