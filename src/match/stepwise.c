#include "match/stepwise.h"

#include "match/backtrack_large.h"
#include "match/backtrack_small.h"
#include "match/constraints.h"

void
matcher_enter(Matcher *matcher, const Molecule *molecule)
{
	const Pattern *pattern = &matcher->plan->pattern;
	int chunk_count = WORDS_FOR_BITS(molecule->atom_count);

	arena_release(&matcher->scratch);
	matcher->bond_bytes = NULL;
	matcher->components = NULL;
	matcher->has_neighbours = false;
	matcher->visit = NULL;
	matcher->budget = UINT32_MAX;
	matcher->generation++;
	matcher->molecule = *molecule;
	matcher->chunk_count = chunk_count;
	matcher->search_part = chunk_count == 1 ? backtrack_small : backtrack_large;
	matcher->sets = matcher->first_sets;
	if (chunk_count > 1)
		matcher->sets =
			ARENA_ARRAY(&matcher->scratch, AtomSet, (size_t) chunk_count * pattern->exprs.count);
	matcher_prepare_part(matcher, pattern->part_count - 1);
	matcher_graph(matcher);
}

bool
matcher_constraints_hold(Matcher *matcher, const int *images)
{
	const PartPlan *whole = search_plan_whole(matcher->plan);

	for (int step = 0; step < whole->step_count; step++)
	{
		if (!whole->steps[step].is_plain && !step_constraints_hold(matcher, whole, step, images))
			return false;
	}
	return true;
}
