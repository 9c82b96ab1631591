/* A place in a SMILES or SMARTS, and the tokens that the two share. */
#ifndef MOTIF_SCANNER_H
#define MOTIF_SCANNER_H

#include "base/arena.h"
#include "base/problem.h"
#include "chem/arrangement.h"
#include "chem/terms.h"

typedef struct Scanner
{
	const char *text;
	const char *at;
	Arena *arena;
	Problem *problem;
} Scanner;

static inline int
scanner_position(const Scanner *scanner)
{
	return (int) (scanner->at - scanner->text) + 1;
}

static inline bool
scanner_take(Scanner *scanner, char c)
{
	if (*scanner->at != c)
		return false;
	scanner->at++;
	return true;
}

static inline bool
scanner_at_digit(const Scanner *scanner)
{
	return *scanner->at >= '0' && *scanner->at <= '9';
}

static inline bool
is_blank(char c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

extern void scanner_skip_blanks(Scanner *scanner);

/* Reports that "expected" should stand here, and what does. */
extern bool scanner_unexpected(Scanner *scanner, const char *expected);

/* Reads a number from a closed set, such as an atomic number.  "name" is for the report. */
extern bool scanner_read_code(Scanner *scanner, const char *name, int highest, int *code);

/* Reads a number that only a limit of ours bounds. */
extern bool scanner_read_number(Scanner *scanner, const char *name, int limit, int *number);

/* Reads "+", "++" or "+2", or the same with "-". */
extern bool scanner_read_charge(Scanner *scanner, int *charge);

/* A mark of chirality is a Parity, or one such as "@OH12", whose number is 0 if it has none. */
#define MARKS_OF_SHAPE 32

static inline int
shape_mark(StereoShape shape, int number)
{
	return ((int) shape + 1) * MARKS_OF_SHAPE + number;
}

static inline StereoShape
shape_of_mark(int mark)
{
	return (StereoShape) (mark / MARKS_OF_SHAPE - 1);
}

static inline int
number_of_mark(int mark)
{
	return mark % MARKS_OF_SHAPE;
}

extern bool scanner_read_chirality(Scanner *scanner, int *mark);

/* Skips a trailing name.  A second line is refused, since it would be lost. */
extern bool scanner_skip_name(Scanner *scanner);

#endif
