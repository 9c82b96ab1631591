/* The exact census: how often each class of connected induced subgraphs occurs. */
#ifndef MOTIF_CENSUS_H
#define MOTIF_CENSUS_H

#include "motif/esu.h"

#define MIN_MOTIF_SIZE 2
#define MAX_MOTIF_SIZE SMALL_MAX_NODES

/*
 * Adds the subgraphs of "size" nodes to the table's counts.  The table may gain classes whose count
 * is zero.  "task" names the work in progress reports, or is NULL.
 */
extern void census_count(const LinkGraph *graph, int size, WorkShare part, const char *task,
						 ClassTable *table);

#endif
