/* What the files of the SMARTS reader share. */
#ifndef MOTIF_SMARTS_H
#define MOTIF_SMARTS_H

#include "chem/smiles/notation.h"
#include "match/pattern.h"

#define MAX_SMARTS_NESTING 32
#define MAX_ATOM_PRIMITIVES 1000

typedef struct SmartsReader
{
	Pattern *pattern;
	int part_capacity;
	int nesting;
	int atom_count; /* in all finished parts */
} SmartsReader;

/* An atom's expression, and what its spelling says beyond that. */
typedef struct SmartsAtom
{
	int expr;
	int primitive_count;
	bool has_chirality;
	bool has_one_hydrogen; /* an "H" or "H1" gives it a place among a centre's ligands */
	bool names_hydrogen;   /* "#1", or the "H" of "[H]" */
	bool has_alternatives;
	bool has_label; /* an isotope or a charge */
} SmartsAtom;

/* smarts_atom.c */
extern bool smarts_read_atom(SmartsReader *reader, Scanner *scanner, SmartsAtom *atom);

/* smarts_read.c: reads a part and appends it to the pattern. */
extern bool smarts_read_part(SmartsReader *reader, Scanner *scanner);

#endif
