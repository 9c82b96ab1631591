/*
 * All that a recipe makes of its reactants: each combination of their matches is tried, and those
 * that give the same products count once.  Matches that cover the same atoms can give different
 * products, as the two ways round of a diene do, so they are all needed.
 */
#include "base/hash.h"
#include "react/transform/recipe.h"

typedef struct MatchLister
{
	ReactantMatches matches;
	int capacity;
	Arena *arena;
} MatchLister;

static bool
list_match(void *state, const int *atoms, int atom_count)
{
	MatchLister *lister = state;
	ReactantMatches *matches = &lister->matches;
	size_t size = sizeof(int) * atom_count;

	if (matches->count == lister->capacity)
	{
		if (lister->arena->held + 2 * size * matches->count > MAX_MATCH_BYTES)
			report_too_many_outcomes();
		matches->atoms = arena_grow(lister->arena, matches->atoms, &lister->capacity, size);
	}
	memcpy(matches->atoms + (size_t) matches->count++ * atom_count, atoms, size);
	return true;
}

ReactantMatches
recipe_matches(const Recipe *recipe, int reactant, const Molecule *molecule, Arena *arena)
{
	const ReactantRecipe *wanted = &recipe->reactants[reactant];
	MatchLister lister = {{.width = wanted->part->graph.node_count}, 0, arena};

	if (search_plan_may_match(wanted->plan, molecule->bytes))
		matcher_visit_mappings(wanted->matcher, molecule,
							   ARENA_ARRAY(arena, int, lister.matches.width), list_match, &lister);
	return lister.matches;
}

typedef struct Reactor
{
	const Recipe *recipe;
	Arena *arena;
	ReactantMatches *matches; /* by reactant */
	int *choices;			  /* by reactant: the match at hand */
	MatchedReactant *reactants;
	Molecule *products; /* of those matches */
	Outcomes outcomes;
	int capacity; /* in outcomes */
	HashTable seen;
} Reactor;

static bool
make_products(Reactor *reactor, Arena *scratch)
{
	for (int i = 0; i < reactor->recipe->reactant_count; i++)
		reactor->reactants[i].match = reactant_match(&reactor->matches[i], reactor->choices[i]);
	for (int i = 0; i < reactor->recipe->product_count; i++)
	{
		Edit edit = recipe_product(reactor->recipe, i, reactor->reactants, scratch);
		Problem problem;

		if (edit_pack(&edit, &problem, &reactor->products[i], NULL))
			continue;
		if (problem.kind == PROBLEM_TOO_LARGE)
			host_refuse("a product of the transform is too large", problem.detail);
		return false;
	}
	return true;
}

static uint64_t
hash_products(const Molecule *products, int count)
{
	uint64_t hash = 0;

	for (int i = 0; i < count; i++)
	{
		int size;
		const uint8_t *bytes = molecule_structure(&products[i], &size);

		for (int at = 0; at + 4 <= size; at += 4)
			hash = hash_chain(hash, load_u32(bytes + at));
	}
	return hash;
}

static bool
products_are_equal(const Molecule *a, const Molecule *b, int count)
{
	for (int i = 0; i < count; i++)
	{
		if (molecule_compare(&a[i], &b[i]) != 0)
			return false;
	}
	return true;
}

static void
keep_if_new(Reactor *reactor)
{
	int count = reactor->recipe->product_count;
	Outcomes *outcomes = &reactor->outcomes;
	Arena *arena = reactor->arena;
	HashProbe probe =
		hash_table_probe(&reactor->seen, hash_products(reactor->products, count), arena);

	for (int known; (known = hash_table_next(&reactor->seen, &probe)) >= 0;)
	{
		if (products_are_equal(outcomes->products + (size_t) known * count, reactor->products,
							   count))
			return;
	}
	if (arena->held > MAX_MATCH_BYTES)
		report_too_many_outcomes();
	if (outcomes->count == reactor->capacity)
		outcomes->products =
			arena_grow(arena, outcomes->products, &reactor->capacity, sizeof(Molecule) * count);
	for (int i = 0; i < count; i++)
	{
		const Molecule *made = &reactor->products[i];

		molecule_view(memcpy(arena_alloc(arena, made->size), made->bytes, made->size), made->size,
					  &outcomes->products[(size_t) outcomes->count * count + i]);
	}
	hash_table_add(&reactor->seen, probe, outcomes->count++);
}

static bool
next_combination(Reactor *reactor)
{
	for (int i = reactor->recipe->reactant_count - 1; i >= 0; i--)
	{
		if (++reactor->choices[i] < reactor->matches[i].count)
			return true;
		reactor->choices[i] = 0;
	}
	return false;
}

Outcomes
recipe_outcomes(const Recipe *recipe, const Molecule *reactants, Arena *arena)
{
	int count = recipe->reactant_count;
	Reactor reactor = {recipe,
					   arena,
					   ARENA_ARRAY(arena, ReactantMatches, count),
					   ARENA_ZEROS(arena, int, count),
					   ARENA_ARRAY(arena, MatchedReactant, count),
					   ARENA_ARRAY(arena, Molecule, recipe->product_count)};
	StackArena scratch;

	if (recipe->product_count == 0)
		return reactor.outcomes;
	for (int i = 0; i < count; i++)
	{
		reactor.matches[i] = recipe_matches(recipe, i, &reactants[i], arena);
		if (reactor.matches[i].count == 0)
			return reactor.outcomes;
	}
	for (int i = 0; i < count; i++)
		reactor.reactants[i].draft = molecule_unpack(&reactants[i], arena);
	do
	{
		host_check_cancel();
		if (make_products(&reactor, arena_on_stack(&scratch)))
			keep_if_new(&reactor);
		arena_release(&scratch.arena);
	} while (next_combination(&reactor));
	return reactor.outcomes;
}
