/* Changing part of a drawing. */
#ifndef MOTIF_BRANCHES_H
#define MOTIF_BRANCHES_H

#include "chem/draft.h"
#include "chem/point.h"

/* Gives a draft arrays of its own, with room for so many more.  Link its graph afterwards. */
extern void make_room(Draft *draft, int more_atoms, int more_bonds);

extern Point centre_of_atoms(const Point *points, const int *atoms, int count);

/* Lists the atoms that "start" reaches without passing one of two others. */
extern int atoms_between(const Draft *draft, int start, Edge pivots, int *atoms);

extern void mirror_atoms(Point *points, const int *atoms, int count, Edge line);

/* Mirrors branches in the bonds that bear them, wherever that sets crowded atoms apart. */
extern void untangle(const Draft *draft, Point *points);

/* Whether no two atoms of a component crowd each other, and no bond is stretched. */
extern bool is_tidy(const Draft *draft, const Point *points);

#endif
