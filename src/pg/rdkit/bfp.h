/* A bfp is whole bytes and knows no scheme, so a restored one compares with a new one. */
#ifndef MOTIF_RDKIT_BFP_H
#define MOTIF_RDKIT_BFP_H

#include "pg/fingerprint/fingerprint_value.h"

/* One that was cast from a fingerprint still has that scheme, which this passes over. */
static inline Fingerprint
bfp_view(Datum datum)
{
	Fingerprint print = fingerprint_view(datum);

	print.kind = (FingerprintKind){SCHEME_EXTERNAL, 0, 8 * print.size};
	return print;
}

/* To the cartridge, two empty fingerprints have a Tanimoto similarity of 1. */
static inline double
bfp_similarity(Measure measure, Overlap overlap)
{
	if (unlikely(overlap.first + overlap.second == 0) && measure == MEASURE_TANIMOTO)
		return 1;
	return similarity(measure, overlap);
}

#endif
