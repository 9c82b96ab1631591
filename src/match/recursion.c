#include "match/recursion.h"

static AtomSet
match_recursively(Matcher *matcher, int number, int chunk, AtomSet candidates)
{
	PartState *state = matcher_prepare_part(matcher, number);
	const PartPlan *part = &matcher->plan->parts[number];
	Recursion *known;

	if (!state->possible)
		return 0;
	known = &state->recursions[chunk];
	candidates &= matcher_sets(matcher, chunk)[part->steps[0].expr];
	for (AtomSet open = candidates & ~known->asked; open != 0; open &= open - 1)
	{
		int atom = lowest_bit(open);

		if (matcher->search_part(matcher, part, chunk * CHUNK_ATOMS + atom))
			known->matched |= bit_at(atom);
	}
	known->asked |= candidates;
	return candidates & known->matched;
}

AtomSet
matcher_narrow(Matcher *matcher, int number, int chunk, AtomSet candidates)
{
	const AtomExpr *expr = &matcher->plan->pattern.exprs.items[number];
	AtomSet found;

	candidates &= matcher_sets(matcher, chunk)[number];
	if (candidates == 0 || !expr->has_recursion)
		return candidates;
	if (expr->kind == EXPR_RECURSIVE)
	{
		host_check_stack();
		found = match_recursively(matcher, expr->left, chunk, candidates);
		return expr->negated ? candidates & ~found : found;
	}
	found = matcher_narrow(matcher, expr->left, chunk, candidates);
	if (expr->kind == EXPR_AND)
		return matcher_narrow(matcher, expr->right, chunk, found);
	return found | matcher_narrow(matcher, expr->right, chunk, candidates & ~found);
}
