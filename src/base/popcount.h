/* Bit counts over byte strings of any alignment, with the best instructions that the CPU has. */
#ifndef MOTIF_POPCOUNT_H
#define MOTIF_POPCOUNT_H

#include "base/bits.h"

/* The bits that are set in each of two strings, and in both. */
typedef struct Overlap
{
	int first;
	int second;
	int common;
} Overlap;

extern int count_string_bits(const uint8_t *bytes, size_t size);

/* The bits of "added" that "base" lacks. */
extern int count_new_bits(const uint8_t *base, const uint8_t *added, size_t size);

extern Overlap count_overlap(const uint8_t *first, const uint8_t *second, size_t size);

extern bool bits_contain(const uint8_t *whole, const uint8_t *part, size_t size);
extern void bits_unite(uint8_t *whole, const uint8_t *part, size_t size);

#endif
