/*
 * Molecules through pickles without loss.  RDKit has no stereo for an allene, for one, so a pickle
 * of such a molecule also carries its SMILES, in a note.  A client may edit the molecule and send
 * it back with that note still on it.  So notes count only if the pickle is, byte for byte, the one
 * that would be written from them.
 */
#include "chem/pickle/pickle.h"

#include "chem/smiles/smiles.h"

Span
molecule_to_pickle(const Molecule *molecule, PickleNotes *notes, Arena *arena)
{
	Model model = model_from_molecule(molecule, false, arena);

	notes->texts[NOTE_SMILES] =
		molecule_has_annex(molecule) ? molecule_to_smiles(molecule, arena) : NULL;
	return model_to_pickle(&model, notes, arena);
}

static bool
read_by_notes(Span pickle, const Model *model, PickleNotes notes, Arena *arena, Molecule *molecule)
{
	const char *smiles = notes.texts[NOTE_SMILES];
	Problem problem;

	if (smiles == NULL && notes.texts[NOTE_SMARTS] == NULL && notes.texts[NOTE_MOLFILE] == NULL)
		return false;
	return (smiles != NULL ? molecule_from_smiles(smiles, arena, &problem, molecule)
						   : molecule_from_model(model, arena, &problem, molecule)) &&
		   spans_equal(molecule_to_pickle(molecule, &notes, arena), pickle);
}

/* A query may hold part of an aromatic ring, as "c:c" does, and a molecule may not. */
static bool
read_without_aromaticity(Model model, Arena *arena, Problem *problem, Molecule *molecule)
{
	const ModelBond *given = model.bonds;

	model.bonds = ARENA_ARRAY(arena, ModelBond, model.bond_count);
	for (int i = 0; i < model.bond_count; i++)
	{
		model.bonds[i] = given[i];
		if (given[i].order == ORDER_AROMATIC)
			model.bonds[i].order = ORDER_SINGLE;
	}
	return molecule_from_model(&model, arena, problem, molecule);
}

bool
molecule_and_query_from_model(const Model *model, Arena *arena, Problem *problem,
							  Molecule *molecule, PickleNotes *notes)
{
	*notes = (PickleNotes){0};
	if (!model_has_queries(model))
		return molecule_from_model(model, arena, problem, molecule);
	notes->texts[NOTE_SMARTS] = smarts_from_model(model, arena, problem);
	return notes->texts[NOTE_SMARTS] != NULL &&
		   (molecule_from_model(model, arena, problem, molecule) ||
			read_without_aromaticity(*model, arena, problem, molecule) ||
			problem_hint(problem, "A query that spells no molecule can be a qmol, but not a mol."));
}

bool
molecule_from_pickle(Span pickle, Arena *arena, Problem *problem, Molecule *molecule,
					 PickleNotes *notes)
{
	Model model;

	if (!model_from_pickle(pickle, arena, problem, &model, notes))
		return false;
	return read_by_notes(pickle, &model, *notes, arena, molecule) ||
		   molecule_and_query_from_model(&model, arena, problem, molecule, notes);
}
