/*
 * A census beside those of random networks with the same degrees.  The table holds the network's
 * own census, and the result, by class, is in its arena.
 */
#ifndef MOTIF_SIGNIFICANCE_H
#define MOTIF_SIGNIFICANCE_H

#include "base/random.h"
#include "motif/class_table.h"
#include "motif/link_graph.h"

/* Of one class, over the random networks. */
typedef struct RandomCounts
{
	int64_t observed; /* in the network itself */
	double mean;
	double squares;		   /* the sum of the squared differences from the mean */
	double concentrations; /* their sum */
	int fewer;			   /* in how many it is rarer than observed */
} RandomCounts;

/* Counts in networks made by switching.  The table gains the classes that only they have. */
extern RandomCounts *significance_by_switching(const LinkGraph *graph, int size, int networks,
											   int switches, Random *random, ClassTable *table);

#endif
