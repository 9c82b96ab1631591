/* The search in a molecule of more than 64 atoms, over adjacency lists. */
#include "match/backtrack_large.h"

#include "match/constraints.h"
#include "match/recursion.h"

static bool
candidate_fits(Matcher *matcher, const PartPlan *part, const PartState *state, int depth)
{
	const Step *step = &part->steps[depth];
	const int *images = state->images;
	int atom = images[depth];

	if (state->used[atom] || (step->after != NO_STEP && atom < images[step->after]))
		return false;
	for (int i = 0; i < step_back_bond_count(step); i++)
	{
		if (!back_bond_holds(matcher, step_back_bond(step, i), images, atom))
			return false;
	}
	return matcher_atom_fits(matcher, step->expr, atom) &&
		   (step->is_plain || step_constraints_hold(matcher, part, depth, images));
}

/* The step's next atom to try, or -1. */
static int
next_candidate(const Matcher *matcher, const Step *step, PartState *state, int depth, int anchor)
{
	int cursor = state->cursors[depth]++;
	int parent;

	if (depth == 0 && anchor >= 0)
		return cursor == 0 ? anchor : -1;
	if (step->back_bonds[0].step == NO_STEP)
		return cursor < matcher->graph.node_count ? cursor : -1;
	parent = state->images[step->back_bonds[0].step];
	if (cursor == graph_degree(&matcher->graph, parent))
		return -1;
	return graph_links(&matcher->graph, parent)[cursor].node;
}

bool
backtrack_large(Matcher *matcher, const PartPlan *part, int anchor)
{
	PartState *state = &matcher->parts[part - matcher->plan->parts];
	int *images = state->images;
	bool found = false;
	int depth = 0;

	matcher_graph(matcher);
	state->cursors[0] = 0;
	while (!found && !(found = matcher_spend_tick(matcher)))
	{
		images[depth] = next_candidate(matcher, &part->steps[depth], state, depth, anchor);
		if (images[depth] < 0)
		{
			if (depth == 0)
				break;
			state->used[images[--depth]] = false;
		}
		else if (!candidate_fits(matcher, part, state, depth))
			continue;
		else if (depth + 1 == part->step_count)
			found = matcher_accept(matcher, anchor, images);
		else
		{
			const Step *next = &part->steps[depth + 1];
			bool follows_twin = next->back_bonds[0].step == NO_STEP && next->after != NO_STEP;

			state->used[images[depth++]] = true;
			state->cursors[depth] = follows_twin ? images[next->after] : 0;
		}
	}
	while (depth > 0)
		state->used[images[--depth]] = false;
	return found;
}
