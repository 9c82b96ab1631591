#include "standardize/salts.h"

#include <stdlib.h>

#include "chem/derive/pieces.h"
#include "chem/smiles/smiles.h"
#include "standardize/components.h"
#include "standardize/neutralize.h"
#include "standardize/standardize.h"
#include "standardize/step.h"
#include "standardize/strip.h"

/* A lone atom stands for its element, so that Cl-, HCl and Cl are alike, and Na+ and Na. */
static Molecule
bare_element(const Molecule *molecule, Arena *arena)
{
	Edit edit = edit_empty(arena);

	edit_add_atom(&edit, (Atom){.element = (uint8_t) molecule_fact(molecule, 0, FACT_ELEMENT),
								.hydrogens_fixed = true});
	return step_pack(&edit, NULL);
}

/* What a list compares. */
static Molecule
plain_form(const Molecule *component, Arena *arena)
{
	Molecule unmapped = molecule_strip_maps(component, arena);
	Molecule unlabelled = molecule_strip_isotopes(&unmapped, arena);
	Molecule flat;
	Problem problem;

	if (unlabelled.atom_count == 1)
		return bare_element(&unlabelled, arena);
	if (!molecule_strip_stereo(&unlabelled, arena, &problem, &flat))
		host_refuse("cannot compare the molecule with the salts", problem.detail);
	return molecule_neutralize(&flat, arena);
}

static int
compare_salts(const void *a, const void *b)
{
	return molecule_compare(&((const ListedSalt *) a)->plain_form,
							&((const ListedSalt *) b)->plain_form);
}

static void
add_components(SaltList *list, const Molecule *molecule, SaltRank rank, Arena *arena)
{
	StackArena scratch;
	Molecule standard = molecule_standardize(molecule, arena_on_stack(&scratch));
	MoleculeComponents components = molecule_components(&standard, &scratch.arena);

	host_check_cancel();
	for (int i = 0; i < components.count; i++)
	{
		Molecule plain = plain_form(&components.items[i], &scratch.arena);
		ListedSalt salt = {molecule_copy(&plain, arena), rank};

		*ARENA_PUSH(arena, list->salts, list->count, list->capacity) = salt;
	}
	arena_release(&scratch.arena);
}

static void
sort_salts(SaltList *list)
{
	if (list->count > 0)
		qsort(list->salts, list->count, sizeof(ListedSalt), compare_salts);
}

SaltList
salt_list_of(const Molecule *molecules, int count, Arena *arena)
{
	SaltList list = {.count = 0};

	for (int i = 0; i < count; i++)
		add_components(&list, &molecules[i], SALT_ORGANIC, arena);
	sort_salts(&list);
	return list;
}

static void
add_row(SaltList *list, const SaltRow *row, Arena *arena)
{
	StackArena scratch;
	Problem problem;
	Molecule molecule;

	if (!molecule_from_smiles(row->smiles, arena_on_stack(&scratch), &problem, &molecule))
		host_refuse("a built-in salt is not valid", row->smiles);
	add_components(list, &molecule, row->rank, arena);
	arena_release(&scratch.arena);
}

const SaltList *
built_in_salts(void)
{
	static SaltList kept;
	static Arena arena;
	SaltList list = {.is_built_in = true};

	if (kept.is_built_in)
		return &kept;

	/* An error or a cancel may have ended an earlier try. */
	arena_release(&arena);
	arena_init(&arena, HOST_LASTING);
	for (int i = 0; i < salt_row_count; i++)
		add_row(&list, &salt_rows[i], &arena);
	sort_salts(&list);
	kept = list;
	return &kept;
}

SaltRank
salt_rank(const SaltList *list, const Molecule *component, Arena *arena)
{
	Arena mark = *arena;
	ListedSalt sought = {plain_form(component, arena)};
	const ListedSalt *salt = list->count == 0 ? NULL
											  : bsearch(&sought, list->salts, list->count,
														sizeof(ListedSalt), compare_salts);

	arena_rewind(arena, &mark);
	if (salt == NULL)
		return SALT_UNLISTED;

	/* Hydroxide and oxide are ions like any other. */
	if (salt->rank == SALT_WATER && molecule_has_fact(component, FACT_CHARGE, -MAX_CHARGE, -1))
		return SALT_INORGANIC;
	return salt->rank;
}
