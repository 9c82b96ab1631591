#include "edit/heuristics/anneal.h"

/* One cooling.  A large network gets no more, so time is linear in its edges. */
#define SWEEPS 200
#define FROZEN_SWEEPS 20
#define USUAL_HEAT (ONE_EDIT_HOT / 2)

/* A small one is cooled again and again, until the coolings have covered this many edges. */
#define COOLED_EDGES 20000
#define FEWEST_EDGES_PER_COOLING 3

typedef struct BestSolution
{
	int *places;
	int64_t edits;
} BestSolution;

static bool
is_over(const Task *task, const BestSolution *record)
{
	return record->edits <= task->lower_bound || task_is_over(task);
}

static void
cool(Annealer *annealer, int heat, BestSolution *record)
{
	Task *task = annealer->task;

	for (int left = SWEEPS - FROZEN_SWEEPS; left > -FROZEN_SWEEPS; left--)
	{
		/* The first sweep is cold, so that a run that is cut short has a fair answer. */
		int warmth = record->edits == INT64_MAX ? 0 : heat * left / (SWEEPS - FROZEN_SWEEPS);

		/* A random order gains nothing, and misses the cache. */
		for (int node = 0; node < task->graph.node_count; node++)
			annealer->move(annealer, node, MAX_OF(warmth, FROZEN));
		if (annealer->edits <= record->edits)
		{
			record->edits = annealer->edits;
			memcpy(record->places, annealer->places, sizeof(int) * task->graph.node_count);
		}
		if (is_over(task, record))
			break;
	}
}

/* Dense parts melt only when it is hot, and sparse ones are best improved when it is not. */
static int
random_heat(const Task *task)
{
	int degree = 2 * task->graph.edge_count / task->graph.node_count;
	int doublings = random_below(&task->job->random, highest_bit(degree + 1) + 1);

	return (USUAL_HEAT / 2 + random_below(&task->job->random, USUAL_HEAT / 2))
		   << MIN_OF(doublings, 8);
}

void
anneal(Annealer *annealer)
{
	Task *task = annealer->task;
	size_t bytes = sizeof(int) * task->graph.node_count;
	BestSolution record = {arena_alloc(task->job->scratch, bytes), INT64_MAX};
	int coolings = MIN_OF(COOLED_EDGES / (task->job->edge_count + 1),
						  task->graph.edge_count / FEWEST_EDGES_PER_COOLING);

	if (task->job->edge_count < COOLED_EDGES / 2)
		coolings = MAX_OF(coolings, 2);
	for (int i = 0; i == 0 || (i < coolings && !is_over(task, &record)); i++)
	{
		annealer->load(annealer);
		cool(annealer, i == 0 ? USUAL_HEAT : random_heat(task), &record);
		memcpy(annealer->places, record.places, bytes);
	}
}
