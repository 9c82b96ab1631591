#include "chem/describe/description.h"

#include "chem/perceive/rings.h"

#define AROMATIC(element) (AROMATIC_TYPE + (element))

static AtomClass
class_of_type(int type)
{
	static const uint16_t classes[2 * AROMATIC_TYPE] = {
		[HYDROGEN] = IS_H,
		[CARBON] = IS_C,
		[NITROGEN] = IS_N,
		[OXYGEN] = IS_O,
		[PHOSPHORUS] = IS_P,
		[SULFUR] = IS_S,
		[FLUORINE] = IS_F,
		[CHLORINE] = IS_CL,
		[BROMINE] = IS_BR,
		[IODINE] = IS_I,
		[AROMATIC(CARBON)] = IS_AROMATIC_C,
		[AROMATIC(NITROGEN)] = IS_AROMATIC_N,
		[AROMATIC(OXYGEN)] = IS_AROMATIC_O,
		[AROMATIC(SULFUR)] = IS_AROMATIC_S,
	};

	if (LIKELY(classes[type] != 0))
		return (AtomClass) classes[type];
	return type >= AROMATIC_TYPE ? IS_OTHER_AROMATIC : IS_OTHER_ALIPHATIC;
}

Draft *
description_draft(Description *description)
{
	const Molecule *molecule = description->molecule;

	if (description->is_unpacked)
		return &description->draft;
	description->draft = molecule_unpack(molecule, description->arena);
	description->classes = ARENA_ARRAY(description->arena, uint16_t, molecule->atom_count);
	for (int atom = 0; atom < molecule->atom_count; atom++)
		description->classes[atom] = class_of_type(molecule_fact(molecule, atom, FACT_TYPE));
	description->is_unpacked = true;
	return &description->draft;
}

Draft *
description_draft_with_rings(Description *description)
{
	Draft *draft = description_draft(description);

	if (description->has_rings)
		return draft;
	draft->problem = ARENA_ARRAY(draft->arena, Problem, 1);
	if (!find_rings(draft))
		host_refuse("cannot find the molecule's rings", draft->problem->detail);
	description->has_rings = true;
	return draft;
}

void
description_spend(Description *description, int steps)
{
	int64_t before = description->steps;

	description->steps += steps;
	if (LIKELY(before >> 16 == description->steps >> 16))
		return;
	host_check_cancel();
	if (description->steps > MAX_DESCRIPTOR_STEPS)
		host_refuse(
			"molecule is too densely bonded to describe",
			"Its paths and rings pass the limit of " SPELLED(MAX_DESCRIPTOR_STEPS) " steps.");
}
