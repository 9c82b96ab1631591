/* Compiles a set of forbidden graphs, and tests a graph against it. */
#ifndef MOTIF_FORBIDDEN_H
#define MOTIF_FORBIDDEN_H

#include "base/problem.h"
#include "edit/forbidden/forbidden_set.h"

#define FORBIDDEN_MAX_GRAPHS 256

extern bool forbidden_compile(const Graph *graphs, int count, ForbiddenSet *set, Problem *problem,
							  Arena *arena);

/* Whether no forbidden graph occurs induced. */
extern bool graph_is_free(const Graph *graph, const ForbiddenSet *set, Arena *arena);

/* Whether Ramsey's theorem leaves no free graph with that many nodes. */
extern bool forbidden_excludes_size(const ForbiddenSet *set, int node_count);

#endif
