#include "motif/sample/rand_esu.h"

#include <math.h>

#include "base/progress.h"
#include "motif/esu.h"

#define LONGEST_GAP 0x1p62

typedef struct RandEsu
{
	Esu esu;
	int size;
	const double *probabilities;
	Random *random;
	ClassTable *table;
	uint32_t ticks;

	/* By place, how many steps to pass over before the next is taken: a skipped step is free. */
	int64_t gaps[SMALL_MAX_NODES];
} RandEsu;

static int64_t
draw_gap(RandEsu *sampler, int place)
{
	double probability = sampler->probabilities[place];

	if (probability == 1)
		return 0;
	return (int64_t) fmin(log1p(-random_fraction(sampler->random)) / log1p(-probability),
						  LONGEST_GAP);
}

/* The next of a range of steps to take, or the end of the range. */
static inline int
next_step(RandEsu *sampler, int place, int from, int end)
{
	int64_t gap = sampler->gaps[place];

	if (gap >= end - from)
	{
		sampler->gaps[place] -= end - from;
		return end;
	}
	sampler->gaps[place] = draw_gap(sampler, place);
	return from + (int) gap;
}

static void
descend(RandEsu *sampler, int place, int node, int from, int end)
{
	Esu *esu = &sampler->esu;

	if (place == sampler->size - 1)
	{
		int number = esu_classify(esu, place, node, sampler->table);

		host_tick(&sampler->ticks);
		add_to_count(&sampler->table->classes[number].count, 1);
		return;
	}
	end = esu_enter(esu, place, node, end);
	for (int i = from; (i = next_step(sampler, place + 1, i, end)) < end; i++)
		descend(sampler, place + 1, esu->candidates[i], i + 1, end);
	esu_leave(esu, place);
}

double *
rand_esu_sample(const LinkGraph *graph, int size, const double *probabilities, Random *random,
				ClassTable *table)
{
	RandEsu sampler = {esu_start(graph, table->arena), size, probabilities, random, table};
	Progress progress = progress_start("motif_sample");
	int end = graph->node_count;
	double fraction = 1;
	double *estimates;

	for (int place = 0; place < size; place++)
	{
		sampler.gaps[place] = draw_gap(&sampler, place);
		fraction *= probabilities[place];
	}
	for (int root = 0; (root = next_step(&sampler, 0, root, end)) < end; root++)
	{
		progress_update(&progress, graph->adjacency.first[root], graph->adjacency.first[end]);
		descend(&sampler, 0, root, 0, 0);
	}
	progress_finish(&progress);
	estimates = ARENA_ARRAY(table->arena, double, table->class_count);
	for (int i = 0; i < table->class_count; i++)
		estimates[i] = (double) table->classes[i].count / fraction;
	return estimates;
}

/* To skip a step near the root would drop a whole hub, so the first two places skip none. */
void
rand_esu_probabilities(double fraction, int size, double *probabilities)
{
	int certain = MIN_OF(2, size - 1);

	for (int place = 0; place < size; place++)
		probabilities[place] = place < certain ? 1 : pow(fraction, 1.0 / (size - certain));
}
