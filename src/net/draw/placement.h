/* Where the nodes of a small network go in a picture. */
#ifndef MOTIF_PLACEMENT_H
#define MOTIF_PLACEMENT_H

#include <math.h>

#include "net/network.h"

typedef struct Spot
{
	double x;
	double y; /* grows downward */
} Spot;

/* Edges come out about 1 long, and point down if they can.  Takes cubic time. */
extern Spot *place_nodes(const Network *network, Arena *arena);

static inline Spot
spot_minus(Spot a, Spot b)
{
	return (Spot){a.x - b.x, a.y - b.y};
}

/* From "start", so many times "step". */
static inline Spot
spot_along(Spot start, Spot step, double times)
{
	return (Spot){start.x + step.x * times, start.y + step.y * times};
}

/* Never zero, so that it can divide. */
static inline double
spot_length(Spot spot)
{
	return sqrt(spot.x * spot.x + spot.y * spot.y + 1e-12);
}

static inline Spot
spot_direction(Spot from, Spot to)
{
	Spot step = spot_minus(to, from);

	return spot_along((Spot){0}, step, 1 / spot_length(step));
}

static inline Spot
spot_on_circle(double angle)
{
	return (Spot){cos(angle), sin(angle)};
}

#endif
