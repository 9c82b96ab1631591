/*
 * The search in a molecule of up to 64 atoms.  A step's candidates are one word: the atoms that
 * pass its test, and neighbour the right images, and are not yet used.  No candidate is visited
 * only to be rejected, and a dead end jumps straight to the last step that has one left.
 */
#include "match/backtrack_small.h"

#include "base/assertion.h"
#include "base/cpu.h"
#include "match/constraints.h"
#include "match/recursion.h"

typedef uint64_t Lanes __attribute__((vector_size(8 * BOND_LANES), aligned(16), may_alias));

ALWAYS_INLINE void
fill_neighbours(Matcher *matcher)
{
	const SearchPlan *plan = matcher->plan;
	const uint8_t *parents = matcher->molecule.parents;
	const uint8_t *bonds = matcher->molecule.parent_bonds;
	const uint8_t *closures = matcher->molecule.closures;
	const uint8_t *closures_end = closures + (size_t) 3 * matcher->molecule.closure_count;
	int count = matcher->molecule.atom_count;

	for (int group = 0; group * BOND_LANES < plan->bond_class_count; group++)
	{
		const Lanes *down = (const Lanes *) plan->lanes_down[group];
		const Lanes *up = (const Lanes *) plan->lanes_up[group];
		Lanes *neighbours = (Lanes *) matcher->neighbours[group];

		/* Parents come first, so each atom's sets are written before any are added to them. */
		for (int atom = 0; atom < count; atom++)
		{
			int code = bonds[atom] & BOND_CODE_MASK;
			int parent = parents[atom];

			neighbours[atom] = up[code] & bit_at(parent);
			neighbours[parent] |= down[code] & bit_at(atom);
		}
		for (const uint8_t *closure = closures; closure < closures_end; closure += 3)
		{
			neighbours[closure[0]] |= down[closure[2] & BOND_CODE_MASK] & bit_at(closure[1]);
			neighbours[closure[1]] |= up[closure[2] & BOND_CODE_MASK] & bit_at(closure[0]);
		}
	}
}

#ifdef __x86_64__
TARGET_AVX2 static void
fill_neighbours_with_avx2(Matcher *matcher)
{
	fill_neighbours(matcher);
}
#endif

static __attribute__((noinline)) void
find_neighbours(Matcher *matcher)
{
	matcher->has_neighbours = true;
#ifdef __x86_64__
	if (CPU_SUPPORTS("avx2"))
	{
		fill_neighbours_with_avx2(matcher);
		return;
	}
#endif
	fill_neighbours(matcher);
}

static inline AtomSet
bonded_atoms(const Matcher *matcher, BackBond back_bond, const int *images)
{
	unsigned bond_class = back_bond.bond_class;

	return matcher
		->neighbours[bond_class / BOND_LANES][images[back_bond.step]][bond_class % BOND_LANES];
}

static AtomSet
apply_rare_conditions(Matcher *matcher, const PartPlan *part, int depth, int *images,
					  AtomSet candidates)
{
	const Step *step = &part->steps[depth];

	for (int i = 0; i < step->more_back_bond_count; i++)
		candidates &= bonded_atoms(matcher, step->more_back_bonds[i], images);
	candidates = matcher_narrow(matcher, step->expr, 0, candidates);
	for (AtomSet rest = candidates; step->stereo_count + step->group > 0 && rest != 0;
		 rest &= rest - 1)
	{
		images[depth] = lowest_bit(rest);
		if (!step_constraints_hold(matcher, part, depth, images))
			candidates &= ~bit_at(images[depth]);
	}
	return candidates;
}

bool
backtrack_small(Matcher *matcher, const PartPlan *part, int anchor)
{
	const AtomSet *sets = matcher->sets;
	int slots[1 + CHUNK_ATOMS];
	int *images = slots + 1;
	AtomSet untried[CHUNK_ATOMS];
	AtomSet unused_before[CHUNK_ATOMS];
	AtomSet unused = UINT64_MAX;
	AtomSet candidates = anchor < 0 ? sets[part->steps[0].expr] : bit_at(anchor);
	uint64_t open_steps = 0;
	int depth = 0;

	ASSERT(matcher->chunk_count == 1 && part->step_count <= CHUNK_ATOMS);

	/* So that a step without a twin may take any atom from 0 up. */
	images[NO_STEP] = 0;
	if (!matcher->has_neighbours)
		find_neighbours(matcher);
	if (!part->steps[0].is_plain)
		candidates = apply_rare_conditions(matcher, part, 0, images, candidates);
	for (;;)
	{
		const Step *step;

		if (candidates == 0)
		{
			if (open_steps == 0)
				return false;
			if (matcher_spend_tick(matcher))
				return true;
			depth = highest_bit(open_steps);
			open_steps ^= bit_at(depth);
			candidates = untried[depth];
			unused = unused_before[depth];
		}
		images[depth] = lowest_bit(candidates);
		untried[depth] = candidates & (candidates - 1);
		unused_before[depth] = unused;
		unused ^= candidates ^ untried[depth];
		open_steps |= (uint64_t) (untried[depth] != 0) << depth;
		if (++depth == part->step_count)
		{
			if (matcher_accept(matcher, anchor, images))
				return true;
			candidates = 0;
			continue;
		}

		step = &part->steps[depth];
		candidates = sets[step->expr] & unused & UINT64_MAX << images[step->after];
		if (LIKELY(step->back_bonds[0].step != NO_STEP))
			candidates &= bonded_atoms(matcher, step->back_bonds[0], images) &
						  bonded_atoms(matcher, step->back_bonds[1], images);
		if (UNLIKELY(!step->is_plain) && candidates != 0)
			candidates = apply_rare_conditions(matcher, part, depth, images, candidates);
	}
}
