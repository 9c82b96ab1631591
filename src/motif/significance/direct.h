/*
 * Significance without random networks.  The table holds the network's own census, and the result,
 * by class, is in its arena.
 */
#ifndef MOTIF_SIGNIFICANCE_DIRECT_H
#define MOTIF_SIGNIFICANCE_DIRECT_H

#include "base/random.h"
#include "motif/class_table.h"
#include "motif/link_graph.h"

/* Wernicke's direct method: the expected concentrations, from about that many sets of nodes. */
extern double *significance_direct(const LinkGraph *graph, int size, int64_t samples,
								   Random *random, const ClassTable *table);

#endif
