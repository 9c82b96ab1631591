/* Laying out a bond that ends in the middle of several atoms, as those of ferrocene do. */
#ifndef MOTIF_MULTICENTRE_H
#define MOTIF_MULTICENTRE_H

#include "chem/draft.h"
#include "chem/point.h"

/* Makes a draft with the same atoms and ordinary bonds, whose layout suits the real one. */
extern bool tie_multicentre_bonds(const Draft *draft, Draft *tied);

/* Puts each anchor in the middle of its atoms. */
extern void place_anchors(const Draft *draft, Point *points);

#endif
