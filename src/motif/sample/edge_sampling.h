/*
 * Henneges' convergence sampling.  A draw starts from a random edge, and adds one of the edges that
 * touch it so far, each as likely as any other, until it has enough.  Drawing stops when a number
 * of draws in a row have brought no new class.
 *
 * Self-loops are ignored.  Unless labels count, so are all but one of the edges of a bundle.
 */
#ifndef MOTIF_EDGE_SAMPLING_H
#define MOTIF_EDGE_SAMPLING_H

#include "base/string_table.h"
#include "motif/sample/edge_sampling_draw.h"

typedef struct DrawnClasses
{
	StringTable motifs; /* the bytes of each class's canonical network, at any alignment */
	int64_t *counts;
	int capacity;
	int64_t total;
} DrawnClasses;

/* There is no class if no component has enough edges. */
extern DrawnClasses sample_edge_sets(const Network *network, EdgeSampling sampling, Arena *arena);

/* All numbers, by falling count, then as they were met. */
extern uint64_t *drawn_class_order(const DrawnClasses *classes, Arena *arena);

#endif
