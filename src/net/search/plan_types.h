/*
 * The order in which a search places a pattern's nodes, and what each must satisfy.
 *
 * Twins are nodes that can be exchanged without changing the pattern, such as the leaves of a star.
 * They are placed on ascending nodes.  Other symmetries are broken likewise (Grochow and Kellis):
 * a node must lie below all that it can be exchanged with while the earlier ones stay put.
 */
#ifndef MOTIF_NET_PLAN_TYPES_H
#define MOTIF_NET_PLAN_TYPES_H

#include "base/conflict_set.h"
#include "net/search/labels.h"

#define PATTERN_MAX_NODES 1000
#define NO_STEP (-1)

typedef enum MatchMode
{
	MATCH_EXISTS, /* not induced, and an occurrence may be met more than once */
	MATCH_PLAIN,
	MATCH_INDUCED,
} MatchMode;

/* An edge that must join a node to an earlier one, or that must be absent. */
typedef struct BackEdge
{
	int step;
	int bundle;		 /* of the pattern; NO_EDGE if there must be none */
	bool is_inbound; /* points at the earlier node */
} BackEdge;

typedef struct NetStep
{
	int node;
	int label;
	int loop;
	int out_degree; /* both 0 if the back edges imply them */
	int in_degree;

	BackEdge *back_edges; /* those that must be present come first */
	int back_edge_count;
	int present_count;
	bool needs_filter; /* not every node that has the back edges will do */

	int above;		 /* the step whose node this one's must exceed, or NO_STEP */
	int later_twins; /* each needs a candidate of this step, beyond the chosen one */
	int twin;		 /* an earlier twin whose remaining candidates this one narrows, or NO_STEP */
	int leader;		 /* the first of the like steps that draw on one list; see base/dead_ends.h */
	ConflictSet reliance; /* the steps that the candidates depend on */
} NetStep;

typedef struct NetPlan
{
	LabelTree labels;
	MatchMode mode;
	int step_count;
	NetStep *steps;
	int tail; /* the steps from here on take any of one set of candidates, so can be counted */
} NetPlan;

#endif
