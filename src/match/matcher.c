/*
 * Whether a molecule contains a pattern: subgraph isomorphism, which is hard in general and nearly
 * always easy for drugs.  So the usual case is made cheap, and the rare one is handed on.
 *
 * First the plan's tests sort all atoms into bit sets (atom_tests.c).  For "[OH]C=O" these are the
 * hydroxyl oxygens, the carbons with two neighbours or more, and all aliphatic oxygens.  Most
 * misses end here, with a set that is too small.  Then backtracking places the pattern's atoms in
 * the plan's order, each next to an earlier one (backtrack_small.c, or backtrack_large.c past 64
 * atoms).
 *
 * That search has a budget of dead ends.  Past it, the molecule is searched again from the start
 * with a thorough plan (backjump.c), which has no budget.  So a budget never changes an answer, but
 * a visitor may meet a mapping twice.
 */
#include "match/matcher.h"

#include "match/backjump.h"
#include "match/backtrack_large.h"
#include "match/backtrack_small.h"
#include "match/distinct_matches.h"
#include "match/recursion.h"

/* In dead ends.  A search for a drug-sized pattern seldom meets a hundred. */
#define BUDGET_FOR_ESTIMATE 4096
#define QUICK_PLAN_BUDGET 100000
#define BUDGET_FOR_ATOM 16
#define UNLIMITED_BUDGET UINT32_MAX

Matcher *
matcher_create(const SearchPlan *plan)
{
	Arena *arena = plan->pattern.exprs.arena;
	Matcher *matcher = ARENA_ZEROS(arena, Matcher, 1);
	size_t groups = (plan->bond_class_count + BOND_LANES - 1) / BOND_LANES;

	matcher->plan = plan;
	matcher->first_sets = ARENA_ARRAY(arena, AtomSet, plan->pattern.exprs.count);
	matcher->parts = ARENA_ZEROS(arena, PartState, plan->pattern.part_count);
	matcher->neighbours = arena_vectors(arena, groups * sizeof(*matcher->neighbours));
	arena_init(&matcher->scratch, arena->owner);
	return matcher;
}

static inline PartSearch
choose_search(const Matcher *matcher)
{
	if (UNLIKELY(matcher->plan->is_thorough))
		return backjump;
	return matcher->chunk_count == 1 ? backtrack_small : backtrack_large;
}

/* Only thousands of recursions or of different atoms, in a huge molecule, come near the limit. */
static AtomSet *
allocate_sets(Matcher *matcher)
{
	const Pattern *pattern = &matcher->plan->pattern;
	size_t set_count = (size_t) matcher->chunk_count * pattern->exprs.count;
	size_t for_part = (size_t) matcher->chunk_count * (sizeof(Recursion) + 3 * CHUNK_ATOMS);

	if (set_count * sizeof(AtomSet) + pattern->part_count * for_part > MAX_MATCH_BYTES)
		host_refuse("pattern is too complex for a molecule of this size",
					"Testing its atoms would pass the limit of 512 MB.");
	return ARENA_ARRAY(&matcher->scratch, AtomSet, set_count);
}

static bool
search_within(uint32_t budget, Matcher *matcher, const uint8_t *molecule_bytes, int size)
{
	const Pattern *pattern = &matcher->plan->pattern;
	int whole = pattern->part_count - 1;
	bool found;

	matcher->ticks = 0;
	matcher->budget = matcher->plan->is_thorough ? UNLIMITED_BUDGET : budget;
	if (molecule_atom_count(molecule_bytes) < matcher->plan->least_atoms)
		return false;

	/* The value is seldom in cache, and its lines can all be on their way at once. */
	for (int offset = CACHE_LINE; offset < MIN_OF(size, 8 * CACHE_LINE); offset += CACHE_LINE)
		__builtin_prefetch(molecule_bytes + offset);
	__builtin_prefetch(molecule_bytes + size - 1);

	/* A cancel may have ended the last search before it tidied up. */
	matcher_clear_scratch(matcher);
	molecule_view(molecule_bytes, size, &matcher->molecule);
	matcher->generation++;
	matcher->has_neighbours = false;
	matcher->chunk_count = WORDS_FOR_BITS(matcher->molecule.atom_count);
	matcher->sets = matcher->chunk_count > 1 ? allocate_sets(matcher) : matcher->first_sets;
	matcher->search_part = choose_search(matcher);
	found = matcher_prepare_part(matcher, whole)->possible &&
			matcher->search_part(matcher, &matcher->plan->parts[whole], -1);
	matcher_clear_scratch(matcher);
	return found;
}

/* The visitor may be NULL, and may meet a mapping more than once. */
static bool
matcher_search(Matcher *matcher, const uint8_t *molecule_bytes, int size, MappingVisitor visit,
			   void *state)
{
	uint32_t budget = QUICK_PLAN_BUDGET + BUDGET_FOR_ATOM * molecule_atom_count(molecule_bytes);
	bool found;

	matcher->visit = visit;
	matcher->visit_state = state;
	found = search_within(budget, matcher, molecule_bytes, size);
	if (!matcher_is_over_budget(matcher))
		return found;
	if (matcher->thorough == NULL)
		matcher->thorough = matcher_create(search_plan_thorough(matcher->plan));
	return matcher_search(matcher->thorough, molecule_bytes, size, visit, state);
}

bool
matcher_finds(Matcher *matcher, const uint8_t *molecule_bytes, int size)
{
	return matcher_search(matcher, molecule_bytes, size, NULL, NULL);
}

bool
matcher_probably_finds(Matcher *matcher, const uint8_t *molecule_bytes, int size)
{
	matcher->visit = NULL;
	return search_within(BUDGET_FOR_ESTIMATE, matcher, molecule_bytes, size) ||
		   matcher_is_over_budget(matcher);
}

typedef struct Collector
{
	DistinctMatches seen;
	MatchVisitor visit;
	void *state;
	int *mapping;
} Collector;

static bool
is_full(const Collector *collector)
{
	return collector->seen.arena->held > MAX_MATCH_BYTES;
}

static bool
pass_on(void *state, const PartPlan *part, const int *images)
{
	Collector *collector = state;

	host_check_cancel();
	for (int atom = 0; atom < part->step_count; atom++)
		collector->mapping[atom] = images[part->step_of_atom[atom]];
	return collector->visit(collector->state, collector->mapping, part->step_count);
}

static bool
collect(void *state, const PartPlan *part, const int *images)
{
	Collector *collector = state;

	host_check_cancel();
	return !distinct_matches_add(&collector->seen, images, part->step_count) ||
		   (pass_on(state, part, images) && !is_full(collector));
}

bool
matcher_visit_matches(Matcher *matcher, const Molecule *molecule, Arena *arena, MatchVisitor visit,
					  void *state)
{
	const PartPlan *part = search_plan_whole(matcher->plan);
	Collector collector = {.seen = distinct_matches_start(molecule->atom_count, arena),
						   .visit = visit,
						   .state = state,
						   .mapping = ARENA_ARRAY(arena, int, part->step_count)};

	matcher_search(matcher, molecule->bytes, molecule->size, collect, &collector);
	return !is_full(&collector);
}

void
matcher_visit_mappings(Matcher *matcher, const Molecule *molecule, int *mapping, MatchVisitor visit,
					   void *state)
{
	Collector collector = {.visit = visit, .state = state};

	collector.mapping = mapping;
	matcher_search(matcher, molecule->bytes, molecule->size, pass_on, &collector);
}
