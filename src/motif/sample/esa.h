/* Estimates of a census by edge sampling, with results as in rand_esu.h. */
#ifndef MOTIF_SAMPLE_ESA_H
#define MOTIF_SAMPLE_ESA_H

#include "base/random.h"
#include "motif/class_table.h"
#include "motif/link_graph.h"

/* Kashtan's edge sampling: grows each subgraph by random links, and weighs it by its rarity. */
extern double *esa_sample(const LinkGraph *graph, int size, int64_t samples, Random *random,
						  ClassTable *table);

/* An unbiased estimate of the number of connected induced subgraphs. */
extern double esa_estimate_total(const LinkGraph *graph, int size, Random *random);

#endif
