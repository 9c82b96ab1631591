/*
 * A reaction contains a query if each molecule of the query lies in a molecule of its own in the
 * same role, and the atoms of each pair of the query land on atoms that share a map number.
 *
 * The first half is a bipartite matching (Kuhn), whose edges the matcher finds as they are needed.
 * That decides a query or a row without maps.
 *
 * For the second half, matching the sides apart and comparing the results will not do.  Four mapped
 * tert-butyl groups fit a side in 1,296 ways.  So one search places the atoms of both sides, in the
 * order of search_order.c.  For "[C:1]=[O:2]>>[C:1][O:2]" it picks a product and a carbon in it,
 * then a reactant and the carbon with the same number, and then the two oxygens.  At a dead end it
 * jumps back to the latest placement that had a part in it (Prosser 1993), so it does not try the
 * symmetries of groups that had none.
 */
#include "react/search/search.h"

#include "match/matcher.h"
#include "match/stepwise.h"
#include "react/search/search_order.h"

#define DEAD_ENDS_FOR_ESTIMATE 4096

typedef enum Fit
{
	FIT_UNKNOWN,
	FIT_FOUND,
	FIT_MISSING,
} Fit;

typedef struct MoleculeSearch
{
	SearchPlan *plan;
	Matcher *matcher;
	ReactionMolecule member; /* the row's molecule in which it is being placed */
	int host;				 /* that molecule's number, or -1 */
	int *images;			 /* by its plan's step */

	/* By the member's atom: its placement.  Stale entries are never cleared; see taker_of(). */
	int *takers;
	int taker_capacity;
} MoleculeSearch;

typedef struct PlacementState
{
	int value; /* a molecule of the row, or an atom of one */
	int tried;
	ConflictSet conflicts;
	int neighbour_count;
	uint16_t neighbours[MAX_DEGREE]; /* the candidates, where a bond leads to the atom */
} PlacementState;

struct ReactionSearch
{
	ReactionQuery query;
	Arena *arena;
	MoleculeSearch *molecules;
	SearchOrder order;
	PlacementState *states;

	/* About the row at hand. */
	const Reaction *row;
	bool is_estimate;
	bool has_pairs; /* both it and the query */
	int row_capacity;
	uint8_t *fits; /* by molecule of the query, then of the row */
	int *guests;   /* by molecule of the row: the query's that it holds, or -1 */
	int *visits;   /* likewise: the last molecule for which a place was sought there */
	uint32_t ticks;
};

static int
count_atoms(const ReactionQuery *query)
{
	int count = 0;

	for (int i = 0; i < query->count; i++)
		count += query_molecule_graph(&query->molecules[i])->node_count;
	return count;
}

ReactionSearch *
reaction_search_compile(const ReactionQuery *query, Arena *arena)
{
	ReactionSearch *search = ARENA_ARRAY(arena, ReactionSearch, 1);

	*search = (ReactionSearch){*query, arena, ARENA_ZEROS(arena, MoleculeSearch, query->count)};
	for (int i = 0; i < query->count; i++)
	{
		const QueryMolecule *molecule = &query->molecules[i];
		MoleculeSearch *part = &search->molecules[i];

		part->plan = search_plan_compile(&molecule->pattern, &molecule->profile);
		part->matcher = matcher_create(part->plan);
		part->images = ARENA_ARRAY(arena, int, query_molecule_graph(molecule)->node_count);
	}

	/* A larger query fits no row, and a ConflictSet could not number its placements. */
	if (query->pair_count > 0 && count_atoms(query) <= MAX_REACTION_ATOMS)
		search->order = search_order(query, arena);
	search->states = ARENA_ARRAY(arena, PlacementState, search->order.count);
	return search;
}

static void
turn_to_row(ReactionSearch *search, const Reaction *row)
{
	if (row->count >= search->row_capacity)
	{
		search->fits =
			ARENA_ARRAY(search->arena, uint8_t, 2 * (row->count + 1) * search->query.count);
		search->guests = ARENA_ARRAY(search->arena, int, 2 * (row->count + 1));
		search->visits = ARENA_ARRAY(search->arena, int, 2 * (row->count + 1));
		search->row_capacity = 2 * (row->count + 1);
	}
	search->row = row;
	search->ticks = 0;
	search->has_pairs = search->order.count > 0 && row->shared_maps > 0;
	for (int i = 0; i < search->query.count; i++)
		search->molecules[i].host = -1;
	memset(search->fits, FIT_UNKNOWN, (size_t) row->count * search->query.count);
}

static bool
is_placed_by_atom(const ReactionSearch *search, int i)
{
	return search->has_pairs && search->order.homes[i] >= 0;
}

/* For a small molecule that will be placed atom by atom anyway, its summary is enough. */
static bool
molecule_may_fit(ReactionSearch *search, int i, int host)
{
	MoleculeSearch *part = &search->molecules[i];
	const uint8_t *bytes = reaction_molecule_bytes(search->row, host);
	uint8_t *fit = &search->fits[i * search->row->count + host];

	if (*fit == FIT_UNKNOWN)
	{
		bool found = search_plan_may_match(part->plan, bytes);

		if (found && (!is_placed_by_atom(search, i) || molecule_atom_count(bytes) > CHUNK_ATOMS))
		{
			part->host = -1;
			found = (search->is_estimate ? matcher_probably_finds : matcher_finds)(
				part->matcher, bytes, reaction_molecule(search->row, host).molecule.size);
		}
		*fit = found ? FIT_FOUND : FIT_MISSING;
	}
	return *fit == FIT_FOUND;
}

static bool
is_placed(const ReactionSearch *search, int i, bool pairs_are_placed)
{
	return pairs_are_placed && is_placed_by_atom(search, i);
}

/* Finds a molecule a host, if need be by moving others that are not yet placed atom by atom. */
static bool
find_host(ReactionSearch *search, int i, int newcomer, bool pairs_are_placed)
{
	ReactionRole role = search->query.molecules[i].role;

	host_check_stack();
	for (int host = reaction_role_start(search->row, role);
		 host < reaction_role_end(search->row, role); host++)
	{
		int guest = search->guests[host];

		host_tick(&search->ticks);
		if (search->visits[host] == newcomer ||
			(guest >= 0 && is_placed(search, guest, pairs_are_placed)) ||
			!molecule_may_fit(search, i, host))
			continue;
		search->visits[host] = newcomer;
		if (guest < 0 || find_host(search, guest, newcomer, pairs_are_placed))
		{
			search->guests[host] = search->query.meaning == MEANING_WHOLE ? i : -1;
			return true;
		}
	}
	return false;
}

/* Products go first: they are few, and say the most. */
static bool
all_find_hosts(ReactionSearch *search, bool pairs_are_placed)
{
	for (int host = 0; host < search->row->count; host++)
		search->guests[host] = search->visits[host] = -1;
	for (int i = 0; i < search->query.count; i++)
	{
		if (is_placed(search, i, pairs_are_placed))
			search->guests[search->states[search->order.homes[i]].value] = i;
	}
	for (int i = search->query.count - 1; i >= 0; i--)
	{
		if (!is_placed(search, i, pairs_are_placed) && !find_host(search, i, i, pairs_are_placed))
			return false;
	}
	return true;
}

/* Blames an earlier placement for a rejected value.  Returns false. */
static inline bool
conflict_with(PlacementState *state, int earlier)
{
	conflict_set_add(&state->conflicts, earlier);
	return false;
}

static int
map_of_placement(const ReactionSearch *search, int depth)
{
	const MoleculeSearch *part = &search->molecules[search->order.placements[depth].molecule];

	return reaction_map(&part->member, search->states[depth].value);
}

static bool
enter_molecule(ReactionSearch *search, int i, int host)
{
	MoleculeSearch *part = &search->molecules[i];

	if (part->host == host)
		return true;
	part->member = reaction_molecule(search->row, host);
	if (part->member.molecule.atom_count > part->taker_capacity)
	{
		part->takers = ARENA_UNSET(search->arena, 2 * part->member.molecule.atom_count);
		part->taker_capacity = 2 * part->member.molecule.atom_count;
	}
	part->host = matcher_enter(part->matcher, &part->member.molecule) ? host : -1;
	if (part->host < 0)
		search->fits[i * search->row->count + host] = FIT_MISSING;
	return part->host >= 0;
}

static bool
take_molecule(ReactionSearch *search, int depth, int host)
{
	int i = search->order.placements[depth].molecule;
	int partner = search->order.placements[depth + 1].partner; /* of its first atom */

	if (!molecule_may_fit(search, i, host))
		return false;
	if (partner >= 0 &&
		reaction_find_map(search->row, host, map_of_placement(search, partner), 0) < 0)
		return conflict_with(&search->states[depth], partner);
	for (int other = 0; other < search->query.count; other++)
	{
		int home = search->order.homes[other];

		if (home >= 0 && home < depth && search->states[home].value == host)
			return conflict_with(&search->states[depth], home);
	}
	return enter_molecule(search, i, host);
}

/* The earlier placement that holds an atom, or -1. */
static int
taker_of(const ReactionSearch *search, const MoleculeSearch *part, int atom, int depth)
{
	int taker = part->takers[atom];

	return taker >= 0 && taker < depth && search->states[taker].value == atom ? taker : -1;
}

static bool
bonds_fit(ReactionSearch *search, int depth, int atom, int first_bond)
{
	const SearchPlacement *placement = &search->order.placements[depth];
	const Molecule *molecule = &search->molecules[placement->molecule].member.molecule;

	for (int i = first_bond; i < placement->bond_count; i++)
	{
		PlacedBond wanted = placement->bonds[i];

		if (!atoms_are_bonded(molecule, search->states[wanted.placement].value, atom,
							  wanted.accepts))
			return conflict_with(&search->states[depth], wanted.placement);
	}
	return true;
}

/* The plan's own expression for the atom, whose tests it has run. */
static int
expr_of(const MoleculeSearch *part, int atom)
{
	const PartPlan *whole = search_plan_whole(part->plan);

	return whole->steps[whole->step_of_atom[atom]].expr;
}

/* The bonds before "first_bond" are known to be there. */
static bool
take_atom(ReactionSearch *search, int depth, int atom, int first_bond)
{
	const SearchPlacement *placement = &search->order.placements[depth];
	MoleculeSearch *part = &search->molecules[placement->molecule];
	PlacementState *state = &search->states[depth];
	int taker;

	if (!matcher_atom_fits(part->matcher, expr_of(part, placement->atom), atom) ||
		(placement->pair != 0 && reaction_shared_map(search->row, &part->member, atom) == 0) ||
		!bonds_fit(search, depth, atom, first_bond))
		return false;
	taker = taker_of(search, part, atom, depth);
	if (taker >= 0)
		return conflict_with(state, taker);
	state->value = atom;
	part->takers[atom] = depth;
	part->images[search_plan_whole(part->plan)->step_of_atom[placement->atom]] = atom;
	if (!placement->ends_molecule || matcher_constraints_hold(part->matcher, part->images))
		return true;
	state->conflicts = conflict_set_all_before(depth);
	return false;
}

static bool
next_molecule(ReactionSearch *search, int depth)
{
	ReactionRole role = search->query.molecules[search->order.placements[depth].molecule].role;
	PlacementState *state = &search->states[depth];

	while (state->tried < reaction_role_count(search->row, role))
	{
		state->value = reaction_role_start(search->row, role) + state->tried++;
		if (take_molecule(search, depth, state->value))
			return true;
	}
	return false;
}

static bool
next_with_map(ReactionSearch *search, int depth)
{
	const SearchPlacement *placement = &search->order.placements[depth];
	int host = search->molecules[placement->molecule].host;
	int map = map_of_placement(search, placement->partner);
	PlacementState *state = &search->states[depth];

	for (int atom; (atom = reaction_find_map(search->row, host, map, state->tried)) >= 0;)
	{
		state->tried = atom + 1;
		if (take_atom(search, depth, atom, 0))
			return true;
	}
	return false;
}

static bool
next_of_all_atoms(ReactionSearch *search, int depth)
{
	const SearchPlacement *placement = &search->order.placements[depth];
	const MoleculeSearch *part = &search->molecules[placement->molecule];
	int expr = expr_of(part, placement->atom);
	PlacementState *state = &search->states[depth];

	for (int atom; (atom = matcher_next_candidate(part->matcher, expr, state->tried)) >= 0;)
	{
		state->tried = atom + 1;
		if (take_atom(search, depth, atom, 0))
			return true;
	}
	return false;
}

static bool
next_neighbour(ReactionSearch *search, int depth)
{
	const SearchPlacement *placement = &search->order.placements[depth];
	PlacementState *state = &search->states[depth];

	if (state->tried == 0)
		state->neighbour_count =
			list_bonded_atoms(&search->molecules[placement->molecule].member.molecule,
							  search->states[placement->bonds[0].placement].value,
							  placement->bonds[0].accepts, state->neighbours);
	while (state->tried < state->neighbour_count)
	{
		if (take_atom(search, depth, state->neighbours[state->tried++], 1))
			return true;
	}
	return false;
}

static bool
next_value(ReactionSearch *search, int depth)
{
	const SearchPlacement *placement = &search->order.placements[depth];

	if (placement->atom == WHOLE_MOLECULE)
		return next_molecule(search, depth);
	if (placement->partner >= 0)
		return next_with_map(search, depth);
	return placement->bond_count == 0 ? next_of_all_atoms(search, depth)
									  : next_neighbour(search, depth);
}

/* The placements that give the values to choose from have a part in any dead end. */
static void
start_placement(ReactionSearch *search, int depth)
{
	search->states[depth].tried = 0;
	search->states[depth].conflicts = search->order.placements[depth].sources;
}

/* Returns the placement to go back to, or -1. */
static int
jump_back(ReactionSearch *search, ConflictSet *conflicts)
{
	int latest = conflict_set_latest(conflicts);

	if (latest >= 0)
	{
		conflict_set_cut(conflicts, latest);
		conflict_set_merge(&search->states[latest].conflicts, conflicts);
	}
	return latest;
}

/* The molecules without pairs found no room, which only the choice of the others' can change. */
static int
jump_to_a_molecule(ReactionSearch *search)
{
	ConflictSet conflicts = conflict_set_all_before(0);

	for (int i = 0; i < search->query.count; i++)
		conflict_set_add(&conflicts, search->order.homes[i]);
	return jump_back(search, &conflicts);
}

static bool
pairs_correspond(ReactionSearch *search)
{
	int depth = 0;

	start_placement(search, 0);
	while (depth >= 0)
	{
		host_tick(&search->ticks);
		if (search->is_estimate && search->ticks > DEAD_ENDS_FOR_ESTIMATE)
			return true;
		if (!next_value(search, depth))
			depth = jump_back(search, &search->states[depth].conflicts);
		else if (++depth < search->order.count)
			start_placement(search, depth);
		else if (all_find_hosts(search, true))
			return true;
		else
			depth = jump_to_a_molecule(search);
	}
	return false;
}

static bool
finds(ReactionSearch *search, const Reaction *reaction, bool is_estimate)
{
	bool found;

	for (int role = 0; role < REACTION_ROLES; role++)
	{
		if (reaction_role_count(reaction, (ReactionRole) role) < search->query.role_counts[role])
			return false;
	}

	/* The value is seldom in cache, and its lines can all be on their way at once. */
	for (int offset = CACHE_LINE; offset < MIN_OF(reaction->size, 16 * CACHE_LINE);
		 offset += CACHE_LINE)
		__builtin_prefetch(reaction->bytes + offset);
	search->is_estimate = is_estimate;
	turn_to_row(search, reaction);
	if (!all_find_hosts(search, false))
		return false;
	if (!search->has_pairs)
		return true;
	found = pairs_correspond(search);
	for (int i = 0; i < search->query.count; i++)
		matcher_clear_scratch(search->molecules[i].matcher);
	return found;
}

bool
reaction_search_finds(ReactionSearch *search, const Reaction *reaction)
{
	return finds(search, reaction, false);
}

bool
reaction_search_probably_finds(ReactionSearch *search, const Reaction *reaction)
{
	return finds(search, reaction, true);
}

static void
add_summary(RoleSummaries *summaries, ReactionRole role, Summary summary)
{
	for (int i = 0; i < SUMMARY_WORDS; i++)
		summaries->of_role[role].words[i] |= summary.words[i];
}

RoleSummaries
reaction_summaries(const Reaction *reaction)
{
	RoleSummaries summaries = {0};

	for (int i = 0; i < reaction->count; i++)
		add_summary(&summaries, reaction_role_of(reaction, i),
					summary_load(reaction_molecule_bytes(reaction, i) + MOLECULE_SUMMARY_AT));
	return summaries;
}

RoleSummaries
reaction_search_summaries(const ReactionSearch *search)
{
	RoleSummaries summaries = {0};

	for (int i = 0; i < search->query.count; i++)
		add_summary(&summaries, search->query.molecules[i].role,
					search->molecules[i].plan->summary);
	return summaries;
}
