/* Molfiles, as molecules and as queries. */
#include "../molecules.h"

#include "chem/molfile/molfile.h"
#include "match/pattern.h"

FUZZ_TARGET(molfile)
{
	Problem problem;
	Molecule molecule;

	if (!is_molfile(input.chars) ||
		!molecule_from_molfile(input.chars, 1, arena, &problem, &molecule))
		return false;
	check_molecule(&molecule, arena);
	return true;
}

FUZZ_TARGET(query_molfile)
{
	Problem problem;
	Pattern pattern;
	const char *smarts = pattern_from_molfile(input.chars, arena, &problem, &pattern);

	if (smarts != NULL)
		check_smarts(smarts, arena);

	/* Nobody could mend an error at a character of a SMARTS that they never wrote. */
	fuzz_expect(smarts != NULL || problem.kind == PROBLEM_TOO_LARGE ||
					strstr(problem.detail, "at character") == NULL ||
					strstr(problem.detail, "ine ") != NULL,
				"%s", problem.detail);
	return smarts != NULL;
}
