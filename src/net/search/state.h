/*
 * The state of a search, which can stop at any match and go on later.
 *
 * A step's candidates are an intersection of neighbour lists.  When it runs out of them, the search
 * jumps back to the latest step that is to blame (see base/dead_ends.h).  So a part of a pattern
 * that cannot be placed is not tried again for each placing of an unrelated part.
 */
#ifndef MOTIF_BACKTRACK_H
#define MOTIF_BACKTRACK_H

#include "base/dead_ends.h"
#include "base/progress.h"
#include "net/search/node_list.h"
#include "net/search/search.h"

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
	NodeList domain; /* of a step without an edge tie: all nodes that fit; found on first use */
} Level;

/* A flag for each edge.  A pair's slot is its position in "out"; the self-loops' follow. */
typedef struct TakenEdges
{
	bool *flags;
	int *first; /* by slot; NULL if every bundle is one edge */
} TakenEdges;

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
	int64_t patience;	 /* past so much work it ends, though its depth is not NO_STEP */
	NetQuery *unchecked; /* NULL once each of its parts is known to occur */
	const char *task;	 /* or NULL, to report no progress */
	Progress progress;
};

extern NetSearch *backtrack_create(const NetPlan *plan, const Network *network,
								   const LabelBinding *labels, Arena *arena);

/*
 * Goes on to the next placing of the steps before "goal".  Unless that is all of them, the goal's
 * level then holds candidates for it and its later twins.
 */
extern bool backtrack_advance(NetSearch *search, int goal);

/* Lifts the nodes from "step" on, which goes on with its next candidate. */
extern void backtrack_retreat(NetSearch *search, int step);

/* candidates.c.  The steps that this one relies on must be placed.  It may list placed nodes. */
extern NodeList list_candidates(NetSearch *search, int number);

typedef enum Outcome
{
	OUTCOME_ABSENT,
	OUTCOME_FOUND,
	OUTCOME_GIVEN_UP,
} Outcome;

/* search.c */
extern Outcome find_one(NetQuery *query, const Network *network, int64_t patience);

/* parts.c.  Whether a component of a disconnected pattern does not occur even alone. */
extern bool lacks_a_part(NetQuery *query, const Network *network);

/* count.c */
extern int64_t count_occurrences(NetSearch *search);

/* sharing.c */
extern int64_t count_greedily(NetSearch *search, Sharing sharing);

/* Whether the edges that a step would use at this node are all still free. */
extern bool edges_are_free(NetSearch *search, const NetStep *step, int node);

static inline const Adjacency *
tie_lists(const NetSearch *search, const NetTie *tie)
{
	return tie->is_inbound ? &search->network.in : &search->network.out;
}

#endif
