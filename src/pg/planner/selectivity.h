/* Estimates of the share of rows that a search finds. */
#ifndef MOTIF_SELECTIVITY_H
#define MOTIF_SELECTIVITY_H

#include "pg/compat.h"

#include "nodes/pathnodes.h"

/* For a search whose query is not known while planning, and for a column without a sample. */
#define DEFAULT_SEARCH_SELECTIVITY 0.001

/* For an operator that a motif index serves, or its commutator. */
extern double search_selectivity(PlannerInfo *root, Oid operator_oid, List *arguments,
								 int relation);

#endif
