#include "match/stepwise.h"

#include "match/backtrack_large.h"
#include "match/backtrack_small.h"
#include "match/constraints.h"

bool
matcher_enter(Matcher *matcher, const Molecule *molecule)
{
	const Pattern *pattern = &matcher->plan->pattern;
	int chunk_count = WORDS_FOR_BITS(molecule->atom_count);

	matcher_clear_scratch(matcher);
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
	return matcher_prepare_part(matcher, pattern->part_count - 1)->possible;
}

int
matcher_next_candidate(const Matcher *matcher, int expr, int start)
{
	for (int chunk = start / CHUNK_ATOMS; chunk < matcher->chunk_count; chunk++)
	{
		AtomSet set = matcher_sets(matcher, chunk)[expr];
		int atom;

		if (chunk == start / CHUNK_ATOMS)
			set &= UINT64_MAX << start % CHUNK_ATOMS;
		atom = set == 0 ? -1 : chunk * CHUNK_ATOMS + lowest_bit(set);
		if (atom >= 0)
			return atom < matcher->molecule.atom_count ? atom : -1;
	}
	return -1;
}

static inline int
atom_at(const Molecule *molecule, const uint8_t *numbers, size_t index)
{
	return LIKELY(molecule->number_bytes == 1) ? numbers[index] : load_u16(numbers + 2 * index);
}

/* A stored bond is read from its earlier atom. */
static inline bool
bond_is_in(BondSet accepts, uint8_t byte, bool is_reversed)
{
	return (is_reversed ? bond_set_reversed(accepts) : accepts) >> (byte & BOND_CODE_MASK) & 1;
}

int
list_bonded_atoms(const Molecule *molecule, int from, BondSet accepts, uint16_t *atoms)
{
	size_t closure_bytes = 2 * molecule->number_bytes + 1;
	int parent = atom_at(molecule, molecule->parents, from);
	int unseen = molecule_fact(molecule, from, FACT_DEGREE) - (parent != from);
	int count = 0;

	if (parent != from && bond_is_in(accepts, molecule->parent_bonds[from], true))
		atoms[count++] = (uint16_t) parent;
	for (int i = 0; unseen > 0 && i < molecule->closure_count; i++)
	{
		const uint8_t *closure = molecule->closures + i * closure_bytes;
		Edge edge = {atom_at(molecule, closure, 0), atom_at(molecule, closure, 1)};

		if (edge.from != from && edge.to != from)
			continue;
		unseen--;
		if (bond_is_in(accepts, closure[closure_bytes - 1], edge.to == from))
			atoms[count++] = (uint16_t) edge_other_end(edge, from);
	}
	for (int child = from + 1; unseen > 0; child++)
	{
		if (atom_at(molecule, molecule->parents, child) != from)
			continue;
		unseen--;
		if (bond_is_in(accepts, molecule->parent_bonds[child], false))
			atoms[count++] = (uint16_t) child;
	}
	return count;
}

bool
atoms_are_bonded(const Molecule *molecule, int from, int to, BondSet accepts)
{
	size_t closure_bytes = 2 * molecule->number_bytes + 1;
	int earlier = MIN_OF(from, to);
	int later = MAX_OF(from, to);

	if (earlier != later && atom_at(molecule, molecule->parents, later) == earlier)
		return bond_is_in(accepts, molecule->parent_bonds[later], from == later);
	for (int i = 0; i < molecule->closure_count; i++)
	{
		const uint8_t *closure = molecule->closures + i * closure_bytes;

		if (atom_at(molecule, closure, 0) == earlier && atom_at(molecule, closure, 1) == later)
			return bond_is_in(accepts, closure[closure_bytes - 1], from == later);
	}
	return false;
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
