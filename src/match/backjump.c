/*
 * The search of a thorough plan, in a molecule of any size.  It learns from its dead ends, so a
 * mismatch at one end of a peptide is not met again for each way to place the side chains.
 */
#include "match/backjump.h"

#include "base/assertion.h"
#include "base/dead_ends.h"
#include "match/constraints.h"
#include "match/recursion.h"

#define NO_ATOM (-1)

struct Backjumper
{
	Matcher *matcher;
	const PartPlan *part;
	uint16_t *owners; /* by atom: the step that has it, plus one */

	/* By step. */
	int *images;
	int *cursors;
	int *sources; /* its earliest neighbour, whose links give the candidates; or NO_STEP */
	DeadEnds *dead_ends;
};

static int
earliest_back_bond(const Step *step)
{
	int earliest = step->back_bonds[0].step;

	for (int i = 1; i < step_back_bond_count(step); i++)
		earliest = MIN_OF(earliest, step_back_bond(step, i).step);
	return earliest;
}

static Backjumper *
create_backjumper(Matcher *matcher, const PartPlan *part)
{
	Arena *arena = &matcher->scratch;
	Backjumper *search = ARENA_ARRAY(arena, Backjumper, 1);

	*search = (Backjumper){.matcher = matcher,
						   .part = part,
						   .owners = ARENA_ZEROS(arena, uint16_t, matcher->molecule.atom_count),
						   .images = ARENA_ARRAY(arena, int, part->step_count),
						   .cursors = ARENA_ARRAY(arena, int, part->step_count),
						   .sources = ARENA_ARRAY(arena, int, part->step_count),
						   .dead_ends = ARENA_ZEROS(arena, DeadEnds, part->step_count)};
	for (int step = 0; step < part->step_count; step++)
	{
		int after = part->steps[step].after;
		bool is_twin;

		search->sources[step] = earliest_back_bond(&part->steps[step]);
		is_twin = after != NO_STEP && search->sources[after] == search->sources[step];
		search->dead_ends[step].leader = is_twin ? search->dead_ends[after].leader : step;
	}
	return search;
}

static int
lowest_image(const Backjumper *search, int depth)
{
	int after = search->part->steps[depth].after;

	return after != NO_STEP ? search->images[after] + 1 : 0;
}

static void
start_step(Backjumper *search, int depth)
{
	int lowest = lowest_image(search, depth);
	ConflictSet reliance = {0};

	conflict_set_add(&reliance, search->sources[depth]);
	conflict_set_add(&reliance, search->part->steps[depth].after);
	dead_ends_start(search->dead_ends, depth, &reliance, lowest);
	search->cursors[depth] = search->sources[depth] == NO_STEP ? lowest : 0;
}

static int
next_start(Backjumper *search, int depth)
{
	int end = MIN_OF(search->matcher->molecule.atom_count, search->dead_ends[depth].ceiling);
	int expr = search->part->steps[depth].expr;
	int atom = search->cursors[depth];

	while (atom < end)
	{
		AtomSet rest =
			matcher_sets(search->matcher, atom / CHUNK_ATOMS)[expr] >> atom % CHUNK_ATOMS;

		if (rest & 1)
			break;
		atom += rest != 0 ? lowest_bit(rest) : CHUNK_ATOMS - atom % CHUNK_ATOMS;
	}
	search->cursors[depth] = atom + 1;
	return atom < end ? atom : NO_ATOM;
}

static int
next_neighbour(Backjumper *search, int depth)
{
	const Graph *graph = &search->matcher->graph;
	int source = search->images[search->sources[depth]];
	int lowest = lowest_image(search, depth);

	while (search->cursors[depth] < graph_degree(graph, source))
	{
		int atom = graph_links(graph, source)[search->cursors[depth]++].node;

		if (atom >= lowest && atom < search->dead_ends[depth].ceiling)
			return atom;
	}
	return NO_ATOM;
}

static void
add_neighbour_steps(const PartPlan *part, int atom, ConflictSet *conflicts)
{
	conflict_set_add(conflicts, part->step_of_atom[atom]);
	for_each_link (link, &part->part->graph, atom)
		conflict_set_add(conflicts, part->step_of_atom[link->node]);
}

/* Component groups, stereo groups and pendants bind atoms that lie anywhere. */
static ConflictSet
constraint_conflicts(const Backjumper *search, int depth)
{
	const PartPlan *part = search->part;
	const Step *step = &part->steps[depth];
	ConflictSet conflicts = conflict_set_all_before(step->group != 0 ? depth : 0);

	for (int i = 0; i < step->stereo_count; i++)
	{
		int item = step->stereo[i];

		if (item < 0)
		{
			add_neighbour_steps(part, part->part->graph.edges[~item].from, &conflicts);
			add_neighbour_steps(part, part->part->graph.edges[~item].to, &conflicts);
		}
		else if (item < FIRST_ARRANGEMENT_ITEM &&
				 molecule_fact(&search->matcher->molecule, search->images[part->step_of_atom[item]],
							   FACT_STEREO_GROUP) == 0)
			add_neighbour_steps(part, item, &conflicts);
		else
			return conflict_set_all_before(depth);
	}
	conflict_set_cut(&conflicts, depth);
	return conflicts;
}

/* The tests with the smallest conflict sets come first. */
static bool
admit(Backjumper *search, int depth, int atom)
{
	const Step *step = &search->part->steps[depth];
	DeadEnds *dead_ends = &search->dead_ends[depth];
	int conflicting_step = NO_STEP;
	ConflictSet conflicts;

	if (!matcher_atom_fits(search->matcher, step->expr, atom))
		return false;
	for (int i = 0; i < step_back_bond_count(step) && conflicting_step == NO_STEP; i++)
	{
		if (!back_bond_holds(search->matcher, step_back_bond(step, i), search->images, atom))
			conflicting_step = step_back_bond(step, i).step;
	}
	if (conflicting_step == NO_STEP)
		conflicting_step = search->owners[atom] - 1;
	if (conflicting_step != NO_STEP)
	{
		dead_ends_note_step(dead_ends, atom, conflicting_step);
		return false;
	}
	search->images[depth] = atom;
	if (step->is_plain ||
		step_constraints_hold(search->matcher, search->part, depth, search->images))
		return true;
	conflicts = constraint_conflicts(search, depth);
	dead_ends_note(dead_ends, atom, &conflicts);
	return false;
}

/* Moves the step on to its next image.  An anchored part's first step has just the one. */
static bool
advance(Backjumper *search, int depth, int anchor)
{
	if (depth == 0 && anchor >= 0)
		return search->cursors[0]++ == 0 && admit(search, 0, anchor);
	for (;;)
	{
		int atom = search->sources[depth] == NO_STEP ? next_start(search, depth)
													 : next_neighbour(search, depth);

		host_tick(&search->matcher->ticks);
		if (atom == NO_ATOM || admit(search, depth, atom))
			return atom != NO_ATOM;
	}
}

static void
free_atoms(Backjumper *search, int first_step, int end_step)
{
	for (int step = first_step; step < end_step; step++)
	{
		ASSERT(search->owners[search->images[step]] == step + 1);
		search->owners[search->images[step]] = 0;
	}
}

bool
backjump(Matcher *matcher, const PartPlan *part, int anchor)
{
	PartState *state = &matcher->parts[part - matcher->plan->parts];
	Backjumper *search;
	int depth = 0;

	matcher_graph(matcher);
	if (state->backjumper == NULL)
		state->backjumper = create_backjumper(matcher, part);
	search = state->backjumper;
	start_step(search, 0);
	while (depth != NO_STEP)
	{
		if (!advance(search, depth, anchor))
		{
			int target = dead_ends_jump(search->dead_ends, depth, search->images);

			free_atoms(search, MAX_OF(target, 0), depth);
			depth = target;
		}
		else if (depth + 1 < part->step_count)
		{
			search->owners[search->images[depth]] = (uint16_t) (depth + 1);
			start_step(search, ++depth);
		}
		else if (matcher_accept(matcher, anchor, search->images))
		{
			free_atoms(search, 0, depth);
			return true;
		}
		else
			dead_ends_note_match(search->dead_ends, depth, search->images[depth]);
	}
	return false;
}
