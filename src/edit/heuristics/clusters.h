/* Methods that offer disjoint cliques, split graphs or bicliques. */
#ifndef MOTIF_HEURISTICS_CLUSTERS_H
#define MOTIF_HEURISTICS_CLUSTERS_H

#include "edit/task/task.h"

extern void anneal_clusters(Task *task);
extern void anneal_split_clusters(Task *task);
extern void anneal_biclusters(Task *task);

/* Offers a cluster graph, given for each node one that stands for its clique. */
extern void task_offer_clusters(Task *task, const int *clusters);

#endif
