/* A reaction or a transform taken as a query: a pattern for each molecule, and the atoms in pairs.
 */
#ifndef MOTIF_SEARCH_QUERY_H
#define MOTIF_SEARCH_QUERY_H

#include "match/profile.h"
#include "react/reaction.h"
#include "react/transform/transform.h"

typedef enum SearchMeaning
{
	/* Each molecule of the query has its own in the row, and mapped atoms correspond. */
	MEANING_WHOLE,

	/*
	 * The cartridge's: a role has as many molecules as the query's or more, and each of the query's
	 * is in one of them.  Maps count for nothing.
	 */
	MEANING_SIDES_APART,
} SearchMeaning;

typedef struct QueryMolecule
{
	ReactionRole role;
	Pattern pattern;
	PatternProfile profile;

	/*
	 * By atom.  A map number that stands in a reactant and in a product is a pair, and these count
	 * from 1.  Any other atom has 0, and so have all atoms of agents.
	 */
	int *pairs;
} QueryMolecule;

typedef struct ReactionQuery
{
	SearchMeaning meaning;
	QueryMolecule *molecules; /* by role */
	int count;
	int role_counts[REACTION_ROLES];
	int pair_count;
} ReactionQuery;

/* As forgiving as the query of a molecule. */
extern ReactionQuery query_of_reaction(const Reaction *reaction, SearchMeaning meaning,
									   Arena *arena);

/* It takes over the transform's patterns. */
extern ReactionQuery query_of_transform(const Transform *transform, SearchMeaning meaning,
										Arena *arena);

static inline const Graph *
query_molecule_graph(const QueryMolecule *molecule)
{
	return &pattern_whole(&molecule->pattern)->graph;
}

#endif
