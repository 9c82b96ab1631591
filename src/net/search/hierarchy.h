/* A forest of labels.  A pattern's label also matches the labels below it. */
#ifndef MOTIF_HIERARCHY_H
#define MOTIF_HIERARCHY_H

#include "base/string_table.h"

#define NO_PARENT (-1)

typedef struct Hierarchy
{
	StringTable labels;
	int *parents; /* by label */
	int capacity;
	int *top_down; /* the labels, each after its parent */
} Hierarchy;

extern Hierarchy *hierarchy_create(Arena *arena);
extern void hierarchy_add(Hierarchy *hierarchy, Span label, Span parent);

/* Returns NULL, or a label that is its own ancestor; then the hierarchy is of no use. */
extern const char *hierarchy_finish(Hierarchy *hierarchy);

#endif
