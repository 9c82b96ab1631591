/*
 * Taking one component out costs as much as the whole molecule, so a structure with thousands of
 * waters is halved again and again.  Each half is packed in an order of its own, so its atoms
 * carry the number of the component that they belong to.
 */
#include "standardize/components.h"

#include "standardize/step.h"

/* A stored component's first atom is the only one that is its own parent. */
static bool
starts_component(const Molecule *molecule, int atom)
{
	const uint8_t *parent = molecule->parents + atom * molecule->number_bytes;

	return (molecule->number_bytes == 1 ? *parent : load_u16(parent)) == atom;
}

static void split(const Molecule *molecule, const int *owners, int first, int end,
				  MoleculeComponent *components, Arena *arena);

/* Splits the part of the molecule that the components from "first" to "end" own. */
static void
split_part(const Molecule *molecule, const int *owners, int first, int end,
		   MoleculeComponent *components, Arena *arena)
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
split(const Molecule *molecule, const int *owners, int first, int end,
	  MoleculeComponent *components, Arena *arena)
{
	int middle = (first + end) / 2;

	if (middle == first)
	{
		components[first].molecule = molecule_copy(molecule, arena);
		return;
	}
	split_part(molecule, owners, first, middle, components, arena);
	split_part(molecule, owners, middle, end, components, arena);
}

MoleculeComponents
molecule_components(const Molecule *molecule, Arena *arena)
{
	int *owners = ARENA_ARRAY(arena, int, molecule->atom_count);
	MoleculeComponents components = {NULL, 0};

	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		components.count += starts_component(molecule, atom);
		owners[atom] = components.count - 1;
	}
	components.items = ARENA_ARRAY(arena, MoleculeComponent, components.count);
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (starts_component(molecule, atom))
			components.items[owners[atom]].first_atom = atom;
		components.items[owners[atom]].end_atom = atom + 1;
	}
	if (components.count > 0)
		split(molecule, owners, 0, components.count, components.items, arena);
	return components;
}
