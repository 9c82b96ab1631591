/* The state of a search, which can stop at any match and go on later. */
#ifndef MOTIF_NET_STATE_H
#define MOTIF_NET_STATE_H

#include "base/dead_ends.h"
#include "base/progress.h"
#include "net/search/node_list.h"
#include "net/search/plan.h"

/* From this many edges on, it pays to fit the plan and the numbering to the network. */
#define LARGE_NETWORK 500

/* Owners of a node; any other is the number of a step plus one. */
#define OWNER_NONE 0
#define OWNER_PAST_MATCH UINT16_MAX

typedef struct Level
{
	const int *next; /* the candidates that are left */
	const int *stop; /* those from here on are kept for later twins, or are known to fail */
	const int *end;
	int64_t placed_at; /* the work done when it last took a node */

	/* All its candidates.  They hold until a step that they rely on takes another node. */
	NodeList listed;
	int64_t listed_at; /* 0 before the first time */
	int *buffer;
	int capacity;
	NodeList domain; /* of a step without an edge to an earlier one: all nodes that fit; found on
						first use */
} Level;

/* A flag for each edge.  A pair's slot is its position in "out"; the self-loops' follow. */
typedef struct TakenEdges
{
	bool *flags;
	int *first; /* by slot; NULL if every bundle is one edge */
} TakenEdges;

struct NetQuery;
typedef struct NetSearch NetSearch;

struct NetSearch
{
	const NetPlan *plan;
	Network network;
	LabelBinding labels;
	Arena *arena;

	int depth; /* the steps before it are placed; NO_STEP at the end */
	bool is_begun;
	Level *levels;		 /* by step, and one past the last */
	int *nodes;			 /* by step */
	DeadEnds *dead_ends; /* by step */
	uint16_t *owners;	 /* by node */
	TakenEdges taken;	 /* all NULL if occurrences may share edges */

	int64_t work; /* in nodes looked at */
	int64_t next_pause;
	int64_t budget; /* past so much work it ends, though its depth is not NO_STEP */

	/* Asked once, when the search has grown long, whether it cannot succeed.  May be NULL. */
	bool (*is_hopeless)(struct NetQuery *query, const Network *network);
	struct NetQuery *query;

	const char *task; /* or NULL, to report no progress */
	Progress progress;
};

static inline const Adjacency *
back_edge_lists(const NetSearch *search, const BackEdge *back_edge)
{
	return back_edge->is_inbound ? &search->network.in : &search->network.out;
}

#endif
