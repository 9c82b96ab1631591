/* The measures of similarity between two strings of bits. */
#ifndef MOTIF_SIMILARITY_H
#define MOTIF_SIMILARITY_H

#include "base/popcount.h"

typedef enum Measure
{
	MEASURE_TANIMOTO,
	MEASURE_DICE,
} Measure;

/* Operators and indexes all use this, so they agree at a threshold too.  Empty strings give 0. */
static inline double
similarity(Measure measure, Overlap overlap)
{
	int total = overlap.first + overlap.second;

	if (total == 0)
		return 0;
	return measure == MEASURE_DICE ? 2.0 * overlap.common / total
								   : (double) overlap.common / (total - overlap.common);
}

/* No more than the common bits that two strings with "total" bits need to reach a threshold. */
static inline int
least_common_bits(Measure measure, double threshold, int total)
{
	double share = measure == MEASURE_DICE ? threshold / 2 : threshold / (1 + threshold);

	if (threshold <= 0 || threshold > 1)
		return threshold <= 0 ? 0 : total + 1;
	return (int) (share * total + 0.999999);
}

static inline double
tversky_similarity(Overlap overlap, double alpha, double beta)
{
	double total = overlap.common + alpha * (overlap.first - overlap.common) +
				   beta * (overlap.second - overlap.common);

	return total == 0 ? 0 : overlap.common / total;
}

#endif
