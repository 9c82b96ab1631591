/* Changing a molecule.  The atoms of each starting SMILES are found by their map numbers. */
#include "unit.h"

#include "chem/derive/edit.h"

/* Thaws, notes in "atoms" which atom has each map number, and takes the numbers off. */
static Edit
thaw_mapped(const char *smiles, int atoms[8], Arena *arena)
{
	Molecule molecule = molecule_of(smiles, arena);
	Edit edit = edit_thaw(&molecule, FORM_KEKULE, arena);

	for (int i = 0; i < molecule.atom_count; i++)
	{
		atoms[edit.draft.atoms[i].map] = i;
		edit.draft.atoms[i].map = 0;
	}
	return edit;
}

static void
expect_packed(const Edit *edit, const char *smiles)
{
	Arena *arena = edit->draft.arena;
	Molecule wanted = molecule_of(smiles, arena);
	Molecule made;
	Problem problem;

	if (!edit_pack(edit, &problem, &made, NULL))
		expect(false, "%s: %s", smiles, problem.detail);
	else
		expect(molecule_compare(&made, &wanted) == 0, "%s is not %s",
			   molecule_to_smiles(&made, arena), molecule_to_smiles(&wanted, arena));
}

static int
attach(Edit *edit, int atom, int element)
{
	int added = edit_add_atom(edit, (Atom){.element = (uint8_t) element});

	edit_add_bond(edit, atom, added, BOND_SINGLE);
	return added;
}

static void
test_no_change(Arena *arena)
{
	Random random = {1};

	for (int round = 0; round < rounds(2000); round++)
	{
		Arena mark = *arena;
		Molecule molecule = random_molecule(&random, arena);
		Edit edit = edit_thaw(&molecule, round % 2 ? FORM_KEKULE : FORM_AROMATIC, arena);

		expect_packed(&edit, molecule_to_smiles(&molecule, arena));
		arena_rewind(arena, &mark);
	}
}

static void
test_one_new_ligand(Arena *arena)
{
	static const char *const cases[][2] = {
		{"C[C@H:1]([NH2:2])Br", "C[C@H](O)Br"},	  {"[CH3:2][C@:1](N)(F)Br", "O[C@](N)(F)Br"},
		{"C[S@:1](=O)[Cl:2]", "C[S@](=O)O"},	  {"C/C=[CH:1]/[Cl:2]", "C/C=C/O"},
		{"C/C=[C:1](/[CH3:2])Br", "C/C=C(/O)Br"}, {"C/C=[C:1](/C)[Br:2]", "C/C=C(/C)O"},
	};

	for (int i = 0; i < COUNT_OF(cases); i++)
	{
		int atoms[8] = {0};
		Edit edit = thaw_mapped(cases[i][0], atoms, arena);

		edit_remove_atom(&edit, atoms[2]);
		attach(&edit, atoms[1], OXYGEN);
		expect_packed(&edit, cases[i][1]);
	}
}

static void
test_hydrogen_as_ligand(Arena *arena)
{
	int atoms[8] = {0};
	Edit edit = thaw_mapped("C[C@:1]([NH2:2])(F)Br", atoms, arena);

	edit_remove_atom(&edit, atoms[2]);
	edit_imply_hydrogens(&edit, atoms[1]);
	expect_packed(&edit, "C[C@H](F)Br");
}

static void
test_two_new_ligands(Arena *arena)
{
	int atoms[8] = {0};
	Edit edit = thaw_mapped("C[C@H:1]([NH2:2])[Br:3]", atoms, arena);
	int oxygen = attach(&edit, atoms[1], OXYGEN);

	attach(&edit, atoms[1], FLUORINE);
	edit_remove_atom(&edit, atoms[2]);
	edit_remove_atom(&edit, atoms[3]);
	expect_packed(&edit, "CC(O)F");
	edit_replace_ligand(&edit, atoms[1], atoms[3], oxygen);
	expect_packed(&edit, "C[C@H](F)O");
}

static void
test_groups_stay_apart(Arena *arena)
{
	Molecule molecule = molecule_of("C[C@H](N)O |&1:1|", arena);
	Molecule other = molecule_of("C[C@H](F)Cl |&1:1|", arena);
	Draft unpacked = molecule_unpack(&other, arena);
	Edit edit = edit_thaw(&molecule, FORM_AROMATIC, arena);

	edit_add_molecule(&edit, &unpacked);
	expect_packed(&edit, "C[C@H](N)O.C[C@H](F)Cl |&1:1,&2:5|");
}

UNIT_SUITE(molecule_edit)
{
	run_test("a molecule that is thawed and packed is the same", test_no_change);
	run_test("a new ligand takes the place of a lost one", test_one_new_ligand);
	run_test("an implied hydrogen takes the place of a lost ligand", test_hydrogen_as_ligand);
	run_test("two new ligands keep the stereo only if told their places", test_two_new_ligands);
	run_test("the stereo groups of two molecules stay apart", test_groups_stay_apart);
}
