/*
 * Taking one component out costs as much as the whole molecule, so a structure with thousands of
 * waters is halved again and again.  Each half is packed in an order of its own, so its atoms
 * carry the number of the component that they belong to.
 */
#include "standardize/components.h"

#include "standardize/step.h"

static void
join_multicentre_bonds(const Molecule *molecule, int *earlier, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);

	for (int number = 0; number < draft.sgroup_count; number++)
	{
		const Sgroup *group = &draft.sgroups[number];

		for (int i = 0; group->kind == SGROUP_MULTICENTRE && i < group->atom_count; i++)
		{
			int anchor = find_root(earlier, group->anchor);
			int end = find_root(earlier, group->atoms[i]);

			earlier[MAX_OF(anchor, end)] = MIN_OF(anchor, end);
		}
	}
}

/* For each atom, an earlier one of its component; for a component's first atom, itself. */
static int *
earlier_atoms(const Molecule *molecule, Arena *arena)
{
	int *earlier = ARENA_ARRAY(arena, int, molecule->atom_count);

	for (int atom = 0; atom < molecule->atom_count; atom++)
		earlier[atom] = molecule->number_bytes == 1 ? molecule->parents[atom]
													: load_u16(molecule->parents + 2 * atom);
	if (molecule_has_annex(molecule))
		join_multicentre_bonds(molecule, earlier, arena);
	return earlier;
}

static void split(const Molecule *molecule, const int *owners, int first, int end,
				  Molecule *components, Arena *arena);

/* Splits the part of the molecule that the components from "first" to "end" own. */
static void
split_part(const Molecule *molecule, const int *owners, int first, int end, Molecule *components,
		   Arena *arena)
{
	StackArena scratch;
	Edit edit = edit_thaw(molecule, FORM_KEKULE, arena_on_stack(&scratch));
	int *numbers = ARENA_ARRAY(&scratch.arena, int, molecule->atom_count);
	int *part_owners = ARENA_ARRAY(&scratch.arena, int, molecule->atom_count);
	Molecule part;

	host_check_stack();
	host_check_cancel();
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (owners[atom] < first || owners[atom] >= end)
			edit_remove_atom(&edit, atom);
	}
	part = step_pack(&edit, numbers);
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (numbers[atom] >= 0)
			part_owners[numbers[atom]] = owners[atom];
	}
	split(&part, part_owners, first, end, components, arena);
	arena_release(&scratch.arena);
}

static void
split(const Molecule *molecule, const int *owners, int first, int end, Molecule *components,
	  Arena *arena)
{
	int middle = (first + end) / 2;

	if (middle == first)
	{
		components[first] = molecule_copy(molecule, arena);
		return;
	}
	split_part(molecule, owners, first, middle, components, arena);
	split_part(molecule, owners, middle, end, components, arena);
}

MoleculeComponents
molecule_components(const Molecule *molecule, Arena *arena)
{
	const int *earlier = earlier_atoms(molecule, arena);
	int *owners = ARENA_ARRAY(arena, int, molecule->atom_count);
	int count = 0;
	Molecule *items;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		owners[atom] = earlier[atom] == atom ? count++ : owners[earlier[atom]];
	items = ARENA_ARRAY(arena, Molecule, count);
	if (count > 0)
		split(molecule, owners, 0, count, items, arena);
	return (MoleculeComponents){items, count, owners};
}
