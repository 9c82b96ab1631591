/*
 * Estimates of a census from some of its subgraphs, by two methods.  With either, the table's
 * counts are those of the subgraphs that were drawn, and the result holds an unbiased estimate of
 * each class's true count, in the table's arena.
 */
#ifndef MOTIF_SAMPLING_H
#define MOTIF_SAMPLING_H

#include "base/random.h"
#include "motif/class_table.h"
#include "motif/link_graph.h"

/* Wernicke's RAND-ESU: ESU that takes each step to a place with that place's probability. */
extern double *rand_esu_sample(const LinkGraph *graph, int size, const double *probabilities,
							   Random *random, ClassTable *table);

/* Probabilities whose product is "fraction". */
extern void rand_esu_probabilities(double fraction, int size, double *probabilities);

/* Kashtan's edge sampling: grows each subgraph by random links, and weighs it by its rarity. */
extern double *esa_sample(const LinkGraph *graph, int size, int64_t samples, Random *random,
						  ClassTable *table);

/* An unbiased estimate of the number of connected induced subgraphs. */
extern double esa_estimate_total(const LinkGraph *graph, int size, Random *random);

#endif
