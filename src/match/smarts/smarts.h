/* What the files of the SMARTS reader share. */
#ifndef MOTIF_SMARTS_H
#define MOTIF_SMARTS_H

#include "chem/draft.h"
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
	int map;
	bool has_chirality;
	uint8_t shape_mark;	   /* its "@SP1" or the like, or else its last "@" or "@@" */
	bool may_be_implicit;  /* a block says that a hydrogen that is only a count will do */
	uint8_t drawn_parity;  /* from a wedge in a CXSMARTS block, where it has no "@" */
	bool has_one_hydrogen; /* an "H" or "H1" gives it a place among a centre's ligands */
	bool names_hydrogen;   /* "#1", or the "H" of "[H]" */
	bool has_alternatives;
	bool has_label; /* an isotope or a charge */
} SmartsAtom;

#define ALL_BONDS ((BondSet) (BONDS_IN_CHAINS | BONDS_IN_RINGS))
#define IMPLIED_BOND ((BondSet) (BONDS_OF_KIND(BOND_SINGLE) | BONDS_OF_KIND(BOND_AROMATIC)))

/* A WrittenBond's meaning is a BondSet and these flags. */
#define WAS_WRITTEN (1 << 16)
#define STARTS_WITH_DOUBLE (1 << 17)

typedef struct PartReader
{
	SmartsReader *reader;
	SmartsAtom *atoms;
	int count;
	int capacity;
	Notation notation;
	int *numbers; /* by written atom: its number in the part, or -1 for a merged hydrogen or a
					 pendant */
	int8_t *block_parities;	   /* by written bond, or -1, from a CXSMARTS block; NULL without one */
	Arrangement *arrangements; /* by written atoms */
	int arrangement_count;
} PartReader;

static inline BondSet
written_set(const WrittenBond *bond)
{
	return bond->meaning != 0 ? (BondSet) bond->meaning : IMPLIED_BOND;
}

/* smarts_atom.c */
extern bool smarts_read_atom(SmartsReader *reader, Scanner *scanner, SmartsAtom *atom);

/* cxsmarts.c: applies the marks of arrangements, and any block after the outermost part. */
extern bool cxsmarts_read(PartReader *in, Scanner *scanner);

/* smarts_read.c: reads a part and appends it to the pattern. */
extern bool smarts_read_part(SmartsReader *reader, Scanner *scanner);

/* The same, for a caller that needs the part as it was written. */
extern bool smarts_read_written_part(SmartsReader *reader, Scanner *scanner, PartReader *in);

/* Exchanges from an atom's written ligands to ascending order, with what is missing last. */
extern int count_written_swaps(const PartReader *in, int atom);

#endif
