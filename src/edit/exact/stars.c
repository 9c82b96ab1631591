/*
 * Star inequalities (Grötschel and Wakabayashi).  In a cluster graph, the edges from a centre to a
 * set of leaves exceed the edges among the leaves by one at most.  With two leaves this is the row
 * of a conflict; with more, it cuts off the solution that sets every edge to a half.
 */
#include "edit/exact/stars.h"

#define MOST_LEAVES 24
#define STARS_PER_CENTRE 4
#define SMALLEST_GAIN 0.02F

typedef struct Star
{
	int centre;
	int leaves[MOST_LEAVES];
	int leaf_count;
	int *candidates;
	float *gains; /* by candidate: what it would add to the excess */
	int candidate_count;
} Star;

/* Adds the best leaves while any gains, starting with a given one.  Returns the excess. */
static float
grow_star(Program *program, Star *star, int next)
{
	float excess = 0;

	for (int i = 0; i < star->candidate_count; i++)
		star->gains[i] = program_values(program, star->centre)[star->candidates[i]];
	for (star->leaf_count = 0; next >= 0 && star->leaf_count < MOST_LEAVES;)
	{
		const float *values = program_values(program, star->candidates[next]);
		float best = SMALLEST_GAIN;

		excess += star->gains[next];
		star->gains[next] = 0;
		star->leaves[star->leaf_count++] = star->candidates[next];
		next = -1;
		for (int i = 0; i < star->candidate_count; i++)
		{
			star->gains[i] -= values[star->candidates[i]];
			if (star->gains[i] > best)
			{
				best = star->gains[i];
				next = i;
			}
		}
	}
	return excess;
}

static void
add_star(Program *program, const Star *star)
{
	PairLiteral terms[MOST_LEAVES * (MOST_LEAVES + 1) / 2];
	int count = 0;

	for (int a = 0; a < star->leaf_count; a++)
	{
		terms[count++] = (PairLiteral){{star->centre, star->leaves[a]}, false};
		for (int b = 0; b < a; b++)
			terms[count++] = (PairLiteral){{star->leaves[a], star->leaves[b]}, true};
	}
	program_add_row(program, terms, count, star->leaf_count - 1);
}

/* In random order, so that ties fall differently each time. */
static void
list_candidates(Program *program, Star *star)
{
	const Neighbours *support = &program->support[star->centre];

	star->candidate_count = 0;
	for (int i = 0; i < support->count; i++)
	{
		int other;

		if (program_values(program, star->centre)[support->nodes[i]] <= SMALLEST_GAIN)
			continue;
		other = random_below(&program->task->job->random, star->candidate_count + 1);
		star->candidates[star->candidate_count++] = star->candidates[other];
		star->candidates[other] = support->nodes[i];
	}
}

void
program_separate_stars(Program *program, double margin)
{
	Star star = {.candidates = program->spare_nodes, .gains = program->spare_values};

	if (program->task->job->set->family != FAMILY_CLUSTER)
		return;
	for (star.centre = 0; star.centre < program->size; star.centre++)
	{
		int added = 0;

		if (job_seconds_left(program->task->job) <= 0)
			break;
		list_candidates(program, &star);
		for (int first = 0; first < star.candidate_count && added < STARS_PER_CENTRE; first++)
		{
			host_check_cancel();
			if (grow_star(program, &star, first) > 1 + margin && star.leaf_count > 2)
			{
				add_star(program, &star);
				added++;
			}
		}
	}
}
