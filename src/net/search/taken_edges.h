/* The edges that earlier occurrences have used, where occurrences may not share any. */
#ifndef MOTIF_TAKEN_EDGES_H_TAKEN_EDGES_H
#define MOTIF_TAKEN_EDGES_H_TAKEN_EDGES_H

#include "net/search/state.h"

extern TakenEdges no_edge_taken(const Network *network, Arena *arena);

/* Returns whether the edges that a step needs at this node are free, and takes them if asked to. */
extern bool use_edges(NetSearch *search, const NetStep *step, int node, bool is_taking);

extern bool edges_are_free(NetSearch *search, const NetStep *step, int node);

#endif
