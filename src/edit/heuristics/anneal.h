/*
 * Annealing for the families in which a member is one number for each node, and the best place for
 * a node can be read off its neighbours.  All of it is in integers, so every machine agrees.
 */
#ifndef MOTIF_ANNEAL_H
#define MOTIF_ANNEAL_H

#include "base/bits.h"
#include "edit/task/task.h"

/* At this temperature, a choice that costs one edit more is about half as likely. */
#define ONE_EDIT_HOT 256

/* At this one, chance only breaks ties. */
#define FROZEN 1

#define NOISE_PER_EDIT (256 * ONE_EDIT_HOT)

/* Exponentially distributed, from the logarithm of a random word. */
static inline int64_t
thermal_noise(Random *random, int temperature)
{
	uint64_t word = random_next(random) | 256;

	return (int64_t) (256 * (63 - highest_bit(word)) + (word & 255)) * temperature;
}

/* The best of several options, once each has had its noise added. */
typedef struct AnnealMove
{
	int option;
	int saving; /* in edits */
	int64_t score;
} AnnealMove;

#define NO_CHOICE ((AnnealMove){.score = INT64_MIN})

static inline void
consider(AnnealMove *choice, int option, int saving, Random *random, int temperature)
{
	int64_t score = (int64_t) saving * NOISE_PER_EDIT + thermal_noise(random, temperature);

	if (score > choice->score)
		*choice = (AnnealMove){option, saving, score};
}

typedef struct Annealer Annealer;
struct Annealer
{
	Task *task;
	int *places; /* by node */
	int64_t edits;
	uint32_t ticks;

	/* Derives the rest of the state from the places, and counts the edits. */
	void (*load)(Annealer *annealer);

	/* Takes a node out and puts it back in a good place. */
	void (*move)(Annealer *annealer, int node, int temperature);
};

/* Starts from the places, and leaves the best that it saw in them. */
extern void anneal(Annealer *annealer);

#endif
