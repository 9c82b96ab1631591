/* Counts the copies of the shapes of five nodes. */
#ifndef MOTIF_CENSUS_COPIES_OF_FIVE_H
#define MOTIF_CENSUS_COPIES_OF_FIVE_H

#include "motif/census/copies.h"

/* Fills in everything. */
extern void count_copies_of_five(const Adjacency *graph, int node_count, Progress *progress,
								 Arena *arena, Copies *copies);

#endif
