/* What a caller may ask of the editor. */
#ifndef MOTIF_TASK_OPTIONS_H
#define MOTIF_TASK_OPTIONS_H

#include "base/host.h"

typedef enum EditMethod
{
	EDIT_AUTO,
	EDIT_EXACT,
	EDIT_RANDOM_FLIP,
	EDIT_RANDOM_FLIP_UNCHANGED,
	EDIT_EXTEND,
	EDIT_GROW_REDUCE,
	EDIT_EXPLORED_GROW_REDUCE,
	EDIT_2K,
	EDIT_QUASI_THRESHOLD_MOVER,
	EDIT_METHOD_COUNT,
} EditMethod;

typedef enum NodeOrder
{
	ORDER_RANDOM,
	ORDER_DEGREE_ASCENDING,
	ORDER_DEGREE_DESCENDING,
	ORDER_CONFLICTS_ASCENDING,
	ORDER_CONFLICTS_DESCENDING,
	NODE_ORDER_COUNT,
} NodeOrder;

#define USUAL_NODE_ORDER ORDER_RANDOM

typedef struct EditOptions
{
	EditMethod method;
	int iterations; /* 0 for the method's usual number */
	NodeOrder node_order;
	double time_limit; /* in seconds, or INFINITY */
	uint64_t seed;
	int solver_megabytes;
} EditOptions;

#endif
