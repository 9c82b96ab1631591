/* Structural groups in the terms that the canonical order knows: atoms, labels and bonds. */
#ifndef MOTIF_SGROUP_GRAPH_H
#define MOTIF_SGROUP_GRAPH_H

#include "chem/draft.h"

/* A copy without groups, whose atom maps also tell in what kinds of group each atom is. */
extern Draft draft_with_sgroup_labels(const Draft *draft);

/* A copy with one more atom for each group, and with arrangements in place of its parities. */
extern Draft draft_with_sgroup_atoms(const Draft *draft);

/* Of an order of that copy, the draft's own atoms, one component after another. */
extern int *order_without_sgroup_atoms(const Draft *draft, const int *order, int count);

#endif
