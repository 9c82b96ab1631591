/* A set of forbidden induced subgraphs, and what follows from it for the graphs that are free. */
#ifndef MOTIF_FORBIDDEN_H
#define MOTIF_FORBIDDEN_H

#include "base/problem.h"
#include "edit/families.h"
#include "edit/shape.h"

#define FORBIDDEN_MAX_GRAPHS 256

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

extern bool forbidden_compile(const Graph *graphs, int count, ForbiddenSet *set, Problem *problem,
							  Arena *arena);

/* Whether no forbidden graph occurs induced. */
extern bool graph_is_free(const Graph *graph, const ForbiddenSet *set, Arena *arena);

/* Whether Ramsey's theorem leaves no free graph with that many nodes. */
extern bool forbidden_excludes_size(const ForbiddenSet *set, int node_count);

/* classes.c: the forbidden graphs of a named class, or NULL.  Names end with NULL. */
extern Graph *class_graphs(const char *name, int *count, Arena *arena);
extern const char *class_name(int index);

#endif
