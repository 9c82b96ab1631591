/*
 * The undirected census of sizes 4 and 5 by formulas, which visit almost none of the subgraphs.
 * They count copies that need not be induced (see copies.h), and the induced counts follow.
 */
#ifndef MOTIF_GRAPHLETS_H
#define MOTIF_GRAPHLETS_H

#include "motif/esu.h"

static inline bool
graphlets_apply(const LinkGraph *graph, int size)
{
	return (size == 4 || size == 5) && !graph->is_directed && !link_graph_is_labelled(graph);
}

/* As census_count().  A part takes up to twice as long as the whole. */
extern void graphlets_count(const LinkGraph *graph, int size, WorkShare part, const char *task,
							ClassTable *table);

#endif
