/* A search among fingerprints, as an index gets it. */
#ifndef MOTIF_SIMILARITY_SEARCH_H
#define MOTIF_SIMILARITY_SEARCH_H

#include "pg/fingerprint/fingerprint_value.h"
#include "pg/strategy.h"

/* Several keys must fit on an index page. */
#define MAX_INDEXED_BITS 16384

typedef struct FingerprintQuery
{
	Fingerprint fingerprint;
	Measure measure;
	double threshold; /* for the strategies that have one */
} FingerprintQuery;

static inline Measure
measure_of_strategy(Strategy strategy)
{
	bool is_dice = strategy == STRATEGY_DICE || strategy == STRATEGY_DICE_DISTANCE;

	return is_dice ? MEASURE_DICE : MEASURE_TANIMOTO;
}

extern FingerprintQuery fingerprint_query(Strategy strategy, Datum argument);

/* Where the setting for % or # is kept. */
extern const double *threshold_setting(Measure measure);

extern void require_indexable(FingerprintKind kind);

extern void define_similarity_settings(void);

#endif
