/* What the steps of a reduction (see reduction.h) share. */
#ifndef MOTIF_LABELLING_H_LABELLING_H
#define MOTIF_LABELLING_H_LABELLING_H

#include "net/canon/coloured_graph.h"

/* How a step has the smaller graph solved that it leaves. */
typedef void (*EquitableLabeller)(const ColouredGraph *graph, Labelling labelling, Arena *scratch);
typedef void (*KeyedLabeller)(const ColouredGraph *graph, const uint64_t *keys, Labelling labelling,
							  Arena *scratch);

static inline Labelling
labelling_for(int node_count, Arena *arena)
{
	return (Labelling){ARENA_ARRAY(arena, int, node_count), ARENA_ARRAY(arena, int, node_count)};
}

/* Fills the first places of a labelling from that of some of its nodes, renumbered as listed. */
extern void lift_labelling(Labelling part, const int *nodes, int count, Labelling whole);

#endif
