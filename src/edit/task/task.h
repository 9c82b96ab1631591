/* One graph to edit, the best answer so far, and the methods that offer answers. */
#ifndef MOTIF_TASK_H
#define MOTIF_TASK_H

#include <limits.h>

#include "base/random.h"
#include "edit/edit.h"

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

/* Likewise a cluster graph, given for each node one that stands for its clique. */
extern void task_offer_clusters(Task *task, const int *clusters);

/* Runs a method, and frees its scratch memory. */
typedef void (*Method)(Task *task);
extern void task_run(Task *task, Method method);

extern int *random_order(int count, EditJob *job);

/* The components as tasks, smallest first, if "apart"; else the whole.  Lone nodes are left out. */
extern Task *split_into_tasks(EditJob *job, const Graph *graph, bool apart, int *count);

/* Raises the lower bound to the size of a set of conflicts that share no pair. */
extern void pack_conflicts(Task *task);

/* Walger's methods.  Each call is one iteration. */
extern void edit_by_random_flips(Task *task);
extern void edit_by_extending(Task *task);
extern void edit_by_growing(Task *task);
extern void edit_by_2k(Task *task);
extern void edit_by_moving(Task *task);

/* Methods that give a member of one family. */
extern void anneal_clusters(Task *task);
extern void anneal_split_clusters(Task *task);
extern void anneal_biclusters(Task *task);
extern void anneal_forest(Task *task);
extern void anneal_cut(Task *task);
extern void edit_to_split(Task *task);
extern void edit_to_threshold(Task *task);

/* For any set: a greedy answer, and local search from the best answer. */
extern void build_greedily(Task *task);
extern void search_locally(Task *task);

extern void edit_automatically(Task *task);

/* Improves the answer and the bound until they meet or time is up.  False if the solver failed. */
extern bool edit_exactly(Task *task, Problem *problem);

#endif
