/*
 * The grammar that SMILES and SMARTS share: chains, branches, ring closures and dots, and what
 * their order means for stereo.  A dialect reads the atoms and bonds between them.
 */
#ifndef MOTIF_NOTATION_H
#define MOTIF_NOTATION_H

#include "base/graph.h"
#include "chem/smiles/scanner.h"

typedef struct WrittenBond
{
	int meaning;		 /* the dialect's own; 0 where no symbol was written */
	int8_t direction;	 /* 1 for "/", -1 for "\", from the edge's "from" to its "to" */
	bool or_unspecified; /* "/?" */
	bool opens_bare;	 /* a ring bond with no symbol at its first number */
	int slot_from;		 /* where the bond stands among those of its "from" atom */
	int slot_to;
	int closure; /* its ring number plus 1; 0 for other bonds */
} WrittenBond;

typedef struct WrittenAtom
{
	int position;
	int group; /* the component group, from 1; 0 outside any */
	bool starts_chain;
	int closure_count;
} WrittenAtom;

typedef struct Notation
{
	Graph graph;
	WrittenAtom *atoms;
	WrittenBond *bonds;
	int group_count;
} Notation;

typedef struct Dialect
{
	/* Reads the next atom, or reports that none starts here. */
	bool (*read_atom)(Scanner *scanner, void *state);

	/* Reads a bond if one starts here. */
	bool (*read_bond)(Scanner *scanner, WrittenBond *bond);

	/* The meaning of a bond when read from its other end. */
	int (*reverse_bond)(int meaning);

	bool allows_groups;
} Dialect;

/* Reads up to white space or the end of the text; if "nested", up to an unmatched ")". */
extern bool notation_read(Scanner *scanner, const Dialect *dialect, void *state, bool nested,
						  Notation *notation);

/* Where a bond stands among those of one of its atoms. */
static inline int
notation_slot(const Notation *notation, int bond, int atom)
{
	const WrittenBond *written = &notation->bonds[bond];

	return notation->graph.edges[bond].from == atom ? written->slot_from : written->slot_to;
}

/* How many exchanges turn an atom's written neighbour order into ascending order. */
extern int notation_neighbour_swaps(const Notation *notation, int atom);

/*
 * Whether the unwritten fourth ligand of a centre with three neighbours stands an odd number of
 * places from the end of the written order.
 */
extern bool notation_fourth_ligand_is_odd(bool starts_chain, bool has_hydrogen, int closure_count,
										  bool unsaturated);

/* The direction of a bond when leaving one of its atoms. */
static inline int
notation_direction_from(const Notation *notation, int bond, int atom)
{
	int direction = (int) notation->bonds[bond].direction;

	return notation->graph.edges[bond].from == atom ? direction : -direction;
}

#endif
