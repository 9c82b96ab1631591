/*
 * What a signature must hold for its molecule to match a pattern: some bits outright, and for each
 * atom with alternatives, such as [Cl,Br,$(OS)], the bits of at least one of them.
 */
#ifndef MOTIF_SCREEN_H
#define MOTIF_SCREEN_H

#include "screen/signature.h"

typedef struct ScreenWord
{
	uint64_t bits;
	int index;
} ScreenWord;

typedef struct Screen
{
	int word_count;
	ScreenWord *words;
	int choice_count;
	struct Disjunction *choices;
} Screen;

typedef struct Disjunction
{
	int option_count;
	Screen *options;
} Disjunction;

extern Screen screen_for_pattern(const Pattern *pattern, const PatternProfile *profile,
								 int signature_words, Arena *arena);

/* The screen for all the bits of a string of whole words. */
extern Screen screen_for_bits(const uint8_t *bits, int word_count, Arena *arena);

/* How many bits the screen of a pattern looks at. */
extern int screen_bit_count(const Screen *screen);

/* Holds for a union of signatures if it holds for any of them. */
extern bool screen_passes(const Screen *screen, const uint8_t *signature);

#endif
