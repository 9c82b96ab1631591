/*
 * A pattern compiled for search (Kriege §3.3): tests that sort a molecule's atoms into bit sets,
 * and an order of the pattern's atoms in which each is a neighbour of an earlier one, rarest first.
 */
#ifndef MOTIF_MATCH_PLAN_TYPES_H
#define MOTIF_MATCH_PLAN_TYPES_H

#include "match/profile.h"

/* Neighbour sets are built for this many classes of bond in one pass over the bonds. */
#define BOND_LANES 4

typedef enum TestKind
{
	TEST_COLUMN,	 /* a vector compare, then any records */
	TEST_NEIGHBOURS, /* a count over each atom's neighbours */
	TEST_CONSTANT,
	TEST_AND,
	TEST_OR,
} TestKind;

/* Works out the atoms that an expression allows, or may allow if it has recursion. */
typedef struct Test
{
	/* A byte passes if (byte & mask) - least <= spread.  Each is repeated to fill a vector. */
	_Alignas(16) uint8_t mask[16];
	uint8_t least[16];
	uint8_t spread[16];

	uint8_t kind;
	uint8_t fact;
	uint8_t column;
	bool needs_records;
	int expr;
	int left; /* as in the AtomExpr */
	int right;
	int needed;		 /* the part cannot match with fewer such atoms */
	uint64_t invert; /* all ones for a negated leaf */
} Test;

/* A bond from an earlier step's atom. */
typedef struct BackBond
{
	int step;
	int bond_class;
} BackBond;

typedef struct Step
{
	int expr;

	/* Of two interchangeable atoms, the later takes the higher-numbered image.  Else NO_STEP. */
	int after;

	BackBond
		back_bonds[2]; /* the first two; one alone is repeated; a component's start has NO_STEP */
	bool is_plain;	   /* nothing below applies */
	int atom;
	int more_back_bond_count;
	BackBond *more_back_bonds;
	int group;		  /* at the start of a component */
	int stereo_count; /* the stereo that can be checked once this atom is placed */
	int *stereo;	  /* an atom, the complement of a bond, or one of the items below */
} Step;

#define NO_STEP (-1)
#define FIRST_ARRANGEMENT_ITEM MAX_ATOMS
#define PENDANTS_ITEM INT32_MAX

typedef struct PartPlan
{
	const PatternPart *part;
	int test_count;
	Test *tests;
	int step_count;
	Step *steps;
	int *step_of_atom;
} PartPlan;

typedef struct SearchPlan
{
	Summary summary; /* what a molecule's must cover */
	int least_atoms;
	bool is_thorough;
	Pattern pattern;
	PatternProfile profile;
	PartPlan *parts;
	int bond_class_count;
	BondSet *bond_classes;

	/* By group of classes, bond code and lane: all ones if the class has the code. */
	uint64_t (*lanes_down)[BOND_CODE_MASK + 1][BOND_LANES];
	uint64_t (*lanes_up)[BOND_CODE_MASK + 1][BOND_LANES]; /* read from the other end */
} SearchPlan;

static inline int
step_back_bond_count(const Step *step)
{
	if (step->back_bonds[0].step == step->back_bonds[1].step)
		return step->back_bonds[0].step != NO_STEP;
	return 2 + step->more_back_bond_count;
}

static inline BackBond
step_back_bond(const Step *step, int index)
{
	return index < 2 ? step->back_bonds[index] : step->more_back_bonds[index - 2];
}

static inline const PartPlan *
search_plan_whole(const SearchPlan *plan)
{
	return &plan->parts[plan->pattern.part_count - 1];
}

#endif
