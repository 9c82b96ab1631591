/*
 * A parsed query: graphs whose atoms carry expressions and whose bonds carry sets of bond codes.
 * SMARTS and molecule queries both become one; the matcher and the screens start from it.
 */
#ifndef MOTIF_PATTERN_H
#define MOTIF_PATTERN_H

#include "base/hash_table.h"
#include "chem/molecule.h"

#define UNBOUNDED INT32_MAX

/* Negation stands on leaves alone, since SMARTS allows it nowhere else. */
typedef enum ExprKind
{
	EXPR_ANY,
	EXPR_RANGE,		/* "fact" lies from "left" to "right" */
	EXPR_RECURSIVE, /* part number "left" matches with its first atom here */
	EXPR_CHIRAL,	/* parity "left", or none if "right"; only while an atom is being read */
	EXPR_AND,		/* of the expressions "left" and "right" */
	EXPR_OR,
} ExprKind;

typedef struct AtomExpr
{
	uint8_t kind;
	uint8_t fact;
	bool negated;
	bool has_recursion; /* here or below */
	int left;
	int right;
} AtomExpr;

/* Equal expressions share a number, and operands have lower numbers than their users. */
typedef struct AtomExprs
{
	Arena *arena;
	AtomExpr *items;
	int count;
	int capacity;
	HashTable table;
} AtomExprs;

/* A bit for each bond code (a kind, and BOND_IN_RING), read from the edge's "from" atom. */
typedef uint16_t BondSet;

#define BONDS_IN_CHAINS ((BondSet) 0x00ff)
#define BONDS_IN_RINGS ((BondSet) 0xff00)
#define BONDS_OF_KIND(kind) ((BondSet) (0x0101 << (kind)))

/* The rare kinds, which screens do not tell apart. */
#define COORDINATION_BONDS                                                                         \
	((BondSet) (BONDS_OF_KIND(BOND_DONATES) | BONDS_OF_KIND(BOND_ACCEPTS) |                        \
				BONDS_OF_KIND(BOND_ZERO)))

typedef struct PatternAtom
{
	int expr;

	/*
	 * At a stereo centre, the expression for an atom that a mapping finds anticlockwise, and that
	 * for clockwise; "expr" is their disjunction.  Elsewhere all three are the same.
	 */
	int expr_if[2];
	int group; /* the component group, from 1; 0 outside any */
	int label; /* no condition, but a plan never takes atoms with different ones for each other */
	bool is_pinned; /* it bears an arrangement or pendants, so no other atom is its like */
} PatternAtom;

typedef struct PatternBond
{
	BondSet accepts;

	/* The arrangement of two reference atoms, at the "from" and "to" ends; -1 for a hydrogen. */
	uint8_t parity;
	bool or_unspecified;
	int references[2];
} PatternBond;

/* An atom with one bond that is not in the graph, because an implicit hydrogen will do for it. */
typedef struct Pendant
{
	int bearer;
	int expr;
	BondSet accepts; /* from the bearer */
} Pendant;

/* The whole pattern, or the inside of one "$(...)". */
typedef struct PatternPart
{
	Graph graph;
	PatternAtom *atoms;
	PatternBond *bonds;
	int group_count;
	Arrangement *arrangements; /* any ligand may stand at an empty place */
	int arrangement_count;
	Pendant *pendants; /* by bearer */
	int pendant_count;
} PatternPart;

typedef struct Pattern
{
	AtomExprs exprs;
	PatternPart *parts; /* each before the part that uses it, so the whole pattern is last */
	int part_count;
} Pattern;

/* smarts_read.c */
extern bool pattern_from_smarts(const char *text, Arena *arena, Problem *problem, Pattern *pattern);

/* molfile_pattern.c.  Returns the SMARTS, or NULL with a report. */
extern const char *pattern_from_molfile(const char *text, Arena *arena, Problem *problem,
										Pattern *pattern);

/* pattern.c: the forgiving query of a molecule. */
extern void pattern_from_molecule(const Molecule *molecule, Arena *arena, Pattern *pattern);

extern int expr_add(AtomExprs *exprs, AtomExpr expr);
extern int expr_range(AtomExprs *exprs, Fact fact, int low, int high);
extern int expr_and(AtomExprs *exprs, int left, int right);
extern int expr_or(AtomExprs *exprs, int left, int right);
extern int expr_negate_leaf(AtomExprs *exprs, int leaf);

static inline int
expr_constant(AtomExprs *exprs, bool value)
{
	return expr_add(exprs, (AtomExpr){.kind = EXPR_ANY, .negated = !value});
}

static inline const PatternPart *
pattern_whole(const Pattern *pattern)
{
	return &pattern->parts[pattern->part_count - 1];
}

/* Whether two atoms with like conditions may be taken for each other. */
static inline bool
pattern_atoms_are_exchangeable(const PatternAtom *a, const PatternAtom *b)
{
	return a->label == b->label && (a == b || !(a->is_pinned || b->is_pinned));
}

/* The same bonds, read from the other end. */
static inline BondSet
bond_set_reversed(BondSet set)
{
	BondSet donates = set & BONDS_OF_KIND(BOND_DONATES);
	BondSet accepts = set & BONDS_OF_KIND(BOND_ACCEPTS);

	return (BondSet) ((set ^ donates ^ accepts) | donates << 1 | accepts >> 1);
}

static inline BondSet
part_bond_from(const PatternPart *part, int bond, int atom)
{
	BondSet set = part->bonds[bond].accepts;

	return part->graph.edges[bond].from == atom ? set : bond_set_reversed(set);
}

#endif
