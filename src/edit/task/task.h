/* One graph to edit, and the best answer that any method has offered for it. */
#ifndef MOTIF_TASK_H
#define MOTIF_TASK_H

#include <limits.h>

#include "base/random.h"
#include "edit/forbidden/forbidden.h"
#include "edit/task/options.h"
#include "edit/task/pairs.h"

#define NO_ANSWER INT_MAX

/* What the components of a network share. */
typedef struct EditJob
{
	const ForbiddenSet *set;
	const EditOptions *options;
	int edge_count; /* of the whole, which sets the effort spent on each edge */
	Random random;
	double deadline;
	Arena *lasting; /* for the answers */
	Arena *scratch; /* rewound after each method */
} EditJob;

typedef struct Task
{
	EditJob *job;
	Graph graph;
	int *nodes; /* their numbers in the whole */
	int edits;	/* of the best answer, or NO_ANSWER */
	Pairs flips;
	int lower_bound;
} Task;

extern void job_start_clock(EditJob *job, double seconds);
extern double job_seconds_left(const EditJob *job);

static inline bool
task_is_solved(const Task *task)
{
	return task->edits <= task->lower_bound;
}

/* Whether there is no point in more work, or no time for it. */
static inline bool
task_is_over(const Task *task)
{
	return task_is_solved(task) || job_seconds_left(task->job) <= 0;
}

/* Keeps an answer if it is the best so far: the pairs to flip, or the edges of a free graph. */
extern void task_offer_flips(Task *task, const Pairs *flips);
extern void task_offer_edges(Task *task, const Pairs *edges);

/* Runs a method, and frees its scratch memory. */
typedef void (*Method)(Task *task);
extern void task_run(Task *task, Method method);

extern int *random_order(int count, EditJob *job);

/* The trivial graph that is free.  Flips towards it always end in a free graph. */
typedef enum TrivialGraph
{
	TRIVIAL_EDGELESS,
	TRIVIAL_COMPLETE,
	TRIVIAL_NONE,
} TrivialGraph;

extern TrivialGraph task_trivial_graph(const Task *task);

#endif
