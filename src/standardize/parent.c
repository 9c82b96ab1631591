/*
 * A parent keeps the components of the highest rank, which as a rule are those that no list has.
 * So it is never empty: metformin tosylate gives metformin, sodium acetate gives acetic acid, and
 * sodium chloride stays.  Once neutralised, the components are reduced to their smallest ratio, so
 * that a hemisulfate has the same parent as a hydrochloride.
 */
#include "standardize/parent.h"

#include <stdlib.h>

#include "standardize/components.h"
#include "standardize/neutralize.h"
#include "standardize/standardize.h"
#include "standardize/step.h"

static Molecule
keep_components(const Molecule *molecule, MoleculeComponents components, const bool *kept,
				Arena *arena)
{
	int kept_count = 0;
	int last_kept = 0;
	Edit edit;

	for (int i = 0; i < components.count; i++)
	{
		kept_count += kept[i];
		last_kept = kept[i] ? i : last_kept;
	}
	if (kept_count == components.count)
		return *molecule;
	if (kept_count == 1)
		return components.items[last_kept];
	edit = edit_thaw(molecule, FORM_KEKULE, arena);
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (!kept[components.owners[atom]])
			edit_remove_atom(&edit, atom);
	}
	return step_pack(&edit, NULL);
}

/* It stays, but is no parent by itself: cisplatin is not a salt form of platinum. */
static bool
is_unlisted_lone_atom(const SaltList *salts, const Molecule *component, SaltRank rank)
{
	return salts->is_built_in && rank == SALT_UNLISTED && component->atom_count == 1 &&
		   molecule_fact(component, 0, FACT_ELEMENT) != CARBON;
}

static Molecule
remove_salts(const Molecule *molecule, const SaltList *salts, Arena *arena)
{
	MoleculeComponents components = molecule_components(molecule, arena);
	SaltRank highest = SALT_WATER;
	SaltRank *ranks;
	bool *kept;

	if (components.count <= 1)
		return *molecule;
	ranks = ARENA_ARRAY(arena, SaltRank, components.count);
	kept = ARENA_ARRAY(arena, bool, components.count);
	for (int i = 0; i < components.count; i++)
	{
		const Molecule *component = &components.items[i];

		host_check_cancel();
		ranks[i] = salt_rank(salts, component, arena);
		highest = MAX_OF(highest, is_unlisted_lone_atom(salts, component, ranks[i]) ? SALT_INORGANIC
																					: ranks[i]);
	}
	for (int i = 0; i < components.count; i++)
		kept[i] = ranks[i] >= highest;
	return keep_components(molecule, components, kept, arena);
}

/* For pointers into one array.  Equal components keep their order. */
static int
compare_components(const void *a, const void *b)
{
	const Molecule *first = *(const Molecule *const *) a;
	const Molecule *second = *(const Molecule *const *) b;
	int order = molecule_compare(first, second);

	return order != 0 ? order : (int) (first - second);
}

static int
greatest_common_divisor(int a, int b)
{
	return b == 0 ? a : greatest_common_divisor(b, a % b);
}

static Molecule
smallest_ratio(const Molecule *molecule, Arena *arena)
{
	MoleculeComponents components = molecule_components(molecule, arena);
	int divisor = components.count;
	const Molecule **sorted;
	bool *kept;

	if (components.count <= 1)
		return *molecule;
	sorted = ARENA_ARRAY(arena, const Molecule *, components.count);
	for (int i = 0; i < components.count; i++)
		sorted[i] = &components.items[i];
	qsort(sorted, components.count, sizeof(const Molecule *), compare_components);

	/* What divides the length of each run of equal components divides the place of its start. */
	for (int i = 1; i < components.count; i++)
	{
		if (molecule_compare(sorted[i - 1], sorted[i]) != 0)
			divisor = greatest_common_divisor(divisor, i);
	}
	kept = ARENA_ARRAY(arena, bool, components.count);
	for (int i = 0; i < components.count; i++)
		kept[sorted[i] - components.items] = i % divisor == 0;
	return keep_components(molecule, components, kept, arena);
}

static Molecule
approach_parent(const Molecule *molecule, const void *salts, Arena *arena)
{
	Molecule standard = molecule_standardize(molecule, arena);
	Molecule desalted = remove_salts(&standard, salts, arena);
	Molecule neutral = molecule_neutralize(&desalted, arena);

	return smallest_ratio(&neutral, arena);
}

/* Neutralising can leave a group that is not standard, so one round is not always enough. */
Molecule
molecule_parent(const Molecule *molecule, const SaltList *salts, Arena *arena)
{
	return step_repeat(approach_parent, molecule, salts, arena);
}
