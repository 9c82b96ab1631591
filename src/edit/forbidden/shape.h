/* One forbidden graph, and the plans by which a search places its nodes. */
#ifndef MOTIF_SHAPE_H
#define MOTIF_SHAPE_H

#include "base/graph.h"

#define SHAPE_MAX_NODES 12
#define SHAPE_MAX_PAIRS (SHAPE_MAX_NODES * (SHAPE_MAX_NODES - 1) / 2)

typedef struct SmallGraph
{
	int size;
	uint16_t adjacent[SHAPE_MAX_NODES];
	uint16_t either[SHAPE_MAX_NODES]; /* pairs that may be an edge or not */
} SmallGraph;

/* The masks have a bit for each earlier step. */
typedef struct ShapeStep
{
	uint16_t adjacent;
	uint16_t either;
	uint16_t above; /* its node must have a higher number than theirs, which breaks symmetry */
	uint16_t degree;
} ShapeStep;

typedef struct ShapePlan
{
	int size;
	ShapeStep steps[SHAPE_MAX_NODES];
} ShapePlan;

typedef struct ShapePlans
{
	ShapePlan *items;
	int count;
	int capacity;
} ShapePlans;

static inline bool
mask_has(unsigned mask, int bit)
{
	return (mask >> bit) & 1;
}

extern SmallGraph shape_of_graph(const Graph *graph);
extern Graph shape_graph(const SmallGraph *shape, Arena *arena);

/* Adds plans that, given their first 0, 1 or 2 nodes, find each occurrence through those once. */
extern void shape_add_plans(const SmallGraph *shape, int given, ShapePlans *plans, Arena *arena);

#endif
