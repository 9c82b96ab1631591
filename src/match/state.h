/*
 * The working memory of a search in one molecule, which the matcher's files share.
 *
 * A search has a budget of dead ends.  One that passes it stops as if it had found a match, and its
 * caller asks matcher_is_over_budget() before it believes the answer.
 */
#ifndef MOTIF_MATCH_STATE_H
#define MOTIF_MATCH_STATE_H

#include "match/plan_types.h"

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
typedef struct Matcher Matcher;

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

/*
 * Places a part's atoms, and returns true at a match or past the budget.  An anchor of -1 searches
 * the whole pattern and calls any visitor; another is the image of a recursive part's first atom.
 */
typedef bool (*PartSearch)(Matcher *matcher, const PartPlan *part, int anchor);

struct Matcher
{
	const SearchPlan *plan;
	Molecule molecule;
	uint64_t generation; /* counts molecules */
	int chunk_count;
	AtomSet *sets; /* by chunk, then by expression */
	AtomSet *first_sets;
	PartState *parts;
	PartSearch search_part; /* the one that suits the plan and the molecule */
	uint32_t ticks;
	uint32_t budget;   /* in ticks */
	Matcher *thorough; /* takes over past that; NULL until it is needed */

	/* For a single chunk: by group of bond classes, atom and lane. */
	AtomSet (*neighbours)[CHUNK_ATOMS][BOND_LANES];
	bool has_neighbours;

	/* Built when first needed, for large molecules, stereo and counts over neighbours. */
	Arena scratch;
	Graph graph;
	uint8_t *bond_bytes;
	int *components;
	const Draft *annex; /* only its arrangements are read */
	int *pendant_places;

	MappingVisitor visit;
	void *visit_state;
};

extern const Graph *matcher_graph(Matcher *matcher);

static inline AtomSet *
matcher_sets(const Matcher *matcher, int chunk)
{
	return matcher->sets + (size_t) chunk * matcher->plan->pattern.exprs.count;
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
matcher_is_over_budget(const Matcher *matcher)
{
	return UNLIKELY(matcher->ticks > matcher->budget);
}

/* Called at each dead end.  Returns whether to give up. */
static inline bool
matcher_spend_tick(Matcher *matcher)
{
	host_tick(&matcher->ticks);
	return matcher_is_over_budget(matcher);
}

/* Whether the search ends with this complete mapping. */
static inline bool
matcher_accept(Matcher *matcher, int anchor, const int *images)
{
	const PartPlan *whole;

	/* A recursive part that has given up may have let a wrong atom in. */
	if (anchor >= 0 || matcher->visit == NULL || matcher_is_over_budget(matcher))
		return true;
	whole = search_plan_whole(matcher->plan);
	if (!matcher->visit(matcher->visit_state, whole, images))
		return true;
	matcher->ticks += whole->step_count / 4;
	return false;
}

static inline void
matcher_clear_scratch(Matcher *matcher)
{
	if (matcher->scratch.held > 0)
	{
		matcher->bond_bytes = NULL;
		matcher->components = matcher->pendant_places = NULL;
		matcher->annex = NULL;
		arena_release(&matcher->scratch);
	}
}

#endif
