/* What the indexes on molgraph share: a row's signature, and a query's test of it. */
#ifndef MOTIF_SCREENING_H
#define MOTIF_SCREENING_H

#include "pg/mol/query.h"

#include "utils/relcache.h"

/*
 * A molecule too rich to enumerate gets all bits.  So it passes every screen, and as a query it
 * admits every row.
 */
extern void sign_molgraph(Bytes molgraph, uint8_t *signature, int word_count);

/* Fills the query's screen, or for STRATEGY_WITHIN its signature. */
extern void query_prepare_for_index(MolQuery *query, int signature_words);

/* A row with all bits set may be one that was too rich, so it is always a "maybe". */
extern bool may_lie_within(const uint8_t *whole, const uint8_t *row, int word_count);

extern bool query_admits(const MolQuery *query, const uint8_t *signature);

extern void warn_of_signature_scheme(Relation index);

#endif
