/* Reaction SMARTS and RXN files as transforms, applied to a few molecules; and templates. */
#include "../molecules.h"

#include "chem/smiles/smiles.h"
#include "react/reaction_text.h"
#include "react/transform/recipe.h"
#include "react/rxn.h"
#include "react/template/template.h"

#define MOST_REACTANTS 2
#define MOST_COMBINATIONS 50

static void
apply_to(const Recipe *recipe, const char *smiles, Arena *arena)
{
	Molecule reactants[MOST_REACTANTS];
	int64_t combinations = 1;
	Outcomes outcomes;
	Problem problem;

	for (int i = 0; i < recipe->reactant_count; i++)
	{
		molecule_from_smiles(smiles, arena, &problem, &reactants[i]);
		combinations *= recipe_matches(recipe, i, &reactants[i], arena).count;
	}
	if (combinations > MOST_COMBINATIONS)
		return;
	outcomes = recipe_outcomes(recipe, reactants, arena);
	for (int i = 0; i < outcomes.count * recipe->product_count; i++)
		check_molecule(&outcomes.products[i], arena);
}

/* The text, as moltransform stores it, reloads unchanged and can be applied. */
static void
check_transform(const char *smarts, Arena *arena)
{
	static const char *const samples[] = {"C[C@H](N)C(=O)O", "Br/C=C/c1cc[nH]c1",
										  "C[S@](=O)CC[O-].[Na+]"};
	Transform transform;
	Problem problem;
	const Recipe *recipe = recipe_compile(smarts, arena, &problem);

	if (recipe == NULL || !transform_from_smarts(smarts, arena, &problem, &transform))
	{
		fuzz_expect(false, "%s does not reload: %s", smarts, problem.detail);
		return;
	}
	fuzz_expect(strcmp(transform.smarts, smarts) == 0, "%s reloads as %s", smarts,
				transform.smarts);
	for (int i = 0; i < COUNT_OF(samples) && recipe->reactant_count <= MOST_REACTANTS; i++)
		apply_to(recipe, samples[i], arena);
}

FUZZ_TARGET(transform)
{
	Transform transform;
	Problem problem;

	if (!transform_from_smarts(input.chars, arena, &problem, &transform))
		return false;
	check_transform(transform.smarts, arena);
	return true;
}

FUZZ_TARGET(transform_rxn)
{
	Transform transform;
	Problem problem;

	if (!is_rxn_file(input.chars) || !transform_from_rxn(input.chars, arena, &problem, &transform))
		return false;
	check_transform(transform.smarts, arena);
	return true;
}

FUZZ_TARGET(template)
{
	Reaction reaction;
	Problem problem;
	const char *smarts;

	if (!reaction_from_smiles(input.chars, arena, &problem, &reaction))
		return false;
	if (!reaction_template(&reaction, 1, arena, &problem, &smarts))
		fuzz_expect(problem.kind == PROBLEM_TOO_LARGE, "no template: %s", problem.detail);
	else if (smarts != NULL)
		check_transform(smarts, arena);
	return true;
}
