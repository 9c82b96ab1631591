/*
 * Finds the delimiter, the header and the structures of a SMILES or CSV file, by cutting its first
 * rows in every way and seeing which gives a column of structures.
 */
#ifndef MOTIF_LOAD_COLUMN_GUESS_H
#define MOTIF_LOAD_COLUMN_GUESS_H

#include "load/format.h"
#include "load/read/leading_rows.h"

typedef struct Guess
{
	const LeadingRows *sample; /* NULL if no structures were found */
	int header;				   /* a row of the sample, or NO_HEADER */
	int column;
	bool is_headed_as_such; /* the heading is one for structures */
} Guess;

/* If the options give the header's line, the text starts with it. */
extern Guess guess_columns(Span text, Format format, StructureKind kind, const ReadOptions *options,
						   Arena *arena);

/* Whether the heading of a guess that has one speaks of SMARTS. */
extern bool is_headed_as_smarts(Guess guess, Arena *arena);

/* -1 if nothing was found. */
static inline int
guess_score(Guess guess)
{
	return guess.sample != NULL ? guess.sample->scores[guess.column] : -1;
}

#endif
