/*
 * The bits that an index keeps for a molecule.
 *
 * They come from invariants: what is known about each atom and bond.  A stored molecule gives every
 * invariant, a pattern only those that each of its matches must share, and the same code turns both
 * into bits.  Fewer invariants never set more bits, so a pattern's bits are among those of any hit.
 */
#ifndef MOTIF_SIGNATURE_H
#define MOTIF_SIGNATURE_H

#include "match/profile.h"

/* Changes whenever any molecule's bits do.  Indexes record it. */
#define SIGNATURE_SCHEME 1

#define DEFAULT_SIGNATURE_BYTES 384
#define MIN_SIGNATURE_BYTES 32
#define MAX_SIGNATURE_BYTES 1024
#define MAX_SIGNATURE_WORDS (MAX_SIGNATURE_BYTES / 8)

/*
 * The first words of a signature hold only what the forgiving match preserves.  They alone may be
 * tested when the stored molecule is the query.
 */
static inline int
signature_forgiving_words(int word_count)
{
	return word_count * 3 / 8;
}

/* Fills the words.  False if the molecule is too rich to enumerate; then they are incomplete. */
extern bool molecule_signature(const Molecule *molecule, Arena *arena, uint64_t *words,
							   int word_count);

/* Adds the bits that a part of a pattern needs. */
extern void add_part_signature(const PatternPart *part, const PartProfile *profile, Arena *arena,
							   uint64_t *words, int word_count);

#endif
