/* The parities of centres and double bonds. */
#ifndef MOTIF_STEREO_H
#define MOTIF_STEREO_H

#include "chem/draft.h"

#define SMALLEST_RING_WITH_TRANS_BOND 8

/* Drops the marks on atoms and bonds whose geometry cannot hold stereo. */
extern void drop_impossible_stereo(Draft *draft);

/* Reports a kind of stereo that a value cannot hold. */
extern bool refuse_stereo(Draft *draft, const char *name, int atom);

/* Drops the marks that mean nothing because two ligands are alike, given symmetry classes. */
extern void drop_symmetric_stereo(Draft *draft, const int *classes);

/* A parity with respect to other atom numbers; PARITY_NONE if two ligands share a number. */
extern Parity centre_parity_under(const Draft *draft, int atom, const int *numbers);
extern Parity bond_parity_under(const Draft *draft, int bond, const int *numbers);

/* The substituent of a bond's end with the lowest number (its own, if NULL); -1 if it has none. */
extern int first_substituent(const Graph *graph, int bond, int end, const int *numbers);

#endif
