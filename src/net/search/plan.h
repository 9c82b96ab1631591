/*
 * The order in which a search places a pattern's nodes, and what each must satisfy.
 *
 * Twins are nodes that can be exchanged without changing the pattern, such as the leaves of a star.
 * They are placed on ascending nodes.  Other symmetries are broken likewise (Grochow and Kellis):
 * a node must lie below all that it can be exchanged with while the earlier ones stay put.
 */
#ifndef MOTIF_SEARCH_PLAN_H
#define MOTIF_SEARCH_PLAN_H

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

/* What must, or must not, join a node to an earlier one. */
typedef struct NetTie
{
	int step;
	int bundle;		 /* of the pattern; NO_EDGE if there must be none */
	bool is_inbound; /* points at the earlier node */
} NetTie;

typedef struct NetStep
{
	int node;
	int label;
	int loop;
	int out_degree; /* both 0 if the ties imply them */
	int in_degree;

	NetTie *ties; /* those with edges first */
	int tie_count;
	int edge_tie_count;
	bool needs_filter; /* not every node that has the ties will do */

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

/*
 * The pattern must have a node.  "frequencies", by label of the pattern, lets the search start with
 * rare ones; it may be NULL.
 */
extern NetPlan *net_plan(const LabelTree *labels, MatchMode mode, const int *frequencies,
						 Arena *arena);

#endif
