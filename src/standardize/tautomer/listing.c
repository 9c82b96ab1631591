/*
 * A breadth-first search over whole molecules.  Placements that are one molecule, as the two of a
 * carboxylic acid are, have like neighbours, so only the first of them is searched on from.  The
 * work then follows the length of the list, and not the number of placements.
 */
#include "base/string_table.h"
#include "standardize/tautomer/canonical.h"
#include "standardize/tautomer/kekule_forms.h"
#include "standardize/tautomer/placement_set.h"
#include "standardize/tautomer/tautomer.h"

#define MAX_LISTING_MEGABYTES 512

typedef struct ListedPlacement
{
	uint64_t key;
	int *mates;
} ListedPlacement;

typedef struct TautomerLister
{
	TautomerSpace space;
	Problem *problem;
	TautomerVisitor visit;
	void *state;
	bool has_stereo;
	bool has_met_guard;
	bool has_failed;

	Arena lasting; /* the space's arena is rewound after each placement */
	PlacementSet seen;
	StringTable structures; /* without stereo */
	ListedPlacement *queue;
	int queued;
	int searched;
	int capacity;
} TautomerLister;

static bool
is_new_structure(TautomerLister *lister, const Molecule *flat)
{
	int known = lister->structures.count;
	int size;
	const uint8_t *bytes = molecule_structure(flat, &size);

	return string_table_add(&lister->structures, (Span){(const char *) bytes, size}) == known;
}

static bool
pack_form(TautomerLister *lister, bool with_stereo, Molecule *molecule, int *numbers)
{
	Edit edit = space_edit(&lister->space, lister->space.mates, with_stereo);

	lister->has_failed = !edit_pack(&edit, lister->problem, molecule, numbers);
	return !lister->has_failed;
}

static bool
visit_form(void *state)
{
	TautomerLister *lister = state;
	TautomerSpace *space = &lister->space;
	Arena mark = *space->arena;
	int *numbers = ARENA_ARRAY(space->arena, int, space->given.draft.graph.node_count);
	Molecule tautomer;
	bool goes_on = pack_form(lister, false, &tautomer, numbers);

	if (goes_on && is_new_structure(lister, &tautomer))
		goes_on = (!lister->has_stereo || pack_form(lister, true, &tautomer, numbers)) &&
				  lister->visit(lister->state, &tautomer, numbers);
	arena_rewind(space->arena, &mark);
	return goes_on;
}

static bool
enqueue(TautomerLister *lister, uint64_t key)
{
	size_t size = sizeof(int) * lister->space.pi.graph.node_count;

	*ARENA_PUSH(&lister->lasting, lister->queue, lister->queued, lister->capacity) =
		(ListedPlacement){key,
						  memcpy(arena_alloc(&lister->lasting, size), lister->space.mates, size)};
	if (lister->lasting.held <= (size_t) MAX_LISTING_MEGABYTES << 20)
		return true;
	lister->has_failed = true;
	return problem_report(lister->problem, PROBLEM_TOO_LARGE,
						  "The first %d tautomers pass the limit of %d MB.",
						  lister->structures.count, MAX_LISTING_MEGABYTES);
}

static bool
visit_placement(TautomerLister *lister, uint64_t key)
{
	TautomerSpace *space = &lister->space;
	Arena mark = *space->arena;
	int known = lister->structures.count;
	bool goes_on = visit_kekule_forms(space, find_unsettled_edges(space), visit_form, lister);

	arena_rewind(space->arena, &mark);
	return goes_on && (lister->structures.count == known || enqueue(lister, key));
}

static bool
is_guarded(const TautomerSpace *space, const Link *link)
{
	const Shift *shift = &space->shifts.paths[link->edge];

	for (uint32_t rest = shift->guards[link->node == shift->nodes[0]]; rest != 0; rest &= rest - 1)
	{
		if (space->aromaticity.aromatic_atoms[shift->nodes[lowest_bit(rest)]])
			return true;
	}
	return false;
}

static void
return_to(TautomerSpace *space, ListedPlacement placement)
{
	memcpy(space->mates, placement.mates, sizeof(int) * space->pi.graph.node_count);
	for (int i = 0; i < space->region_count; i++)
		space_perceive(space, &space->regions[i]);
}

static bool
visit_moves(TautomerLister *lister, ListedPlacement from, int donor)
{
	TautomerSpace *space = &lister->space;

	for_each_link (link, &space->shifts.graph, donor)
	{
		uint64_t key = key_after_move(from.key, donor, link->node);
		HashProbe probe;

		if (!space_may_move(space, link) || placement_set_has(&lister->seen, key, &probe))
			continue;
		lister->has_met_guard |= is_guarded(space, link);
		if (is_guarded(space, link) || !space_move(space, link))
			continue;
		placement_set_add(&lister->seen, key, probe);
		if (!visit_placement(lister, key))
			return false;
		return_to(space, from);
	}
	return true;
}

static bool
search_queue(TautomerLister *lister)
{
	TautomerSpace *space = &lister->space;

	for (; lister->searched < lister->queued; lister->searched++)
	{
		ListedPlacement from = lister->queue[lister->searched];

		host_check_cancel();
		return_to(space, from);
		for (int node = 0; node < space->pi.graph.node_count; node++)
		{
			if (space_can_give(space, node) && !visit_moves(lister, from, node))
				return false;
		}
	}
	return true;
}

/* A guard may hide it, yet a search must find it in a table of canonical tautomers. */
static bool
visit_canonical(TautomerLister *lister)
{
	TautomerSpace *space = &lister->space;
	uint64_t key = 0;

	lister->has_failed = !move_to_canonical(space, lister->problem);
	for (int node = 0; node < space->pi.graph.node_count; node++)
		key ^= (space->mates[node] < 0) != (space->pi.mates[node] < 0) ? node_key(node) : 0;
	return !lister->has_failed && visit_placement(lister, key);
}

/* The given placement is not yet "seen", so a move back to it finds its other Kekulé forms. */
static void
visit_all(TautomerLister *lister)
{
	if (visit_form(lister) && lister->space.region_count > 0 && enqueue(lister, 0) &&
		search_queue(lister) && lister->has_met_guard && visit_canonical(lister))
		search_queue(lister);
}

bool
molecule_visit_tautomers(const Molecule *molecule, Arena *arena, Problem *problem,
						 TautomerVisitor visit, void *state)
{
	TautomerLister lister = {.problem = problem, .visit = visit, .state = state};

	if (!space_open(&lister.space, molecule, arena, problem))
		return false;
	arena_init(&lister.lasting, arena->owner);
	lister.seen.arena = lister.structures.arena = &lister.lasting;
	lister.has_stereo = space_has_stereo(&lister.space);
	visit_all(&lister);
	arena_release(&lister.lasting);
	return !lister.has_failed;
}
