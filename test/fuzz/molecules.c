#include "molecules.h"

#include "chem/molfile/molecule_read.h"
#include "chem/smiles/cxsmiles.h"
#include "match/matcher.h"

static Matcher *
matcher_of(const Pattern *pattern, Arena *arena)
{
	PatternProfile profile = profile_pattern(pattern, arena);

	return matcher_create(search_plan_compile(pattern, &profile));
}

static bool
contains_itself(const Molecule *molecule, Arena *arena)
{
	Pattern pattern;
	PatternProfile profile;
	const SearchPlan *plan;

	pattern_from_molecule(molecule, arena, &pattern);
	profile = profile_pattern(&pattern, arena);
	plan = search_plan_compile(&pattern, &profile);
	return search_plan_may_match(plan, molecule->bytes) &&
		   matcher_finds(matcher_create(plan), molecule->bytes, molecule->size);
}

void
check_molecule(const Molecule *molecule, Arena *arena)
{
	const char *smiles = molecule_to_smiles(molecule, arena);
	const char *second_smiles;
	Problem problem;
	Molecule reloaded;

	if (!molecule_from_text(smiles, arena, &problem, &reloaded))
	{
		fuzz_expect(false, "%s does not reload: %s", smiles, problem.detail);
		return;
	}
	second_smiles = molecule_to_smiles(&reloaded, arena);
	fuzz_expect(strcmp(smiles, second_smiles) == 0, "%s reloads as %s", smiles, second_smiles);
	fuzz_expect(reloaded.size == molecule->size &&
					memcmp(reloaded.bytes, molecule->bytes, molecule->size) == 0,
				"%s reloads as other bytes", smiles);
	fuzz_expect(contains_itself(molecule, arena) == (molecule->atom_count > 0),
				"%s does not contain itself", smiles);
}

void
check_smarts(const char *smarts, Arena *arena)
{
	const char *stored = span_copy(line_without_name(smarts), arena);
	Problem problem;
	Pattern pattern;
	Molecule sample;

	if (!pattern_from_smarts(stored, arena, &problem, &pattern))
		fuzz_expect(false, "%s does not reload: %s", stored, problem.detail);
	else if (molecule_from_smiles("C/C=C/[C@H](N)c1ccc[nH]1.[Cl-]", arena, &problem, &sample))
		matcher_probably_finds(matcher_of(&pattern, arena), sample.bytes, sample.size);
}
