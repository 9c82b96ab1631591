/* A set of forbidden induced subgraphs, and what follows from it for the graphs that are free. */
#ifndef MOTIF_FORBIDDEN_SET_H_FORBIDDEN_SET_H
#define MOTIF_FORBIDDEN_SET_H_FORBIDDEN_SET_H

#include "edit/forbidden/families.h"
#include "edit/forbidden/shape.h"

typedef struct ForbiddenSet
{
	int count;
	SmallGraph *shapes;	 /* the given graphs that hold no other */
	unsigned *families;	 /* by shape */
	ShapePlans anywhere; /* one for each shape */
	ShapePlans through_node;
	ShapePlans through_pair;
	bool connected;			/* every shape is */
	int edgeless_size;		/* of the smallest shape without an edge, or INT_MAX */
	int complete_size;		/* likewise */
	unsigned free_families; /* all their members are free */
	GraphFamily family;		/* the one whose members are exactly the free graphs, if any */
} ForbiddenSet;

#endif
