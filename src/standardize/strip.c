#include "standardize/strip.h"

#include "standardize/step.h"

static Molecule
strip_labels(const Molecule *molecule, Fact label, Arena *arena)
{
	Edit edit;

	if (!molecule_has_fact(molecule, label, 1, INT32_MAX))
		return *molecule;
	edit = edit_thaw(molecule, FORM_KEKULE, arena);
	for (int i = 0; i < molecule->atom_count; i++)
	{
		if (label == FACT_ISOTOPE)
			edit.draft.atoms[i].isotope = 0;
		else
			edit.draft.atoms[i].map = 0;
	}
	return step_pack(&edit, NULL);
}

Molecule
molecule_strip_isotopes(const Molecule *molecule, Arena *arena)
{
	return strip_labels(molecule, FACT_ISOTOPE, arena);
}

Molecule
molecule_strip_maps(const Molecule *molecule, Arena *arena)
{
	return strip_labels(molecule, FACT_MAP, arena);
}
