/*
 * What the indexes on netgraph share: a row's signature, and a query's test of it.  A row whose
 * direction clashes with the query's always passes, so that its recheck raises a scan's error.
 */
#ifndef MOTIF_NETGRAPH_SCREENING_H
#define MOTIF_NETGRAPH_SCREENING_H

#include "pg/net/netgraph_value.h"

#include "net/search/signature.h"
#include "screen/screen.h"

extern void sign_netgraph(Datum netgraph, uint8_t *signature, int word_count);

/* For the rows that may contain a pattern. */
extern Screen screen_for_network(const Network *pattern, int word_count, Arena *arena);

/* For the rows that a network may contain: they have no other bits, or they have the flag. */
typedef struct WithinScreen
{
	uint8_t *bits;
	SignatureFlag clash;
} WithinScreen;

extern WithinScreen screen_within_network(const Network *network, int word_count, Arena *arena);

#endif
