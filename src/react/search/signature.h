/*
 * The bits that an index keeps for a reaction.  As for a molecule, one code signs the invariants of
 * a row and those of a query, and fewer invariants never set more bits.
 */
#ifndef MOTIF_REACTION_SIGNATURE_H
#define MOTIF_REACTION_SIGNATURE_H

#include "react/search/search_query.h"

/* Changes whenever any reaction's bits do.  Indexes record it. */
#define REACTION_SIGNATURE_SCHEME 1

/* The first words alone may be tested when the stored reaction is the query. */
static inline int
reaction_forgiving_words(int word_count)
{
	return word_count * 3 / 8;
}

/* Fills the bits.  A reaction that is too rich to enumerate gets them all. */
extern void reaction_signature(const Reaction *reaction, Arena *arena, uint8_t *bits,
							   int word_count);

/* Fills in the bits that each hit has. */
extern void reaction_query_signature(const ReactionQuery *query, Arena *arena, uint8_t *bits,
									 int word_count);

#endif
