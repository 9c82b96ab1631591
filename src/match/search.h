/* What the matcher's files share. */
#ifndef MOTIF_SEARCH_H
#define MOTIF_SEARCH_H

#include "match/matcher.h"

/* Atoms are tested 64 at a time.  Nearly every molecule is a single chunk. */
#define CHUNK_ATOMS 64

typedef uint64_t AtomSet;

/* What is known of one "$(...)" in one chunk. */
typedef struct Recursion
{
	AtomSet asked;
	AtomSet matched;
} Recursion;

typedef struct Backjumper Backjumper;

typedef struct PartState
{
	uint64_t generation; /* of the molecule that the rest is about */
	bool possible;
	Recursion *recursions; /* by chunk */
	Recursion first_recursion;

	/* For large molecules. */
	int *images;
	int *cursors;
	bool *used;

	Backjumper *backjumper; /* for a thorough plan; NULL until it is needed */
} PartState;

/* Gets the atom of each step.  Returns whether to go on. */
typedef bool (*MappingVisitor)(void *state, const PartPlan *part, const int *images);

struct Matcher
{
	const SearchPlan *plan;
	Molecule molecule;
	uint64_t generation; /* counts molecules */
	int chunk_count;
	AtomSet *sets; /* by chunk, then by expression */
	AtomSet *first_sets;
	PartState *parts;
	uint32_t ticks;
	uint32_t patience; /* in ticks */
	Matcher *thorough; /* takes over past that; NULL until it is needed */

	/* For a single chunk: by group of bond classes, atom and lane. */
	AtomSet (*neighbours)[CHUNK_ATOMS][BOND_LANES];
	bool has_neighbours;

	/* Built when first needed, for large molecules, stereo and counts over neighbours. */
	Arena scratch;
	Graph graph;
	uint8_t *bond_bytes;
	int *components;

	MappingVisitor visit;
	void *visit_state;
};

/* matcher.c.  The visitor may be NULL, and may meet a mapping more than once. */
extern bool matcher_search(Matcher *matcher, const uint8_t *molecule_bytes, int size,
						   MappingVisitor visit, void *state);
extern const Graph *matcher_graph(Matcher *matcher);

/* The candidates, of one chunk, that truly satisfy an expression with recursion. */
extern AtomSet matcher_narrow(Matcher *matcher, int expr, int chunk, AtomSet candidates);

/* atom_tests.c: fills the part's sets.  False if too few atoms of some kind exist. */
extern bool run_atom_tests(Matcher *matcher, const PartPlan *part);

/* constraints.c: a step's component group and stereo, once its image is set. */
extern bool step_constraints_hold(Matcher *matcher, const PartPlan *part, int step,
								  const int *images);

/*
 * backtrack_small.c, backtrack_large.c and backjump.c.  An anchor of -1 searches the whole pattern
 * and calls any visitor; another is the image of a recursive part's first atom.  The first two
 * return true when they run out of patience.
 */
extern bool backtrack_small(Matcher *matcher, const PartPlan *part, int anchor);
extern bool backtrack_large(Matcher *matcher, const PartPlan *part, int anchor);
extern bool backjump(Matcher *matcher, const PartPlan *part, int anchor);

static inline AtomSet *
matcher_sets(const Matcher *matcher, int chunk)
{
	return matcher->sets + (size_t) chunk * matcher->plan->pattern.exprs.count;
}

static inline bool
matcher_atom_fits(Matcher *matcher, int expr, int atom)
{
	int chunk = atom / CHUNK_ATOMS;

	if ((matcher_sets(matcher, chunk)[expr] & bit_at(atom)) == 0)
		return false;
	return !matcher->plan->pattern.exprs.items[expr].has_recursion ||
		   matcher_narrow(matcher, expr, chunk, bit_at(atom)) != 0;
}

/* The matcher's graph must be built.  Looks from the candidate, as the other end may be a hub. */
static inline bool
back_bond_holds(const Matcher *matcher, BackBond back_bond, const int *images, int atom)
{
	int from = images[back_bond.step];
	int bond = graph_find_edge(&matcher->graph, atom, from);
	BondSet accepts = matcher->plan->bond_classes[back_bond.bond_class];

	if (bond < 0)
		return false;
	if (matcher->graph.edges[bond].from != from)
		accepts = bond_set_reversed(accepts);
	return accepts >> (matcher->bond_bytes[bond] & BOND_CODE_MASK) & 1;
}

static inline bool
matcher_has_given_up(const Matcher *matcher)
{
	return UNLIKELY(matcher->ticks > matcher->patience);
}

/* Called at each dead end.  Returns whether to give up. */
static inline bool
matcher_is_tired(Matcher *matcher)
{
	host_tick(&matcher->ticks);
	return matcher_has_given_up(matcher);
}

/* Whether the search ends with this complete mapping. */
static inline bool
matcher_accept(Matcher *matcher, int anchor, const int *images)
{
	const PartPlan *whole;

	/* A recursive part that has given up may have let a wrong atom in. */
	if (anchor >= 0 || matcher->visit == NULL || matcher_has_given_up(matcher))
		return true;
	whole = search_plan_whole(matcher->plan);
	if (!matcher->visit(matcher->visit_state, whole, images))
		return true;
	matcher->ticks += whole->step_count / 4;
	return false;
}

#endif
