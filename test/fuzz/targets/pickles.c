/* RDKit's pickles and its JSON, as molecules and as queries. */
#include "../molecules.h"

#include "chem/pickle/json.h"
#include "chem/pickle/pickle.h"
#include "chem/smiles/smiles.h"

static void
check_pickling(const Molecule *molecule, Arena *arena)
{
	PickleNotes notes = {0};
	Span pickle = molecule_to_pickle(molecule, &notes, arena);
	Problem problem;
	Molecule reloaded;

	fuzz_expect(molecule_from_pickle(pickle, arena, &problem, &reloaded, &notes) &&
					molecule_compare(molecule, &reloaded) == 0,
				"%s does not come back from its pickle", molecule_to_smiles(molecule, arena));
}

static void
check_json(const Molecule *molecule, Arena *arena)
{
	Model model = model_from_molecule(molecule, true, arena);
	Problem problem;
	Molecule reloaded;

	fuzz_expect(
		feature_beyond_json(molecule, arena) != NULL ||
			(model_from_json(span_of(model_to_json(&model, arena)), arena, &problem, &model) &&
			 molecule_from_model(&model, arena, &problem, &reloaded) &&
			 molecule_compare(molecule, &reloaded) == 0),
		"%s does not come back from its JSON", molecule_to_smiles(molecule, arena));
}

static bool
check_model(const Model *model, Arena *arena)
{
	Problem problem;
	Molecule molecule;

	smarts_from_model(model, arena, &problem);
	if (!molecule_from_model(model, arena, &problem, &molecule))
		return false;
	check_molecule(&molecule, arena);
	check_pickling(&molecule, arena);
	check_json(&molecule, arena);
	return true;
}

FUZZ_TARGET(pickle)
{
	Problem problem;
	PickleNotes notes;
	Model model;

	return model_from_pickle(input, arena, &problem, &model, &notes) && check_model(&model, arena);
}

FUZZ_TARGET(reaction_pickle)
{
	Problem problem;
	ReactionModel reaction;

	if (!reaction_model_from_pickle(input, arena, &problem, &reaction))
		return false;
	for (int side = 0; side < MODEL_SIDES; side++)
	{
		for (int i = 0; i < reaction.counts[side]; i++)
			check_model(&reaction.molecules[side][i], arena);
	}
	return true;
}

FUZZ_TARGET(rdkit_json)
{
	Problem problem;
	Model model;

	return model_from_json(input, arena, &problem, &model) && check_model(&model, arena);
}
