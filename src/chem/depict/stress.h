/* A plain layout for the ring systems that are too large for coordgen. */
#ifndef MOTIF_DEPICT_STRESS_H
#define MOTIF_DEPICT_STRESS_H

#include "chem/draft.h"
#include "chem/point.h"

/* Places the atoms of one component. */
extern void place_by_stress(const Draft *draft, int first_atom, Point *points);

#endif
