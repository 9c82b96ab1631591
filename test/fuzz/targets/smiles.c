/* SMILES, with a name or a CXSMILES block, as a molecule and as a pattern. */
#include "../molecules.h"

#include "chem/smiles/smiles.h"

FUZZ_TARGET(smiles)
{
	Problem problem;
	Molecule molecule;
	const char *smarts = smarts_from_smiles(input.chars, arena, &problem);

	if (smarts != NULL)
		check_smarts(smarts, arena);
	if (!molecule_from_smiles(input.chars, arena, &problem, &molecule))
		return false;
	check_molecule(&molecule, arena);
	return true;
}
