/*
 * An estimate of a census.  The table gets the counts of the subgraphs that were drawn, and the
 * result, in the table's arena, is an unbiased estimate of each class's true count.
 */
#ifndef MOTIF_SAMPLE_RAND_ESU_H
#define MOTIF_SAMPLE_RAND_ESU_H

#include "base/random.h"
#include "motif/class_table.h"
#include "motif/link_graph.h"

/* Wernicke's RAND-ESU: ESU that takes each step to a place with that place's probability. */
extern double *rand_esu_sample(const LinkGraph *graph, int size, const double *probabilities,
							   Random *random, ClassTable *table);

/* Probabilities whose product is "fraction". */
extern void rand_esu_probabilities(double fraction, int size, double *probabilities);

#endif
