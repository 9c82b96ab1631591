/* What is made from a molecule: its parts, its scaffold tree and its InChI. */
#include "../molecules.h"

#include <string.h>

#include "chem/derive/pieces.h"
#include "chem/derive/scaffold.h"
#include "chem/describe/inchi.h"
#include "chem/smiles/smiles.h"

#define MOST_RINGS 16

static void
check_tree(const Molecule *molecule, Arena *arena)
{
	Problem problem;
	Molecule child;
	Molecule parent;
	bool ok = scaffold_tree_leaf(molecule, arena, &problem, &child);

	for (; ok && child.size > 0; child = parent)
	{
		check_molecule(&child, arena);
		ok = scaffold_parent(&child, arena, &problem, &parent);
		fuzz_expect(!ok || parent.size == 0 || parent.closure_count < child.closure_count,
					"a parent has no fewer rings");
	}
	fuzz_expect(ok, "no scaffold tree: %s", problem.detail);
}

static void
check_piece(const Molecule *molecule,
			bool (*make)(const Molecule *, Arena *, Problem *, Molecule *), Arena *arena)
{
	Problem problem;
	Molecule piece;

	if (make(molecule, arena, &problem, &piece))
		check_molecule(&piece, arena);
	else
		fuzz_expect(false, "no piece: %s", problem.detail);
}

FUZZ_TARGET(derived)
{
	Problem problem;
	Molecule molecule;
	const char *key;

	if (!molecule_from_smiles(input.chars, arena, &problem, &molecule) ||
		molecule.closure_count > MOST_RINGS)
		return false;
	check_piece(&molecule, molecule_strip_stereo, arena);
	check_piece(&molecule, molecule_largest_fragment, arena);
	if (molecule.closure_count > 0)
	{
		check_piece(&molecule, molecule_scaffold, arena);
		check_tree(&molecule, arena);
	}
	if (molecule_to_inchi(&molecule, true, arena, &problem, &key) && key != NULL)
		fuzz_expect(strlen(key) == 27, "the InChIKey is %s", key);
	return true;
}
