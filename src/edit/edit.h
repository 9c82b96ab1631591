/*
 * Finds few insertions and deletions of edges that free a graph of forbidden induced subgraphs.
 * Graphs here are simple, with from < to in each edge and the edges in ascending order.
 */
#ifndef MOTIF_EDIT_H
#define MOTIF_EDIT_H

#include "edit/forbidden/forbidden.h"
#include "edit/task/options.h"
#include "edit/task/pairs.h"

/* Where a set forbids an edgeless graph, free graphs are dense. */
#define EDIT_MAX_DENSE_NODES 2000

/* Of one connected component, or of the whole where the set does not allow splitting. */
#define EDIT_MAX_EXACT_NODES 5000

#define EDIT_SOLVER_MEGABYTES 1024

typedef enum EditOption
{
	OPTION_ITERATIONS = 1,
	OPTION_NODE_ORDER = 2,
	OPTION_TIME_LIMIT = 4,
	OPTION_SEED = 8,
} EditOption;

typedef enum EditOutcome
{
	EDIT_FOUND,
	EDIT_NONE_FOUND,
	EDIT_NONE_EXISTS,
	EDIT_REFUSED, /* see the problem */
} EditOutcome;

typedef struct EditResult
{
	Pairs flips; /* each pair once, with from < to */
	int lower_bound;
} EditResult;

/* NULL past the last. */
extern const char *edit_method_name(int method);
extern const char *node_order_name(int order);

/* A method ignores the other options. */
extern bool edit_method_uses(EditMethod method, EditOption option);

extern EditOutcome edit_graph(const Graph *graph, const ForbiddenSet *set,
							  const EditOptions *options, EditResult *result, Problem *problem,
							  Arena *arena);

/* GLPK has memory of its own.  A host that left edit_graph() by longjmp frees it with this. */
extern void edit_release_solver(void);

#endif
