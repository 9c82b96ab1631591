/* Substructure matching on a stored molecule's bytes. */
#ifndef MOTIF_MATCHER_H
#define MOTIF_MATCHER_H

#include "match/plan.h"

/* A plan and the working memory for it, to be used on one molecule after another. */
typedef struct Matcher Matcher;

/* Lives in the plan's arena. */
extern Matcher *matcher_create(const SearchPlan *plan);

/* Rejects most misses from the first bytes alone.  matcher_finds() does not repeat it. */
static inline bool
search_plan_may_match(const SearchPlan *plan, const uint8_t *molecule_bytes)
{
	return summary_covers(summary_load(molecule_bytes + MOLECULE_SUMMARY_AT), plan->summary) &&
		   molecule_atom_count(molecule_bytes) >= plan->least_atoms;
}

extern bool matcher_finds(Matcher *matcher, const uint8_t *molecule_bytes, int size);

/* For estimates: gives up after a few thousand dead ends, and then says yes. */
extern bool matcher_probably_finds(Matcher *matcher, const uint8_t *molecule_bytes, int size);

/* Gets the molecule's atom for each of the pattern's.  Returns whether to go on. */
typedef bool (*MatchVisitor)(void *state, const int *atoms, int atom_count);

#define MAX_MATCH_MEGABYTES 512
#define MAX_MATCH_BYTES ((size_t) MAX_MATCH_MEGABYTES << 20)

/* Visits one mapping for each distinct set of matched atoms.  False if they outgrow the limit. */
extern bool matcher_visit_matches(Matcher *matcher, const Molecule *molecule, Arena *arena,
								  MatchVisitor visit, void *state);

/*
 * Visits each way of placing the pattern's labelled atoms, and some more than once.  "mapping" has
 * room for the pattern's atoms.
 */
extern void matcher_visit_mappings(Matcher *matcher, const Molecule *molecule, int *mapping,
								   MatchVisitor visit, void *state);

#endif
