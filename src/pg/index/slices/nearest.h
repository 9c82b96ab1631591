/*
 * The nearest rows that have not been returned yet.  An ordered scan cannot know how many it will
 * be asked for, so it goes over the index in rounds, and keeps more rows each time.
 */
#ifndef MOTIF_SLICES_NEAREST_H
#define MOTIF_SLICES_NEAREST_H

#include "pg/compat.h"

#include "lib/binaryheap.h"
#include "storage/itemptr.h"

/* Less similar than anything, so NULLs come last. */
#define NULL_SIMILARITY (-1.0)

typedef struct Neighbour
{
	double similarity;
	ItemPointerData tid; /* breaks ties, so that no round repeats or skips a row */
} Neighbour;

typedef struct Nearest
{
	Neighbour *rows;  /* nearest first, once a round has ended */
	binaryheap *heap; /* points into the rows, with the farthest on top */
	int count;
	int capacity;
	double threshold; /* a less similar row cannot get in */
	Neighbour last;	  /* of the rounds before */
} Nearest;

/* The first call needs a zeroed struct. */
extern void nearest_plan_round(Nearest *nearest);

/* A round that was given up can be started again. */
extern void nearest_start_round(Nearest *nearest);
extern void nearest_offer(Nearest *nearest, Neighbour row);
extern void nearest_end_round(Nearest *nearest);

#endif
