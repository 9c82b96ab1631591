/*
 * Exact isomorphism, with direction, labels and self-loops.  Up to eight nodes the canonical order
 * is that of net/canon/small_canonical.h, and fixed for good.  Beyond, it may change with nauty.
 *
 * A host that leaves these by longjmp must call nauty_release().
 */
#ifndef MOTIF_ISOMORPHISM_H
#define MOTIF_ISOMORPHISM_H

#include "net/builder.h"

/* Fills a builder with the network, its nodes named 1, 2, 3... in canonical order. */
extern void network_canonical(const Network *network, NetworkBuilder *builder, Arena *arena);

/* Each node's orbit, from 0 in the order of their first nodes. */
extern int *network_orbits(const Network *network, Arena *arena);

/* For each node of "a" its node in "b", or NULL if they are not isomorphic. */
extern int *network_isomorphism(const Network *a, const Network *b, Arena *arena);

#endif
