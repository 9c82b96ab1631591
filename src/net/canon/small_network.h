/* Between a network and the arcs of a small graph. */
#ifndef MOTIF_NET_SMALL_NETWORK_H
#define MOTIF_NET_SMALL_NETWORK_H

#include "net/canon/small_canonical.h"

/* The arcs among some nodes of a network, with self-loops.  Fills "labels" unless it is NULL. */
extern uint64_t small_subgraph(const Network *network, const int *nodes, int node_count,
							   SmallLabels *labels);

/*
 * The network with these arcs, whose nodes are named 1, 2, 3...  Given a form, it is the value of a
 * motif column.  "labels" holds numbers of "lender"; both may be NULL.
 */
extern Network small_network(int node_count, uint64_t arcs, bool is_directed,
							 const SmallLabels *labels, const Network *lender, Arena *arena);

#endif
