/*
 * Recursive SMARTS, worked out only for the atoms that a search reaches.
 *
 * The atom tests take "$(...)" for true, so their sets are upper bounds.  When a search wants such
 * an atom, the inner part is searched with its first atom anchored there, and the answer is kept
 * for the rest of the molecule.  For "C[$(C=O)]", only carbons next to a placed carbon are ever
 * asked.
 */
#ifndef MOTIF_MATCH_RECURSION_H
#define MOTIF_MATCH_RECURSION_H

#include "match/atom_tests.h"

/* The candidates, of one chunk, that truly satisfy an expression with recursion. */
extern AtomSet matcher_narrow(Matcher *matcher, int expr, int chunk, AtomSet candidates);

/* Runs a part's atom tests, once for each molecule. */
static inline PartState *
matcher_prepare_part(Matcher *matcher, int number)
{
	const PartPlan *part = &matcher->plan->parts[number];
	PartState *state = &matcher->parts[number];

	if (state->generation == matcher->generation)
		return state;
	state->generation = matcher->generation;
	state->first_recursion = (Recursion){0, 0};
	state->recursions = &state->first_recursion;
	state->backjumper = NULL;
	state->possible =
		part->step_count <= matcher->molecule.atom_count && run_atom_tests(matcher, part);
	if (matcher->chunk_count > 1 && state->possible)
	{
		Arena *scratch = &matcher->scratch;

		state->recursions = ARENA_ZEROS(scratch, Recursion, matcher->chunk_count);
		state->images = ARENA_ARRAY(scratch, int, part->step_count);
		state->cursors = ARENA_ARRAY(scratch, int, part->step_count);
		state->used = ARENA_ZEROS(scratch, bool, matcher->molecule.atom_count);
	}
	return state;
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

#endif
